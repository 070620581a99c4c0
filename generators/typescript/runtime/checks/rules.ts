// Keywords of JSON Schema that judge the wire's value. Each lets values of other JSON types pass.
import type * as z from 'zod'
import { FORMATS, wrongFormat, type Format } from './formats.js'
import { fieldsIn, withFields } from './inherit.js'
import { RANGES } from './numbers.js'
import { fault, fits, judge, report, run, schemaOf, type Context, type Issue } from './step.js'
import { choose } from './unions.js'
import { canonical, expectedAmong, isInteger, isMultiple, isNumeric, isObject, own, type Numeric } from './values.js'

export interface Rules {
  readonly format?: Format | keyof typeof RANGES
  readonly enum?: readonly unknown[]
  readonly minimum?: Numeric
  readonly exclusiveMinimum?: Numeric
  readonly maximum?: Numeric
  readonly exclusiveMaximum?: Numeric
  readonly multipleOf?: Numeric
  /** In code points, or for a `Blob` in bytes, as is `maxLength`. */
  readonly minLength?: number
  readonly maxLength?: number
  readonly pattern?: RegExp
  readonly minItems?: number
  readonly maxItems?: number
  readonly uniqueItems?: boolean
  readonly contains?: z.ZodType
  readonly minContains?: number
  readonly maxContains?: number
  readonly required?: readonly string[]
  readonly dependentRequired?: Readonly<Record<string, readonly string[]>>
  readonly dependentSchemas?: Readonly<Record<string, z.ZodType>>
  readonly minProperties?: number
  readonly maxProperties?: number
  readonly allOf?: readonly z.ZodType[]
  readonly anyOf?: readonly z.ZodType[]
  readonly oneOf?: readonly z.ZodType[]
  readonly not?: z.ZodType
  readonly if?: { readonly test: z.ZodType; readonly passed?: z.ZodType; readonly failed?: z.ZodType }
}

/** Unlike zod's `refine`, the rules see the value as it was sent, with no defaults and no classes. */
export function where<T>(schema: z.ZodType<T>, rules: Rules): z.ZodType<T> {
  const listed = rules.enum && new Set(rules.enum.map(canonical))
  const checked = schemaOf<T>((value, issues, context) => {
    const before = issues.length
    const result = run(schema, value, issues, context)
    if (listed && !listed.has(canonical(value))) issues.push(fault(expectedAmong(listed)))
    if (typeof value === 'string') checkString(value, rules, issues)
    else if (isNumeric(value)) checkNumber(value, rules, issues)
    else if (Array.isArray(value)) checkArray(value, rules, issues, context)
    else if (isObject(value)) checkObject(value, rules, issues)
    else if (value instanceof Blob) checkCount(value.size, rules.minLength, rules.maxLength, 'file', 'bytes', issues)
    // Conditions often repeat what the schema says, and would list its faults again.
    if (issues.length === before) checkConditions(value, rules, issues, context)
    return result
  })
  return withFields(checked, () => fieldsIn(schema))
}

function checkCount(
  count: number,
  least: number | undefined,
  most: number | undefined,
  what: string,
  unit: string,
  issues: Issue[],
): void {
  if (least !== undefined && count < least) issues.push(fault(`Too small: expected ${what} to have >=${least} ${unit}`))
  if (most !== undefined && count > most) issues.push(fault(`Too big: expected ${what} to have <=${most} ${unit}`))
}

function checkString(value: string, { format, pattern, minLength, maxLength }: Rules, issues: Issue[]): void {
  if (minLength !== undefined || maxLength !== undefined)
    checkCount(Array.from(value).length, minLength, maxLength, 'string', 'characters', issues)
  if (pattern && !pattern.test(value)) issues.push(fault(`Invalid string: must match pattern ${String(pattern)}`))
  if (isKeyOf(FORMATS, format) && !FORMATS[format](value)) issues.push(fault(wrongFormat(format)))
}

function checkNumber(value: Numeric, rules: Rules, issues: Issue[]): void {
  const { format, minimum, exclusiveMinimum, maximum, exclusiveMaximum, multipleOf } = rules
  if (minimum !== undefined && value < minimum) issues.push(fault(`Too small: expected number to be >=${minimum}`))
  if (maximum !== undefined && value > maximum) issues.push(fault(`Too big: expected number to be <=${maximum}`))
  if (exclusiveMinimum !== undefined && value <= exclusiveMinimum)
    issues.push(fault(`Too small: expected number to be >${exclusiveMinimum}`))
  if (exclusiveMaximum !== undefined && value >= exclusiveMaximum)
    issues.push(fault(`Too big: expected number to be <${exclusiveMaximum}`))
  if (multipleOf !== undefined && !isMultiple(value, multipleOf))
    issues.push(fault(`Invalid number: must be a multiple of ${multipleOf}`))
  if (isKeyOf(RANGES, format) && !(isInteger(value) && value >= RANGES[format][0] && value <= RANGES[format][1]))
    issues.push(fault(`Invalid number: must have the format ${format}`))
}

function isKeyOf<T extends object>(table: T, key: PropertyKey | undefined): key is keyof T {
  return key !== undefined && key in table
}

function checkArray(value: readonly unknown[], rules: Rules, issues: Issue[], context: Context): void {
  const { contains, minContains = 1, maxContains } = rules
  checkCount(value.length, rules.minItems, rules.maxItems, 'array', 'items', issues)
  if (rules.uniqueItems) checkUnique(value, issues)
  if (!contains) return
  const count = value.filter((item) => fits(contains, item, context)).length
  checkCount(count, minContains, maxContains, 'array', 'items of the kind that it must contain', issues)
}

function checkUnique(items: readonly unknown[], issues: Issue[]): void {
  const seen = new Map<unknown, number>()
  for (const [index, item] of items.entries()) {
    const key = item instanceof Blob ? item : canonical(item)
    const first = seen.get(key)
    if (first === undefined) seen.set(key, index)
    else issues.push(fault(`Invalid input: repeats item ${first}, and items must be unique`, index))
  }
}

function checkObject(value: Record<string, unknown>, rules: Rules, issues: Issue[]): void {
  const lacks = (name: string): boolean => own(value, name) === undefined
  checkCount(Object.keys(value).length, rules.minProperties, rules.maxProperties, 'object', 'properties', issues)
  for (const name of rules.required ?? [])
    if (lacks(name)) issues.push(fault('Invalid input: expected a value, received undefined', name))
  for (const [given, names] of Object.entries(rules.dependentRequired ?? {})) {
    if (lacks(given)) continue
    for (const name of names.filter(lacks))
      issues.push(fault(`Invalid input: expected a value, since ${JSON.stringify(given)} is present`, name))
  }
}

function checkConditions(value: unknown, rules: Rules, issues: Issue[], context: Context): void {
  const demand = (schema: z.ZodType | undefined): void => schema && report(judge(schema, value, context), issues)
  for (const schema of rules.allOf ?? []) demand(schema)
  if (rules.anyOf) choose(rules.anyOf, false, value, issues, context)
  if (rules.oneOf) choose(rules.oneOf, true, value, issues, context)
  if (rules.not && fits(rules.not, value, context)) issues.push(fault('Invalid input: fits a schema that it must not fit'))
  if (rules.if) demand(fits(rules.if.test, value, context) ? rules.if.passed : rules.if.failed)
  if (rules.dependentSchemas && isObject(value))
    for (const [given, schema] of Object.entries(rules.dependentSchemas)) if (own(value, given) !== undefined) demand(schema)
}
