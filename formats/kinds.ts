// Trust and OpenAPI are both YAML or JSON and share many keys, so each is told by how it differs from the other.
import { problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { isMap, isNumeric, isString, kindOf, mapAt, type Json, type JsonMap } from '../lib/json/json.ts'
import { locateAll, type Document, type Source } from './text/source.ts'

const TRUST_SECTIONS = ['ops', 'defs', 'traits', 'params', 'bodies']

export function looksLikeTrust(value: Json): boolean {
  if (!isMap(value) || value.has('swagger')) return false
  // A file that says it is Trust is told of the keys that it has from OpenAPI.
  if (value.get('trust') === 2) return true
  if (mapAt(value, 'components', 'schemas')) return false
  const hasSection =
    TRUST_SECTIONS.some((key) => isMap(value.get(key))) ||
    ['part', 'parts', 'partOf'].some((key) => value.has(key)) ||
    isNumeric(value.get('trust'))
  // Beside `paths`, a stray `defs` is a fault in an OpenAPI document, and that must come back too.
  return hasSection ? !value.has('paths') || !value.has('openapi') : isMap(value.get('spelling')) && !value.has('paths')
}

/** Warns of a file that is read as OpenAPI and has the `ops` or `defs` of Trust, which then say nothing. */
export function mixedNotation(source: Document): Diagnostic[] {
  const own = ['ops', 'defs'].find((key) => mapAt(source.value, key)?.size)
  if (own === undefined || source.value.has('swagger')) return []
  const diagnostic = problem('mixed-notation', own, source.value.has('paths') ? 'paths' : 'components.schemas')
  return locateAll([source], [{ diagnostic, path: [own] }])
}

/** Trust has these sections at its top, and OpenAPI under `components`. */
const OPEN_API_COMPONENTS = ['schemas', 'parameters', 'requestBodies', 'responses', 'headers']

export function isPlainlyOpenApi(value: JsonMap): boolean {
  // A path item is a list in Trust, and a mapping in OpenAPI.
  const items = [mapAt(value, 'webhooks'), mapAt(value, 'components', 'pathItems')].flatMap((map) => [...(map?.values() ?? [])])
  const hasComponents = OPEN_API_COMPONENTS.some((key) => mapAt(value, 'components', key))
  return looksLikeOpenApi(value) && (value.has('swagger') || value.has('paths') || hasComponents || items.some(isMap))
}

export function looksLikeOpenApi(value: JsonMap): boolean {
  return !looksLikeTrust(value) && ['openapi', 'swagger', 'paths', 'components', 'webhooks'].some((key) => value.has(key))
}

/** What a file is, where it is plainly no API description that apifold reads. */
export function otherKind(value: Json): string | undefined {
  if (!isMap(value)) return isString(value) ? 'plain text' : kindOf(value)
  if (value.has('openapi') || value.has('swagger')) return undefined
  if (value.has('asyncapi')) return 'an AsyncAPI document'
  if (value.has('arazzo')) return 'an Arazzo document'
  if (value.has('overlay')) return 'an OpenAPI overlay'
  if (value.has('swaggerVersion')) return 'a Swagger 1 document'
  if (value.has('item') && isMap(value.get('info'))) return 'a Postman collection'
  return value.has('$schema') && !looksLikeTrust(value) ? 'a JSON Schema, or a file that one describes' : undefined
}

export function refuse(source: Source, diagnostic: Diagnostic, key?: string): never {
  throw new ApifoldError(locateAll([source], [{ diagnostic, path: key === undefined ? [] : [key], onValue: true }]))
}
