import type { Comments, Key } from '../../../formats/text/comments/comments.ts'
import type { EnumType } from '../../../lib/ast/type.ts'
import { sourceOf, StandIn } from '../../../lib/diagnostics/trace.ts'
import { fingerprint } from '../../../lib/json/equal.ts'
import { childAt, isList, type Json } from '../../../lib/json/json.ts'
import type { Commented } from './carry.ts'

const LISTS: readonly Key[] = ['enum', 'vals']

/**
 * Tells the enums that have comments among their values. In `enum<a | b>`, nothing would show which value a comment is about.
 * They are known by their values, since a bundle or an upgrade copies the lists.
 */
export function commentedEnums(files: Iterable<Commented>): (type: EnumType) => boolean {
  const known = new Set<string>()
  const search = (value: Json | undefined, { inside }: Comments): void =>
    inside.forEach((comments, key) => {
      const child = childAt(value, key)
      if (LISTS.includes(key) && isList(child) && hasText(comments)) known.add(keyOf(child))
      else search(child, comments)
    })
  for (const { value, comments } of files) if (comments) search(value, comments)
  return (type) => known.size > 0 && !wasText(type) && known.has(keyOf(type.values))
}

function hasText({ end, inside }: Comments): boolean {
  return (
    end.length > 0 || [...inside.values()].some(({ above, beside, end: below }) => beside ?? [...above, ...below].some(Boolean))
  )
}

function keyOf(values: readonly Json[]): string {
  return fingerprint(values.filter((value) => value !== null))
}

function wasText(type: EnumType): boolean {
  const source = sourceOf(type)
  return source !== undefined && (source instanceof StandIn || !LISTS.some((key) => source.has(String(key))))
}
