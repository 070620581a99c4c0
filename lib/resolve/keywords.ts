import type { Type } from '../ast/type.ts'
import { equal } from '../json/equal.ts'
import { isNumeric, type Json, type Numeric } from '../json/json.ts'

type Keywords = Type['keywords']

/** Orders two numbers. Integers keep all their digits, since two bounds of an int64 may be the same double. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  const [x, y] = [String(a), String(b)].every((digits) => /^-?\d+$/.test(digits))
    ? [BigInt(String(a)), BigInt(String(b))]
    : [Number(a), Number(b)]
  return x < y ? -1 : x > y ? 1 : 0
}

/** `1` and `1.0` are one value. */
export function sameValue(a: Json, b: Json): boolean {
  return isNumeric(a) && isNumeric(b) ? compareNumbers(a, b) === 0 : equal(a, b)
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

const LOWER = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties', 'minContains'] as const
const UPPER = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties', 'maxContains'] as const
const STICKY = ['uniqueItems', 'readOnly', 'writeOnly', 'deprecated'] as const

/** The strictest reading of two sets of keywords. Prose, defaults and formats are the later's. */
export function mergeKeywords(first: Keywords, later: Keywords): Keywords {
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
  if (first.pattern !== undefined && later.pattern !== undefined) merged.pattern = bothPatterns(first.pattern, later.pattern)
  if (first.multipleOf !== undefined && later.multipleOf !== undefined)
    merged.multipleOf = commonMultiple(first.multipleOf, later.multipleOf)
  if (first.dependentRequired && later.dependentRequired)
    merged.dependentRequired = bothDependencies(first.dependentRequired, later.dependentRequired)
  return normalizeBounds(merged as Keywords)
}

/** A pattern matches anywhere in a text, so each gets a lookahead that may skip ahead. */
function bothPatterns(a: string, b: string): string {
  return a === b ? a : `^(?=[\\s\\S]*?(?:${a}))(?=[\\s\\S]*?(?:${b}))`
}

function commonMultiple(a: Numeric, b: Numeric): Numeric {
  const places = Math.min(
    9,
    Math.max(...[a, b].map((value) => Number(value).toFixed(9).replace(/0+$/, '').split('.')[1]?.length ?? 0)),
  )
  const [x, y] = [a, b].map((value) => Math.round(Number(value) * 10 ** places)) as [number, number]
  let [divisor, rest] = [x, y]
  while (rest > 0 && Number.isFinite(rest)) [divisor, rest] = [rest, divisor % rest]
  return divisor > 0 && Number.isFinite(x * y) ? ((x / divisor) * y) / 10 ** places : b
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
  ['minProperties', 'maxProperties', 'obj map'],
] as const

/** A lower and an upper bound that leave no room between them. */
export function crossedBounds({ kind, keywords }: Type): readonly [lower: string, upper: string] | undefined {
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
