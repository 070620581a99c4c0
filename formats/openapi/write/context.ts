import type { Dialect } from '../../../lib/ast/api.ts'
import type { AnyKeywords } from '../../../lib/ast/keywords.ts'
import { originalOf, sourceOf, withSource } from '../../../lib/diagnostics/trace.ts'
import type { Node, Type } from '../../../lib/ast/type.ts'
import type { Origin } from '../../../lib/generics/expand.ts'
import { isMap, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'

export interface WriteContext {
  readonly dialect: Dialect
  /** Whether `x-trust` hints are written. */
  readonly hints: boolean
  /** The expanded types that get a hint. */
  readonly origins: ReadonlyMap<Type, Origin>
  /** Whether each written object remembers the mapping that its node was read from. */
  readonly trace?: boolean
  /** For the constructs that hold other types. */
  readonly writeSchema: (type: Type, cx: WriteContext) => Json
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
  const source = cx.trace ? sourceOf(node) : undefined
  return withSource(out, source && originalOf(source))
}

function joinExtra(out: Fields, extra: JsonMap): Fields {
  for (const [key, value] of extra) {
    const own = out.get(key)
    if (own === undefined) out.set(key, value)
    else if (isMap(own) && isMap(value)) out.set(key, joinExtra(new Map(own), value))
  }
  return out
}
