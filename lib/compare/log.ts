// Gathers changes, so that one which several operations share is reported once.
import type { Position } from '../ast/resolved.ts'
import { addNew, byText } from '../collections/collections.ts'
import { originalOf, sourceOf, withSource } from '../diagnostics/trace.ts'
import { Interner } from '../json/equal.ts'
import { isMap, type Json } from '../json/json.ts'
import { shortHash } from '../naming/words.ts'
import { isWorse, LEVELS, type Change, type Example, type Level } from './change.ts'
import type { Both } from './sides.ts'

/** A node of a resolved model. */
export interface Placed {
  readonly source?: Position
}

/** Resolving copies what is inherited, merged or applied, and each copy remembers the same mapping of the source. */
export function originOf(node: Placed): object {
  const read = node.source && sourceOf(node.source)
  return read ? originalOf(read) : node
}

/** The place of a mapping that the model keeps as it is written, such as a server. */
export function placeOf(value: Json | undefined, holder: Placed): Placed {
  return holder.source && isMap(value) ? { source: withSource({ ...holder.source }, value) } : holder
}

/** A change, as one operation sees it. */
export interface Sighting {
  readonly kind: string
  readonly level: Level
  readonly subject: string
  readonly message: string
  /** What tells it from a change of the same kind and subject, if the message leaves that out or may be worded otherwise. */
  readonly detail?: string
  readonly isCodeOnly?: boolean
  readonly at: Both<Placed | undefined>
  /** The node that has changed. Sightings of one kind and detail at the same node are one change. */
  readonly node?: Placed
  readonly example?: Example
}

interface Entry {
  worst: Sighting
  readonly operations: Set<string>
}

export class Log {
  private readonly entries = new Map<string, Entry>()
  private readonly nodes = new Map<object, number>()
  private readonly texts = new Interner()

  add(sighting: Sighting, operations: Iterable<string>): void {
    const key = this.keyOf(sighting)
    const entry = this.entries.get(key) ?? { worst: sighting, operations: new Set() }
    this.entries.set(key, entry)
    if (isBetter(sighting, entry.worst)) entry.worst = sighting
    for (const operation of operations) entry.operations.add(operation)
  }

  /** The worst first. */
  changes(): Change[] {
    const order = ({ worst: a }: Entry, { worst: b }: Entry): number =>
      LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || byText(a.subject, b.subject) || byText(a.message, b.message)
    const ids = new Set<string>()
    return [...this.entries.values()].toSorted(order).map(({ worst, operations }) => {
      const { kind, level, subject, message, isCodeOnly = false, at, example } = worst
      const id = idOf(worst, ids)
      const places = { old: at.old?.source, new: at.new?.source }
      return { id, level, kind, subject, message, isCodeOnly, operations: [...operations].toSorted(byText), ...places, example }
    })
  }

  private keyOf({ kind, detail = '', subject, node }: Sighting): string {
    const origin = node && originOf(node)
    if (origin && !this.nodes.has(origin)) this.nodes.set(origin, this.nodes.size)
    return `${kind} ${origin ? this.nodes.get(origin) : `of ${this.texts.idOf(subject)}`} ${detail}`
  }
}

/** A path's variable may get another name, and the change is still the same. */
function idOf({ kind, subject, detail = '' }: Sighting, taken: Set<string>): string {
  const identity = `${subject.replace(/\{[^{}$]*\}/g, '{}')}\n${detail}`
  for (let salt = '\n'; ; salt += '\n') {
    const id = `${kind}-${shortHash(identity + salt)}`
    if (addNew(taken, id)) return id
  }
}

/** Of equally bad sightings, the shortest subject is the nearest to what has changed, and does not depend on any order. */
function isBetter(a: Sighting, b: Sighting): boolean {
  if (a.level !== b.level) return isWorse(a.level, b.level)
  if (a.subject !== b.subject) return (a.subject.length - b.subject.length || byText(a.subject, b.subject)) < 0
  return a.example !== undefined && b.example === undefined
}
