import { NO_KEYWORDS } from '../ast/keywords.ts'
import { isEmpty } from '../collections/collections.ts'
import { isNumeric, type Json, type Numeric } from '../json/json.ts'
import type { Top } from './top.ts'

type Keywords = Top['keywords']

/** Orders two numbers. Integers keep all their digits, since two bounds of an int64 may be the same double. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  const [x, y] = [String(a), String(b)].every((digits) => /^-?\d+$/.test(digits))
    ? [BigInt(String(a)), BigInt(String(b))]
    : [Number(a), Number(b)]
  return x < y ? -1 : x > y ? 1 : 0
}

const RANGES = [
  { plain: 'minimum', exclusive: 'exclusiveMinimum', sign: 1 },
  { plain: 'maximum', exclusive: 'exclusiveMaximum', sign: -1 },
] as const

/** Leaves at most one bound on each side, and says an exclusive one with a number, as JSON Schema does. */
export function normalizeBounds(keywords: Keywords): Keywords {
  if (keywords.exclusiveMinimum === undefined && keywords.exclusiveMaximum === undefined) return keywords
  const result: Record<string, Json | undefined> = { ...keywords }
  for (const { plain, exclusive, sign } of RANGES) {
    const [bound, strict] = [keywords[plain], keywords[exclusive]]
    if (typeof strict === 'boolean') delete result[exclusive]
    if (strict === true && bound !== undefined) result[exclusive] = bound
    if (bound === undefined || !isNumeric(result[exclusive])) continue
    delete result[sign * compareNumbers(bound, result[exclusive]) > 0 ? exclusive : plain]
  }
  return result as Keywords
}

const LOWER = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'] as const
const UPPER = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'] as const
const STICKY = ['uniqueItems', 'readOnly', 'writeOnly', 'deprecated'] as const

export interface MergedKeywords {
  readonly merged: Keywords
  /** What holds too, and has no place beside its like in `merged`. */
  readonly apart: Keywords
}

/** The strictest reading of two sets of keywords. Prose and defaults are the later's. */
export function mergeKeywords(first: Keywords, later: Keywords): MergedKeywords {
  if (isEmpty(first) || isEmpty(later)) return { merged: isEmpty(first) ? later : first, apart: NO_KEYWORDS }
  const apart: Record<string, Json> = {}
  const merged: Record<string, Json | undefined> = { ...first, ...later }
  for (const [keys, sign] of [
    [LOWER, 1],
    [UPPER, -1],
  ] as const) {
    for (const key of keys) {
      const [a, b] = [first[key], later[key]]
      if (isNumeric(a) && isNumeric(b) && sign * compareNumbers(a, b) > 0) merged[key] = a
    }
  }
  for (const key of STICKY) if (first[key] === true) merged[key] = true
  if (first.required && later.required) merged.required = [...new Set([...first.required, ...later.required])]
  for (const [key, join] of JOINS) {
    const [a, b] = [first[key], later[key]]
    if (a === undefined || b === undefined || String(a) === String(b)) continue
    const joined = join(a, b)
    if (joined === undefined) apart[key] = a
    else merged[key] = joined
  }
  if (first.dependentRequired && later.dependentRequired)
    merged.dependentRequired = bothDependencies(first.dependentRequired, later.dependentRequired)
  return { merged: normalizeBounds(merged as Keywords), apart }
}

type Join = (a: string | Numeric, b: string | Numeric) => Json | undefined

/** Two patterns are never joined: in one pattern, the groups and back references of each would count the other's too. */
const JOINS: readonly (readonly ['pattern' | 'format' | 'multipleOf' | '$dynamicRef', Join])[] = [
  ['pattern', () => undefined],
  ['$dynamicRef', () => undefined],
  ['format', narrowerFormat],
  ['multipleOf', commonMultiple],
]

const WIDENING_FORMATS: readonly (readonly unknown[])[] = [
  ['int8', 'int16', 'int32', 'int64'],
  ['uint8', 'uint16', 'uint32', 'uint64'],
  ['float', 'double'],
]

function narrowerFormat(a: unknown, b: unknown): string | undefined {
  const formats = WIDENING_FORMATS.find((list) => list.includes(a) && list.includes(b))
  return formats?.find((format) => format === a || format === b) as string | undefined
}

/** Only of integers. Validators divide fractions in floating point, where the multiples of one need not be those of another. */
function commonMultiple(a: unknown, b: unknown): number | undefined {
  const [x, y] = [Number(a), Number(b)]
  if (![x, y, x * y].every((amount) => Number.isSafeInteger(amount) && amount > 0)) return undefined
  let [divisor, rest] = [x, y]
  while (rest > 0) [divisor, rest] = [rest, divisor % rest]
  return (x / divisor) * y
}

function bothDependencies(a: ReadonlyMap<string, Json>, b: ReadonlyMap<string, Json>): Json {
  const merged = new Map(a)
  for (const [name, needs] of b) merged.set(name, [...new Set([merged.get(name) ?? [], needs].flat() as Json[])])
  return merged
}

const PAIRS = [
  ['minimum', 'maximum', 'int dec'],
  ['minimum', 'exclusiveMaximum', 'int dec'],
  ['exclusiveMinimum', 'maximum', 'int dec'],
  ['exclusiveMinimum', 'exclusiveMaximum', 'int dec'],
  ['minLength', 'maxLength', 'str'],
  ['minItems', 'maxItems', 'seq'],
  ['minProperties', 'maxProperties', 'obj'],
] as const

/** A lower and an upper bound that leave no room between them. */
export function crossedBounds({ kind, keywords }: Top): readonly [lower: string, upper: string] | undefined {
  for (const [lower, upper, kinds] of PAIRS) {
    const [low, high] = [keywords[lower], keywords[upper]]
    if (!isNumeric(low) || !isNumeric(high) || !kinds.includes(kind)) continue
    const isStrict = lower.startsWith('exclusive') || upper.startsWith('exclusive')
    if (compareNumbers(low, high) >= (isStrict ? 0 : 1)) return [lower, upper]
    const least = lower.startsWith('exclusive') ? Math.floor(Number(low)) + 1 : Math.ceil(Number(low))
    const isPast = upper.startsWith('exclusive') ? least >= Number(high) : least > Number(high)
    if (kind === 'int' && Number.isSafeInteger(least) && isPast) return [lower, upper]
  }
  return undefined
}
