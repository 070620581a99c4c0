import { createRequire } from 'node:module'
import { toPlain } from '../../formats/text/plain.ts'
import { dialectOf } from '../../lib/ast/api.ts'
import { isExtension } from '../../lib/ast/keywords.ts'
import { filterMap, mapValues } from '../../lib/collections/collections.ts'
import { isMap, isString, listAt, mapAt, valueAt, type Json, type JsonMap } from '../../lib/json/json.ts'
import { withoutPlainProperties } from './plain-properties.ts'

/** Spectral's rules on whether a document is OpenAPI at all. None needs a reference resolved or a search of the whole tree. */
export const STRUCTURAL = [
  'oas2-schema',
  'oas3-schema',
  'openapi-tags-uniqueness',
  'operation-parameters',
  'path-declarations-must-exist',
  'path-not-include-query',
]

/**
 * Whether none of those rules can find anything. Starting Spectral takes as long as converting a large description, and its
 * compiled schema validator, which is most of these rules, loads without it.
 */
export function isPlainlySound(document: JsonMap): boolean {
  const paths = [...(mapAt(document, 'paths') ?? [])]
  const operations = paths.flatMap(([, item]) =>
    isMap(item) ? [...item.values(), ...(mapAt(item, 'additionalOperations')?.values() ?? [])] : [],
  )
  return (
    paths.every(([path]) => !/\?|\{\}/.test(path)) &&
    areDistinct(listAt(document, 'tags')) &&
    operations.every((operation) => areDistinct(listAt(operation, 'parameters'))) &&
    passesSchema(document.get('openapi'), toPlain(withoutPlainProperties(withoutFreeValues(document))))
  )
}

function areDistinct(list: readonly Json[]): boolean {
  const named = list.filter((entry) => isMap(entry) && !entry.has('$ref'))
  return new Set(named.map((entry) => JSON.stringify([valueAt(entry, ['in']), valueAt(entry, ['name'])]))).size === named.length
}

/** The schema lets an extension at the root and the value of an example be anything, and those may be much of a document. */
function withoutFreeValues(document: JsonMap): JsonMap {
  const rest = filterMap(document, (_, key) => !isExtension(key))
  const examples = mapAt(document, 'components', 'examples')
  if (!examples) return rest
  const emptied = mapValues(examples, (one) => (isMap(one) && one.has('value') ? new Map(one).set('value', null) : one))
  return rest.set('components', new Map(mapAt(document, 'components')).set('examples', emptied))
}

function passesSchema(version: Json | undefined, data: unknown): boolean {
  const dialect = isString(version) ? dialectOf(version) : undefined
  try {
    const validators = createRequire(import.meta.url)('@stoplight/spectral-rulesets/dist/oas/schemas/validators.js') as Record<
      string,
      (data: unknown) => boolean
    >
    return dialect !== undefined && validators[`oas${dialect.replace('.', '_')}`]!(data)
  } catch {
    // The file is no public part of Spectral. Without it, Spectral itself decides.
    return false
  }
}
