// Which lines belong to an entry. The text ends with a line break, so every line has one.
import type { Node } from './tree.ts'

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
}

/** The offset of the line break, which may be CRLF. */
export function lineEnd(text: string, offset: number): number {
  const end = nextLine(text, offset) - 1
  return end > offset && text[end - 1] === '\r' ? end - 1 : end
}

export function nextLine(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length + 1
}

export function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset)
}

export function skipSpaces(text: string, offset: number): number {
  let at = offset
  while (text[at] === ' ' || text[at] === '\t') at++
  return at
}

export function backOverSpaces(text: string, offset: number): number {
  let at = offset
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--
  return at
}

/** What stands before an offset on its line, if that is only indentation. */
export function indentBefore(text: string, offset: number): string | undefined {
  const start = backOverSpaces(text, offset)
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, offset) : undefined
}

export function isBlankLine(text: string, start: number): boolean {
  const first = text[skipSpaces(text, start)]
  return first === '\n' || first === '\r'
}

export function afterBlankLines(text: string, start: number): number {
  let at = start
  while (isBlankLine(text, at)) at = nextLine(text, at)
  return at
}

export function beforeBlankLines(text: string, start: number, limit: number): number {
  let at = start
  while (at > limit && isBlankLine(text, lineStart(text, at - 1))) at = lineStart(text, at - 1)
  return at
}

/** A comment with a rule in it, such as `# ---- trees`, heads a section and not one entry. */
const BANNER = /([-=#*~_─═])\1\1/

/** Where the lines of an entry start: at the comments that stand right above it, in its column. */
export function headOf(text: string, node: Node, previous: Node | undefined): number {
  const column = columnOf(text, node.lead)
  let head = node.lead - column
  // What opens the file is about the file.
  if (!previous && !node.parent!.parent && node.parent!.style === 'block') return head
  const limit = previous ? tailOf(text, previous) : 0
  while (head > limit) {
    const above = lineStart(text, head - 1)
    if (skipSpaces(text, above) !== above + column || text[above + column] !== '#' || BANNER.test(text.slice(above, head))) break
    head = above
  }
  return head
}

/** Where the lines of an entry end: after the comments below it that are indented further than it is. */
export function tailOf(text: string, node: Node): number {
  const column = columnOf(text, node.lead)
  for (let tail = nextLine(text, node.end); ;) {
    const line = afterBlankLines(text, tail)
    const first = skipSpaces(text, line)
    if (text[first] !== '#' || first - line <= column) return tail
    tail = nextLine(text, first)
  }
}

/** Whether a block scalar in an entry at `column` would end where the line at `start` begins. */
export function endsBlock(text: string, start: number, column: number): boolean {
  for (let line = start; line < text.length; line = nextLine(text, line)) {
    const first = skipSpaces(text, line)
    if (first - line > column || text.slice(line, first).includes('\t')) return false
    if (!isBlankLine(text, line)) break
  }
  return true
}
