import type { Param, Reference, Response } from '../ast/api.ts'
import { fingerprint } from '../json/equal.ts'
import { isList, isMap } from '../json/json.ts'

/** A param, or a response with its status, that may stand in several operations. */
export interface Item {
  readonly id: number
  readonly node: Param | Response | Reference
  readonly status: string | undefined
  /** The same for equal items; it orders them without regard to where they stand. */
  readonly key: string
  uses: number
}

export const FEWEST_USES = 3

export class Items {
  private readonly known = new Map<string, Item>()

  add(node: Item['node'], status?: string): Item {
    const key = `${status ?? ''} ${fingerprint(node)}`
    let item = this.known.get(key)
    if (!item) this.known.set(key, (item = { id: this.known.size, node, status, key, uses: 0 }))
    item.uses++
    return item
  }
}

/** Lengths are in characters, with this many more for each line. */
const LINE = 30
const MIX_LENGTH = 45
const HEADING_LENGTH = 60
const LEAST_SHARE_SAVED = 0.15
/** A lone item that is shorter reads better where it is than behind a name. */
const SHORTEST_TRAIT = 140

export const LARGE_GAIN = 1500

const lengths = new WeakMap<Item, number>()

/** How much shorter the file gets if these items become a trait of `uses` operations; 0 unless that is clearly so. */
export function gainOf(items: readonly Item[], uses: number, isDefined: boolean): number {
  let length = 0
  for (const item of items) {
    if (!lengths.has(item)) lengths.set(item, LINE + 14 + lengthOf(item.node))
    length += lengths.get(item)!
  }
  if (isDefined) return uses * (length - MIX_LENGTH)
  const gain = uses * (length - MIX_LENGTH) - length - HEADING_LENGTH
  return uses >= FEWEST_USES && gain >= Math.max(LEAST_SHARE_SAVED * uses * length, leastGain(items, length)) ? gain : 0
}

/** A trait hides its items behind a name. That costs a reader more for some items than for others. */
function leastGain(items: readonly Item[], length: number): number {
  // References have names already.
  if (items.every(({ node }) => node.kind === 'reference')) return items.length < 3 ? Infinity : LARGE_GAIN
  if (items.length === 1 && length < SHORTEST_TRAIT) return Infinity
  return items.every(({ node }) => node.kind === 'parameter' && node.location === 'path') ? LARGE_GAIN / 2 : 0
}

/** Roughly the length of a node in Trust. */
function lengthOf(value: unknown): number {
  if (typeof value === 'string') return value.length + 2
  if (typeof value !== 'object' || value === null) return value === undefined ? 0 : 4
  let length = 0
  if (isList(value)) for (const item of value) length += lengthOf(item)
  else if (isMap(value)) for (const [key, item] of value) length += key.length / 2 + lengthOf(item)
  else
    for (const [key, item] of Object.entries(value))
      if (key !== 'spelling' && item !== undefined) length += key === 'kind' ? 6 : 3 + lengthOf(item)
  return length
}
