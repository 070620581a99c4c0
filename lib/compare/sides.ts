// The two descriptions, and which of them sends a value.
import type { Direction } from '../samples/parts.ts'

export type Side = 'old' | 'new'

export const SIDES: readonly Side[] = ['old', 'new']

/** One thing for each description. */
export type Both<T> = Readonly<Record<Side, T>>

export function bothOf<T>(make: (side: Side) => T): Both<T> {
  return { old: make('old'), new: make('new') }
}

/** `own` is on that side, and `other` on the other. */
export function arranged<T>(side: Side, own: T, other: T): Both<T> {
  return side === 'old' ? { old: own, new: other } : { old: other, new: own }
}

export function otherOf(side: Side): Side {
  return side === 'old' ? 'new' : 'old'
}

/** Clients keep to the old description and the API to the new. All that the API sends counts as a response, a webhook too. */
export function senderOf(direction: Direction): Side {
  return direction === 'request' ? 'old' : 'new'
}
