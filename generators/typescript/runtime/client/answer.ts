// Reads a response as its operation declares it.
import { decode } from '../shared/convert.js'
import { contentFor, essenceOf, isJson, typeOf } from '../shared/media.js'
import type { Bytes } from '../shared/multipart.js'
import type { Content, Operation } from '../shared/operation.js'
import { readPayload } from '../shared/payload.js'
import { hasNoBody, keyFor } from '../shared/status.js'
import { isStream, readStream } from '../shared/streams.js'
import { Body } from './body.js'
import type { Deadline } from './deadline.js'
import { ApiError, ResponseError } from './errors.js'

/** A successful answer. */
export interface Answer<Status extends number = number, Data = unknown> {
  readonly status: Status
  readonly headers: Headers
  readonly data: Data
}

export function labelOf({ method, path }: Operation): string {
  return `${method} ${path}`
}

/** It releases the deadline once the body is read, which for a stream is after it has returned. */
export async function readAnswer(response: Response, operation: Operation, deadline: Deadline): Promise<Answer> {
  const { status, headers } = response
  const type = headers.get('Content-Type') ?? ''
  const contents = contentsFor(operation, response)
  const content = contents && choose(contents, type)
  const body = new Body(response, deadline)
  const unreadable = (cause: unknown, bytes?: Bytes): unknown =>
    deadline.signal.aborted ? deadline.signal.reason : new ResponseError(labelOf(operation), copyOf(response, bytes), cause)
  const answer = (data: unknown, isDeclared: boolean): Answer => {
    if (response.ok) return { status, headers, data }
    throw new ApiError({ operation: labelOf(operation), status, headers, data, isDeclared })
  }

  if (response.ok && content && isStream(content) && !hasNoBody(status)) {
    deadline.stopClock()
    return answer(itemsOf(body, content, unreadable), true)
  }

  let bytes: Bytes | undefined
  let data: unknown
  try {
    bytes = await body.bytes()
    if (contents?.length && (bytes.length > 0 || isEmptyPayload(response, operation, content))) {
      if (!content) throw new TypeError(`It is ${essenceOf(type)}, and not ${contents.map(typeOf).join(' or ')}.`)
      data = isStream(content) ? itemsOf([bytes], content, unreadable) : decode(content.codec, readPayload(bytes, type, content))
    }
  } catch (error) {
    if (response.ok || (deadline.signal.aborted && deadline.remaining > 0)) throw unreadable(error, bytes)
    return answer(guess(bytes, type), false)
  }
  if (response.ok || contents?.length) return answer(data, data !== undefined)
  return answer(guess(bytes, type), contents !== undefined)
}

/** A success that is not declared is read like the first that is, since `default` then describes errors. */
function contentsFor({ responses }: Operation, { status, ok }: Response): readonly Content[] | undefined {
  const key = keyFor(responses, status)
  const success = ok && !key?.startsWith('2') ? Object.keys(responses).find((each) => each.startsWith('2')) : undefined
  return responses[success ?? key ?? '']
}

/** Whether an empty body is to be read. A declared success owes its payload, and empty text or an empty file is a value. */
function isEmptyPayload({ status, headers }: Response, operation: Operation, content: Content | undefined): boolean {
  if (hasNoBody(status) || operation.method === 'HEAD') return false
  if (keyFor(operation.responses, status)?.startsWith('2')) return true
  return headers.has('Content-Type') && (content?.as === 'text' || content?.as === 'bytes')
}

/** The content for a media type, or one that it plainly means. */
export function choose(contents: readonly Content[], type: string): Content | undefined {
  if (type === '') return contents[0]
  const isLines = /json-?l|nd-?json|json-?lines/i.test(type)
  const isMeant = (content: Content): boolean => {
    if (content.as === 'lines') return isLines
    if (content.as === 'text') return essenceOf(type) === 'text/plain'
    if (content.as === 'bytes') return essenceOf(typeOf(content)).endsWith('/octet-stream') || type.endsWith('/octet-stream')
    return (content.as ?? 'json') === 'json' && isJson(type)
  }
  return contentFor(contents, type) ?? contents.find(isMeant)
}

/** The body of an error that is not as declared. */
function guess(bytes: Bytes | undefined, type: string): unknown {
  if (!bytes?.length) return undefined
  for (const as of isJson(type) ? (['json', 'text'] as const) : (['text'] as const)) {
    try {
      return readPayload(bytes, type, { as })
    } catch {
      continue
    }
  }
  return new Blob([bytes], { type })
}

/** The copy has no URL, in which there may be a key. */
function copyOf({ status, statusText, headers }: Response, bytes: Bytes | undefined): Response {
  return new Response(bytes?.length ? bytes : null, { status, statusText, headers })
}

function itemsOf(
  body: Body | Bytes[],
  content: Content,
  unreadable: (cause: unknown) => unknown,
): AsyncIterableIterator<unknown> {
  let isLeft = false
  async function* read(): AsyncGenerator {
    try {
      for await (const item of readStream(body, content)) yield decode(content.codec, item)
    } catch (error) {
      if (!isLeft) throw unreadable(error)
    }
  }
  const items = read()
  return {
    [Symbol.asyncIterator]() {
      return this
    },
    next: () => items.next(),
    // A generator alone would not close the connection before its first item, or while it waits for one.
    return() {
      isLeft = true
      if (body instanceof Body) body.close()
      return items.return(undefined)
    },
  }
}
