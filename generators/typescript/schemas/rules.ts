// The checks of a shape, as the entries of `Rules` in runtime/checks/rules.ts.
import { equal } from '../../../lib/json/equal.ts'
import { isNumeric, isStringList, type Json } from '../../../lib/json/json.ts'
import type { Checks, Shape } from '../../plan/shape.ts'
import { objectCode, stringLiteral, valueCode } from '../text.ts'
import { patternCode } from './patterns.ts'

/** The code of each rule, by its keyword. Whoever prints one as a method of zod takes it out. */
export type Rules = Map<string, string>

/** Says that a keyword with this value is not checked, and why. */
export type Skip = (keyword: string, value: string, cause: string) => void

export const STRING_FORMATS: readonly string[] =
  'date time date-time duration uuid email hostname ipv4 ipv6 uri uri-reference json-pointer byte'.split(' ')
export const INTEGER_FORMATS: readonly string[] = ['int32', 'uint32', 'int64', 'uint64']
export const BAD_PATTERN = 'it is no regular expression of JavaScript'

type Family = 'string' | 'number' | 'array' | 'object' | 'bytes' | 'other'

/** A kind that is absent may have values of any JSON type. */
const FAMILIES: Partial<Record<Shape['kind'], Family>> = {
  str: 'string',
  int: 'number',
  dec: 'number',
  list: 'array',
  tuple: 'array',
  map: 'object',
  object: 'object',
  bytes: 'bytes',
  bool: 'other',
  null: 'other',
  never: 'other',
}

/** Leaves out what says nothing, and what judges a JSON type that the shape does not have. */
export function rulesOf({ kind, untyped, checks, conditions }: Shape, skip: Skip): Rules {
  const rules: Rules = new Map()
  if (!checks) return rules
  const family = untyped ? undefined : FAMILIES[kind]
  const mayBe = (wanted: Family): boolean => family === undefined || family === wanted
  const { format = '', pattern } = checks
  if ((mayBe('string') && STRING_FORMATS.includes(format)) || (mayBe('number') && INTEGER_FORMATS.includes(format)))
    rules.set('format', stringLiteral(format))
  const listed = listedBy(checks)
  if (listed && kind === 'bytes') skip('enum', valueCode(listed), 'the value is a file')
  else if (listed) rules.set('enum', valueCode(listed))
  if (mayBe('number')) addNumbers(rules, checks, skip)
  if (mayBe('string') || kind === 'bytes') addCounts(rules, checks, 'minLength', 'maxLength')
  if (pattern && kind === 'bytes') skip('pattern', pattern, 'the value is a file')
  if (pattern && mayBe('string')) {
    const code = patternCode(pattern)
    if (code === undefined) skip('pattern', pattern, BAD_PATTERN)
    else rules.set('pattern', code)
  }
  if (mayBe('array')) addArrays(rules, checks, conditions?.contains !== undefined)
  if (mayBe('object')) addObjects(rules, checks)
  return rules
}

function listedBy({ enum: values, const: only }: Checks): readonly Json[] | undefined {
  if (only === undefined) return values
  return !values || values.some((value) => equal(value, only) || valueCode(value) === valueCode(only)) ? [only] : []
}

function addNumbers(rules: Rules, checks: Checks, skip: Skip): void {
  for (const [plain, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    const [bound, other] = [checks[plain], checks[exclusive]]
    if (bound !== undefined) rules.set(other === true ? exclusive : plain, valueCode(bound))
    if (isNumeric(other)) rules.set(exclusive, valueCode(other))
  }
  const { multipleOf } = checks
  if (multipleOf === undefined) return
  if (Number(multipleOf) > 0 && Number.isFinite(Number(multipleOf))) rules.set('multipleOf', valueCode(multipleOf))
  else skip('multipleOf', String(multipleOf), 'it is no positive number that JavaScript can hold')
}

function addCounts(rules: Rules, checks: Checks, least: keyof Checks, most: keyof Checks): void {
  if (Number(checks[least]) > 0) rules.set(least, String(Number(checks[least])))
  if (checks[most] !== undefined) rules.set(most, String(Number(checks[most])))
}

function addArrays(rules: Rules, checks: Checks, hasContains: boolean): void {
  addCounts(rules, checks, 'minItems', 'maxItems')
  if (checks.uniqueItems) rules.set('uniqueItems', 'true')
  for (const key of ['minContains', 'maxContains'] as const)
    if (hasContains && checks[key] !== undefined) rules.set(key, String(Number(checks[key])))
}

function addObjects(rules: Rules, checks: Checks): void {
  addCounts(rules, checks, 'minProperties', 'maxProperties')
  if (checks.required?.length) rules.set('required', valueCode(checks.required))
  const dependent = [...(checks.dependentRequired ?? [])].filter(([, names]) => isStringList(names))
  if (dependent.length > 0) rules.set('dependentRequired', objectCode(dependent.map(([key, names]) => [key, valueCode(names)])))
}
