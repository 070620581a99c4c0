// Whole bodies, of requests and of responses alike.
import { encode } from './convert.js'
import { readForm, writeForm } from './form.js'
import { parseJson, printJson } from './json.js'
import { BYTES_TYPE, essenceOf, isRange, JSON_TYPE, parametersOf, typeOf } from './media.js'
import { readMultipart, writeMultipart, type Bytes } from './multipart.js'
import type { Content } from './operation.js'
import { isStream, writeStream, type Items } from './streams.js'
import { toText, typed } from './text.js'

const UTF8 = new TextDecoder('utf-8', { fatal: true })

export interface Payload {
  readonly type: string
  readonly body: string | Blob | ReadableStream<Uint8Array>
}

/** `onError` hears of a stream that fails after it has begun. */
export function writePayload(value: unknown, content: Content, onError?: (error: unknown) => void): Payload {
  const declared = typeOf(content)
  const typeOr = (usual: string): string => (isRange(declared) ? usual : declared)
  if (isStream(content)) return { type: declared, body: writeStream(value as Items, content, onError) }
  const wire = encode(content.codec, value)
  switch (content.as) {
    case 'bytes': {
      const body = wire instanceof Blob ? wire : new Blob([wire as string])
      return { type: typeOr(body.type || standInFor(declared)), body }
    }
    case 'text': {
      const body = toText(wire)
      return { type: withCharset(typeOr('text/plain'), body), body }
    }
    case 'form':
      return { type: declared, body: writeForm(wire, content) }
    case 'multipart': {
      const boundary = crypto.getRandomValues(new Uint32Array(4)).join('-')
      const type = typeOr('multipart/form-data').replace(/;\s*boundary=[^;]*/i, '')
      return { type: `${type}; boundary=${boundary}`, body: writeMultipart(wire, content, boundary) }
    }
    default:
      return { type: typeOr(JSON_TYPE), body: printJson(wire) }
  }
}

/** The wire value of a body that is no stream. `type` is the media type that it came with. */
export function readPayload(bytes: Bytes, type: string, content: Content): unknown {
  switch (content.as) {
    case 'bytes':
      return new Blob([bytes], { type })
    case 'text':
      return typed(decodeText(bytes, type), content.text)
    case 'form':
      return readForm(decodeText(bytes, type), content)
    case 'multipart':
      return readMultipart(bytes, type, content)
    default:
      return parseJson(decodeText(bytes, type))
  }
}

export function joinChunks(chunks: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

/** The type of bytes that name none. It stays within a range such as `image/*`, so that the other side takes them. */
function standInFor(range: string): string {
  return /^(?:\*|application)\//.test(range) ? BYTES_TYPE : essenceOf(range).replace('*', 'octet-stream')
}

/** Text always goes as UTF-8, which has to be said once it is more than ASCII. */
function withCharset(type: string, text: string): string {
  return /[\u0080-\uffff]/.test(text) ? `${type.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8` : type
}

function decodeText(bytes: Bytes, type: string): string {
  const charset = type.includes(';') ? parametersOf(type).get('charset') : undefined
  return decoderFor(charset).decode(bytes)
}

function decoderFor(charset: string | undefined): typeof UTF8 {
  try {
    return charset === undefined || /^utf-?8$/i.test(charset) ? UTF8 : new TextDecoder(charset)
  } catch {
    return UTF8
  }
}
