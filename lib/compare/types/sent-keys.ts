// A sender is taken to send only the keys that its object names, unless that names none or gives other keys a type.
import type { Api } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { namesOf, neededNames, restOf, targetOf, varOf } from '../../samples/parts.ts'
import { matches } from '../../samples/pattern.ts'
import { acceptsAll } from './constraints.ts'

/** Whether a sender may have a key, as far as its name goes. */
export function maySend(object: Type, name: string, api: Api): boolean {
  return isFree(object) || layersOf(object, api).some((layer) => mentions(layer, name) || givesType(layer, name))
}

function isFree(object: Type): boolean {
  return namesOf(object)[Symbol.iterator]().next().done === true && restOf(object)?.kind !== 'never'
}

function mentions(type: Type, name: string): boolean {
  return varOf(type, name) !== undefined || neededNames(type, { has: () => true }).includes(name)
}

function givesType(type: Type, name: string): boolean {
  const { patternProperties, unevaluatedProperties } = type.nested ?? {}
  const rest = restOf(type) ?? unevaluatedProperties
  if (rest && rest.kind !== 'never' && !acceptsAll(rest)) return true
  return [...(patternProperties?.keys() ?? [])].some((pattern) => matches(pattern, name) !== false)
}

/** The object, and each type that may have a say about the same value. */
function layersOf(object: Type, api: Api): Type[] {
  if (!object.nested) return [object]
  const layers = new Set([object])
  for (const type of layers) {
    const { allOf: all = [], oneOf = [], anyOf = [], then: met, else: unmet, dependentSchemas } = type.nested ?? {}
    const inner = type.kind === 'ref' ? [targetOf(api, type)] : type.kind === 'union' ? type.members : []
    for (const one of [...inner, ...all, ...oneOf, ...anyOf, met, unmet, ...(dependentSchemas?.values() ?? [])])
      if (one) layers.add(one)
  }
  return [...layers]
}
