// What the keywords of a type say about a number or a string.
import type { Type } from '../ast/type.ts'
import type { Numeric } from '../json/json.ts'
import { isWithin } from '../resolve/values.ts'
import { hasFormat } from './formats.ts'
import { matches } from './pattern.ts'
import { both, type Verdict } from './verdict.ts'

const BITS: ReadonlyMap<string | undefined, number> = new Map([
  ['int32', 32],
  ['int64', 64],
])

export function acceptsString({ keywords }: Type, text: string): Verdict {
  const { format, pattern } = keywords
  if (!isWithin(keywords, text)) return false
  return both(format === undefined || hasFormat(format, text), pattern === undefined || matches(pattern, text))
}

export function acceptsNumber({ keywords }: Type, value: Numeric): Verdict {
  const { format, multipleOf } = keywords
  if (!isWithin(keywords, value)) return false
  return both(fitsBits(value, BITS.get(format)), multipleOf === undefined || isMultiple(value, multipleOf))
}

function fitsBits(value: Numeric, bits: number | undefined): boolean {
  if (bits === undefined) return true
  if (!Number.isInteger(Number(value))) return false
  const whole = BigInt(/^-?\d+$/.test(String(value)) ? String(value) : Number(value))
  return BigInt.asIntN(bits, whole) === whole
}

/** Some validators divide exactly, and some in floating point, where 0.07 is no multiple of 0.01. */
function isMultiple(value: Numeric, step: Numeric): Verdict {
  const quotient = Number(value) / Number(step)
  if (!(Math.abs(quotient) < 1e21)) return undefined
  const [[a, powerOfA], [b, powerOfB]] = [decimalOf(value), decimalOf(step)]
  if (Math.abs(powerOfA - powerOfB) > 1000 || b === 0n) return undefined
  const lowest = Math.min(powerOfA, powerOfB)
  const isExact = (a * 10n ** BigInt(powerOfA - lowest)) % (b * 10n ** BigInt(powerOfB - lowest)) === 0n
  return isExact === Number.isInteger(quotient) ? isExact : undefined
}

/** A number as its digits and a power of ten. */
function decimalOf(value: Numeric): [digits: bigint, power: number] {
  const [, whole = '0', fraction = '', power = '0'] = /^-?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(String(value)) ?? []
  return [BigInt(whole + fraction), Number(power) - fraction.length]
}
