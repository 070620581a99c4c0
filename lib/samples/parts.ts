// The parts of a resolved type, wherever its kind keeps them.
import type { Api } from '../ast/api.ts'
import { localName } from '../ast/queries.ts'
import type { RefType, Type } from '../ast/type.ts'
import { isStringList } from '../json/json.ts'
import { matches } from './pattern.ts'

/** Which way a value travels. A request has no `readOnly` var, and a response no `writeOnly` one. */
export type Direction = 'request' | 'response'

/** A var that claims both would be in no message at all, so it is in each. */
export function isHidden({ keywords }: Type, direction: Direction | undefined): boolean {
  if (keywords.readOnly && keywords.writeOnly) return false
  return direction !== undefined && (direction === 'request' ? keywords.readOnly : keywords.writeOnly) === true
}

/** What a reference stands for in its place. Undefined if it leads out of the model. */
export function targetOf(api: Api, type: RefType): Type | undefined {
  const name = localName(type)
  return type.base ?? (name === undefined ? undefined : api.defs?.get(name)?.type)
}

export function namesOf(type: Type): Iterable<string> {
  return (type.kind === 'obj' ? type.vars : type.nested?.properties)?.keys() ?? []
}

export function varOf(type: Type, name: string): Type | undefined {
  return (type.kind === 'obj' ? type.vars?.get(name)?.type : undefined) ?? type.nested?.properties?.get(name)
}

export function keyOf(type: Type): Type | undefined {
  return (type.kind === 'map' ? type.key : undefined) ?? type.nested?.propertyNames
}

/** The type of the properties that neither a name nor a pattern declares. */
export function restOf(type: Type): Type | undefined {
  return type.kind === 'map' ? type.value : type.nested?.additionalProperties
}

/** The types that a property must match. Undefined if a pattern gives no verdict on its name. */
export function typesOfProperty(type: Type, name: string): Type[] | undefined {
  const own = varOf(type, name)
  const types = own ? [own] : []
  for (const [pattern, member] of type.nested?.patternProperties ?? []) {
    const verdict = matches(pattern, name)
    if (verdict === undefined) return undefined
    if (verdict) types.push(member)
  }
  const rest = restOf(type)
  return types.length === 0 && rest ? [rest] : types
}

export function typeOfItem(type: Type, index: number): Type | undefined {
  return type.nested?.prefixItems?.[index] ?? (type.kind === 'seq' ? type.item : undefined) ?? type.nested?.items
}

/** The names that must be there, given those that are. */
export function neededNames(type: Type, present: { has(name: string): boolean }): string[] {
  const names = [...(type.keywords.required ?? [])]
  if (type.kind === 'obj') for (const [name, { optional }] of type.vars ?? []) if (!optional) names.push(name)
  for (const [name, others] of type.keywords.dependentRequired ?? [])
    if (present.has(name) && isStringList(others)) names.push(...others)
  return names
}
