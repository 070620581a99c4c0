import type { Dialect } from '../../../lib/ast/api.ts'
import type { AnyKeywords } from '../../../lib/ast/keywords.ts'
import { sourceOf } from '../../../lib/ast/source.ts'
import type { Node, Type } from '../../../lib/ast/type.ts'
import type { Origin } from '../../../lib/generics/expand.ts'
import { isMap, type Fields, type JsonMap } from '../../../lib/json.ts'

export interface WriteContext {
  readonly dialect: Dialect
  /** Whether `x-trust` hints are written. */
  readonly hints: boolean
  /** The expanded types that get a hint. */
  readonly origins: ReadonlyMap<Type, Origin>
  /** Takes, for each written object, the mapping that its node was read from. */
  readonly trace?: Map<JsonMap, JsonMap>
}

export function putKeywords(out: Fields, keywords: AnyKeywords): void {
  for (const key in keywords) {
    const value = keywords[key]
    if (value !== undefined) out.set(key, value)
  }
}

/** Ends an object with its node's `extra`. What the model says wins, and where both have a mapping the two are joined. */
export function finish(out: Fields, node: Node<unknown>, cx: WriteContext): Fields {
  if (node.extra) joinExtra(out, node.extra)
  const source = cx.trace && sourceOf(node)
  if (source) cx.trace.set(out, source)
  return out
}

function joinExtra(out: Fields, extra: JsonMap): Fields {
  for (const [key, value] of extra) {
    const own = out.get(key)
    if (own === undefined) out.set(key, value)
    else if (isMap(own) && isMap(value)) out.set(key, joinExtra(new Map(own), value))
  }
  return out
}
