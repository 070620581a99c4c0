import { sourceOf } from '../ast/source.ts'
import { isList, isMap, type Json, type JsonMap, type Path } from '../json.ts'
import type { Diagnostic } from './diagnostic.ts'

export type Container = JsonMap | readonly Json[]

/**
 * A diagnostic and its place in a parsed document. Readers name the place by the container that they hold, so that sound
 * input pays nothing for paths and lines.
 */
export interface Finding {
  readonly diagnostic: Diagnostic
  /** Where `path` starts; the root if absent. */
  readonly within?: Container
  readonly path: Path
  /** Points at the value, not at the key that holds it. */
  readonly onValue?: boolean
}

/** The path from `root` to each of the containers that it holds. */
export function pathsTo(root: Json, wanted: ReadonlySet<Container>): Map<Container, Path> {
  const found = new Map<Container, Path>()
  const path: (string | number)[] = []
  const search = (value: Json, key?: string | number): void => {
    if (found.size === wanted.size || !(isMap(value) || isList(value))) return
    if (key !== undefined) path.push(key)
    if (wanted.has(value) && !found.has(value)) found.set(value, [...path])
    value.forEach(search)
    path.pop()
  }
  search(root)
  return found
}

/** A diagnostic about a node of the AST. */
export interface Fault {
  readonly diagnostic: Diagnostic
  readonly node: object
  /** The way from the node's mapping in a Trust file to the place. */
  readonly path?: Path
  readonly onValue?: boolean
}

export function findingOf({ diagnostic, node, path = [], onValue }: Fault): Finding {
  const within = sourceOf(node)
  return { diagnostic, within, path: within ? path : [], onValue }
}
