// What the makers of samples have in common. Each proposes values, the best first, and the search keeps the valid ones.
import type { Type } from '../ast/type.ts'
import type { Json, Numeric } from '../json/json.ts'
import type { Direction } from './parts.ts'

export interface Sample {
  readonly value: Json
  /** The type is known to accept the value. If not, the value is the best that was found. */
  readonly isValid: boolean
}

/** Where in a sample a value stands. */
export interface Place {
  /** The name of the property or param. */
  readonly name: string
  /** How many objects are around it. */
  readonly depth: number
  /** The defs of the objects and lists around it. */
  readonly defs: readonly string[]
  readonly isMember: boolean
  /** What an example further up has in this place. */
  readonly example?: Json
}

/** One way through the choices of a type. */
export interface Way {
  /** What a value must match, with each reference and choice followed. */
  readonly types: readonly Type[]
  /** What it must not match: each `not`, and the other members of each `oneOf`. */
  readonly rivals: readonly Type[]
  /** The tags that it may carry, by property. */
  readonly tags: ReadonlyMap<string, readonly Json[]>
  /** The properties whose tag a table has chosen. They are there even if no type declares them. */
  readonly chosen: readonly string[]
  readonly defs: readonly string[]
}

export interface Search {
  readonly direction: Direction
  readonly asText: boolean
  /** A list or an object does not follow an example, which has more than it must. */
  readonly isLean: boolean
  /** The best value that matches all of `types`. */
  best(types: readonly Type[], place: Place): Sample
  /** Values that match all of `types`, each once. */
  all(types: readonly Type[], place: Place): Generator<Json, void>
  accepts(types: readonly Type[], value: Json): boolean
  /** The ways through one type. */
  ways(type: Type, place: Place): Iterable<Way>
  /** Whether the value would not survive as text in a URL or a header. */
  isUnfit(value: Json): boolean
}

/** From this depth on, a sample has only what it must. */
export const LEAN_DEPTH = 3

type Bound = `${'min' | 'max'}${'Length' | 'Items' | 'Properties'}`

/** The tightest bounds on a size. */
export function boundsOf(types: readonly Type[], lower: Bound, upper: Bound): [min: number, max: number] {
  const all = (key: Bound, otherwise: Numeric): number[] => types.map(({ keywords }) => Number(keywords[key] ?? otherwise))
  return [Math.max(0, ...all(lower, 0)), Math.min(...all(upper, Infinity))]
}

export function* take<T>(items: Iterable<T>, count: number): Generator<T, void> {
  if (count <= 0) return
  for (const item of items) {
    yield item
    if (--count <= 0) return
  }
}
