const SLOTS = 1 << 13
const LONGEST_WORD = 40

/** Makes the string for a stretch of the text. */
export type Piece = (start: number, end: number) => string

/**
 * Cuts pieces out of a text, and gives the same string for a short piece that it has cut before. Keys and words such as
 * `string` are most of a description: shared, they cost no memory, and are hashed and compared once.
 */
export class Words {
  private readonly text: string
  private readonly slots: string[]
  private readonly piece: Piece

  constructor(text: string, piece: Piece = (start, end) => text.slice(start, end)) {
    this.text = text
    this.piece = piece
    // A set may have thousands of small files.
    this.slots = Array<string>(text.length < 4 * SLOTS ? 64 : SLOTS).fill('')
  }

  cut(start: number, end: number): string {
    const { text } = this
    const length = end - start
    if (length > LONGEST_WORD || length < 2) return this.piece(start, end)
    const hash =
      (length * 961 +
        text.charCodeAt(start) * 131 +
        text.charCodeAt(end - 1) * 31 +
        text.charCodeAt(start + (length >> 1)) * 523 +
        text.charCodeAt(end - 2) * 7) &
      (this.slots.length - 1)
    const known = this.slots[hash]!
    let same = known.length === length ? 0 : -1
    while (same >= 0 && same < length) same = known.charCodeAt(same) === text.charCodeAt(start + same) ? same + 1 : -1
    return same === length ? known : (this.slots[hash] = interned(this.piece(start, end)))
  }
}

/** The engine's one copy of a word, which is what it makes of a property's name. It compares two such by their address. */
function interned(word: string): string {
  const names = Object.create(null) as Record<string, true>
  names[word] = true
  return Object.keys(names)[0]!
}
