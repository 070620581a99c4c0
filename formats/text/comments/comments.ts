import { isMap, type Json } from '../../../lib/json/json.ts'

export type Key = string | number

/**
 * The comments on a document, or on one entry of a mapping or list, with those on all that it holds. They go by path and not by
 * container, since one container may stand in many places. A line is a comment with its `#`, or is empty.
 */
export interface Comments {
  /** For a document, the top of its file. */
  readonly above: string[]
  /** At the end of the entry's first line. */
  beside?: string
  /** After the value, and indented like it. */
  readonly end: string[]
  readonly inside: Map<Key, Comments>
}

export function noComments(): Comments {
  return { above: [], end: [], inside: new Map() }
}

export function isBlank({ above, beside, end, inside }: Comments): boolean {
  return above.length + end.length + inside.size === 0 && beside === undefined
}

/** An entry that knows the way to the root of its document. */
export interface Step {
  readonly parent: Step | undefined
  readonly key: Key
  comments?: Comments
}

/** The comments on an entry, to add to. */
export function commentsAt(step: Step): Comments {
  if (step.comments) return step.comments
  step.comments = noComments()
  if (step.parent) commentsAt(step.parent).inside.set(step.key, step.comments)
  return step.comments
}

/** A line has room for one comment, so an earlier one moves above it. */
export function addBeside(comments: Comments, comment: string): void {
  if (comments.beside !== undefined) comments.above.push(comments.beside)
  comments.beside = comment
}

/** A list item shares its first line with its first entry, which therefore prints the comment beside it. */
export function onFirstLine(item: Comments, value: Json): Comments {
  if (item.beside === undefined) return item
  const key = isMap(value) ? value.keys().next().value! : 0
  const own = item.inside.get(key) ?? noComments()
  const first = { ...own, above: [...own.above] }
  addBeside(first, item.beside)
  return { ...item, inside: new Map(item.inside).set(key, first) }
}

/** The line that tells an editor which schema a file has. */
export function isModeline(line: string): boolean {
  return /^#\s*yaml-language-server\s*:/.test(line)
}
