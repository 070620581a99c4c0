import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import type { Path } from '../../lib/json/json.ts'

interface Wanted {
  readonly children: Map<string, Wanted>
  keyOffset?: number
  valueOffset?: number
}

/** Follows a parser through a text, and remembers where a few wanted paths stand. */
export class Tracker {
  private readonly root: Wanted = { children: new Map() }
  private readonly trail: (Wanted | undefined)[] = [this.root]

  constructor(paths: readonly Path[]) {
    for (const path of paths) {
      let node = this.root
      for (const key of path.map(String)) {
        if (!node.children.has(key)) node.children.set(key, { children: new Map() })
        node = node.children.get(key)!
      }
    }
  }

  enter(key: string | number, keyOffset: number, valueOffset: number): void {
    const node = this.trail.at(-1)?.children.get(String(key))
    if (node) Object.assign(node, { keyOffset, valueOffset })
    this.trail.push(node)
  }

  isAside(): boolean {
    return !this.trail.at(-1)?.children.size
  }

  /** For a second parser, after the first has given up. */
  restart(): void {
    this.trail.length = 1
  }

  leave(): void {
    this.trail.pop()
  }

  /** The offset of a path, or of its nearest ancestor that the text has. */
  offsetOf(path: Path, onValue: boolean): number {
    let node = this.root
    for (const key of path) {
      const child = node.children.get(String(key))
      if (child?.keyOffset === undefined) return node.keyOffset ?? 0
      node = child
    }
    return (onValue ? node.valueOffset : node.keyOffset) ?? 0
  }
}

const LINE_BREAK = /[\r\n]/g

/** Where the line that holds an offset has its break, or the end of the text. */
export function endOfLine(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length
}

const LONGEST_EXCERPT = 200

/** Turns offsets in one text into lines and columns. */
export class Lines {
  private readonly text: string
  private readonly starts = [0]

  constructor(text: string) {
    this.text = text
    const lineBreak = /\r\n?|\n/g
    if (text.includes('\r')) while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex)
    else for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1)
  }

  placeOf(offset: number): Pick<Diagnostic, 'line' | 'column' | 'excerpt' | 'excerptColumn'> {
    const line = this.lineOf(offset)
    const start = this.starts[line]!
    const end = this.starts[line + 1] ?? this.text.length
    const from = end - start > LONGEST_EXCERPT ? Math.max(start, offset - LONGEST_EXCERPT / 4) : start
    const excerpt = this.text.slice(from, Math.min(end, from + LONGEST_EXCERPT)).trimEnd()
    return { line: line + 1, column: offset - start + 1, excerpt, ...(from > start && { excerptColumn: from - start + 1 }) }
  }

  private lineOf(offset: number): number {
    let [low, high] = [0, this.starts.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return low
  }
}
