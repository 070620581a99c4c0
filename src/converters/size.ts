/** The size of a text, or of several together. */
export interface Size {
  readonly lines: number
  /** In UTF-8. */
  readonly bytes: number
}

export function sizeOf(texts: Iterable<string>): Size {
  let [lines, bytes] = [0, 0]
  for (const text of texts) {
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) lines++
    if (text !== '' && !text.endsWith('\n')) lines++
    bytes += text.length
    // Two bytes below U+0800, three above, and four for the two halves of a pair.
    for (const [run] of text.matchAll(/[^\0-\x7f]+/g)) for (const character of run) bytes += character.length === 2 || character >= '\u0800' ? 2 : 1
  }
  return { lines, bytes }
}

export function addSizes(a: Size, b: Size): Size {
  return { lines: a.lines + b.lines, bytes: a.bytes + b.bytes }
}
