// The keywords that Ajv would judge in floating point, where 2^63 - 1 equals 2^63 and 0.07 is no multiple of 0.01, or with
// JavaScript's regular expressions, which can take years.
import { toPlain } from '../../../formats/text/plain.ts'
import { fingerprint } from '../../../lib/json/equal.ts'
import { isList, isNumeric, isString, type Json, type JsonMap, type Numeric } from '../../../lib/json/json.ts'
import { sameValue } from '../../../lib/resolve/values.ts'
import { matches } from '../../../lib/samples/pattern.ts'
import type { Fault, Outcome } from './fault.ts'

const MOST_SHOWN = 10
const MAX_SCALE = 2000

const fault = (keyword: string, text: string): Fault => ({ path: [], keyword, text })
const show = (value: Json): string => (isNumeric(value) ? String(value) : JSON.stringify(toPlain(value)))

export function checkExactly(schema: JsonMap, value: Json): Outcome {
  const [only, listed, pattern] = [schema.get('const'), schema.get('enum'), schema.get('pattern')]
  if (only !== undefined && !sameValue(only, value)) return fault('const', `must be equal to ${show(only)}`)
  if (isList(listed) && !listed.some((one) => one === value || sameValue(one, value))) {
    const shown = [...listed.slice(0, MOST_SHOWN).map(show), ...(listed.length > MOST_SHOWN ? ['…'] : [])]
    return fault('enum', `must be equal to one of the allowed values: ${shown.join(', ')}`)
  }
  if (isNumeric(value)) return checkNumber(schema, value)
  if (isList(value) && schema.get('uniqueItems') === true && hasRepeats(value))
    return fault('uniqueItems', 'must not have duplicate items')
  if (!isString(value) || !isString(pattern)) return 'valid'
  const isFound = matches(pattern, value)
  return isFound === undefined ? 'unsure' : isFound ? 'valid' : fault('pattern', `must match pattern ${show(pattern)}`)
}

function hasRepeats(items: readonly Json[]): boolean {
  const seen = new Map<string, Json[]>()
  return items.some((item) => {
    const key = fingerprint(toPlain(item), true)
    const alike = seen.get(key) ?? seen.set(key, []).get(key)!
    alike.push(item)
    return alike.slice(0, -1).some((other) => sameValue(item, other))
  })
}

const BOUNDS = [
  { plain: 'maximum', exclusive: 'exclusiveMaximum', sign: 1, symbol: '<' },
  { plain: 'minimum', exclusive: 'exclusiveMinimum', sign: -1, symbol: '>' },
] as const

function checkNumber(schema: JsonMap, value: Numeric): Outcome {
  for (const { plain, exclusive, sign, symbol } of BOUNDS) {
    for (const key of [plain, exclusive]) {
      const bound = schema.get(key)
      if (!isNumeric(bound)) continue
      const isExclusive = key === exclusive || schema.get(exclusive) === true
      const [a, b] = onOneScale(value, bound) ?? [Number(value), Number(bound)]
      if (a === b ? isExclusive : (a > b ? 1 : -1) === sign)
        return fault(key, `must be ${symbol}${isExclusive ? '' : '='} ${show(bound)}`)
    }
  }
  const step = schema.get('multipleOf')
  if (!isNumeric(step) || !(Number(step) > 0)) return 'valid'
  const pair = onOneScale(value, step)
  return !pair ? 'unsure' : pair[0] % pair[1] === 0n ? 'valid' : fault('multipleOf', `must be multiple of ${show(step)}`)
}

/** Both numbers times the same power of ten, as whole numbers. */
function onOneScale(a: Numeric, b: Numeric): [bigint, bigint] | undefined {
  const [x, y] = [decimalOf(a), decimalOf(b)]
  if (!x || !y || !(Math.abs(x.power - y.power) <= MAX_SCALE)) return undefined
  const lowest = Math.min(x.power, y.power)
  return [x.digits * 10n ** BigInt(x.power - lowest), y.digits * 10n ** BigInt(y.power - lowest)]
}

function decimalOf(value: Numeric): { digits: bigint; power: number } | undefined {
  const [, whole, fraction = '', power = '0'] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(String(value)) ?? []
  return whole === undefined ? undefined : { digits: BigInt(whole + fraction), power: Number(power) - fraction.length }
}
