// Writes what a service returned.
import { encode } from '../shared/convert.js'
import { headerValue } from '../shared/escape.js'
import { BYTES_TYPE, contentFor, isRange, typeOf } from '../shared/media.js'
import { isAbsent, isList, put } from '../shared/objects.js'
import type { Content, Param } from '../shared/operation.js'
import { writePayload } from '../shared/payload.js'
import { hasNoBody, keyFor } from '../shared/status.js'
import { isStream } from '../shared/streams.js'
import { writeText } from '../shared/styles.js'
import { toText } from '../shared/text.js'
import { preferred } from './accept.js'
import type { Outgoing } from './problem.js'
import type { Route } from './route.js'
import type { Reply } from './service.js'

/** `onError` hears of a stream that fails after it has begun. */
export function respond(route: Route, reply: Reply, accept: string | undefined, onError: (error: unknown) => void): Outgoing {
  const { status, data, options } = reply
  const key = keyFor(route.responses, status) ?? ''
  const headers = options.headers ? headersOf(options.headers, route.headers?.[key] ?? []) : {}
  const contents = route.responses[key] ?? [data instanceof Blob ? { type: BYTES_TYPE, as: 'bytes' } : {}]
  const type = options.contentType ?? headers['content-type']?.toString()
  const content = data === undefined || hasNoBody(status) ? undefined : choose(contents, data, type, accept)
  if (!content) return { status, headers, body: null }

  const payload = writePayload(data, content, onError)
  headers['content-type'] = headerValue('Content-Type', payload.type)
  if (isStream(content)) headers['cache-control'] ??= 'no-cache'
  if (contents.length > 1) headers['vary'] ??= 'Accept'
  return { status, headers, body: payload.body }
}

function choose(contents: readonly Content[], data: unknown, type: string | undefined, accept = '*/*'): Content | undefined {
  if (type !== undefined && contents.length > 0) {
    const content = contentFor(contents, type)
    if (!content) throw new TypeError(`The reply is ${type}, and not ${contents.map(typeOf).join(' or ')}.`)
    return isRange(type) ? content : { ...content, type }
  }
  if (contents.length < 2) return contents[0]
  const fitting = contents.filter((content) => canHold(content, data))
  return preferred(fitting, accept) ?? fitting[0] ?? contents[0]
}

function canHold(content: Content, data: unknown): boolean {
  if (data instanceof Blob) return content.as === 'bytes'
  if (typeof data !== 'object' || data === null) return content.as === 'text' || (content.as ?? 'json') === 'json'
  if (Symbol.asyncIterator in data) return isStream(content)
  return content.as !== 'bytes' && content.as !== 'text' && !isStream(content)
}

function headersOf(given: Readonly<Record<string, unknown>>, declared: readonly Param[]): Outgoing['headers'] {
  const headers: Outgoing['headers'] = {}
  for (const [key, value] of Object.entries(given)) {
    if (isAbsent(value)) continue
    const name = key.toLowerCase()
    const param = declared.find((each) => each.name.toLowerCase() === name)
    if (name === 'set-cookie' && isList(value)) headers[name] = value.map((cookie) => headerValue(key, toText(cookie)))
    else put(headers, name, headerValue(key, writeText(key, encode(param?.codec, value), param ?? {})))
  }
  return headers
}
