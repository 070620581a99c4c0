// A field of the other direction is never there, so nothing beside it may ask for it.
import { mapValues } from '../../lib/collections/collections.ts'
import { isList, isString } from '../../lib/json/json.ts'
import type { Checks, Conditions, Shape } from './shape.ts'

/** The shape, in which neither a check nor a condition requires any of `names`. `not` and the test of an `if` ask for nothing. */
export function unrequire(shape: Shape, names: readonly string[]): Shape {
  const { checks, conditions } = shape
  const fields = shape.kind === 'object' && {
    fields: shape.fields.map((field) => (names.includes(field.name) ? { ...field, optional: true } : field)),
  }
  return {
    ...shape,
    ...fields,
    checks: checks && inChecks(checks, names),
    conditions: conditions && inConditions(conditions, names),
  }
}

function inChecks(checks: Checks, names: readonly string[]): Checks {
  const isKept = (name: unknown): boolean => !(isString(name) && names.includes(name))
  const { required, dependentRequired: dependent } = checks
  return {
    ...checks,
    required: required?.filter(isKept),
    dependentRequired: dependent && mapValues(dependent, (list) => (isList(list) ? list.filter(isKept) : list)),
  }
}

function inConditions(conditions: Conditions, names: readonly string[]): Conditions {
  const one = (part: Shape): Shape => unrequire(part, names)
  const { allOf, anyOf, oneOf, if: choice, dependentSchemas } = conditions
  return {
    ...conditions,
    allOf: allOf?.map(one),
    anyOf: anyOf?.map(one),
    // An alternative that asked for nothing else would fit beside each of the others.
    oneOf: oneOf?.map((part) => (requiredBy(part).some((name) => !names.includes(name)) ? one(part) : part)),
    if: choice && { ...choice, passed: choice.passed && one(choice.passed), failed: choice.failed && one(choice.failed) },
    dependentSchemas: dependentSchemas && mapValues(dependentSchemas, one),
  }
}

function requiredBy(shape: Shape): string[] {
  const fields = shape.kind === 'object' ? shape.fields.filter(({ optional }) => !optional) : []
  return [...fields.map(({ name }) => name), ...(shape.checks?.required ?? [])]
}
