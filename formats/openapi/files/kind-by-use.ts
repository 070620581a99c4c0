// A file that is no whole document does not say what kind of thing it holds. It is placed as the first reference to it has it,
// and a second one may as rightly take it for another kind: a description with a `content` is a response and a request body.
import { originalOf } from '../../../lib/diagnostics/trace.ts'
import { isMap, type Json } from '../../../lib/json/json.ts'

const placedByUse = new WeakSet<object>()

export function noteKindByUse(value: Json): void {
  if (isMap(value)) placedByUse.add(originalOf(value))
}

export function hasKindByUse(value: Json): boolean {
  return isMap(value) && placedByUse.has(originalOf(value))
}
