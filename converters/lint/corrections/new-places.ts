import { walk, type Kind } from '../../../formats/openapi/walk.ts'
import { startsWithPath } from '../../../lib/json/pointer.ts'
import type { JsonMap, Path } from '../../../lib/json/json.ts'
import type { Spot } from './outline.ts'

/** What only 3.1 or 3.2 has, and Spectral's rules do not look into. */
const NEW_KEYS: Partial<Record<Kind, string>> = {
  pathItems: 'webhooks',
  operation: 'query',
  operations: 'additionalOperations',
}

function isNew(kind: Kind, path: Path): boolean {
  const isNewSection = path.length === 2 && path[0] === 'components' && (kind === 'pathItems' || kind === 'mediaTypes')
  return isNewSection || (path.length > 0 && NEW_KEYS[kind] === path.at(-1))
}

/** The objects of a 3.1 or 3.2 document that stand where 3.0 has none. Of the schemas, only those with a `const` are new. */
export function newPlaces(document: JsonMap): Spot[] {
  const spots: Spot[] = []
  let start: Path | undefined
  walk(document, 'document', (node, kind, path) => {
    if (kind === 'hint' || kind === 'schemaHint') return false
    if (start && !startsWithPath(path, start)) start = undefined
    if (!start && isNew(kind, path)) start = [...path]
    if (kind === 'schema' ? node.has('const') : start) spots.push({ node, kind, path: [...path] })
    return true
  })
  return spots
}
