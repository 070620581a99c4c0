import { locateAll, parseSource, type Source } from '../formats/text/source.ts'
import { dialectOf } from '../lib/ast/api.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, failOnError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { isList, isMap, isString, kindOf, mapAt, textOf, type Json, type JsonMap } from '../lib/json/json.ts'
import { LIMITS } from '../lib/diagnostics/limits.ts'

/** A parsed file whose root is a mapping. */
export interface Document extends Source {
  readonly value: JsonMap
}

const TRUST_SECTIONS = ['ops', 'defs', 'traits', 'params', 'bodies']

export function looksLikeTrust(value: Json): boolean {
  if (!isMap(value) || value.has('swagger') || mapAt(value, 'components', 'schemas')) return false
  const hasSection =
    TRUST_SECTIONS.some((key) => isMap(value.get(key))) || ['part', 'parts', 'partOf'].some((key) => value.has(key))
  // Beside `paths`, a stray `defs` is a fault in an OpenAPI document, and that must come back too.
  return hasSection ? !value.has('paths') || !value.has('openapi') : isMap(value.get('spelling')) && !value.has('paths')
}

export function isPlainlyOpenApi(value: JsonMap): boolean {
  return (
    looksLikeOpenApi(value) && (value.has('swagger') || value.has('paths') || mapAt(value, 'components', 'schemas') !== undefined)
  )
}

function looksLikeOpenApi(value: JsonMap): boolean {
  return !looksLikeTrust(value) && ['openapi', 'swagger', 'paths', 'components', 'webhooks'].some((key) => value.has(key))
}

/** What a file is, where it is plainly no API description that apifold reads. */
function otherKind(value: Json): string | undefined {
  if (!isMap(value)) return isString(value) ? 'plain text' : kindOf(value)
  if (value.has('openapi') || value.has('swagger')) return undefined
  if (value.has('asyncapi')) return 'an AsyncAPI document'
  if (value.has('arazzo')) return 'an Arazzo document'
  if (value.has('overlay')) return 'an OpenAPI overlay'
  if (value.has('swaggerVersion')) return 'a Swagger 1 document'
  if (value.has('item') && isMap(value.get('info'))) return 'a Postman collection'
  return value.has('$schema') && !looksLikeTrust(value) ? 'a JSON Schema, or a file that one describes' : undefined
}

function refuse(source: Source, diagnostic: Diagnostic, key?: string): never {
  throw new ApifoldError(locateAll([source], [{ diagnostic, path: key === undefined ? [] : [key], onValue: true }]))
}

export function parseOpenApi(input: unknown, file: string | undefined): Document {
  return asOpenApi(parseSource(input, file, LIMITS.nesting))
}

function asOpenApi(source: Source): Document {
  const { value } = source
  if (looksLikeTrust(value)) refuse(source, problem('wrong-kind', 'a Trust file', 'OpenAPI', 'Convert it with "to-open-api".'))
  const other = otherKind(value) ?? (looksLikeOpenApi(value as JsonMap) ? undefined : 'a mapping with no "openapi" key')
  if (other !== undefined)
    refuse(source, problem('wrong-kind', other, 'OpenAPI', 'Give the root file of an OpenAPI description.'))
  const document = source as Document
  const key = document.value.has('openapi') ? 'openapi' : 'swagger'
  const stated = document.value.get(key)
  const version = textOf(stated)
  const isKnown = stated === undefined || (key === 'openapi' ? dialectOf(version) : /^2(\.0)*$/.test(version))
  if (!isKnown) refuse(source, problem('unsupported-version', version), key)
  failOnError(source.diagnostics)
  return document
}

export function parseTrust(input: unknown, file: string | undefined): Document {
  return asTrust(parseSource(input, file, LIMITS.trustNesting))
}

export function asTrust(source: Source): Document {
  const { value } = source
  const other = otherKind(value)
  if (other !== undefined) refuse(source, problem('wrong-kind', other, 'a Trust file', 'Give a file with "defs" or "ops".'))
  const document = source as Document
  if (isPlainlyOpenApi(document.value))
    refuse(source, problem('wrong-kind', 'OpenAPI', 'a Trust file', 'Convert it with "from-open-api".'))
  // Comments belong in a Trust file, which stays the source.
  return { ...document, diagnostics: source.diagnostics.filter(({ code }) => code !== 'comments-dropped') }
}

export interface Input {
  readonly kind: 'openapi' | 'trust'
  readonly source: Document
}

/** Parses an input that may be of either kind. */
export function parseEither(input: unknown, file: string | undefined): Input {
  const source = parseSource(input, file, LIMITS.trustNesting)
  if (looksLikeTrust(source.value)) return { kind: 'trust', source: asTrust(source) }
  // OpenAPI has the lower limit, and only the parser can say where that is passed.
  return { kind: 'openapi', source: isDeeperThan(source.value, LIMITS.nesting) ? parseOpenApi(input, file) : asOpenApi(source) }
}

function isDeeperThan(value: Json, levels: number): boolean {
  if (!isMap(value) && !isList(value)) return false
  for (const child of value.values()) if (isDeeperThan(child, levels - 1)) return true
  return levels === 0
}

/** The name of a document that stands alone, without its folder. */
export function nameOf({ file }: Source): string {
  return file?.replace(/^.*[\\/]/s, '') || 'api'
}
