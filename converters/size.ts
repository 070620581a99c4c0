import type { Output } from '../formats/text/output.ts'

/** The size of a text, or of several together. */
export interface Size {
  readonly lines: number
  /** In UTF-8. */
  readonly bytes: number
}

export function sizeOf(texts: Iterable<string | Output>, byteLength = utf8Length): Size {
  let [lines, bytes] = [0, 0]
  for (const text of texts) {
    const pieces = typeof text === 'string' ? [text] : text.pieces()
    for (const piece of pieces) {
      for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', end + 1)) lines++
      bytes += byteLength(piece)
    }
    if (pieces.at(-1) && !pieces.at(-1)!.endsWith('\n')) lines++
  }
  return { lines, bytes }
}

function utf8Length(text: string): number {
  return new TextEncoder().encode(text).length
}

export function addSizes(a: Size, b: Size): Size {
  return { lines: a.lines + b.lines, bytes: a.bytes + b.bytes }
}
