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
  Section,
} from '../../../lib/ast/api.ts'
import { VOCABULARY, type Vocabulary } from '../../../lib/ast/keywords.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { equal } from '../../../lib/json/equal.ts'
import { put, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { Block } from '../../text/print-yaml.ts'
import { defaultForm, isHolderKey, type HolderKind } from '../notation.ts'
import { writeKey, writeTarget } from '../short/names.ts'
import { asValue, blockOf, putEnding, putTarget, spellingOf, type WriteContext } from './context.ts'
import { writeType, writeTypeValue } from './type.ts'

export function writeReference(
  reference: Reference,
  section: Section | undefined,
  cx: WriteContext,
  out: Fields = new Map(),
): Fields {
  const text = cx.isShort ? writeTarget(reference.target, section) : undefined
  return putEnding(
    text === undefined ? putTarget(out, reference.target, section) : out.set('type', text),
    reference,
    VOCABULARY.reference,
    spellingOf(reference, cx),
  )
}

/** Puts the keys of a type among its holder's, and under `schema` those that would collide. Gives the type's spelling. */
function putType(out: Fields, type: Type | undefined, kind: HolderKind, cx: WriteContext, except?: string): JsonMap | undefined {
  if (!type) return undefined
  let schema: Fields | undefined
  let spelling: JsonMap | undefined
  writeType(type, cx).forEach((value, key) => {
    if (key === except) return
    if (key === 'spelling') spelling = value as JsonMap
    else if (isHolderKey(kind, key)) (schema ??= new Map()).set(key, value)
    else out.set(key, value)
  })
  put(out, 'schema', schema)
  return spelling
}

export function endHolder(
  out: Fields,
  node: Param | Header | Body | Response,
  vocabulary: Vocabulary,
  ofType: JsonMap | undefined,
  cx: WriteContext,
): Fields {
  const own = spellingOf(node, cx)
  return putEnding(out, node, vocabulary, own && ofType ? new Map([...own, ...ofType]) : (own ?? ofType))
}

export function putValue(
  out: Fields,
  { kind, type, content }: Param | Header,
  cx: WriteContext,
  except?: string,
): JsonMap | undefined {
  const only = !type && content?.size === 1 ? soleMedia(content) : undefined
  if (only?.type && isOnlyType(only)) return putType(out.set('form', [...content!.keys()][0]!), only.type, kind, cx)
  const spelling = putType(out, type, kind, cx, except)
  put(out, 'content', writeContent(content, cx))
  return spelling
}

function isOnlyType({ stream, itemType, encoding, prefixEncoding, itemEncoding, keywords }: Media): boolean {
  return !(stream ?? itemType ?? encoding ?? prefixEncoding ?? itemEncoding) && isEmpty(keywords)
}

type Markable = Header | Body | Reference

/** Whether the key of a node ends in `?`. */
export function isMarked(node: Markable, cx: WriteContext): boolean {
  return cx.isShort && node.kind !== 'reference' && !node.required
}

/** Headers or bodies by name. */
export function markedBlockOf<T extends Markable>(
  nodes: ReadonlyMap<string, T> | undefined,
  write: (node: T) => Json,
  cx: WriteContext,
): Json | undefined {
  if (!cx.isShort) return blockOf(nodes, write)
  return nodes && new Block([...nodes].map(([name, node]) => [writeKey(name, isMarked(node, cx)), write(node)]))
}

export function writeHeaders(headers: Headers | undefined, cx: WriteContext): Json | undefined {
  return markedBlockOf(headers, (header) => asValue(writeHeader(header, cx), cx), cx)
}

export function putResponseHeaders(out: Fields, headers: Headers | undefined, cx: WriteContext): void {
  put(out, cx.isShort ? 'headers' : 'meta', writeHeaders(headers, cx))
}

function writeHeader(header: Header | Reference, cx: WriteContext): Fields {
  if (header.kind === 'reference') return writeReference(header, 'headers', cx)
  const out: Fields = new Map()
  const spelling = putValue(out, header, cx)
  if (header.required && !cx.isShort) out.set('required', true)
  return endHolder(out, header, VOCABULARY.param, spelling, cx)
}

export function writeBody(body: Body | Reference, cx: WriteContext): Json {
  if (body.kind === 'reference') return asValue(writeReference(body, 'bodies', cx), cx)
  const out: Fields = new Map()
  if (!cx.isShort && body.required !== (cx.defaults.isBodyRequired ?? false)) out.set('required', body.required)
  return asValue(endHolder(out, body, VOCABULARY.body, putContent(out, body, cx), cx), cx)
}

export function writeResponse(response: Response | Reference, cx: WriteContext, out: Fields = new Map()): Json {
  if (response.kind === 'reference') return asValue(writeReference(response, 'responses', cx, out), cx)
  const spelling = putContent(out, response, cx)
  putResponseHeaders(out, response.headers, cx)
  return asValue(endHolder(out, response, VOCABULARY.response, spelling, cx), cx)
}

/** The payload that all media types share, if its keys can stand on the `req` or `res` itself. */
export function soleMedia(content: Content | undefined): Media | undefined {
  let first: Media | undefined
  for (const media of content?.values() ?? []) {
    if (media.kind === 'reference' || (first && !equal(first, media))) return undefined
    first ??= media
  }
  if (!first || first.extra) return undefined
  for (const key in first.keywords) if (key !== 'example' && key !== 'examples') return undefined
  return first
}

function putContent(out: Fields, { kind, content }: Body | Response, cx: WriteContext): JsonMap | undefined {
  const media = soleMedia(content)
  if (!media) {
    put(out, 'content', writeContent(content, cx))
    return undefined
  }
  const forms = [...content!.keys()]
  if (!media.type || !equal(forms, defaultForm(cx.defaults, kind))) out.set('form', writeForm(forms))
  const spelling = putMedia(out, media, kind, cx)
  put(out, 'example', media.keywords.example)
  put(out, 'examples', media.keywords.examples)
  return spelling
}

export function writeForm(forms: readonly string[]): Json {
  return forms.length === 1 ? forms[0]! : forms
}

export function writeContent(content: Content | undefined, cx: WriteContext): Json | undefined {
  return blockOf(content, (media) => {
    if (media.kind === 'reference') return writeReference(media, undefined, cx)
    const out: Fields = new Map()
    return asValue(putEnding(out, media, VOCABULARY.media, putMedia(out, media, 'media', cx)), cx)
  })
}

function putMedia(out: Fields, media: Media, kind: HolderKind, cx: WriteContext): JsonMap | undefined {
  if (media.stream) out.set('carrier', 'stream')
  const spelling = putType(out, media.type, kind, cx)
  put(out, 'itemSchema', media.itemType && writeTypeValue(media.itemType, cx))
  putEncodings(out, media, cx)
  return spelling
}

function putEncodings(out: Fields, { encoding, prefixEncoding, itemEncoding }: Encodings, cx: WriteContext): void {
  put(
    out,
    'encoding',
    blockOf(encoding, (part) => writeEncoding(part, cx)),
  )
  put(
    out,
    'prefixEncoding',
    prefixEncoding?.map((part) => writeEncoding(part, cx)),
  )
  put(out, 'itemEncoding', itemEncoding && writeEncoding(itemEncoding, cx))
}

function writeEncoding(encoding: Encoding, cx: WriteContext): Fields {
  const out: Fields = new Map()
  put(out, 'headers', writeHeaders(encoding.headers, cx))
  putEncodings(out, encoding, cx)
  return putEnding(out, encoding, VOCABULARY.encoding)
}
