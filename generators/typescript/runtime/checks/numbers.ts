// Zod's numbers, for a wire on which an integer past 2^53 is a bigint. They have zod's methods, such as `min`.
import * as z from 'zod'
import { fault, inherit, wrongType, type Context, type Issue, type Step } from './step.js'
import { bigintOf, decimalOf, isInteger, isNumeric, type Numeric } from './values.js'

export const RANGES = {
  int32: [-(2n ** 31n), 2n ** 31n - 1n],
  uint32: [0n, 2n ** 32n - 1n],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
} as const

/** A `number` keeps every decimal that has no more digits than this. */
const EXACT_DIGITS = 10n ** 15n

/** Any number. One with more digits than a `number` has is rounded. */
export function number(): z.ZodNumber {
  return new WireNumber({ type: 'number', step: toNumber })
}

/** An integer that a `number` holds exactly. */
export function int(): z.ZodNumber {
  return new WireNumber({ type: 'number', step: toSafeInteger })
}

export function int64(): z.ZodBigInt {
  return new WireBigInt({ type: 'bigint', step: toBigInt }).min(RANGES.int64[0]).max(RANGES.int64[1])
}

export function uint64(): z.ZodBigInt {
  return new WireBigInt({ type: 'bigint', step: toBigInt }).min(RANGES.uint64[0]).max(RANGES.uint64[1])
}

const WireNumber = z.core.$constructor<z.ZodNumber, z.core.$ZodNumberDef & { step: Step }>('WireNumber', (schema, def) => {
  inherit(z.ZodNumber, schema, def)
  parseWith(schema, def.step)
})

const WireBigInt = z.core.$constructor<z.ZodBigInt, z.core.$ZodBigIntDef & { step: Step }>('WireBigInt', (schema, def) => {
  inherit(z.ZodBigInt, schema, def)
  parseWith(schema, def.step)
})

function parseWith(schema: z.ZodType, step: Step): void {
  schema._zod.parse = (payload, context) => {
    payload.value = step(payload.value, payload.issues, context)
    return payload
  }
}

function toNumber(value: unknown, issues: Issue[], { isJudging }: Context): unknown {
  if (!isNumeric(value)) issues.push(wrongType('number', value))
  else if (typeof value === 'number' || isJudging) return value
  else if (Number.isFinite(Number(value))) return Number(value)
  else issues.push(fault('Invalid number: too many digits'))
  return value
}

function toSafeInteger(value: unknown, issues: Issue[], { isJudging }: Context): unknown {
  if (!isInteger(value)) issues.push(wrongType('int', value))
  else if (Number.isSafeInteger(Number(value))) return Number(value)
  else if (!isJudging)
    issues.push(fault('Invalid number: an integer past 2^53 needs the format int64 and the setting "int64: bigint"'))
  return value
}

function toBigInt(value: unknown, issues: Issue[], { isJudging }: Context): unknown {
  if (!isInteger(value)) issues.push(wrongType('int', value))
  else if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value)
  else if (isJudging || isShort(value)) return bigintOf(value)
  else issues.push(fault('Invalid number: an integer past 2^53 must be written with no fraction or exponent'))
  return value
}

/** Such as 1e18. A longer one may have been rounded when it was read. */
function isShort(value: Numeric): boolean {
  const { digits } = decimalOf(value)
  return -EXACT_DIGITS < digits && digits < EXACT_DIGITS
}
