// What a bundle no longer shows of the kinds of things, and the rule on references needs.
import { originalOf } from '../../../lib/diagnostics/trace.ts'
import { isMap, type Json, type JsonMap } from '../../../lib/json/json.ts'
import type { Place } from '../references/resources.ts'

const placedByUse = new WeakSet<object>()
const inlined = new WeakMap<object, Place>()

/**
 * A file that is no whole document does not say what kind of thing it holds. It is placed as one reference to it has it, and
 * another may as rightly take it for a second kind: a `description` with a `content` is a response and a request body.
 */
export function noteKindByUse(value: Json): void {
  if (isMap(value)) placedByUse.add(originalOf(value))
}

export function hasKindByUse(value: Json): boolean {
  return isMap(value) && placedByUse.has(originalOf(value))
}

/** A path item of another file takes the place of the reference to it. */
export function noteInlined(holder: JsonMap, target: Place): void {
  inlined.set(originalOf(holder), target)
}

export function inlinedInto(holder: JsonMap): Place | undefined {
  return inlined.get(originalOf(holder))
}
