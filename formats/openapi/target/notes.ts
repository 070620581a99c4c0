// What the pass over the model tells the pass over the document, which alone knows the pointers. No note reaches the output.
import type { Part } from '../../../lib/ast/rewrite-api.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { fields, isMap, type Fields, type Json } from '../../../lib/json/json.ts'
import { take } from './step.ts'

const NOTES = 'x-trust-notes'

export type Notes = {
  /** What the target cannot say, and what happens in its place. */
  readonly loss?: readonly [what: string, fallback: string]
  /** The loss lets more values pass. */
  readonly widens?: boolean
  /** The keys beside `$ref` that begin to apply. */
  readonly awakened?: readonly string[]
  /** Null was a member of this choice in 3.0 too, or stood beside the `type` that is now inside it. */
  readonly nullWas?: 'member' | 'typed'
}

export function withNotes<T extends Type | Part>(node: T, notes: Notes): T {
  const earlier = node.keywords[NOTES]
  const all: Json = new Map([...(isMap(earlier) ? earlier : []), ...fields(notes)])
  return { ...node, keywords: { ...node.keywords, [NOTES]: all } }
}

export function notesOn(node: Json | undefined): Notes {
  const notes = isMap(node) ? node.get(NOTES) : undefined
  return isMap(notes) ? Object.fromEntries(notes) : {}
}

export function takeNotes(node: Fields): Notes {
  const notes = notesOn(node)
  take(node, NOTES)
  return notes
}
