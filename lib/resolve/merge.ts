import { NO_KEYWORDS, withoutKeywords } from '../ast/keywords.ts'
import { isBare } from '../ast/queries.ts'
import type { Nested, NestedKey, NestedValue, ObjType, Type, Var } from '../ast/type.ts'
import { isEmpty } from '../collections/collections.ts'
import { equal } from '../json/equal.ts'
import { crossedBounds, mergeKeywords, sameValue } from './keywords.ts'
import { acceptsNull, admits, isOpen, valuesOf } from './values.ts'

/** Two types that no value matches at once. `blames` picks, for each side, the type in the source that is at fault. */
export interface Clash {
  readonly cause: string
  readonly blames: readonly [first: (type: Type) => boolean, second: (type: Type) => boolean]
}

export interface Merging {
  /** A type that stands for both, to be merged when it is looked at. That is what lets recursive types merge. */
  readonly both: (a: Type, b: Type) => Type
  readonly clash: (clash: Clash) => void
}

/** Merges the top level of two types that have no reference or `mix` there, to the strictest reading. */
export function mergeTops(a: Type, b: Type, cx: Merging): Type {
  const keywords = mergeKeywords(a.keywords, b.keywords)
  const nullable = (acceptsNull(a) && acceptsNull(b) && (a.nullable || b.nullable)) || undefined
  const structure = mergeStructure(a, b, cx)
  const extra = a.extra && b.extra ? new Map([...a.extra, ...b.extra]) : (a.extra ?? b.extra)
  const nested = mergeNested(a.nested, b.nested, cx)
  return checked({ ...structure, nullable: structure.kind === 'null' ? undefined : nullable, keywords, nested, extra }, cx)
}

const describe = (type: Type): string => (valuesOf(type) ? 'a list of values' : `"${type.kind}"`)

function mergeStructure(a: Type, b: Type, cx: Merging): Type {
  if (a.kind === 'never' || b.kind === 'never') return a.kind === 'never' ? a : b
  if (a.kind === 'any' || b.kind === 'any') return withOtherSide(a.kind === 'any' ? b : a, a.kind === 'any' ? a : b, cx)
  const merged = mergeKinds(a, b, cx)
  if (merged) return merged
  if (isOpen(a) || isOpen(b)) return isOpen(a) ? b : a
  if (acceptsNull(a) && acceptsNull(b)) return { kind: 'null', keywords: NO_KEYWORDS }
  const cause =
    valuesOf(a) || valuesOf(b)
      ? `none of the listed values fits ${valuesOf(a) && valuesOf(b) ? 'both lists' : describe(valuesOf(a) ? b : a)}`
      : `one is ${describe(a)} and the other ${describe(b)}`
  cx.clash({ cause, blames: [(type) => type.kind === a.kind, (type) => type.kind === b.kind] })
  return { kind: 'never', keywords: NO_KEYWORDS }
}

/** A schema with no type may still say what further properties are like. */
function withOtherSide(type: Type, any: Type, cx: Merging): Type {
  const rest = any.nested?.additionalProperties
  return type.kind === 'obj' && rest && !isBare(any)
    ? mergeObjects(type, { kind: 'obj', untyped: true, nested: any.nested, keywords: NO_KEYWORDS }, cx)
    : type
}

function mergeKinds(a: Type, b: Type, cx: Merging): Type | undefined {
  const [ofA, ofB] = [valuesOf(a), valuesOf(b)]
  if (ofA || ofB) {
    const values = ofA && ofB ? ofA.filter((value) => ofB.some((other) => sameValue(value, other))) : (ofA ?? ofB)!
    const kept = values.filter((value) => admits(a, value) && admits(b, value))
    if (kept.length === 0) return undefined
    return a.kind === 'const' || b.kind === 'const'
      ? { kind: 'const', value: kept[0]!, keywords: NO_KEYWORDS }
      : { kind: 'enum', values: kept, keywords: NO_KEYWORDS }
  }
  const part = (x: Type | undefined, y: Type | undefined): Type | undefined => (x && y ? cx.both(x, y) : (x ?? y))
  if (a.kind === 'seq' && b.kind === 'seq') return { ...a, item: part(a.item, b.item), untyped: a.untyped && b.untyped }
  if (a.kind === 'map' && b.kind === 'map') return { ...a, key: part(a.key, b.key), value: cx.both(a.value, b.value) }
  if (isObjectLike(a) && isObjectLike(b)) return mergeObjects(asObject(a), asObject(b), cx)
  if (a.kind === b.kind) return a
  return [a.kind, b.kind].every((kind) => kind === 'int' || kind === 'dec') ? { kind: 'int', keywords: NO_KEYWORDS } : undefined
}

