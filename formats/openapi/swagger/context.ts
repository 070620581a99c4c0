import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isMap, isStringList, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { followRefs } from '../reference-uri.ts'

export interface Upgrade {
  /** The Swagger document as it was given. */
  readonly original: JsonMap
  readonly consumes: readonly string[] | undefined
  readonly produces: readonly string[] | undefined
  readonly findings: Finding[]
}

export const JSON_TYPE = ['application/json']

export function mediaTypesOf(node: JsonMap, key: 'consumes' | 'produces'): readonly string[] | undefined {
  const types = node.get(key)
  return isStringList(types) && types.length > 0 ? types : undefined
}

export function warn(cx: Upgrade, path: Path, what: string, fallback: string): void {
  cx.findings.push({ diagnostic: problem('target-lacks', '3.0', what, fallback), path })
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
