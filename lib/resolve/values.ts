import { kindOfValues } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import { isList, isMap, isNumeric, isString, type Json } from '../json/json.ts'
import { compareNumbers } from './keywords.ts'

/** The values of a type that lists them. */
export function valuesOf(type: Type): readonly Json[] | undefined {
  if (type.kind === 'const') return [type.value]
  return type.kind === 'enum' ? type.values : undefined
}

/** Whether a value is of a type's kind and within its bounds. */
export function admits(type: Type, value: Json): boolean {
  return hasKind(type, value) && isWithin(type.keywords, value)
}

function hasKind(type: Type, value: Json): boolean {
  switch (type.kind) {
    case 'int':
      return isNumeric(value) && Number.isInteger(Number(value))
    case 'dec':
      return isNumeric(value)
    case 'str':
    case 'bool':
      return kindOfValues([value]) === type.kind
    case 'seq':
      return isList(value) || type.untyped === true
    case 'map':
      return isMap(value)
    case 'obj':
      return isMap(value) || type.untyped === true
    default:
      return type.kind !== 'never' && type.kind !== 'null'
  }
}

function isWithin(
  { minimum, maximum, exclusiveMinimum, exclusiveMaximum, minLength, maxLength }: Type['keywords'],
  value: Json,
): boolean {
  const amount = isString(value) ? Array.from(value).length : value
  if (!isNumeric(amount)) return true
  const holds = (bound: Json | undefined, ...orders: number[]): boolean =>
    !isNumeric(bound) || orders.includes(compareNumbers(amount, bound))
  if (isString(value)) return holds(minLength, 0, 1) && holds(maxLength, 0, -1)
  return holds(minimum, 0, 1) && holds(maximum, 0, -1) && holds(exclusiveMinimum, 1) && holds(exclusiveMaximum, -1)
}

/** Whether null passes a type that has no reference or choice at its top. */
export function acceptsNull(type: Type): boolean {
  return type.nullable === true || type.kind === 'null' || isOpen(type)
}

/** A type that lets values of other kinds pass. */
export function isOpen(type: Type): boolean {
  return type.kind === 'any' || ((type.kind === 'obj' || type.kind === 'seq') && type.untyped === true)
}
