import type { Json, JsonMap } from '../json/json.ts'

/**
 * The parsed mapping that a node, or a copy or rewrite of a mapping, comes from. Diagnostics find their line through it.
 * It is a symbol, so that it survives `{...node}` in passes and stays out of comparisons.
 */
const SOURCE = Symbol('source')

interface Traced {
  [SOURCE]?: JsonMap
}

export function sourceOf(node: object): JsonMap | undefined {
  return (node as Traced)[SOURCE]
}

export function withSource<T extends object>(node: T, source: JsonMap | undefined): T {
  if (source) (node as Traced)[SOURCE] = source
  return node
}

/** A position that is not worked out yet, and only remembers its mapping. There is one for each type of a model. */
export class Unplaced implements Traced {
  readonly pointer = ''
  readonly [SOURCE]: JsonMap

  constructor(source: JsonMap) {
    this[SOURCE] = source
  }
}

/** The parsed mapping behind a copy, or the value itself if it is none. */
export function originalOf<T extends object>(value: T): T | JsonMap {
  return sourceOf(value) ?? value
}

/** A mapping that the source does not have, made for a value that stands for one. Its place is that of the value. */
export class StandIn extends Map<string, Json> {
  readonly within: JsonMap | readonly Json[]
  readonly key: string | number

  constructor(within: JsonMap | readonly Json[], key: string | number) {
    super()
    this.within = within
    this.key = key
  }
}

/** The value in the source that a stand-in is for. */
export function placeOfStandIn(standIn: StandIn): StandIn {
  let outermost = standIn
  while (outermost.within instanceof StandIn) outermost = outermost.within
  return outermost
}
