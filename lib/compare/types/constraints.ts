// What a type says beside its kind.
import type { Api } from '../../ast/api.ts'
import { isAnnotation } from '../../ast/keywords.ts'
import type { Type } from '../../ast/type.ts'
import { targetOf } from '../../samples/parts.ts'

export const constraintsOf = ({ keywords }: Type): string[] =>
  Object.keys(keywords).filter((key) => !isAnnotation(key) && !(key.startsWith('$') && key !== '$dynamicRef'))

/** Whether a type says nothing but its kind. */
export function isUnconstrained(type: Type): boolean {
  return !type.nested && constraintsOf(type).length === 0
}

export function acceptsAll(type: Type): boolean {
  return type.kind === 'any' && isUnconstrained(type)
}

/** Whether nothing else in a type could make a change of these keywords harmless. */
export function hasOnly(type: Type, ...keys: readonly string[]): boolean {
  return !type.nested && constraintsOf(type).every((key) => keys.includes(key))
}

/** A second pattern of a merged type is a member of its `allOf`, and which comes first makes no difference. */
export function isOnlyPattern(type: Type): boolean {
  return type.kind === 'any' && type.keywords.pattern !== undefined && hasOnly(type, 'pattern')
}

/** The object, and each type that may have a say about the same value. */
export function layersOf(object: Type, api: Api): Type[] {
  if (!object.nested) return [object]
  const layers = new Set([object])
  for (const type of layers) {
    const { allOf: all = [], oneOf = [], anyOf = [], if: condition, then: met, else: unmet, dependentSchemas } = type.nested ?? {}
    const inner = type.kind === 'ref' ? [targetOf(api, type)] : type.kind === 'union' ? type.members : []
    for (const one of [...inner, ...all, ...oneOf, ...anyOf, condition, met, unmet, ...(dependentSchemas?.values() ?? [])])
      if (one) layers.add(one)
  }
  return [...layers]
}
