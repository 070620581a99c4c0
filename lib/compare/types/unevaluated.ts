// What counts as unevaluated depends on all the rest of a type, so such a keyword is kept only if the rest is the same.
import type { Api } from '../../ast/api.ts'
import type { NestedKey, Type } from '../../ast/type.ts'
import { namesOf, restOf, typeOfItem } from '../../samples/parts.ts'
import { otherOf, SIDES, type Side } from '../sides.ts'
import { nestedOf, RULES, type Relations, type Rule } from './condition-rules.ts'
import { layersOf } from './constraints.ts'
import type { Opening } from './pair.ts'

export const LEFTOVERS = ['unevaluatedProperties', 'unevaluatedItems'] as const
type Leftover = (typeof LEFTOVERS)[number]

export function leftoverRule(key: Leftover, side: Side, opening: Opening): Rule {
  const { apis } = opening.scope
  return (own, theirs, relations) =>
    nestedOf(own)[key] !== undefined &&
    evaluatedBy(own, apis[side]) === evaluatedBy(theirs, apis[otherOf(side)]) &&
    relations.implies(nestedOf(own)[key], nestedOf(theirs)[key]) &&
    haveSameConditions(own, theirs, relations) &&
    isOtherwiseSame(opening)
}

/** The keys and positions that any part of a type looks at. Two types that accept the same values may differ in that. */
function evaluatedBy(type: Type, api: Api): string {
  const marks = layersOf(type, api).flatMap((layer) => {
    const { patternProperties, dependentSchemas, prefixItems = [], ...others } = nestedOf(layer)
    const rests = [restOf(layer), typeOfItem(layer, Infinity), ...LEFTOVERS.map((key) => layer !== type && others[key])]
    return [
      ...[...namesOf(layer)].map((name) => `name ${name}`),
      ...[...(patternProperties?.keys() ?? [])].map((pattern) => `pattern ${pattern}`),
      ...[...(dependentSchemas?.keys() ?? [])].map((name) => `with ${name}`),
      ...prefixItems.map((_, index) => `item ${index}`),
      ...rests.flatMap((rest, index) => (rest ? [`rest ${index}`] : [])),
    ]
  })
  return JSON.stringify([...new Set(marks)].toSorted())
}

function haveSameConditions(own: Type, theirs: Type, { same }: Relations): boolean {
  const exact: Relations = { implies: same, isImpliedBy: same, same, excludes: () => false }
  return Object.entries(RULES).every(([key, holds]) => {
    const [a, b] = [own, theirs].map((type) => nestedOf(type)[key as NestedKey] !== undefined)
    return a === b && (!b || holds(own, theirs, exact))
  })
}

function isOtherwiseSame({ differences, edges, scope }: Opening): boolean {
  return (
    differences.every(({ isSuspicion, claims }) => isSuspicion || (!claims.old && !claims.new)) &&
    edges.every(({ step, pair }) => step.to !== 'form' || SIDES.every((side) => scope.isWithin(pair, side, 'literal')))
  )
}
