// One operation on both sides, and how its parts tell of a change.
import type { Api, Operation, Reference } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import type { Direction } from '../../samples/parts.ts'
import type { Level } from '../change.ts'
import type { Placed } from '../log.ts'
import { bothOf, type Both } from '../sides.ts'
import type { Medium } from '../types/pair.ts'
import type { Route } from './routes.ts'
import type { Part, Sharing } from './sharing.ts'

export type { Part }

/** A change of an operation, outside its types. */
export interface Note {
  readonly kind: string
  readonly level: Level
  readonly message: string
  /** What its id is made from, if the message says more than that. */
  readonly detail?: string
  readonly isCodeOnly?: boolean
}

export interface Exchange {
  readonly apis: Both<Api>
  readonly routes: Both<Route>
  readonly operations: Both<Operation>
  /** The operation as a part. */
  readonly whole: Part
  /** Which way its request and its responses travel. In a webhook or a callback, the API sends the request. */
  readonly asking: Direction
  readonly answering: Direction
  readonly sharing: Sharing
  note(part: Part, note: Note): void
  compareTypes(part: Part, types: Both<Type>, direction: Direction, medium: Medium): void
}

/** A part inside another. `step` continues the title of that. */
export function partOf(owner: Part, step: string, nodes: Partial<Both<Placed>>, { sharing }: Exchange): Part {
  const node = nodes.new ?? nodes.old
  const component = node && sharing.componentOf(node)
  const title = owner.title + step
  const at = bothOf((side) => (nodes[side]?.source ? nodes[side] : owner.at[side]))
  const subject = owner.subject + step
  if (component === undefined) return { title, subject, at, node }
  // A component is as it was when its owner takes it up or drops it.
  if (!nodes.old || !nodes.new) return { title, subject, at: owner.at }
  return sharing.isSameComponent(nodes.old, nodes.new) ? { title, subject: component, at, node } : { title, subject, at }
}

/** A part that belongs to no one operation, such as the servers of the API. */
export function globalPart(subject: string, at: Both<Placed | undefined>): Part {
  return { title: subject, subject, at }
}

/** The level of a change, by whether clients send the thing or receive it. */
export function levelFor(direction: Direction, ifSent: Level, ifReceived: Level = 'safe'): Level {
  return direction === 'request' ? ifSent : ifReceived
}

/** For a param, a header or a body that both sides have. */
export function compareRequired(
  what: string,
  part: Part,
  { old, new: next }: Both<{ readonly required: boolean }>,
  direction: Direction,
  exchange: Exchange,
): void {
  if (old.required === next.required) return
  const state = next.required ? 'required' : 'optional'
  const level = next.required ? levelFor(direction, 'breaking') : levelFor(direction, 'safe', 'breaking')
  exchange.note(part, { kind: `${what}-now-${state}`, level, message: `It is now ${state}.` })
}

/** Pairs the things of both sides that have the same key. */
export function joined<T>(things: Both<Iterable<readonly [string, T]>>): Map<string, Partial<Both<T>>> {
  const all = new Map<string, Partial<Both<T>>>()
  for (const [key, old] of things.old) all.set(key, { old })
  for (const [key, thing] of things.new) all.set(key, { old: all.get(key)?.old, new: thing })
  return all
}

export function unreadableNote({ old, new: next }: Partial<Both<unknown>>): Note {
  const state = old === undefined ? 'is new' : next === undefined ? 'is gone' : 'has changed'
  return { kind: 'reference-changed', level: 'risky', message: `It ${state}, and what it refers to is not at hand.` }
}

/** For two parts of which at least one is a reference that leads nowhere. */
export function compareUnreadable(part: Part, nodes: Partial<Both<{ readonly kind: string }>>, exchange: Exchange): void {
  const targets = bothOf((side) => (nodes[side]?.kind === 'reference' ? unreadable(nodes[side] as Reference) : undefined))
  if (targets.old !== targets.new) exchange.note(part, unreadableNote(nodes))
}

/** Where a reference leads that resolving could not follow. */
export function unreadable({ target }: Pick<Reference, 'target'>): string {
  return target.uri ?? `${target.src ?? ''}#${target.name}`
}
