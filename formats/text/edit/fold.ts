// Where long text breaks into lines.

/** Stands for a space at which a line breaks. Text that has this character is only ever written with escapes. */
export const FOLD = '\0'

/** A scalar as it stands in a file. */
export interface Folded {
  /** Its text on one line, with the quotes and escapes that it has. */
  readonly text: string
  /** Its lines in the file, without indentation. */
  readonly lines: readonly string[]
}

/** The offsets of the spaces that stand for line breaks. */
export function foldsOf({ text, lines }: Folded): number[] {
  const folds: number[] = []
  let at = 0
  for (const line of lines) {
    while (/\s/.test(text[at] ?? '')) at++
    if (!text.startsWith(line, at)) break
    at += line.length
    if (line !== '' && text[at] === ' ') folds.push(at)
  }
  return folds
}

/**
 * Marks the spaces at which lines of at most `width` end. The first line has `used` columns less. Where the text starts and
 * ends as the `old` one does, it breaks as that does, so that a changed word changes only its line.
 */
export function fold(text: string, width: number, used: number, old?: Folded): string {
  const { kept, from, to } = old ? keptFolds(text, old) : { kept: new Set<number>(), from: 0, to: text.length }
  let start = -used
  let hasNewFold = false
  // A line that starts with a blank is never folded, and neither is a run of blanks.
  return text.replace(/^[^ \t\n].*/gm, (line, lineOffset: number) => {
    if (lineOffset > 0) start = lineOffset
    return line.replace(/(?<=\S) (?=(\S+))/g, (space, word: string, index: number) => {
      const at = lineOffset + index
      const overflows = at >= from && at < to && at + 1 + word.length - start > width
      // What a new fold has pushed down joins the next line if there is room, and does not stand alone.
      const joins = at === to && hasNewFold && lineEndAfter(text, at, kept) - start <= width
      if (joins || (!kept.has(at) && !overflows)) return space
      hasNewFold ||= !kept.has(at)
      start = at + 1
      return FOLD
    })
  })
}

function lineEndAfter(text: string, offset: number, folds: ReadonlySet<number>): number {
  let end = offset + 1
  while (end < text.length && text[end] !== '\n' && !folds.has(end)) end++
  return end
}

function keptFolds(text: string, old: Folded): { kept: Set<number>; from: number; to: number } {
  const shorter = Math.min(text.length, old.text.length)
  let [head, tail] = [0, 0]
  while (head < shorter && text[head] === old.text[head]) head++
  while (head + tail < shorter && text.at(-1 - tail) === old.text.at(-1 - tail)) tail++
  const folds = foldsOf(old)
  const before = folds.filter((at) => at < head)
  const after = folds.filter((at) => at >= old.text.length - tail).map((at) => at + text.length - old.text.length)
  const paragraphEnd = text.indexOf('\n', text.length - tail)
  return {
    kept: new Set([...before, ...after]),
    from: Math.max(before.at(-1) ?? 0, text.slice(0, head).lastIndexOf('\n')),
    to: Math.min(after[0] ?? text.length, paragraphEnd < 0 ? text.length : paragraphEnd),
  }
}
