import { writeSync } from 'node:fs'
import { causeOf } from '../converters/disk/paths.ts'
import { fail, problem } from '../lib/diagnostics/catalogue.ts'

/** Thrown when the reader of standard output has gone, as `head` does. */
export class ClosedPipe extends Error {}

/** Shows control characters, and those that turn the direction of text, as escapes: users' text must not steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\t' ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

const CHUNK_LENGTH = 1 << 20

/** Writes all of a text before it returns, so that the process may end at any time after. */
function write(descriptor: 1 | 2, text: string): void {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start + CHUNK_LENGTH) + 1 || text.length
    const bytes = Buffer.from(text.slice(start, end))
    for (let offset = 0; offset < bytes.length;) offset += writeWhenReady(descriptor, bytes, offset)
  }
}

function writeWhenReady(descriptor: number, bytes: Buffer, offset: number): number {
  try {
    return writeSync(descriptor, bytes, offset)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') throw new ClosedPipe()
    if (code !== 'EAGAIN') throw error
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    return 0
  }
}

export function printResult(text: string): void {
  clearProgress()
  try {
    write(1, text)
  } catch (error) {
    if (error instanceof ClosedPipe) throw error
    fail(
      problem(
        'cannot-write',
        causeOf(error),
        'Make room, or send the output elsewhere.',
        'Standard output did not take the whole result',
      ),
    )
  }
}

/** Writes lines to standard error. With nobody reading that, or no room for it, the work goes on. */
export function say(...lines: readonly string[]): void {
  clearProgress()
  try {
    write(2, lines.map((line) => `${printable(line)}\n`).join(''))
  } catch {
    // There is no other place to say so.
  }
}

let showsProgress = false

/** Says on a terminal what long work is under way, in a line that the next output replaces. A pipe gets nothing. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return
  write(2, `\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`)
  showsProgress = true
}

export function clearProgress(): void {
  if (showsProgress) write(2, '\r\x1b[K')
  showsProgress = false
}
