import type { JsonMap } from '../json.ts'

/**
 * The mapping that a node was read from, for diagnostics. A reader sets it only on request.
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
