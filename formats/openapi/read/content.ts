import type { Body, Content, Encoding, Encodings, Header, Headers, Location, Media, Param } from '../../../lib/ast/api.ts'
import { LOCATIONS, type Reference, type Response } from '../../../lib/ast/api.ts'
import { VOCABULARY, withoutKeywords, type Vocabulary } from '../../../lib/ast/keywords.ts'
import type { Spelling } from '../../../lib/ast/spelling.ts'
import type { Type } from '../../../lib/ast/type.ts'
import type { Mutable } from '../../../lib/collections/collections.ts'
import { isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { reasonPhrase } from '../../../lib/ast/status.ts'
import { HINT, isSchema } from '../json-types.ts'
import type { ReferableSection } from '../reference-uri.ts'
import { readTarget, Rest, traced, type ReadContext } from './context.ts'
import { readSchema } from './schema.ts'

/** https://spec.openapis.org/oas/v3.1.1#reference-object */
export function readReference(source: JsonMap, section: ReferableSection | undefined, cx: ReadContext): Reference | undefined {
  const uri = source.get('$ref')
  if (!isString(uri)) return undefined
  const rest = new Rest(VOCABULARY.reference)
  if (source.size > 1) for (const [key, value] of source) if (key !== '$ref') rest.add(key, value)
  const { target, spelling } = readTarget(uri, section, cx)
  return traced({ kind: 'reference', target, keywords: rest.keywords, spelling, extra: rest.extra }, source, cx)
}

function readType(rest: Rest<Vocabulary>, key: string, value: Json, cx: ReadContext): Type | undefined {
  return isSchema(value) ? readSchema(value, cx) : rest.addExtra(key, value)
}

interface Value {
  name?: string
  location?: Location
  required?: boolean
  type?: Type
  content?: Content
}

/** The fields that params and headers share; only a param has `name` and `in`. */
function readValue(source: JsonMap, rest: Rest<Vocabulary>, isParam: boolean, cx: ReadContext): Value {
  const found: Value = {}
  for (const [key, value] of source) {
    if (key === 'schema') found.type = readType(rest, key, value, cx)
    else if (key === 'content') found.content = readContent(rest, key, value, cx)
    else if (key === 'required' && typeof value === 'boolean') found.required = value
    else if (isParam && key === 'name' && isString(value)) found.name = value
    else if (isParam && key === 'in' && LOCATIONS.includes(value as Location)) found.location = value as Location
    else rest.add(key, value)
  }
  return found
}

/** https://spec.openapis.org/oas/v3.1.1#parameter-object */
export function readParameter(source: JsonMap, cx: ReadContext): Param | Reference {
  const reference = readReference(source, 'params', cx)
  if (reference) return reference
  const rest = new Rest(VOCABULARY.param)
  const { name, location, required, type, content } = readValue(source, rest, true, cx)
  const spelling = location === 'path' ? pathSpelling(required) : required === false ? STATED_PARAM : undefined
  const { keywords, extra } = rest
  const isRequired = required === true || location === 'path'
  return traced({ kind: 'parameter', name, location, required: isRequired, type, content, keywords, spelling, extra }, source, cx)
}

const STATED_PARAM: Spelling = { optionalParam: 'stated' }

/** A path param is required whatever it says. */
function pathSpelling(required: boolean | undefined): Spelling | undefined {
  return required ? undefined : { pathRequired: required === false ? 'denied' : 'omitted' }
}

/** https://spec.openapis.org/oas/v3.1.1#header-object */
function readHeader(source: JsonMap, cx: ReadContext): Header {
  const rest = new Rest(VOCABULARY.param)
  const { required, type, content } = readValue(source, rest, false, cx)
  const spelling: Spelling | undefined = required === false ? { optionalHeader: 'stated' } : undefined
  return traced(
    { kind: 'header', required: required === true, type, content, keywords: rest.keywords, spelling, extra: rest.extra },
    source,
    cx,
  )
}

export function readHeaders(rest: Rest<Vocabulary>, value: Json, cx: ReadContext): Headers | undefined {
  return rest.map('headers', value, (header) => readReference(header, 'headers', cx) ?? readHeader(header, cx))
}

/** https://spec.openapis.org/oas/v3.1.1#request-body-object */
export function readRequestBody(source: JsonMap, cx: ReadContext): Body | Reference {
  const reference = readReference(source, 'bodies', cx)
  if (reference) return reference
  const rest = new Rest(VOCABULARY.body)
  let content: Content | undefined
  let required: boolean | undefined
  for (const [key, value] of source) {
    if (key === 'content') content = readContent(rest, key, value, cx)
    else if (key === 'required' && typeof value === 'boolean') required = value
    else rest.add(key, value)
  }
  let spelling: Spelling | undefined = required === false ? { optionalBody: 'stated' } : undefined
  if (!content) spelling = { ...spelling, content: 'omitted' }
  const { keywords, extra } = rest
  return traced(
    { kind: 'body', required: required === true, content: content?.size ? content : undefined, keywords, spelling, extra },
    source,
    cx,
  )
}

/** https://spec.openapis.org/oas/v3.1.1#response-object */
export function readResponse(source: JsonMap, status: string | undefined, cx: ReadContext): Response | Reference {
  const reference = readReference(source, 'responses', cx)
  if (reference) return reference
  const rest = new Rest(VOCABULARY.response)
  let content: Content | undefined
  let headers: Headers | undefined
  for (const [key, value] of source) {
    if (key === 'content') content = readContent(rest, key, value, cx)
    else if (key === 'headers') headers = readHeaders(rest, value, cx)
    else rest.add(key, value)
  }
  const { description } = rest.keywords
  const keywords = description === reasonPhrase(status) ? withoutKeywords(rest.keywords, 'description') : rest.keywords
  const spelling: Spelling | undefined = description === undefined ? { description: 'omitted' } : undefined
  return traced({ kind: 'response', content, headers, keywords, spelling, extra: rest.extra }, source, cx)
}

export function readContent(rest: Rest<Vocabulary>, key: string, value: Json, cx: ReadContext): Content | undefined {
  return rest.map(key, value, (media) => readReference(media, undefined, cx) ?? readMediaType(media, cx))
}

/** https://spec.openapis.org/oas/v3.2.0#media-type-object */
function readMediaType(source: JsonMap, cx: ReadContext): Media {
  const rest = new Rest(VOCABULARY.media)
  const media: Mutable<Media> = { kind: 'media', type: undefined, keywords: rest.keywords }
  for (const [key, value] of source) {
    if (key === 'schema') media.type = readType(rest, key, value, cx)
    else if (key === 'itemSchema') media.itemType = readType(rest, key, value, cx)
    else if (key === HINT && cx.hints?.isHint(source))
      media.stream = cx.hints.on(source)?.get('carrier') === 'stream' || undefined
    else if (!readEncodings(media, rest, key, value, cx)) rest.add(key, value)
  }
  if (cx.dialect === '3.2' && media.itemType && !media.type)
    Object.assign(media, { type: media.itemType, itemType: undefined, stream: true })
  media.keywords = rest.keywords
  if (rest.extra) media.extra = rest.extra
  return traced(media, source, cx)
}

function readEncodings(into: Mutable<Encodings>, rest: Rest<Vocabulary>, key: string, value: Json, cx: ReadContext): boolean {
  const read = (source: JsonMap): Encoding => readEncoding(source, cx)
  if (key === 'encoding') into.encoding = rest.map(key, value, read)
  else if (key === 'prefixEncoding') into.prefixEncoding = rest.list(key, value, read)
  else if (key === 'itemEncoding') into.itemEncoding = rest.one(key, value, read)
  else return false
  return true
}

/** https://spec.openapis.org/oas/v3.2.0#encoding-object */
function readEncoding(source: JsonMap, cx: ReadContext): Encoding {
  const rest = new Rest(VOCABULARY.encoding)
  const encodings: Mutable<Encodings> = {}
  let headers: Headers | undefined
  for (const [key, value] of source) {
    if (key === 'headers') headers = readHeaders(rest, value, cx)
    else if (!readEncodings(encodings, rest, key, value, cx)) rest.add(key, value)
  }
  return traced({ kind: 'encoding', headers, ...encodings, keywords: rest.keywords, extra: rest.extra }, source, cx)
}
