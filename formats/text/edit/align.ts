// Which of the old values each new value continues.
import { append } from '../../../lib/collections/collections.ts'
import { isList, isMap, type Json } from '../../../lib/json/json.ts'
import type { ValueIds } from './same.ts'

/** An index among the old values, and one among the new. In a list of pairs, both rise. */
export type Pair = readonly [before: number, after: number]

/** Above this many comparisons, a stretch is aligned by a quicker and rougher rule. */
const LARGEST_TABLE = 10_000

/** Pairs the items that stay, and between them those that were changed. An item that moved is in no pair. */
export function alignLists(before: readonly Json[], after: readonly Json[], ids: ValueIds): Pair[] {
  const [a, b] = [before.map((item) => ids.of(item)), after.map((item) => ids.of(item))]
  const kept = commonItems(a, b)
  const [keptA, keptB] = [new Set(kept.map(([i]) => i)), new Set(kept.map(([, j]) => j))]
  const [gone, come] = [new Set(a.filter((_, i) => !keptA.has(i))), new Set(b.filter((_, j) => !keptB.has(j)))]
  const pairs: Pair[] = []
  let [i, j] = [0, 0]
  for (const next of [...kept, [a.length, b.length] as const]) {
    const olds = range(i, next[0]).filter((index) => !come.has(a[index]!))
    const news = range(j, next[1]).filter((index) => !gone.has(b[index]!))
    const score = (x: number, y: number): number => itemScore(before[olds[x]!]!, after[news[y]!]!, ids)
    for (const [x, y] of bestPairs(olds.length, news.length, score)) pairs.push([olds[x]!, news[y]!])
    pairs.push(next)
    ;[i, j] = [next[0] + 1, next[1] + 1]
  }
  return pairs.slice(0, -1)
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index)
}

/** One scalar may always become another. Collections must have something in common. */
function itemScore(a: Json, b: Json, ids: ValueIds): number {
  if (isMap(a) || isMap(b)) return likeness(a, b, ids)
  return isList(a) === isList(b) ? 0.01 + likeness(a, b, ids) : 0
}

/** From 0 for nothing in common to 1 for the same value. */
export function likeness(a: Json, b: Json, ids: ValueIds, depth = 3): number {
  if (ids.of(a) === ids.of(b)) return 1
  if (depth === 0) return 0
  let shared = 0
  if (isMap(a) && isMap(b)) {
    for (const [key, value] of a) if (b.has(key)) shared += 0.2 + 0.8 * likeness(value, b.get(key)!, ids, depth - 1)
    return (2 * shared) / (a.size + b.size)
  }
  if (!isList(a) || !isList(b)) return 0
  const items = new Set(b.map((item) => ids.of(item)))
  for (const item of a) if (items.delete(ids.of(item))) shared++
  return (2 * shared) / (a.length + b.length)
}

/** The rising pairs with the highest sum of scores. A pair that scores 0 is never made. */
export function bestPairs(rows: number, columns: number, score: (row: number, column: number) => number): Pair[] {
  if (rows === 0 || columns === 0) return []
  if (rows * columns > LARGEST_TABLE) return nearbyPairs(rows, columns, score)
  const best = range(0, rows + 1).map(() => new Float64Array(columns + 1))
  const scores = range(0, rows).map((row) => range(0, columns).map((column) => score(row, column)))
  const paired = (i: number, j: number): number => (scores[i]![j]! > 0 ? scores[i]![j]! + best[i + 1]![j + 1]! : -1)
  for (let i = rows - 1; i >= 0; i--)
    for (let j = columns - 1; j >= 0; j--) best[i]![j] = Math.max(paired(i, j), best[i + 1]![j]!, best[i]![j + 1]!)
  const pairs: Pair[] = []
  for (let i = 0, j = 0; i < rows && j < columns;) {
    if (best[i]![j] === paired(i, j)) pairs.push([i++, j++])
    else if (best[i]![j] === best[i + 1]![j]) i++
    else j++
  }
  return pairs
}

const LOOK_AHEAD = 8

/** Walks both sides at once, and skips a few values of one where that gives a better pair. */
function nearbyPairs(rows: number, columns: number, score: (row: number, column: number) => number): Pair[] {
  const pairs: Pair[] = []
  for (let i = 0, j = 0; i < rows && j < columns; i++, j++) {
    let [best, highest] = [[i, j] as Pair, score(i, j)]
    for (let step = 1; step <= LOOK_AHEAD; step++) {
      for (const pair of [[i + step, j] as const, [i, j + step] as const]) {
        const found = pair[0] < rows && pair[1] < columns ? score(...pair) : 0
        if (found > highest) [best, highest] = [pair, found]
      }
    }
    if (highest > 0) pairs.push(best)
    ;[i, j] = best
  }
  return pairs
}

function commonItems(a: readonly number[], b: readonly number[]): Pair[] {
  const shorter = Math.min(a.length, b.length)
  let [head, tail] = [0, 0]
  while (head < shorter && a[head] === b[head]) head++
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++
  const [x, y] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)]
  const middle =
    x.length * y.length > LARGEST_TABLE ? longestRise(x, y) : bestPairs(x.length, y.length, (i, j) => Number(x[i] === y[j]))
  return [
    ...range(0, head).map((index): Pair => [index, index]),
    ...middle.map(([i, j]): Pair => [head + i, head + j]),
    ...range(-tail, 0).map((index): Pair => [a.length + index, b.length + index]),
  ]
}

/** Pairs the nth occurrence of each value with its nth on the other side, and keeps the longest run that is in order. */
function longestRise(a: readonly number[], b: readonly number[]): Pair[] {
  interface Link {
    readonly pair: Pair
    readonly previous: Link | undefined
  }
  const places = new Map<number, number[]>()
  for (let i = a.length - 1; i >= 0; i--) append(places, a[i]!, i)
  const ends: Link[] = []
  b.forEach((id, j) => {
    const i = places.get(id)?.pop()
    if (i === undefined) return
    const length = firstIndex(ends, ({ pair }) => pair[0] > i)
    ends[length] = { pair: [i, j], previous: ends[length - 1] }
  })
  const pairs: Pair[] = []
  for (let link = ends.at(-1); link; link = link.previous) pairs.push(link.pair)
  return pairs.toReversed()
}

/** The first index at which a test holds that holds for all later items too, or else the length. */
export function firstIndex<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (holds(items[middle]!)) high = middle
    else low = middle + 1
  }
  return low
}
