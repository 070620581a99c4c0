import type { Body, Content, Encoding, Encodings, Header, Headers, Media, Param } from '../../../lib/ast/api.ts'
import type { Reference, Response, Section } from '../../../lib/ast/api.ts'
import { NO_KEYWORDS, VOCABULARY, withoutKeywords } from '../../../lib/ast/keywords.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import { isString, type Fields } from '../../../lib/json/json.ts'
import { reasonPhrase } from '../../../lib/ast/status.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { doubtMark, doubtMediaType } from '../advice/doubts.ts'
import { defaultForm, MEDIA_KEYS } from '../notation.ts'
import { readKey } from '../short/names.ts'
import { readSpelling, readTarget, settle, traced, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'
import { holderForm, readHeld, type Held } from './holder.ts'
import { readTypeAt } from './parts.ts'
import { typedNode, withTypeText } from './text.ts'

const REFERENCE = { name: 'a reference', keys: ['path', 'src', '$ref', 'spelling', 'extra'], vocabulary: VOCABULARY.reference }
const ENCODING = {
  name: 'an encoding',
  keys: ['headers', 'encoding', 'prefixEncoding', 'itemEncoding', 'extra'],
  vocabulary: VOCABULARY.encoding,
}
const HEADER = holderForm('header', 'a header', VOCABULARY.param)
const BODY = holderForm('body', 'a request body', VOCABULARY.body)
const RESPONSE = holderForm('response', 'a response', VOCABULARY.response)
const MEDIA = holderForm('media', 'a media type', VOCABULARY.media)

/** The whole node is a reference if it has `$ref`, or a `path` that is nearer to its own section than to `defs`. */
export function readReference(written: Entries, section: Section | undefined, cx: ReadContext): Reference | undefined {
  const text = cx.isShort ? written.get('type') : undefined
  const entries = isString(text) && text.startsWith(`${section}.`, text.indexOf('#') + 1) ? withTypeText(written, cx) : written
  const path = entries.get('path')
  const first = isString(path) && !path.startsWith('defs.') ? path.split('.', 1)[0]! : undefined
  const isOwn = first !== undefined && section !== undefined && (first === section || nearest(first, [section]) !== undefined)
  if (!isOwn && !entries.has('$ref')) return undefined
  const keywords = entries.keywords(REFERENCE, (key) => key === 'status' && section === 'responses')
  const reference = { kind: 'reference', target: readTarget(entries, section, cx), keywords } as const
  return traced({ ...reference, spelling: readSpelling(entries), extra: entries.mapping('extra') }, entries, cx)
}

/** What `required` or `opt` says, or else the `?` of the key that the node stands under. */
export function readRequired(entries: Entries, isMarked = false): boolean | undefined {
  const optional = entries.flag('opt')
  const stated = entries.flag('required') ?? (optional === undefined ? undefined : !optional)
  const key = entries.has('required') ? 'required' : 'opt'
  if (isMarked && stated) entries.report(problem('conflicting-keys', '?', key), key)
  return isMarked ? false : stated
}

/** Whether a reference is optional is said by its target. */
function unmarked(reference: Reference, entries: Entries, isMarked: boolean): Reference {
  if (isMarked) entries.report(problem('bad-value', '?', 'on the key that defines it', 'on a reference', 'Move the "?" there.'))
  return reference
}

/** The nodes of a mapping whose keys may end in `?`, by name. */
export function readMarked<T>(
  owner: Entries,
  key: string,
  hasMarks: boolean,
  read: (entries: Entries, isMarked: boolean, name: string) => T,
  cx: ReadContext,
): Map<string, T> | undefined {
  const written = owner.mapping(key)
  const nodes = new Map<string, T>()
  for (const [own, value] of written ?? []) {
    const { name, optional } = hasMarks ? readKey(own) : { name: own, optional: false }
    if (!hasMarks && key === 'meta')
      owner.doubt(
        doubtMark(own, (plain) => `Write ${quote(plain)}. Under "meta", a header is optional as it is.`),
        own,
        written,
      )
    if (nodes.has(name)) owner.reportIn(written!, problem('duplicate-name', key, name), own)
    nodes.set(name, read(typedNode(value, owner, written!, own, cx), optional, name))
  }
  return written && nodes
}

/** A param or header has its type as a schema, or with `form` as the content of that media type. */
export function readValue({ own, type }: Held, cx: ReadContext): Pick<Param, 'type' | 'content'> {
  const forms = readForm(own)
  if (!forms) return { type, content: readContent(own, 'content', cx) }
  if (own.has('content')) own.report(problem('conflicting-keys', 'form', 'content'), 'content')
  return { type: undefined, content: inForms(forms, { kind: 'media', type, keywords: NO_KEYWORDS }) }
}

/** Under `headers` in the short form, a header is required unless its key ends in `?`. Anywhere else it is optional. */
export function readHeaders(entries: Entries, key: string, cx: ReadContext): Headers | undefined {
  const isShort = cx.isShort && key === 'headers'
  const read = (header: Entries, isMarked: boolean): Header | Reference => {
    const reference = readReference(header, 'headers', cx)
    return reference ? unmarked(reference, header, isMarked) : readHeader(header, readRequired(header, isMarked) ?? isShort, cx)
  }
  return readMarked(entries, key, isShort, read, cx)
}

export function readResponseHeaders(entries: Entries, cx: ReadContext): Headers | undefined {
  const key = cx.isShort && entries.has('headers') ? 'headers' : 'meta'
  if (key === 'headers' && entries.has('meta')) entries.report(problem('conflicting-keys', 'headers', 'meta'), 'meta')
  return readHeaders(entries, key, cx)
}

function readHeader(entries: Entries, required: boolean, cx: ReadContext): Header {
  const held = readHeld(entries, HEADER, cx)
  const { own, spelling } = held
  const keywords = own.keywords(HEADER)
  return settle<Header>(
    {
      kind: 'header',
      required,
      ...readValue(held, cx),
      keywords,
      spelling,
      extra: own.mapping('extra'),
    },
    own,
    cx,
  )
}

export function readBody(entries: Entries, isMarked: boolean, cx: ReadContext): Body | Reference {
  const reference = readReference(entries, 'bodies', cx)
  if (reference) return unmarked(reference, entries, isMarked)
  const held = readHeld(entries, BODY, cx)
  const { own, spelling } = held
  const content = readPayload(held, 'body', cx)
  const required = readRequired(own, isMarked) ?? cx.defaults.isBodyRequired ?? cx.isShort
  const body = { kind: 'body', required, content: content?.size ? content : undefined } as const
  return settle<Body>({ ...body, keywords: own.keywords(BODY), spelling, extra: own.mapping('extra') }, own, cx)
}

export function readResponse(entries: Entries, cx: ReadContext): Response | Reference {
  const reference = readReference(entries, 'responses', cx)
  if (reference) return reference
  const held = readHeld(entries, RESPONSE, cx)
  const { own, spelling } = held
  const response = {
    kind: 'response',
    content: readPayload(held, 'response', cx),
    headers: readResponseHeaders(own, cx),
  } as const
  return settle<Response>(
    { ...response, keywords: own.keywords(RESPONSE, (key) => key === 'headers'), spelling, extra: own.mapping('extra') },
    own,
    cx,
  )
}

/** In the AST, a description that is the reason phrase is the same as none. */
export function underStatus(response: Response | Reference, status: string | undefined): Response | Reference {
  if (response.kind === 'reference' || response.keywords.description !== reasonPhrase(status)) return response
  return { ...response, keywords: withoutKeywords(response.keywords, 'description') }
}

export function readForm(entries: Entries): readonly string[] | undefined {
  const form = entries.get('form')
  const forms = isString(form) ? [form] : entries.names('form')
  for (const name of forms ?? []) entries.doubt(doubtMediaType(name), 'form')
  return forms
}

function inForms(forms: readonly string[], media: Media): Content {
  const content = new Map<string, Media>()
  for (const form of forms) content.set(form, media)
  return content
}

/** The content of a `req` or `res`: one payload in each `form`, or `content` with a payload for each media type. */
function readPayload({ own, type }: Held, kind: 'body' | 'response', cx: ReadContext): Content | undefined {
  const direct = own.has('form') ? 'form' : (MEDIA_KEYS.find((key) => own.has(key)) ?? (type && 'type'))
  if (own.has('content') && direct) own.report(problem('conflicting-keys', direct, 'content'), 'content')
  if (own.has('content') || !direct) return readContent(own, 'content', cx)
  const examples: Fields = new Map()
  for (const key of ['example', 'examples']) if (own.has(key)) examples.set(key, own.get(key)!)
  const keywords = examples.size > 0 ? own.part(examples).keywords(MEDIA) : NO_KEYWORDS
  return inForms(readForm(own) ?? defaultForm(cx.defaults, kind), readMedia(own, type, keywords, cx))
}

export function readContent(entries: Entries, key: string, cx: ReadContext): Content | undefined {
  const read = (media: Entries, _: boolean, name: string): Media | Reference => {
    if (key === 'content') entries.doubt(doubtMediaType(name), name, entries.mapping(key))
    const reference = readReference(media, undefined, cx)
    if (reference) return reference
    cx.trail.push(name.slice(name.indexOf('/') + 1))
    const { own, type } = readHeld(media, MEDIA, cx)
    cx.trail.pop()
    const node = readMedia(own, type, own.keywords(MEDIA), cx)
    return own.has('extra') ? { ...node, extra: own.mapping('extra') } : node
  }
  return readMarked(entries, key, false, read, cx)
}

function readMedia(own: Entries, type: Type | undefined, keywords: Media['keywords'], cx: ReadContext): Media {
  const stream = readCarrier(own)
  const itemType = readTypeAt(own, 'itemSchema', cx)
  if (stream && itemType) own.report(problem('conflicting-keys', 'carrier', 'itemSchema'), 'itemSchema')
  return traced(
    { kind: 'media', type, ...(stream && { stream }), ...(itemType && { itemType }), ...readEncodings(own, cx), keywords },
    own,
    cx,
  )
}

const CARRIERS = ['batch', 'stream']

function readCarrier(entries: Entries): boolean {
  const word = entries.text('carrier') ?? 'batch'
  if (!CARRIERS.includes(word))
    entries.reportValue(problem('unknown-word', word, 'a carrier', nearest(word, CARRIERS), 'Use "stream".'), 'carrier')
  return word === 'stream'
}

function readEncodings(entries: Entries, cx: ReadContext): Encodings | undefined {
  if (!entries.has('encoding') && !entries.has('prefixEncoding') && !entries.has('itemEncoding')) return undefined
  const read = (part: Entries): Encoding => {
    const node = { kind: 'encoding', headers: readHeaders(part, 'headers', cx), ...readEncodings(part, cx) } as const
    return traced({ ...node, keywords: part.keywords(ENCODING), extra: part.mapping('extra') }, part, cx)
  }
  return {
    encoding: entries.named('encoding', read),
    prefixEncoding: entries.each('prefixEncoding', read),
    itemEncoding: entries.one('itemEncoding', read),
  }
}
