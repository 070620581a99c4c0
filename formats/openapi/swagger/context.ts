import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { equal } from '../../../lib/json/equal.ts'
import { isMap, isStringList, textOf, valueAt, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { pathOfFragment } from '../../../lib/json/pointer.ts'
import { followRefs } from '../reference-uri.ts'

export interface Upgrade {
  /** The Swagger document as it was given. */
  readonly original: JsonMap
  readonly consumes: readonly string[] | undefined
  readonly produces: readonly string[] | undefined
  /** The name that a security scheme has under `components`. */
  readonly schemeName: (name: string) => string
  readonly findings: Finding[]
}

type MediaKey = 'consumes' | 'produces'

/** AutoRest keeps in `x-ms-paths` the path items that differ only in their query. */
export const PATH_SECTIONS = ['paths', 'x-ms-paths']

export const JSON_TYPE = ['application/json']

/** The media types of an operation or of the document. An empty list clears those that would be inherited. */
export function mediaTypesOf(
  node: Json | undefined,
  key: MediaKey,
  inherited?: readonly string[],
): readonly string[] | undefined {
  const types = valueAt(node, [key])
  if (!isStringList(types)) return inherited
  return types.length > 0 ? types : undefined
}

/** Whether a reference leads to something that is upgraded with these media types, so that it can stay a reference. */
export function sharesMediaTypes(reference: JsonMap, key: MediaKey, types: readonly string[] | undefined, cx: Upgrade): boolean {
  const [section = '', route = '', method] = pathOfFragment(textOf(reference.get('$ref'))) ?? []
  const isInPaths = PATH_SECTIONS.includes(section)
  // The body of a path item is copied into its operations, and is then gone.
  if (isInPaths && method === 'parameters') return false
  return equal(types, isInPaths ? mediaTypesOf(valueAt(cx.original, [section, route, method ?? '']), key, cx[key]) : cx[key])
}

export function warn(cx: Upgrade, path: Path, what: string, fallback: string): void {
  cx.findings.push({ diagnostic: problem('target-lacks', '3.0', what, fallback), path })
}

/** Warns of something that 3.0 can write, and tells its readers to ignore. */
export function warnOfIgnored(cx: Upgrade, path: Path, what: string, remedy = 'Some tools follow it all the same.'): void {
  cx.findings.push({
    diagnostic: problem('meaning-changes', `${what}, which OpenAPI 3.0 ignores, ceases to apply.`, remedy),
    path,
  })
}

/** What a node refers to in the original document, or undefined if it is no reference that leads somewhere. */
export function referredTo(node: Json | undefined, cx: Upgrade): JsonMap | undefined {
  const current = followRefs(node, cx.original)
  return isMap(current) && current !== node ? current : undefined
}

/** Gives an object other entries. References are followed by identity, so the object itself has to stay. */
export function refill(node: Fields, entries: Iterable<readonly [string, Json]>): Fields {
  const all = [...entries]
  node.clear()
  for (const [key, value] of all) node.set(key, value)
  return node
}
