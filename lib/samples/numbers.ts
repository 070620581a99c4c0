import type { Type } from '../ast/type.ts'
import { isNumeric } from '../json/json.ts'
import { wordsOf } from '../naming/words.ts'

/** What a number is like, by the last word of its name or by its format. */
const BY_WORD: readonly (readonly [words: string, value: number])[] = [
  ['year', 2024],
  ['at time timestamp date created updated', 1715938200],
  ['limit size', 10],
  ['amount price', 100],
  ['age', 30],
  ['port', 8080],
  ['offset skip', 0],
  ['latitude lat', 45.5],
  ['longitude lon lng', -122.5],
]
const VALUES = new Map(BY_WORD.flatMap(([all, value]) => all.split(' ').map((word) => [word, value])))

/** Numbers that may match all of `types`, outward from a usual one, with no end. */
export function* numbers(types: readonly Type[], name: string, isWhole: boolean): Generator<number> {
  const given = (...keys: ('minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf')[]): number[] =>
    types.flatMap(({ keywords }) => keys.map((key) => keywords[key]).filter(isNumeric)).map(Number)
  const min = Math.max(Number.MIN_SAFE_INTEGER, ...given('minimum', 'exclusiveMinimum'))
  const max = Math.min(Number.MAX_SAFE_INTEGER, ...given('maximum', 'exclusiveMaximum'))
  const named = VALUES.get(wordsOf(name).at(-1)?.toLowerCase() ?? '')
  const usual = Math.max(min, Math.min(named ?? (isWhole ? 1 : 1.5), max))
  const steps = given('multipleOf').filter((step) => step > 0)
  if (!isWhole && steps.length === 0) yield usual
  const step = steps.length > 0 ? commonMultiple(isWhole ? [1, ...steps] : steps) : 1
  const start = Math.round(usual / step)
  for (let index = 0; ; index++) {
    const near = [start + index, start - index - 1].map((count) => tidy(count * step))
    const within = near.filter((value) => value >= min && value <= max)
    yield* within
    if (within.length === 0 && index > 0 && (isWhole || steps.length > 0)) return
    // Between two close bounds there may be no whole number.
    if (!isWhole && steps.length === 0) yield tidy(usual + Math.max(-1, Math.min(1, max - usual || min - usual)) / (index + 2))
  }
}

/** Drops the error of floating point: 3 × 0.1 is 0.3. */
function tidy(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15))
}

function commonMultiple(steps: readonly number[]): number {
  return steps.reduce((a, b) => {
    const [large, small] = [Math.max(a, b), Math.min(a, b)]
    for (let count = 1; count <= 1000; count++) if (Number.isInteger(tidy((large * count) / small))) return tidy(large * count)
    return tidy(a * b)
  })
}
