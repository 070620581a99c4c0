// What becomes of each entry of a collection.
import { append } from '../../../lib/collections/collections.ts'
import { isList, isMap, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { alignLists, bestPairs, likeness } from './align.ts'
import type { Added, Gap } from './gaps.ts'
import type { ValueIds } from './same.ts'
import { isMerge, type Node } from './tree.ts'

/** For the index of each entry that stays, its key or index in the new value. */
export type Fates = Map<number, string | number>

export function planList({ children }: Node, wanted: readonly Json[], ids: ValueIds): { fates: Fates; gaps: Gap[] } {
  const pairs = alignLists(
    children.map(({ value }) => value),
    wanted,
    ids,
  )
  const fates: Fates = new Map(pairs)
  // The text of an item can move with it, unless an anchor would then come after its alias.
  const movable = new Map<number, number[]>()
  for (let index = children.length - 1; index >= 0; index--)
    if (!fates.has(index) && !children[index]!.isLinked) append(movable, ids.of(children[index]!.value), index)
  const gaps: Gap[] = []
  let [from, first] = [0, 0]
  for (const [to, next] of [...pairs, [children.length, wanted.length] as const]) {
    const added = wanted
      .slice(first, next)
      .map((value) => ({ name: undefined, value, movedFrom: movable.get(ids.of(value))?.pop() }))
    if (from < to || added.length > 0) gaps.push({ from, to, added })
    ;[from, first] = [to + 1, next + 1]
  }
  return { fates, gaps }
}

/** A collection under a new key is the old one renamed if it stands in its place and is at least this much like it. */
const RENAMED = 0.6

/** The keys that stay, and those that only get another name. */
export function planMap(node: Node, wanted: JsonMap, ids: ValueIds): Fates {
  const { children, value } = node
  const fates: Fates = new Map()
  children.forEach((child, index) => {
    if (!isMerge(child) && wanted.has(child.name!)) fates.set(index, child.name!)
  })
  for (const { from, to, added } of gapsOfMap(node, wanted, fates, (name) => (value as JsonMap).has(name))) {
    const score = (row: number, column: number): number => {
      const [child, entry] = [children[from + row]!, added[column]!]
      const canRename = (isMap(child.value) || isList(child.value)) && !isMerge(child) && !child.key!.isLinked
      const found = canRename ? likeness(child.value, entry.value, ids) : 0
      return found < RENAMED ? 0 : found
    }
    for (const [row, column] of bestPairs(to - from, added.length, score)) fates.set(from + row, added[column]!.name!)
  }
  return fates
}

/**
 * Each new key goes after the key that precedes it in the new value. `isMerged` tells the keys that `<<` brings, and `merge` is
 * the index of that entry.
 */
export function gapsOfMap(
  { children }: Node,
  wanted: JsonMap,
  fates: Fates,
  isMerged: (name: string) => boolean,
  merges: ReadonlySet<number> = new Set(),
): Gap[] {
  const indexes = new Map([...fates].map(([index, name]) => [name, index]))
  const lastMerge = [...merges].at(-1)
  const after = new Map<number, Added[]>()
  let previous = -1
  for (const [name, value] of wanted) {
    if (indexes.has(name)) previous = indexes.get(name)!
    else if (isMerged(name)) previous = lastMerge ?? previous
    // Some readers let a merge override the keys above it.
    else append(after, Math.max(previous, lastMerge ?? -1), { name, value })
  }
  const gaps: Gap[] = []
  for (let from = 0, to = 0; to <= children.length; to++) {
    if (to < children.length && !fates.has(to) && !merges.has(to)) continue
    const added = after.get(from - 1) ?? []
    if (from < to || added.length > 0) gaps.push({ from, to, added })
    from = to + 1
  }
  return gaps
}
