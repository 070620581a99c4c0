import type { Body, Content, Encoding, Encodings, Header, Headers, Location, Media, Param } from '../../../lib/ast/api.ts'
import { LOCATIONS, type Reference, type Response, type Section } from '../../../lib/ast/api.ts'
import { NO_KEYWORDS, VOCABULARY, withoutKeywords } from '../../../lib/ast/keywords.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { isString, type Fields } from '../../../lib/json/json.ts'
import { reasonPhrase } from '../../../lib/ast/status.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { defaultForm, MEDIA_KEYS } from '../notation.ts'
import { readSpelling, readTarget, settle, traced, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'
import { holderForm, readHeld, type Held } from './holder.ts'
import { readTypeAt } from './parts.ts'

const REFERENCE = { name: 'a reference', keys: ['path', 'src', '$ref', 'spelling', 'extra'], vocabulary: VOCABULARY.reference }
const ENCODING = {
  name: 'an encoding',
  keys: ['headers', 'encoding', 'prefixEncoding', 'itemEncoding', 'extra'],
  vocabulary: VOCABULARY.encoding,
}
const PARAM = holderForm('parameter', 'a param', VOCABULARY.param)
const HEADER = holderForm('header', 'a header', VOCABULARY.param)
const BODY = holderForm('body', 'a request body', VOCABULARY.body)
const RESPONSE = holderForm('response', 'a response', VOCABULARY.response)
const MEDIA = holderForm('media', 'a media type', VOCABULARY.media)

/** The whole node is a reference if it has `$ref`, or a `path` that is nearer to its own section than to `defs`. */
export function readReference(entries: Entries, section: Section | undefined, cx: ReadContext): Reference | undefined {
  const path = entries.get('path')
  const first = isString(path) && !path.startsWith('defs.') ? path.split('.', 1)[0]! : undefined
  const isOwn = first !== undefined && section !== undefined && (first === section || nearest(first, [section]) !== undefined)
  if (!isOwn && !entries.has('$ref')) return undefined
  const keywords = entries.keywords(REFERENCE, (key) => key === 'status' && section === 'responses')
  const reference = { kind: 'reference', target: readTarget(entries, section, cx), keywords } as const
  return traced({ ...reference, spelling: readSpelling(entries), extra: entries.mapping('extra') }, entries, cx)
}

export function readParam(entries: Entries, cx: ReadContext): Param | Reference {
  const reference = readReference(entries, 'params', cx)
  if (reference) return reference
  entries.require('name', 'this param')
  const name = entries.get('name') === null ? undefined : entries.text('name')
  cx.trail.push(name ?? '')
  const held = readHeld(entries, PARAM, cx, entries.get('default') ?? undefined)
  cx.trail.pop()
  const { own, spelling } = held
  const location = readLocation(own)
  const isRequired = readRequired(own) ?? !own.has('default')
  if (location === 'path' && !isRequired) {
    own.report(
      problem(
        'not-openapi',
        'A path param cannot be optional, so it is written as required.',
        'Remove "default", or move it under "schema".',
      ),
    )
  }
  const required = isRequired || location === 'path'
  const keywords = own.keywords(PARAM)
  return settle<Param>(
    { kind: 'parameter', name, location, required, ...readValue(held, cx), keywords, spelling, extra: own.mapping('extra') },
    own,
    cx,
  )
}

function readLocation(entries: Entries): Location | undefined {
  if (entries.get('loc') === null) return undefined
  const word = entries.text('loc') ?? 'query'
  if (LOCATIONS.includes(word as Location)) return word as Location
  entries.reportValue(
    problem('unknown-word', word, 'a location', nearest(word, LOCATIONS), `Use one of ${LOCATIONS.join(', ')}.`),
    'loc',
  )
  return 'query'
}

function readRequired(entries: Entries): boolean | undefined {
  const optional = entries.flag('opt')
  return entries.flag('required') ?? (optional === undefined ? undefined : !optional)
}

/** A param or header has its type as a schema, or with `form` as the content of that media type. */
function readValue({ own, type }: Held, cx: ReadContext): Pick<Param, 'type' | 'content'> {
  const forms = readForm(own)
  if (!forms) return { type, content: readContent(own, 'content', cx) }
  if (own.has('content')) own.report(problem('conflicting-keys', 'form', 'content'), 'content')
  return { type: undefined, content: inForms(forms, { kind: 'media', type, keywords: NO_KEYWORDS }) }
}

export function readHeaders(entries: Entries, key: string, cx: ReadContext): Headers | undefined {
  return entries.named(key, (header) => readReference(header, 'headers', cx) ?? readHeader(header, cx))
}

function readHeader(entries: Entries, cx: ReadContext): Header {
  const held = readHeld(entries, HEADER, cx)
  const { own, spelling } = held
  const keywords = own.keywords(HEADER)
  return settle<Header>(
    {
      kind: 'header',
      required: readRequired(own) ?? false,
      ...readValue(held, cx),
      keywords,
      spelling,
      extra: own.mapping('extra'),
    },
    own,
    cx,
  )
}

export function readBody(entries: Entries, cx: ReadContext): Body | Reference {
  const reference = readReference(entries, 'bodies', cx)
  if (reference) return reference
  const held = readHeld(entries, BODY, cx)
  const { own, spelling } = held
  const content = readPayload(held, 'body', cx)
  const body = { kind: 'body', required: readRequired(own) ?? false, content: content?.size ? content : undefined } as const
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
    headers: readHeaders(own, 'meta', cx),
  } as const
  return settle<Response>({ ...response, keywords: own.keywords(RESPONSE), spelling, extra: own.mapping('extra') }, own, cx)
}

/** In the AST, a description that is the reason phrase is the same as none. */
export function underStatus(response: Response | Reference, status: string | undefined): Response | Reference {
  if (response.kind === 'reference' || response.keywords.description !== reasonPhrase(status)) return response
  return { ...response, keywords: withoutKeywords(response.keywords, 'description') }
}

export function readForm(entries: Entries): readonly string[] | undefined {
  const form = entries.get('form')
  return isString(form) ? [form] : entries.names('form')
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
  return entries.named(key, (media, name): Media | Reference => {
    const reference = readReference(media, undefined, cx)
    if (reference) return reference
    cx.trail.push(name.slice(name.indexOf('/') + 1))
    const { own, type } = readHeld(media, MEDIA, cx)
    cx.trail.pop()
    const node = readMedia(own, type, own.keywords(MEDIA), cx)
    return own.has('extra') ? { ...node, extra: own.mapping('extra') } : node
  })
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
