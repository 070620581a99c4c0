// Alone, a part of a set lacks `info`, `servers` and what uses its schemas. Findings on that would all be false.
import type { Input } from '../../formats/input.ts'
import { looksLikeTrust, otherKind } from '../../formats/kinds.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { isMap, type Json } from '../../lib/json/json.ts'

/** Whether a file has nothing that only the root of a description has. */
export function mayBePart(value: Json): boolean {
  if (!isMap(value) || value.has('swagger')) return false
  if (looksLikeTrust(value)) return value.has('part') || value.has('partOf') || !value.has('info')
  return !value.has('openapi') && !value.has('info') && (value.has('$schema') || otherKind(value) === undefined)
}

/**
 * The error for an input that is one part of a set. `findRoot` gives the name of a root that leads to it. A Trust file may do
 * without `info`, so it is a part only if it says so or has such a root.
 */
export function partProblem(input: Input, findRoot?: () => string | undefined): Diagnostic | undefined {
  const { value, file } = input.parsed(LIMITS.trustNesting)
  if (!isMap(value) || !mayBePart(value)) return undefined
  const root = findRoot?.()
  const place = { file, line: 1, column: 1 }
  if (root !== undefined) return { ...problem('lint-the-root', root), ...place, related: { file: root } }
  // Reading says of a file with `partOf` which root it names.
  const isPart = looksLikeTrust(value) ? value.has('part') : [...value.keys()].some((key) => PART_KEYS.has(key))
  return isPart ? { ...problem('lint-the-root', undefined), ...place } : undefined
}

/** Keys by which a file is plainly a piece of OpenAPI: sections, a schema, a path item, an operation, a param or a response. */
const PART_KEYS = new Set(
  'components paths webhooks definitions $ref properties items allOf oneOf anyOf enum get put post patch delete responses in content schema'.split(
    ' ',
  ),
)
