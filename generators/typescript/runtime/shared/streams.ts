// Streams of items: JSON Lines, JSON text sequences (RFC 7464) and server-sent events.
import { encode } from './convert.js'
import { parseJson, printJson } from './json.js'
import { isAbsent, isFields } from './objects.js'
import type { Content } from './operation.js'
import { fieldTypesOf, toText, typed } from './text.js'

const LINE_BREAK = /\r\n|\r|\n/
const RECORD_SEPARATOR = '\x1e'

export type Items = AsyncIterable<unknown> | Iterable<unknown>

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

/** One item of a stream is longer than its reader allows. */
export class TooLongError extends RangeError {}

export function isStream({ as }: Content): boolean {
  return as === 'lines' || as === 'sequence' || as === 'events' || as === 'event-objects'
}

/** An item is asked for only when the reader wants one, and the items are closed when the reader leaves. */
export function writeStream(items: Items, content: Content, onError?: (error: unknown) => void): ReadableStream<Uint8Array> {
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]()
  const encoder = new TextEncoder()
  let isClosed = false
  const close = async (): Promise<void> => {
    isClosed = true
    await iterator.return?.()
  }
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    try {
      const next = await iterator.next()
      if (isClosed) return
      if (next.done) controller.close()
      else controller.enqueue(encoder.encode(writeItem(encode(content.codec, next.value), content)))
    } catch (error) {
      if (isClosed) return
      onError?.(error)
      controller.error(error)
      await close()
    }
  }
  return new ReadableStream<Uint8Array>({ pull, cancel: close }, { highWaterMark: 0 })
}

function writeItem(item: unknown, { as, text }: Content): string {
  if (as === 'lines') return `${printJson(item)}\n`
  if (as === 'sequence') return `${RECORD_SEPARATOR}${printJson(item)}\n`
  const event = as === 'event-objects' && isFields(item) ? item : { data: text === 'string' ? item : printJson(item) }
  const lines = ['event', 'id', 'retry', 'data'].flatMap((name) => {
    const values = isAbsent(event[name]) ? [] : toText(event[name]).split(LINE_BREAK)
    if (name !== 'data' && values.length > 1) throw new TypeError(`The field ${name} of an event cannot hold a line break.`)
    return values.map((value) => `${name}: ${value}\n`)
  })
  return `${lines.join('')}\n`
}

/** The wire values of the items, as they arrive. `limit` is the most characters that one may have. */
export async function* readStream(chunks: Chunks, content: Content, limit = Infinity): AsyncGenerator {
  const lines = linesOf(chunks, limit)
  if (content.as === 'lines') {
    for await (const line of lines) if (line.trim() !== '') yield parseJson(line)
  } else if (content.as === 'sequence') {
    yield* recordsOf(lines, limit)
  } else if (content.as === 'event-objects') {
    const { fields } = fieldTypesOf(content.text)
    for await (const event of eventsOf(lines, limit)) yield typed(event, { fields: { ...fields, retry: 'number' } })
  } else {
    for await (const { data } of eventsOf(lines, limit)) {
      if (content.text === 'string') yield data
      // Many APIs end a stream of JSON with this word.
      else if (data === '[DONE]') return
      else if (data !== '') yield parseJson(data)
    }
  }
}

async function* linesOf(chunks: Chunks, limit: number): AsyncGenerator<string> {
  const decoder = new TextDecoder()
  let line = ''
  let endsInReturn = false
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true })
    if (text === '') continue
    const pieces = (endsInReturn && text.startsWith('\n') ? text.slice(1) : text).split(LINE_BREAK)
    endsInReturn = text.endsWith('\r')
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) yield line
      line = within(limit, index > 0 ? piece : line + piece)
    }
  }
  if (line !== '') yield line
}

/** A record may span lines. It is given once it is whole, with no wait for the next to begin. */
async function* recordsOf(lines: AsyncIterable<string>, limit: number): AsyncGenerator {
  let record = ''
  for await (const line of lines) {
    for (const [index, piece] of line.split(RECORD_SEPARATOR).entries()) {
      if (index > 0 && record.trim() !== '') yield parseJson(record)
      record = within(limit, index > 0 ? piece : `${record}\n${piece}`)
    }
    // Only a record's first line, or one that closes it at the margin, is worth a try.
    if (!line.includes(RECORD_SEPARATOR) && line !== '}' && line !== ']') continue
    const value = parseIfWhole(record)
    if (value === undefined) continue
    record = ''
    yield value
  }
  if (record.trim() !== '') yield parseJson(record)
}

function parseIfWhole(text: string): unknown {
  try {
    return parseJson(text)
  } catch {
    return undefined
  }
}

/** https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation */
async function* eventsOf(lines: AsyncIterable<string>, limit: number): AsyncGenerator<{ data: string }> {
  let event: { data?: string; event?: string; id?: string; retry?: string } = {}
  for await (const line of lines) {
    if (line === '') {
      if (event.data !== undefined) yield { ...event, data: event.data }
      event = {}
    }
    const [, name, value = ''] = /^(data|event|id|retry)(?:: ?(.*))?$/s.exec(line) ?? []
    if (name === 'data') event.data = within(limit, event.data === undefined ? value : `${event.data}\n${value}`)
    else if (name === 'event' || name === 'id' || (name === 'retry' && /^\d+$/.test(value))) event[name] = value
  }
}

function within(limit: number, text: string): string {
  if (text.length > limit) throw new TooLongError(`An item of the stream is longer than ${limit} characters.`)
  return text
}
