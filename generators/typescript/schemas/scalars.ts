// Strings, numbers and enums, with zod's own methods for each rule that those judge exactly.
import { isNumeric, isString, type Json } from '../../../lib/json/json.ts'
import type { Rules } from '../../plan/rules.ts'
import type { Shape } from '../../plan/shape.ts'
import { valueCode } from '../text.ts'

const EXACT_FORMATS = new Map([
  ["'date'", 'z.iso.date()'],
  ["'uuid'", 'z.guid()'],
  ["'ipv4'", 'z.ipv4()'],
])
const BOUNDS = { minimum: 'min', exclusiveMinimum: 'gt', maximum: 'max', exclusiveMaximum: 'lt' }

/** Takes rules out, and gives them as calls of zod's methods. `argument` is undefined for a rule that must stay. */
export function methods(
  rules: Rules,
  names: Readonly<Record<string, string>>,
  argument = (code: string): string | undefined => code,
): string {
  let calls = ''
  for (const [keyword, method] of Object.entries(names)) {
    const code = rules.has(keyword) ? argument(rules.get(keyword)!) : undefined
    if (code === undefined) continue
    rules.delete(keyword)
    calls += `.${method}(${code})`
  }
  return calls
}

export function stringCode(rules: Rules): string {
  const format = rules.get('format')
  rules.delete('format')
  const start = format === undefined ? 'z.string()' : (EXACT_FORMATS.get(format) ?? `check.string(${format})`)
  return start + methods(rules, { minLength: 'min', maxLength: 'max', pattern: 'regex' })
}

export function integerCode({ checks }: Shape, rules: Rules, isBigint: boolean): string {
  const format = checks?.format
  rules.delete('format')
  if (isBigint)
    return `check.${format}()${methods(rules, BOUNDS, (code) => (/^-?\d+n?$/.test(code) ? code.replace(/n?$/, 'n') : undefined))}`
  const start = format === 'int32' || format === 'uint32' ? `z.${format}()` : `check.int()${format === 'uint64' ? '.min(0)' : ''}`
  return start + methods(rules, BOUNDS, ifSafe)
}

export function decimalCode(rules: Rules): string {
  return `check.number()${methods(rules, BOUNDS, ifSafe)}`
}

/** A larger bound must judge the digits that were sent, before they are rounded. */
function ifSafe(code: string): string | undefined {
  return Math.abs(Number(code)) <= Number.MAX_SAFE_INTEGER ? code : undefined
}

export function enumCode(values: readonly Json[]): string {
  if (values.length === 0) return 'z.never()'
  if (!values.every(isPrimitive)) return `check.among(${valueCode(values)})`
  if (values.length === 1) return `z.literal(${valueCode(values[0]!)})`
  return `z.${values.every(isString) ? 'enum' : 'literal'}(${valueCode(values)})`
}

function isPrimitive(value: Json): boolean {
  return isNumeric(value) ? Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER : typeof value !== 'object'
}

/** Whether a default is plainly valid, and the same for the program as on the wire. Any other is judged when it is used. */
export function isPlainDefault(shape: Shape, value: Json): boolean {
  if (value === null) return shape.nullable === true
  if (shape.conditions) return false
  const { minimum = -Infinity, maximum = Infinity, format, ...others } = shape.checks ?? {}
  if (Object.values(others).some((check) => check !== undefined)) return false
  if (shape.kind === 'int' || shape.kind === 'dec') {
    if (typeof value !== 'number' || value < Number(minimum) || value > Number(maximum)) return false
    if (shape.kind === 'dec' && (format === undefined || format === 'float' || format === 'double')) return isPrimitive(value)
    return Number.isInteger(value) && value >= 0 && value < 2 ** 31
  }
  if (format !== undefined) return false
  if (shape.kind === 'enum') return isString(value) && shape.values.every(isPrimitive) && shape.values.includes(value)
  return shape.kind === 'str' ? isString(value) : shape.kind === 'bool' && typeof value === 'boolean'
}
