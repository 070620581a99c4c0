import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'

const CHUNK_LENGTH = 1 << 15

/** Collects text. It flattens what it has every so often, because millions of joined pieces cost more than the text itself. */
export class Output {
  private readonly chunks: string[] = []
  private pending = ''

  add(text: string): void {
    this.pending += text
    if (this.pending.length < CHUNK_LENGTH) return
    // Reading a character makes V8 flatten the string.
    this.pending.charCodeAt(0)
    this.chunks.push(this.pending)
    this.pending = ''
  }

  /** The text in pieces that each end with a whole character. */
  pieces(): readonly string[] {
    return [...this.chunks, this.pending]
  }

  toString(): string {
    const pieces = this.pieces()
    if (pieces.reduce((length, piece) => length + piece.length, 0) > LIMITS.text)
      fail(problem('limit', 'The result is longer than', LIMITS.text, 'character', 'Replace repeated parts with references.'))
    return pieces.join('')
  }
}

const indents: string[] = []

export function spaces(width: number): string {
  return (indents[width] ??= ' '.repeat(width))
}
