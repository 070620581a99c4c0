// A request, whose parts are split and read only when they are needed, and only once.
import type { HonoRequest } from 'hono'
import { formDecode, percentDecode } from '../shared/escape.js'
import type { Bytes } from '../shared/multipart.js'
import { joinChunks } from '../shared/payload.js'
import { splitPairs } from '../shared/read-styles.js'
import { Problem } from './problem.js'

type Values = ReadonlyMap<string, readonly string[]>

export class Incoming {
  readonly request: Request
  /** Neither this nor `search` is decoded. */
  readonly path: string
  readonly search: string
  readonly #hono: HonoRequest
  #query: Values | undefined
  #cookies: Values | undefined
  #bytes: Promise<Bytes> | undefined

  constructor(hono: HonoRequest) {
    this.#hono = hono
    this.request = hono.raw
    const url = hono.url.includes('#') ? hono.url.slice(0, hono.url.indexOf('#')) : hono.url
    const start = url.indexOf('/', url.indexOf('://') + 3)
    const end = url.indexOf('?', start)
    this.path = end < 0 ? url.slice(start) : url.slice(start, end)
    this.search = end < 0 ? '' : url.slice(end + 1)
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined
  }

  get query(): Values {
    return (this.#query ??= splitPairs(this.search, '&', formDecode))
  }

  get cookies(): Values {
    return (this.#cookies ??= splitPairs(this.header('cookie') ?? '', ';', percentDecode))
  }

  /** The whole body. It is refused as soon as it is known to pass the limit. */
  async bytes(limit: number): Promise<Bytes> {
    const bytes = await (this.#bytes ??= this.#read(limit))
    if (bytes.length > limit) throw tooLarge(limit)
    return bytes
  }

  /** The body as it arrives. Leaving early does not cancel it, since that would close the connection before the answer. */
  async *chunks(): AsyncGenerator<Uint8Array, void, void> {
    // Middleware may have read the body, and Hono then has it.
    if (this.request.bodyUsed) return yield await this.bytes(Infinity)
    const reader: ReadableStreamDefaultReader<Uint8Array> | undefined = this.request.body?.getReader()
    if (!reader) return
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
    } finally {
      reader.releaseLock()
    }
  }

  async #read(limit: number): Promise<Bytes> {
    const length = this.header('transfer-encoding') === undefined ? Number(this.header('content-length')) : NaN
    if (length > limit) throw tooLarge(limit)
    // HTTP holds a body to its stated length, and reading it in one go is much faster than as a stream.
    if (length >= 0 || this.request.bodyUsed) return new Uint8Array(await this.#hono.arrayBuffer())
    const chunks: Uint8Array[] = []
    let size = 0
    for await (const chunk of this.chunks()) {
      size += chunk.length
      if (size > limit) throw tooLarge(limit)
      chunks.push(chunk)
    }
    return joinChunks(chunks)
  }
}

function tooLarge(limit: number): Problem {
  return new Problem(413, { detail: `The body may have at most ${limit} bytes.` })
}
