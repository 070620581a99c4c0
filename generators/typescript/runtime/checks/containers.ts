// Objects and arrays for which zod's own would not be exact. Those skip `__proto__`, and take `constructor` to be present.
import * as z from 'zod'
import { withFields } from './inherit.js'
import { fault, fits, judge, report, run, schemaOf, wrongType } from './step.js'
import { isObject, own } from './values.js'

export interface Keys {
  /** The value of a key that is no field and matches no pattern. By default it may be anything, and with `false` there is none. */
  readonly rest?: z.ZodType | false
  /** A value must fit the schema of each pattern that its key matches. */
  readonly patterns?: readonly (readonly [RegExp, z.ZodType])[]
  /** What every key must fit. */
  readonly key?: z.ZodType
  /** Fields of the other direction, which are dropped. */
  readonly omit?: readonly string[]
}

export function object(fields: Readonly<Record<string, z.ZodType>>, keys: Keys = {}): z.ZodType<Record<string, unknown>> {
  const { rest = z.unknown(), patterns = [], key: keySchema } = keys
  const entries = Object.entries(fields)
  const names = new Set(Object.keys(fields))
  const omitted = new Set(keys.omit)
  const whole = schemaOf<Record<string, unknown>>((value, issues, context) => {
    if (!isObject(value)) return void issues.push(wrongType('object', value))
    const result: Record<string, unknown> = {}
    for (const [name, schema] of entries) put(result, name, run(schema, own(value, name), issues, context, name))
    for (const key of Object.keys(value)) {
      const item = value[key]
      if (item === undefined || omitted.has(key)) continue
      if (keySchema && !fits(keySchema, key, context)) issues.push(fault('Invalid key: this name is not allowed', key))
      // The first schema of a key gives its value, and any others only judge it.
      let isTaken = names.has(key)
      for (const [pattern, schema] of patterns) {
        if (!pattern.test(key)) continue
        if (isTaken) report(judge(schema, item, context), issues, key)
        else put(result, key, run(schema, item, issues, context, key))
        isTaken = true
      }
      if (isTaken) continue
      if (rest) put(result, key, run(rest, item, issues, context, key))
      else issues.push({ code: 'unrecognized_keys', keys: [key], input: value })
    }
    return result
  })
  return withFields(whole, () => fields)
}

export function record<T>(rest: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return object({}, { rest }) as z.ZodType<Record<string, T>>
}

function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (value === undefined) return
  if (key === '__proto__') Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  else target[key] = value
}

/** An array whose first `required` items must be there. Without `rest` it has no more items than schemas. */
export function tuple(items: readonly z.ZodType[], options: { required: number; rest?: z.ZodType }): z.ZodType<unknown[]> {
  const { required, rest } = options
  return schemaOf((value, issues, context) => {
    if (!Array.isArray(value)) return void issues.push(wrongType('array', value))
    if (value.length < required) issues.push(fault(`Too small: expected array to have >=${required} items`))
    if (!rest && value.length > items.length) issues.push(fault(`Too big: expected array to have <=${items.length} items`))
    return value.map((item: unknown, index) => {
      const schema = items[index] ?? rest
      return schema ? run(schema, item, issues, context, index) : item
    })
  })
}

/** Whatever is no object passes. */
export function ifObject(schema: z.ZodType): z.ZodType {
  return schemaOf((value, issues, context) => (isObject(value) ? run(schema, value, issues, context) : value))
}

/** Whatever is no array passes. */
export function ifArray(schema: z.ZodType): z.ZodType {
  return schemaOf((value, issues, context) => (Array.isArray(value) ? run(schema, value, issues, context) : value))
}
