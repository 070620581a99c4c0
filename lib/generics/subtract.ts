import { pickKeywords, withoutKeywords } from '../ast/keywords.ts'
import { isBare, localName } from '../ast/queries.ts'
import type { ObjType, Type } from '../ast/type.ts'
import { filterMap, isEmpty } from '../collections/collections.ts'
import { equal } from '../json/equal.ts'
import { baseOf, inline, type Defs } from './apply.ts'

/** The reverse of `inline`: takes from a type that names its generic all that the generic already says. */
export function subtractBase(type: Type, defs: Defs, weigh: (type: Type) => void): Type {
  const ref = baseOf(type)
  if (!ref) return type
  const applied: Type =
    type.kind === 'obj'
      ? { kind: 'obj', ext: ref, keywords: {} }
      : { kind: 'ref', target: ref.target, args: ref.args, keywords: {} }
  const base = inline(applied, defs, weigh).type
  const own: Type = {
    ...type,
    nullable: base.nullable ? undefined : type.nullable,
    keywords: differing(type.keywords, base.keywords) ?? {},
    // With an inline argument among its members, a `mix` is read back as a plain `allOf`.
    nested: differing(mixesInline(base) ? withoutKeywords(type.nested ?? {}, 'allOf') : type.nested, base.nested),
    spelling: differing(type.spelling, base.spelling),
    extra: nonEmpty(type.extra && filterMap(type.extra, (value, key) => !equal(value, base.extra?.get(key)))),
  }
  return own.kind === 'obj' && base.kind === 'obj' ? subtractStructure(own, base) : own
}

function mixesInline(type: Type): boolean {
  return type.kind === 'obj' && (type.mix?.some((member) => member.kind !== 'ref' || !isBare(member)) ?? false)
}

function subtractStructure(own: ObjType, base: ObjType): ObjType {
  const inherits = base.mix?.every((member, index) => localName(member) === localName(own.mix?.[index]))
  const mix = own.mix?.slice(inherits ? base.mix!.length : 0)
  const vars = own.vars && filterMap(own.vars, (_, name) => !base.vars?.has(name))
  return {
    ...own,
    mix: mix?.length ? mix : undefined,
    vars: base.vars ? nonEmpty(vars) : vars,
    adt: base.adt && base.adt.var === own.adt?.var ? undefined : own.adt,
    untyped: undefined,
  }
}

function differing<T extends object>(own: T | undefined, base: T | undefined): T | undefined {
  const rest = own && pickKeywords(own, (key) => !equal(own[key as keyof T], base?.[key as keyof T]))
  return isEmpty(rest) ? undefined : rest
}

function nonEmpty<T extends ReadonlyMap<string, unknown>>(map: T | undefined): T | undefined {
  return map?.size ? map : undefined
}
