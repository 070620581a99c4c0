// The checks of a shape that a server makes, by their keywords in JSON Schema.
import { equal } from '../../lib/json/equal.ts'
import { isNumeric, isStringList, type Json } from '../../lib/json/json.ts'
import type { Checks, Shape } from './shape.ts'

/** How a language writes what the rules hold. */
export interface Spelling {
  readonly value: (value: Json) => string
  /** Undefined if the language cannot use the pattern. `badPattern` is then the cause. */
  readonly pattern: (pattern: string) => string | undefined
  readonly badPattern: string
}

/** The code of each rule, by its keyword. */
export type Rules = Map<string, string>

/** Says that a keyword with this value is not checked, and why. */
export type Skip = (keyword: string, value: string, cause: string) => void

export const STRING_FORMATS: readonly string[] =
  'date time date-time duration uuid email hostname ipv4 ipv6 uri uri-reference json-pointer byte'.split(' ')
export const INTEGER_FORMATS: readonly string[] = ['int32', 'uint32', 'int64', 'uint64']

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
export function rulesOf({ kind, untyped, checks, conditions }: Shape, spelling: Spelling, skip: Skip): Rules {
  const rules: Rules = new Map()
  if (!checks) return rules
  const valueCode = spelling.value
  const family = untyped ? undefined : FAMILIES[kind]
  const mayBe = (wanted: Family): boolean => family === undefined || family === wanted
  const { format = '', pattern } = checks
  if ((mayBe('string') && STRING_FORMATS.includes(format)) || (mayBe('number') && INTEGER_FORMATS.includes(format)))
    rules.set('format', valueCode(format))
  const listed = listedBy(checks, spelling)
  if (listed && kind === 'bytes') skip('enum', valueCode(listed), 'the value is a file')
  else if (listed) rules.set('enum', valueCode(listed))
  if (mayBe('number')) addNumbers(rules, checks, spelling, skip)
  if (mayBe('string') || kind === 'bytes') addCounts(rules, checks, 'minLength', 'maxLength')
  if (pattern && kind === 'bytes') skip('pattern', pattern, 'the value is a file')
  if (pattern && mayBe('string')) {
    const code = spelling.pattern(pattern)
    if (code === undefined) skip('pattern', pattern, spelling.badPattern)
    else rules.set('pattern', code)
  }
  if (mayBe('array')) addArrays(rules, checks, spelling, conditions?.contains !== undefined)
  if (mayBe('object')) addObjects(rules, checks, spelling)
  return rules
}

function listedBy({ enum: values, const: only }: Checks, { value: valueCode }: Spelling): readonly Json[] | undefined {
  if (only === undefined) return values
  return !values || values.some((value) => equal(value, only) || valueCode(value) === valueCode(only)) ? [only] : []
}

function addNumbers(rules: Rules, checks: Checks, { value: valueCode }: Spelling, skip: Skip): void {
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
  else skip('multipleOf', String(multipleOf), 'it is no positive number that a double can hold')
}

function addCounts(rules: Rules, checks: Checks, least: keyof Checks, most: keyof Checks): void {
  if (Number(checks[least]) > 0) rules.set(least, String(Number(checks[least])))
  if (checks[most] !== undefined) rules.set(most, String(Number(checks[most])))
}

function addArrays(rules: Rules, checks: Checks, { value }: Spelling, hasContains: boolean): void {
  addCounts(rules, checks, 'minItems', 'maxItems')
  if (checks.uniqueItems) rules.set('uniqueItems', value(true))
  for (const key of ['minContains', 'maxContains'] as const)
    if (hasContains && checks[key] !== undefined) rules.set(key, String(Number(checks[key])))
}

function addObjects(rules: Rules, checks: Checks, { value: valueCode }: Spelling): void {
  addCounts(rules, checks, 'minProperties', 'maxProperties')
  if (checks.required?.length) rules.set('required', valueCode(checks.required))
  const dependent = [...(checks.dependentRequired ?? [])].filter(([, names]) => isStringList(names))
  if (dependent.length > 0) rules.set('dependentRequired', valueCode(new Map(dependent)))
}
