// A sender is taken to send only the keys that its object names, unless that names none or gives other keys a type.
import type { Api } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { namesOf, neededNames, restOf, varOf } from '../../samples/parts.ts'
import { matches } from '../../samples/pattern.ts'
import { acceptsAll, layersOf } from './constraints.ts'
import { ANY, plainly } from './forms.ts'

/** Whether a sender may have a key, as far as its name goes. */
export function maySend(object: Type, name: string, api: Api): boolean {
  return isFree(object) || layersOf(object, api).some((layer) => mentions(layer, name) || givesType(layer, name, api))
}

function isFree(object: Type): boolean {
  return namesOf(object)[Symbol.iterator]().next().done === true && restOf(object)?.kind !== 'never'
}

function mentions(type: Type, name: string): boolean {
  return varOf(type, name) !== undefined || neededNames(type, { has: () => true }).includes(name)
}

function givesType(type: Type, name: string, api: Api): boolean {
  const { patternProperties, unevaluatedProperties } = type.nested ?? {}
  const rest = plainly(restOf(type) ?? unevaluatedProperties ?? ANY, api)
  if (rest.kind !== 'never' && !acceptsAll(rest)) return true
  return [...(patternProperties?.keys() ?? [])].some((pattern) => matches(pattern, name) !== false)
}
