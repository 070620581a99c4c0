// Unions, and the parents whose variants make them one.
import { localName } from '../../lib/ast/queries.ts'
import type { VariantOf } from '../../lib/ast/resolved.ts'
import type { Case, Cases, Def, Type } from '../../lib/ast/type.ts'
import { groupBy } from '../../lib/collections/collections.ts'
import { equal, fingerprint } from '../../lib/json/equal.ts'
import { isString, type Json } from '../../lib/json/json.ts'
import type { Field, Model, Shape, Union, Variant } from './shape.ts'
import { behind } from './walk.ts'

type Defs = ReadonlyMap<string, Def>

/** The key under which a parent is a plain object, as one of its own variants. No def has such a name. */
export const baseKey = (def: string): string => `${def}\0Base`

/** The table of an object that has variants. */
export function ownCases(type: Type): Cases | undefined {
  return type.kind === 'obj' && type.cases?.variants.length ? type.cases : undefined
}

/** What a type stands for, through any references. */
export function target(type: Type, defs: Defs): Type {
  const seen = new Set<Type>()
  let current = type
  while (current.kind === 'ref' && !seen.has(current)) {
    seen.add(current)
    current = current.base ?? defs.get(localName(current) ?? '')?.type ?? current
  }
  return current
}

function typeAt(type: Type, property: string, defs: Defs): Type | undefined {
  const object = target(type, defs)
  const member = object.kind === 'obj' ? object.vars?.get(property) : undefined
  return member && target(member.type, defs)
}

/** Whether a property of this type can hold the tag. */
function allows(own: Type | undefined, tag: Json): boolean {
  if (own?.kind === 'int' || own?.kind === 'dec' || own?.kind === 'bool') return !isString(tag)
  const values = own?.kind === 'enum' ? own.values : own?.kind === 'const' ? [own.value] : undefined
  // A parent may list thousands of tags, and `includes` finds one far sooner.
  return !values || values.includes(tag) || values.some((value) => equal(value, tag))
}

export function lowerUnion(type: Type, defs: Defs, lower: (type: Type) => Shape): Union {
  const cases = type.kind === 'union' ? type.cases : ownCases(type)
  // A table has all the descendants, so a parent among them stands for itself alone.
  const variantOf = (member: Type): Shape => {
    const shape = lower(member)
    const inner = shape.kind === 'named' ? ownCases(defs.get(shape.model)!.type) : undefined
    const isBase = shape.kind === 'named' && inner && (type.kind === 'obj' || inner.var === cases?.var)
    return { ...shape, ...(isBase && { model: baseKey(shape.model) }), nullable: undefined }
  }
  const grouped = [...groupBy(cases?.variants ?? [], (one) => localName(one.type) ?? one.type).values()]
  if (cases && selects(cases, grouped, type.kind === 'union' ? type.members : [], defs)) {
    const variants = grouped.map((same): Variant => ({ shape: variantOf(same[0]!.type), tags: same.map(({ tag }) => tag) }))
    return {
      kind: 'union',
      tag: cases.var,
      variants: cases.fallback ? [...variants, { shape: variantOf(cases.fallback), tags: [] }] : variants,
    }
  }
  if (type.kind !== 'union') return { kind: 'union', variants: grouped.map((same) => ({ shape: variantOf(same[0]!.type) })) }
  return { kind: 'union', variants: type.members.map((member) => ({ shape: lower(member) })), isExclusive: !type.any }
}

/** Whether the table leads to every member, and each variant can have its tag. Otherwise the members' own rules decide. */
function selects(cases: Cases, grouped: readonly (readonly Case[])[], members: readonly Type[], defs: Defs): boolean {
  const listed = [...cases.variants.map(({ type }) => type), ...(cases.fallback ? [cases.fallback] : [])]
  const [types, names] = [new Set(listed), new Set(listed.map(localName))]
  const isListed = (member: Type): boolean => {
    const own = target(member, defs)
    if ((own.kind === 'union' || own.kind === 'obj') && own.cases?.var === cases.var && own.cases.variants.length > 0) return true
    return localName(member) === undefined
      ? types.has(member) || listed.some((one) => equal(one, member))
      : names.has(localName(member))
  }
  const canHaveTag = (same: readonly Case[]): boolean => {
    const own = target(same[0]!.type, defs)
    const { readOnly, writeOnly } = (own.kind === 'obj' && own.vars?.get(cases.var)?.type.keywords) || {}
    if (!['obj', 'map', 'union', 'any'].includes(own.kind) || (cases.implied && members.length > 0 && (readOnly ?? writeOnly)))
      return false
    const allowed = typeAt(own, cases.var, defs)
    return same.some(({ tag }) => allows(allowed, tag))
  }
  return grouped.length > 0 && members.every(isListed) && grouped.every(canHaveTag)
}

/** A child has the tags that its parent gives it, wherever it is used. A tag travels in both directions. */
export function narrowTags(shape: Shape, def: string, defs: Defs): Shape {
  const { type, variantOf } = defs.get(def)!
  if (shape.kind !== 'object' || !variantOf) return shape
  const narrow = (field: Field): Field => {
    const tables = variantOf.filter((one) => one.var === field.name)
    if (tables.length === 0) return field
    const isChild = tables.some(({ name }) => defs.get(name ?? '')?.type.kind === 'obj')
    const allowed = typeAt(type, field.name, defs)
    const all = new Map(tables.map(({ tag }) => [fingerprint(tag), tag]))
    const values = [...all.values()].filter((tag) => allows(allowed, tag))
    // The variant for any other tag keeps the type that the description gives the property.
    const isFallback = tables.some(({ name }) => fallbackOf(defs.get(name ?? '')) === def)
    const own: Shape =
      isChild && !isFallback && values.length > 0 ? { kind: 'enum', values, source: field.shape.source } : field.shape
    return {
      ...field,
      shape: own,
      default: own === field.shape ? field.default : undefined,
      readOnly: undefined,
      writeOnly: undefined,
    }
  }
  return { ...shape, fields: shape.fields.map(narrow) }
}

/** The vars of a def that `narrowTags` may change. */
export function retaggedVars({ type, variantOf = [] }: Def, defs: Defs): string[] {
  const isChanged = ({ name, var: tag }: VariantOf): boolean => {
    const { readOnly, writeOnly } = (type.kind === 'obj' && type.vars?.get(tag)?.type.keywords) || {}
    return defs.get(name ?? '')?.type.kind === 'obj' || readOnly === true || writeOnly === true
  }
  return variantOf.filter(isChanged).map((one) => one.var)
}

function fallbackOf(def: Def | undefined): string | undefined {
  const fallback = def?.type.kind === 'obj' || def?.type.kind === 'union' ? def.type.cases?.fallback : undefined
  return fallback && localName(fallback)
}

/** Notes on each variant of a tagged union whether it says its tags itself. */
export function withFixedTags(union: Union, models: ReadonlyMap<string, Model>): Union {
  const fixes = ({ shape, tags = [] }: Variant): boolean => {
    const object = behind(shape, models)
    const field = object.kind === 'object' ? object.fields.find(({ name }) => name === union.tag) : undefined
    const own = field && !field.optional && !field.shape.nullable ? behind(field.shape, models) : undefined
    return own?.kind === 'enum' && own.values.every((value) => tags.some((tag) => equal(tag, value)))
  }
  return { ...union, variants: union.variants.map((variant) => ({ ...variant, fixesTag: fixes(variant) })) }
}
