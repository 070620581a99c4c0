// JSON values as JSON Schema compares them. An integer past 2^53 is a bigint.

export type Numeric = number | bigint

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'bigint' || Number.isFinite(value)
}

export function isInteger(value: unknown): value is Numeric {
  return typeof value === 'bigint' || Number.isInteger(value)
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob)
}

/** A property, unless it is only inherited, as `constructor` is. */
export function own(object: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined
}

/** A number as it is written: `digits` times ten to the power of `exponent`. */
export function decimalOf(value: Numeric): { digits: bigint; exponent: number } {
  if (typeof value === 'bigint') return { digits: value, exponent: 0 }
  const [mantissa = '', power = ''] = value.toExponential().split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length }
}

export function bigintOf(integer: Numeric): bigint {
  const { digits, exponent } = decimalOf(integer)
  return digits * 10n ** BigInt(exponent)
}

/** In decimal arithmetic, where 0.3 is a multiple of 0.1. */
export function isMultiple(value: Numeric, divisor: Numeric): boolean {
  const [a, b] = [decimalOf(value), decimalOf(divisor)]
  const least = Math.min(a.exponent, b.exponent)
  return (a.digits * 10n ** BigInt(a.exponent - least)) % (b.digits * 10n ** BigInt(b.exponent - least)) === 0n
}

/** JSON text that is the same for two values exactly when they are equal. */
export function canonical(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`
  if (isObject(value)) {
    const members = Object.keys(value).map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)
    // oxlint-disable-next-line unicorn/no-array-sort -- ES2022 has no toSorted
    return `{${members.sort().join(',')}}`
  }
  return String(isInteger(value) && !Number.isSafeInteger(value) ? bigintOf(value) : value)
}

/** The message for a value that is none of these, which are canonical. */
export function expectedAmong(texts: Iterable<string>): string {
  const all = [...texts]
  if (all.length <= 1) return `Invalid input: expected ${all[0] ?? 'nothing'}`
  return `Invalid option: expected one of ${all.slice(0, 20).join('|')}${all.length > 20 ? '|...' : ''}`
}
