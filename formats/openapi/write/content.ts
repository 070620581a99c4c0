import type {
  Body,
  Content,
  Encoding,
  Encodings,
  Header,
  Headers,
  Media,
  Param,
  Reference,
  Response,
} from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { fields, put, type Fields, type Json } from '../../../lib/json/json.ts'
import { reasonPhrase } from '../../../lib/ast/status.ts'
import { HINT } from '../json-types.ts'
import { uriOf, type ReferableSection } from '../reference-uri.ts'
import { finish, putKeywords, type WriteContext } from './context.ts'
import { writeSchema } from './schema.ts'

/** https://spec.openapis.org/oas/v3.1.1#reference-object */
export function writeReference(reference: Reference, section: ReferableSection | undefined, cx: WriteContext): Fields {
  const out: Fields = new Map()
  out.set('$ref', uriOf(reference.target, section, reference.spelling))
  putKeywords(out, reference.keywords)
  return finish(out, reference, cx)
}

/** https://spec.openapis.org/oas/v3.1.1#parameter-object */
export function writeParameter(param: Param | Reference, cx: WriteContext): Fields {
  if (param.kind === 'reference') return writeReference(param, 'params', cx)
  const out: Fields = new Map()
  put(out, 'name', param.name)
  put(out, 'in', param.location)
  return writeValue(out, param, requiredOf(param), cx)
}

function requiredOf({ location, required, spelling }: Param): boolean | undefined {
  if (location !== 'path') return requiredFlag(required, spelling?.optionalParam)
  return spelling?.pathRequired === 'omitted' ? undefined : spelling?.pathRequired !== 'denied'
}

function requiredFlag(required: boolean, spelled: string | undefined): boolean | undefined {
  return required || spelled === 'stated' ? required : undefined
}

/** https://spec.openapis.org/oas/v3.1.1#header-object */
export function writeHeaders(headers: Headers | undefined, cx: WriteContext): Json | undefined {
  const write = (header: Header): Fields =>
    writeValue(new Map(), header, requiredFlag(header.required, header.spelling?.optionalHeader), cx)
  return (
    headers &&
    mapValues(headers, (header) => (header.kind === 'reference' ? writeReference(header, 'headers', cx) : write(header)))
  )
}

function writeValue(out: Fields, node: Param | Header, required: boolean | undefined, cx: WriteContext): Fields {
  put(out, 'description', node.keywords.description)
  put(out, 'required', required)
  put(out, 'schema', node.type && writeSchema(node.type, cx))
  put(out, 'content', writeContent(node.content, cx))
  putKeywords(out, node.keywords)
  return finish(out, node, cx)
}

/** https://spec.openapis.org/oas/v3.1.1#request-body-object */
export function writeRequestBody(body: Body | Reference, cx: WriteContext): Fields {
  if (body.kind === 'reference') return writeReference(body, 'bodies', cx)
  const out: Fields = new Map()
  putKeywords(out, body.keywords)
  put(out, 'required', requiredFlag(body.required, body.spelling?.optionalBody))
  put(out, 'content', writeContent(body.content, cx) ?? (body.spelling?.content === 'omitted' ? undefined : new Map()))
  return finish(out, body, cx)
}

/** https://spec.openapis.org/oas/v3.1.1#response-object */
export function writeResponse(response: Response | Reference, status: string | undefined, cx: WriteContext): Fields {
  if (response.kind === 'reference') return writeReference(response, 'responses', cx)
  const out: Fields = new Map()
  put(
    out,
    'description',
    response.keywords.description ?? (response.spelling?.description === 'omitted' ? undefined : reasonPhrase(status)),
  )
  put(out, 'headers', writeHeaders(response.headers, cx))
  put(out, 'content', writeContent(response.content, cx))
  putKeywords(out, response.keywords)
  return finish(out, response, cx)
}

export function writeContent(content: Content | undefined, cx: WriteContext): Json | undefined {
  return (
    content &&
    mapValues(content, (media) => (media.kind === 'reference' ? writeReference(media, undefined, cx) : writeMediaType(media, cx)))
  )
}

/** https://spec.openapis.org/oas/v3.2.0#media-type-object */
function writeMediaType(media: Media, cx: WriteContext): Fields {
  const out: Fields = new Map()
  const hasItemSchema = cx.dialect === '3.2'
  put(out, media.stream && hasItemSchema ? 'itemSchema' : 'schema', media.type && writeSchema(media.type, cx))
  put(out, 'itemSchema', media.itemType && writeSchema(media.itemType, cx))
  putKeywords(out, media.keywords)
  putEncodings(out, media, cx)
  if (media.stream && cx.hints && !(hasItemSchema && media.type)) out.set(HINT, fields({ carrier: 'stream' }))
  return finish(out, media, cx)
}

function putEncodings(out: Fields, { encoding, prefixEncoding, itemEncoding }: Encodings, cx: WriteContext): void {
  put(out, 'encoding', encoding && mapValues(encoding, (part) => writeEncoding(part, cx)))
  put(
    out,
    'prefixEncoding',
    prefixEncoding?.map((part) => writeEncoding(part, cx)),
  )
  put(out, 'itemEncoding', itemEncoding && writeEncoding(itemEncoding, cx))
}

/** https://spec.openapis.org/oas/v3.2.0#encoding-object */
function writeEncoding(encoding: Encoding, cx: WriteContext): Fields {
  const out: Fields = new Map()
  putKeywords(out, encoding.keywords)
  put(out, 'headers', writeHeaders(encoding.headers, cx))
  putEncodings(out, encoding, cx)
  return finish(out, encoding, cx)
}