function isObjectLike(type: Type): boolean {
  return type.kind === 'obj' || type.kind === 'map'
}

/** A map as an object whose further properties have the map's type. */
export function asObject(type: Type): ObjType {
  if (type.kind !== 'map') return type as ObjType
  const { key, value, kind: _, ...rest } = type
  return { ...rest, kind: 'obj', nested: { ...type.nested, additionalProperties: value, ...(key && { propertyNames: key }) } }
}

function mergeObjects(a: ObjType, b: ObjType, cx: Merging): ObjType {
  const vars = new Map<string, Var>(a.vars)
  for (const [name, member] of b.vars ?? []) {
    const first = vars.get(name)
    vars.set(name, first ? { type: cx.both(first.type, member.type), optional: first.optional && member.optional } : member)
  }
  restrictOthers(vars, a, cx)
  restrictOthers(vars, b, cx)
  return {
    kind: 'obj',
    vars: a.vars || b.vars ? vars : undefined,
    adt: b.adt ?? a.adt,
    untyped: a.untyped && b.untyped,
    keywords: NO_KEYWORDS,
  }
}

/** What one side says of further properties holds for the other side's vars. */
function restrictOthers(vars: Map<string, Var>, side: ObjType, cx: Merging): void {
  const rest = side.nested?.additionalProperties
  if (!rest || side.nested?.patternProperties || (rest.kind === 'any' && isBare(rest))) return
  for (const [name, member] of vars) {
    if (side.vars?.has(name)) continue
    if (rest.kind !== 'never') vars.set(name, { ...member, type: cx.both(rest, member.type) })
    // An optional var stays as it is: its authors mean it, and the object can do without it.
    else if (!member.optional) {
      const blames = [
        (type: Type) => type.nested?.additionalProperties?.kind === 'never',
        (type: Type) => type.kind === 'obj' && type.vars?.get(name)?.optional === false,
      ] as const
      return cx.clash({ cause: `one allows no further properties, and the other requires "${name}"`, blames })
    }
  }
}

function mergeNested(a: Nested | undefined, b: Nested | undefined, cx: Merging): Nested | undefined {
  if (!a || !b) return a ?? b
  const merged: Partial<Record<NestedKey, NestedValue>> = { ...b, ...a }
  // What cannot be one keyword stays as a member of `allOf`. `if`, `then` and `else` move together.
  const apart: Partial<Record<NestedKey, NestedValue>> = {}
  for (const key of Object.keys(b) as NestedKey[]) {
    const isConditional = key === 'if' || key === 'then' || key === 'else'
    if (isConditional ? !a.if : !a[key] || equal(a[key], b[key])) continue
    if (key === 'allOf') merged.allOf = [...a.allOf!, ...b.allOf!]
    else if (key === 'additionalProperties' || key === 'propertyNames' || key === 'items') merged[key] = cx.both(a[key]!, b[key]!)
    else apart[key] = b[key]
    if (isConditional && !a[key]) delete merged[key]
  }
  if (!isEmpty(apart))
    merged.allOf = [...((merged.allOf ?? []) as Type[]), { kind: 'any', keywords: NO_KEYWORDS, nested: apart as Nested }]
  return merged as Nested
}

/** Settles what only shows once both sides are in: required names, listed values against bounds, bounds against each other. */
function checked(type: Type, cx: Merging): Type {
  const crossed = crossedBounds(type)
  if (crossed) {
    const has = (key: string) => (part: Type) => [key, key.replace('exclusiveM', 'm')].some((name) => name in part.keywords)
    cx.clash({ cause: `"${crossed[0]}" is above "${crossed[1]}"`, blames: [has(crossed[0]), has(crossed[1])] })
    return { kind: 'never', keywords: type.keywords }
  }
  if (type.kind === 'enum') return withAdmitted(type, cx)
  if (type.kind !== 'obj' || !type.keywords.required?.some((name) => type.vars?.has(name))) return type
  const vars = new Map(type.vars)
  const required = type.keywords.required.filter(
    (name) => !(vars.has(name) && vars.set(name, { ...vars.get(name)!, optional: false })),
  )
  return {
    ...type,
    vars,
    keywords: required.length > 0 ? { ...type.keywords, required } : withoutKeywords(type.keywords, 'required'),
  }
}

function withAdmitted(type: Extract<Type, { kind: 'enum' }>, cx: Merging): Type {
  const values = type.values.filter((value) => admits(type, value))
  if (values.length > 0 || type.values.length === 0) return { ...type, values }
  cx.clash({
    cause: 'none of the listed values is within the bounds',
    blames: [(part) => part.kind === 'enum', (part) => part.kind !== 'enum'],
  })
  return { kind: 'never', keywords: type.keywords }
}
