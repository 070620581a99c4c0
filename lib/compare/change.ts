import type { Position } from '../ast/resolved.ts'
import type { Json } from '../json/json.ts'

/** From the worst to the most harmless. */
export const LEVELS = ['breaking', 'risky', 'safe'] as const

/** What a change does to clients that were written for the old description. */
export type Level = (typeof LEVELS)[number]

/** A value that one side accepts and the other refuses. */
export interface Example {
  readonly value: Json
  /** Where in `value` the change shows, as a JSON pointer. */
  readonly pointer: string
  /** `old` for what a client sends, and `new` for what the API sends. */
  readonly acceptedBy: 'old' | 'new'
  /** What the value is, such as `POST /trees, request body`. */
  readonly of: string
  /** The schemas that judge the whole value. */
  readonly old?: Position
  readonly new?: Position
}

/** One difference between two descriptions. */
export interface Change {
  /** The same for the same change, wherever it stands in the files and whatever else has changed. */
  readonly id: string
  readonly level: Level
  /** Such as `property-removed`. */
  readonly kind: string
  /** What has changed, such as `Tree.height` or `GET /trees, query param limit`. */
  readonly subject: string
  readonly message: string
  /** Nothing changes on the wire, but generated code does. */
  readonly isCodeOnly: boolean
  /** Such as `GET /trees`. */
  readonly operations: readonly string[]
  /** What one side lacks has the place of what would hold it. */
  readonly old?: Position
  readonly new?: Position
  readonly example?: Example
}

export function isWorse(level: Level, than: Level): boolean {
  return LEVELS.indexOf(level) < LEVELS.indexOf(than)
}
