// Merges the keywords that hold types. Many of them mean something only beside their siblings, and move with those.
import { NO_KEYWORDS, pickKeywords, withoutKeywords } from '../ast/keywords.ts'
import { isBare, simple } from '../ast/queries.ts'
import type { Nested, Type, Var } from '../ast/type.ts'
import { isEmpty, mapValues, type Mutable } from '../collections/collections.ts'
import { appendVars } from './grown-vars.ts'
import type { Merging } from './merging.ts'
import type { Top } from './top.ts'

type Inside = Pick<Top, 'vars' | 'keywords' | 'nested' | 'apart'>

const ANY = simple('any')
const CONTAINS_BOUNDS = ['minContains', 'maxContains']

/** Keywords of which a schema can have only one set. The first of each says whether the set is there. */
const GROUPS = [['not'], ['if', 'then', 'else'], ['contains']] as const

/** `keywords` are those of both sides, merged. Neither side but the later has an `unevaluated…` keyword. */
export function mergeNested(a: Top, b: Top, keywords: Top['keywords'], cx: Merging): Inside {
  const apart: Type[] = []
  const [first, later] = [withScopeApart(a, b, apart), withScopeApart(b, a, apart)]
  const vars = mergeVars(first, later, cx)
  if (isEmpty(first.nested) || isEmpty(later.nested))
    return { vars, keywords, nested: isEmpty(first.nested) ? later.nested : first.nested, apart }
  const [x, y] = [first.nested, later.nested]
  const either = (one: Type | undefined, other: Type | undefined): Type | undefined =>
    one && other ? cx.both(one, other) : (one ?? other)
  const nested: Mutable<Nested> = { ...x, ...y }
  for (const key of ['items', 'additionalProperties', 'propertyNames'] as const) nested[key] = either(x[key], y[key])
  for (const key of ['patternProperties', 'dependentSchemas'] as const)
    if (x[key] && y[key])
      nested[key] = mapValues(new Map([...x[key], ...y[key]]), (_, name) => either(x[key]!.get(name), y[key]!.get(name))!)
  const length = Math.max(x.prefixItems?.length ?? 0, y.prefixItems?.length ?? 0)
  const itemAt = ({ prefixItems, items }: Nested, index: number): Type | undefined => prefixItems?.[index] ?? items
  if (length > 0) nested.prefixItems = Array.from({ length }, (_, index) => either(itemAt(x, index), itemAt(y, index))!)
  for (const group of GROUPS.filter(([key]) => x[key] && y[key])) {
    for (const key of group) nested[key] = y[key]
    if (x[group[0]] !== y[group[0]]) apart.push(groupOf(first, group))
  }
  const ownBounds = x.contains && y.contains && { ...withoutKeywords(keywords, ...CONTAINS_BOUNDS), ...containsBounds(later) }
  return { vars, keywords: ownBounds ?? keywords, nested: pickKeywords(nested, () => true), apart }
}

function containsBounds({ keywords }: Top): Top['keywords'] {
  return pickKeywords(keywords, (key) => CONTAINS_BOUNDS.includes(key))
}

function groupOf(top: Top, group: readonly string[]): Type {
  const keywords = group[0] === 'contains' ? containsBounds(top) : NO_KEYWORDS
  return { kind: 'any', keywords, nested: pickKeywords(top.nested, (key) => group.includes(key)) }
}

/** What further properties must be like, unless they may be anything. */
function restOf({ nested: { additionalProperties: rest } }: Top): Type | undefined {
  return rest?.kind === 'any' && isBare(rest) && rest.spelling?.boolean ? undefined : rest
}

/**
 * `additionalProperties` is about the names that its own schema does not declare. Which those are cannot be said in a merged
 * schema once a pattern declares some, so there it stays apart, with the names and patterns that it leaves alone.
 */
function withScopeApart(side: Top, other: Top, apart: Type[]): Top {
  const rest = restOf(side)
  const { patternProperties } = side.nested
  const addsVars = rest && patternProperties && [...(other.vars?.keys() ?? [])].some((name) => !side.vars?.has(name))
  if (!rest || !(addsVars || other.nested.patternProperties)) return side
  const nested = {
    additionalProperties: rest,
    ...(patternProperties && { patternProperties: mapValues(patternProperties, () => ANY) }),
  }
  const vars = side.vars && mapValues(side.vars, () => ({ type: ANY, optional: true }))
  apart.push({ kind: 'obj', untyped: true, vars, keywords: NO_KEYWORDS, nested })
  return { ...side, nested: withoutKeywords(side.nested, 'additionalProperties') }
}

function mergeVars(a: Top, b: Top, cx: Merging): Top['vars'] {
  if (!a.vars && !b.vars) return undefined
  if ((!a.vars && !restOf(a)) || (!b.vars && !restOf(b))) return a.vars ?? b.vars
  if (a.vars && b.vars && !restOf(a) && !restOf(b) && areApart(a.vars, b.vars)) return appendVars(a.vars, b.vars)
  const vars = new Map<string, Var>(a.vars)
  for (const [name, member] of b.vars ?? []) {
    const first = vars.get(name)
    vars.set(name, first ? { type: cx.both(first.type, member.type), optional: first.optional && member.optional } : member)
  }
  restrictOthers(vars, a, cx)
  restrictOthers(vars, b, cx)
  return vars
}

function areApart(first: ReadonlyMap<string, Var>, later: ReadonlyMap<string, Var>): boolean {
  for (const name of later.keys()) if (first.has(name)) return false
  return true
}

/** What one side says of further properties holds for the other side's vars. */
function restrictOthers(vars: Map<string, Var>, side: Top, cx: Merging): void {
  const rest = restOf(side)
  if (!rest) return
  const others = [...vars].filter(([name, { type }]) => !side.vars?.has(name) && type.kind !== 'never')
  if (rest.kind !== 'never') {
    for (const [name, member] of others) vars.set(name, { ...member, type: cx.both(rest, member.type) })
    return
  }
  // Its authors mean such a var, though no validator lets it pass.
  const [name, kept] = others.find(([, { optional }]) => !optional) ?? others[0] ?? []
  if (name === undefined) return
  const isClosed = (top: Top): boolean => top.nested.additionalProperties?.kind === 'never' && !top.vars?.has(name)
  cx.keepsVar(name, !kept!.optional, [isClosed, (top) => top.vars?.get(name)?.optional === kept!.optional])
}
