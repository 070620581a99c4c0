import { byText } from '../collections/collections.ts'
import { FEWEST_USES, gainOf, LARGE_GAIN, type Item } from './item.ts'

/** Items that become one trait. */
export interface Group {
  readonly items: readonly Item[]
  /** For params: whether they stand at the end of the operations' lists. */
  readonly last: boolean
  uses: number
}

/** An operation's items that are still its own, and the groups that took the others. */
export interface Row {
  own: readonly Item[]
  readonly groups: Group[]
}

interface Candidate {
  readonly key: string
  readonly group: Group
  readonly rows: Row[]
}

/** More traits of one sort than this make an operation harder to read than its repeats did. */
const MOST_ROUNDS = 3
const LONGEST_RUN = 40
const MOST_ALIKE = 2

const keyOf = (items: readonly Item[]): string => items.map((item) => item.id).join()
const sortOf = (items: readonly Item[]): string =>
  items
    .map(({ status, node, id }) => status ?? (node.kind === 'parameter' ? node.name : id))
    .map(String)
    .toSorted()
    .join()
const isFrequent = (item: Item): boolean => item.uses >= FEWEST_USES

/** The order of params is part of a document, so a group is a run at the start or the end of what is left of a list. */
export function mineParams(rows: readonly Row[]): void {
  mine(rows, (own, offer) => {
    for (const last of [false, true]) {
      for (
        let length = 1;
        length <= Math.min(own.length, LONGEST_RUN) && isFrequent(own.at(last ? -length : length - 1)!);
        length++
      ) {
        offer(last ? own.slice(-length) : own.slice(0, length), last)
      }
    }
  })
}

/** Responses have no order. Sorted by how common they are, each start of a list is a set that may be a group. */
export function mineResponses(rows: readonly Row[]): void {
  mine(rows, (own, offer, counts) => {
    const common = own
      .filter((item) => counts.get(item)! >= FEWEST_USES)
      .toSorted((a, b) => counts.get(b)! - counts.get(a)! || byText(a.key, b.key))
    for (let length = 1; length <= Math.min(common.length, LONGEST_RUN); length++) {
      offer(
        common.slice(0, length).toSorted((a, b) => a.id - b.id),
        false,
      )
    }
  })
}

type Propose = (
  own: readonly Item[],
  offer: (items: readonly Item[], last: boolean) => void,
  counts: ReadonlyMap<Item, number>,
) => void

/** In each round, every operation gives up at most one group; the groups that save most choose first. */
function mine(rows: readonly Row[], propose: Propose): void {
  const defined = new Map<string, Group>()
  const sorts = new Map<string, number>()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const served = new Set<Row>()
    const gain = ({ group }: Candidate, uses: number): number => gainOf(group.items, uses, group.uses > 0)
    const ranked = candidatesOf(rows, propose, defined)
      .map((candidate) => ({ candidate, gain: gain(candidate, candidate.rows.length) }))
      .filter((entry) => entry.gain > 0)
      .toSorted((a, b) => b.gain - a.gain || Number(a.candidate.group.last) - Number(b.candidate.group.last))
    for (const { candidate } of ranked) {
      const free = candidate.rows.filter((row) => !served.has(row))
      const isNew = candidate.group.uses === 0
      const sort = sortOf(candidate.group.items)
      // Many traits that differ only in their wording are harder to tell apart than they are worth.
      const least = isNew && (sorts.get(sort) ?? 0) >= MOST_ALIKE ? LARGE_GAIN : 0
      if (gain(candidate, free.length) <= least || defined.has(twinKey(candidate))) continue
      if (isNew) sorts.set(sort, (sorts.get(sort) ?? 0) + 1)
      defined.set(candidate.key, candidate.group)
      for (const row of free) give(row, candidate.group, served)
    }
    if (served.size === 0) return
  }
}

/** The same params at the other end would be a second trait with the same content. */
function twinKey({ group }: Candidate): string {
  return `${!group.last} ${keyOf(group.items)}`
}

function give(row: Row, group: Group, served: Set<Row>): void {
  row.own = row.own.filter((item) => !group.items.includes(item))
  row.groups.push(group)
  group.uses++
  served.add(row)
}

function candidatesOf(rows: readonly Row[], propose: Propose, defined: ReadonlyMap<string, Group>): Candidate[] {
  const counts = new Map<Item, number>()
  for (const row of rows) for (const item of row.own) counts.set(item, (counts.get(item) ?? 0) + 1)
  const candidates = new Map<string, Candidate>()
  for (const row of rows) {
    const offer = (items: readonly Item[], last: boolean): void => {
      const key = `${last} ${keyOf(items)}`
      if (!candidates.has(key)) candidates.set(key, { key, group: defined.get(key) ?? { items, last, uses: 0 }, rows: [] })
      candidates.get(key)!.rows.push(row)
    }
    propose(row.own, offer, counts)
  }
  return [...candidates.values()]
}
