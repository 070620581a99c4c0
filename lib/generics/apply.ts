import { pickKeywords, withoutKeywords } from '../ast/keywords.ts'
import { constraintsOf, localName } from '../ast/queries.ts'
import { changeDeep } from '../ast/rewrite-type.ts'
import type { Def, ObjType, RefType, Type } from '../ast/type.ts'
import { isEmpty } from '../collections/collections.ts'
import { equal } from '../json/equal.ts'

export type Defs = ReadonlyMap<string, Def>

/** Puts each argument where its parameter stands. What the parameter's node says itself goes on top. */
export function substitute(body: Type, args: ReadonlyMap<string, Type> | undefined): Type {
  if (!args) return body
  return changeDeep(body, (type) => {
    const arg = type.kind === 'param' ? args.get(type.name) : undefined
    return arg ? fill(type, arg) : type
  })
}

/** Where a parameter and its argument set the same constraint, a value must keep to both. */
function fill(param: Type, arg: Type): Type {
  if (isEmpty(param.keywords) && !param.nested) return overlay(arg, param)
  const stated: Record<string, unknown> = { ...arg.keywords, ...arg.nested }
  if (arg.kind === 'enum' || arg.kind === 'const') stated[arg.kind] = arg.kind === 'enum' ? arg.values : arg.value
  const own: Record<string, unknown> = { ...constraintsOf(param), ...param.nested }
  const clashes = Object.keys(own).filter((key) => key !== 'format' && stated[key] !== undefined && !equal(stated[key], own[key]))
  if (clashes.length === 0) return overlay(arg, param)
  const pick = <K extends object>(keywords: K): K => pickKeywords(keywords, (key) => clashes.includes(key))
  const nested = pick(param.nested ?? {})
  const both: Type = { kind: 'any', keywords: pick(param.keywords), nested: isEmpty(nested) ? undefined : nested }
  const rest = { keywords: withoutKeywords(param.keywords, ...clashes), nested: withoutKeywords(param.nested ?? {}, ...clashes) }
  const filled = overlay(arg, { ...param, ...rest })
  return { ...filled, nested: { ...filled.nested, allOf: [...(filled.nested?.allOf ?? []), both] } }
}

/** `base` with the keywords, nullability and notes of `own` on top. */
export function overlay<T extends Type>(base: T, own: Type): T {
  return {
    ...base,
    nullable: own.nullable || base.nullable,
    keywords: isEmpty(own.keywords) ? base.keywords : { ...base.keywords, ...own.keywords },
    nested: own.nested ? { ...base.nested, ...own.nested } : base.nested,
    spelling: own.spelling ? { ...base.spelling, ...own.spelling } : base.spelling,
    extra: own.extra ? new Map([...(base.extra ?? []), ...own.extra]) : base.extra,
  }
}

/** The generic that a def's whole type applies. Such a def is expanded under its own name. */
export function rootApplication(type: Type): RefType | undefined {
  return type.kind === 'ref' && type.args && !type.base ? type : undefined
}

/** What a type takes its content from when it is expanded in place. */
export function baseOf(type: Type): RefType | undefined {
  return type.kind === 'obj' ? type.ext : rootApplication(type)
}

export interface Inlined {
  readonly type: Type
  /** The def at the end of the chain, with its arguments. */
  readonly from?: { readonly name: string; readonly args?: ReadonlyMap<string, Type> }
}

/**
 * Replaces `ext`, or an application at the root of a def, with the generic's content. The types inside stay as they are.
 * `weigh` sees each step, and may throw to end a chain that grows too large.
 */
export function inline(type: Type, defs: Defs, weigh?: (type: Type) => void): Inlined {
  const layers: Type[] = []
  let from: Inlined['from']
  let current = type
  for (let base = baseOf(type); base && layers.length <= defs.size;) {
    const name = localName(base)
    const def = name === undefined ? undefined : defs.get(name)
    if (!def) break
    layers.push(current)
    from = { name: name!, args: base.args }
    current = substitute(def.type, base.args)
    weigh?.(current)
    // `ext` needs the object itself, so it also looks through an alias.
    base = baseOf(current) ?? (current.kind === 'ref' && layers.some((layer) => layer.kind === 'obj') ? current : undefined)
  }
  return { type: layers.reduceRight(continueWith, current), from }
}

function continueWith(base: Type, own: Type): Type {
  return base.kind === 'obj' && own.kind === 'obj' ? extend(base, own) : overlay(base, own)
}

function extend(base: ObjType, own: ObjType): ObjType {
  const merged = overlay(base, own)
  const [inherited, added] = [base.keywords.required, own.keywords.required]
  return {
    ...merged,
    keywords: inherited && added ? { ...merged.keywords, required: [...new Set([...inherited, ...added])] } : merged.keywords,
    mix: own.mix ? [...(base.mix ?? []), ...own.mix] : base.mix,
    vars: own.vars ? new Map([...(base.vars ?? []), ...own.vars]) : base.vars,
    adt: own.adt ?? base.adt,
  }
}
