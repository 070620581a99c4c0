// The body of a response, which can be read for as long as its call lasts.
import type { Bytes } from '../shared/multipart.js'
import { joinChunks } from '../shared/payload.js'
import type { Deadline } from './deadline.js'

export class Body {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  readonly #deadline: Deadline

  constructor(response: Response, deadline: Deadline) {
    this.#reader = response.body?.getReader()
    this.#deadline = deadline
    deadline.signal.addEventListener('abort', () => this.close())
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for (;;) {
        const next = await this.#reader?.read()
        this.#deadline.signal.throwIfAborted()
        if (!next || next.done) return
        yield next.value
      }
    } finally {
      this.close()
    }
  }

  async bytes(): Promise<Bytes> {
    const chunks: Uint8Array[] = []
    for await (const chunk of this) chunks.push(chunk)
    return joinChunks(chunks)
  }

  close(): void {
    this.#deadline.release()
    this.#reader?.cancel().catch(() => {})
  }
}
