import { originalOf, sourceOf } from './trace.ts'
import { childAt, isList, isMap, type Json, type JsonMap, type Path } from '../json/json.ts'
import { pointerTo } from '../json/pointer.ts'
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
  /** A second place. */
  readonly related?: Finding
}

/** The path from `root` to each of the containers that it holds. `identify` says what a container of `root` counts as. */
export function pathsTo(
  root: Json,
  wanted: ReadonlySet<Container>,
  identify?: (container: Container) => Container,
): Map<Container, Path> {
  const found = new Map<Container, Path>()
  const path: (string | number)[] = []
  const search = (value: Json, key?: string | number): void => {
    if (typeof value !== 'object' || found.size === wanted.size || !(isMap(value) || isList(value))) return
    if (key !== undefined) path.push(key)
    const container = identify ? identify(value) : value
    if (wanted.has(container) && !found.has(container)) found.set(container, [...path])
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
  /** A second node. */
  readonly related?: object
}

export function findingOf({ diagnostic, node, path = [], onValue, related }: Fault): Finding {
  const source = sourceOf(node)
  // The node may have been read from a copy.
  const within = source && originalOf(source)
  return { diagnostic, within, path: within ? path : [], onValue, related: related && findingOf({ diagnostic, node: related }) }
}

/** Words of OpenAPI with what stands for them in Trust, to get from a place in the one to that in the other. */
const TRUST_KEYS = new Map(
  Object.entries({
    operationId: 'name',
    in: 'loc',
    parameters: 'params',
    properties: 'vars',
    enum: 'vals',
    discriminator: 'adt',
    mapping: 'map',
    propertyName: 'var',
    allOf: 'mix',
    oneOf: 'of',
    anyOf: 'of',
    nullable: 'null',
    $ref: 'path',
  }),
)

/**
 * Places a finding, given by its path in a copy or rewrite of the input, in the input itself. A copy of what was itself made
 * remembers a mapping that no input has, and `isInput` tells those apart.
 */
export function traceBack(finding: Finding, document: Json, isInput?: (source: JsonMap) => boolean): Finding {
  if (finding.within) return { ...finding, within: originalOf(finding.within) }
  let [value, within, depth]: [Json | undefined, JsonMap | undefined, number] = [document, undefined, 0]
  for (let index = 0; index <= finding.path.length && value !== undefined; value = childAt(value, finding.path[index++] ?? '')) {
    const source = isMap(value) ? sourceOf(value) : undefined
    if (source && (isInput?.(source) ?? true)) [within, depth] = [source, index]
  }
  let inside: Json | undefined = within
  const path = finding.path.slice(depth).map((key) => {
    const own = isMap(inside) && !inside.has(String(key)) ? (TRUST_KEYS.get(String(key)) ?? key) : key
    inside = childAt(inside, own)
    return own
  })
  return {
    ...finding,
    diagnostic: { pointer: pointerTo(finding.path), ...finding.diagnostic },
    within,
    path,
    related: finding.related && traceBack(finding.related, document, isInput),
  }
}
