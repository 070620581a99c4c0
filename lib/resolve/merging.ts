import type { Type } from '../ast/type.ts'
import type { Top } from './top.ts'

/** For each side of a merge, a test that picks what one schema of the source says, among all that the side was merged from. */
export type Blames = readonly [first: (top: Top) => boolean, second: (top: Top) => boolean]

/** What a merge of two top levels needs from its caller. */
export interface Merging {
  /** A type that stands for both, to be merged when it is looked at. That is what lets recursive types merge. */
  readonly both: (a: Type, b: Type) => Type
  /** No value matches both sides. */
  readonly clash: (cause: string, blames: Blames) => void
  /** One side is closed, and the other's var is kept all the same. */
  readonly keepsVar: (name: string, isRequired: boolean, blames: Blames) => void
}
