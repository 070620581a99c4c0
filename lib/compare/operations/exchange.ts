// One operation on both sides, and how its parts tell of a change.
import type { Api, Operation, Reference } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import type { Direction } from '../../samples/parts.ts'
import type { Level } from '../change.ts'
import type { Placed } from '../log.ts'
import type { Both } from '../sides.ts'
import type { Medium } from '../types/pair.ts'

/** A change of an operation, outside its types. */
export interface Note {
  readonly kind: string
  readonly level: Level
  readonly message: string
  readonly isCodeOnly?: boolean
}

/** A part of an operation, such as a param. */
export interface Part {
  /** Such as `query param limit`. It is empty for the operation itself. */
  readonly label: string
  readonly at?: Both<Placed | undefined>
  /** The node by which operations share it. */
  readonly node?: Placed
  /** It belongs to no one operation, and its label is its whole subject. */
  readonly isGlobal?: boolean
}

export interface Exchange {
  readonly apis: Both<Api>
  readonly operations: Both<Operation>
  /** The path, the name of a webhook, or the expression of a callback. */
  readonly paths: Both<string>
  /** Which way its request and its responses travel. In a webhook or a callback, the API sends the request. */
  readonly asking: Direction
  readonly answering: Direction
  isComponent(node: Placed): boolean
  note(part: Part, note: Note): void
  compareTypes(part: Part, types: Both<Type>, direction: Direction, medium: Medium): void
}

export const OPERATION: Part = { label: '' }

/** The level of a change that takes something from those who send, or else from those who receive. */
export function levelFor(direction: Direction, ifSent: Level, ifReceived: Level = 'safe'): Level {
  return direction === 'request' ? ifSent : ifReceived
}

/** Pairs the things of both sides that have the same key. */
export function joined<T>(things: Both<Iterable<readonly [string, T]>>): Map<string, Partial<Both<T>>> {
  const all = new Map<string, Partial<Both<T>>>()
  for (const [key, old] of things.old) all.set(key, { old })
  for (const [key, thing] of things.new) all.set(key, { old: all.get(key)?.old, new: thing })
  return all
}

/** For two parts of which at least one is a reference that leads nowhere. */
export function compareUnreadable(
  part: Part,
  old: { kind: string } | undefined,
  next: { kind: string } | undefined,
  exchange: Exchange,
): void {
  const [before, after] = [old, next].map((one) => (one?.kind === 'reference' ? unreadable(one as Reference) : undefined))
  if (before !== after)
    exchange.note(part, {
      kind: 'reference-changed',
      level: 'risky',
      message: 'It has changed, and what it refers to is not at hand.',
    })
}

/** Where a reference leads that resolving could not follow. */
export function unreadable({ target }: Reference): string {
  return target.uri ?? `${target.src ?? ''}#${target.name}`
}
