// Decides which entry each comment of a YAML text is on.
import { isMap } from '../../../lib/json/json.ts'
import { endOfLine } from '../positions.ts'
import { isJsonText, type Document } from '../source.ts'
import { addBeside, commentsAt, isModeline, noComments, type Comments } from './comments.ts'
import { outlineOf, type Entry } from './outline.ts'

export interface ReadOptions {
  /** Keeps the empty lines between entries too, and not only those that follow a comment. Sections are the printer's to space. */
  readonly keepsSpacing?: boolean
  /** The file is one that another refers to, so its first lines may well be about its first entry. */
  readonly isPart?: boolean
}

/** It parses the text again, unless there is nothing to find. */
export function readComments({ text, value, hasComments }: Document, options: ReadOptions = {}): Comments {
  const isSpaced = options.keepsSpacing && text !== undefined && /\n[ \t]*\r?\n[ -]/.test(text) && !isJsonText(text)
  if (!hasComments && !isSpaced) return noComments()
  const { root, entries, comments } = outlineOf(text!)
  const reader = new Reader(text!, root, entries, comments, options.keepsSpacing ?? false)
  reader.read()
  const all = commentsAt(root)
  const [first] = entries
  if (first && isMap(value.get(String(first.key)))) handToFirst(all.above, first, options.isPart ?? false)
  return all
}

/** The top of a file is about the file, but for a last paragraph that stands right above a section or a name. */
function handToFirst(top: string[], first: Entry, isPart: boolean): void {
  const start = top.findLastIndex((line) => line === '' || isModeline(line)) + 1
  const isApart = top[start - 1] === ''
  if (start < top.length && (isApart || isPart)) for (const line of top.splice(start)) commentsAt(first).above.push(line)
}

/** Whether a line ends a mapping or list that an earlier line opened. */
function closesBrackets(line: string): boolean {
  return /[\]}],?$/.test(line) && line.split(/[\]}]/).length > line.split(/[[{]/).length
}

/** A comment on a line of its own, or an empty line. */
interface Line {
  readonly text: string
  readonly column: number
}

/** Goes through a text line by line. */
class Reader {
  private readonly text: string
  private readonly root: Entry
  private readonly entries: readonly Entry[]
  private readonly comments: readonly number[]
  private readonly keepsSpacing: boolean
  private nextEntry = 0
  private nextComment = 0
  /** The lines since the last one with content. */
  private waiting: Line[] = []

  constructor(text: string, root: Entry, entries: readonly Entry[], comments: readonly number[], keepsSpacing: boolean) {
    this.text = text
    this.root = root
    this.entries = entries
    this.comments = comments
    this.keepsSpacing = keepsSpacing
  }

  read(): void {
    const { text } = this
    for (let start = 0; start < text.length;) {
      const end = endOfLine(text, start)
      this.line(start, end)
      start = end + (text.startsWith('\r\n', end) ? 2 : 1)
    }
    while (this.waiting.at(-1)?.text === '') this.waiting.pop()
    this.settle(undefined)
  }

  private line(start: number, end: number): void {
    const hash = (this.comments[this.nextComment] ?? end) < end ? this.comments[this.nextComment++]! : end
    const content = this.text.slice(start, hash).trim()
    const comment = this.text.slice(hash, end).replace(/(?<![ \t])[ \t]+$/, '')
    const isMarker = /^(?:---|\.\.\.|%.*)$/.test(content) && this.text[start] === content[0]
    if (content === '' || isMarker) {
      if (comment || this.waiting.at(-1)?.text !== '') this.wait(comment, isMarker ? 0 : hash - start, isMarker)
      return
    }
    const from = this.nextEntry
    const first = (this.entries[from]?.offset ?? end) < end ? this.entries[from] : undefined
    // Otherwise the line is the rest of a value, and empty lines before it were a part of that.
    if (first) this.settle(first)
    else if (this.waiting.at(-1)?.text === '') this.waiting.pop()
    for (let entry = first; entry && entry.offset < end; entry = this.entries[++this.nextEntry])
      entry.column = entry.offset - start
    // The first line of an item is the item's, also where its dash has a line to itself.
    const opensItem = first !== undefined && typeof first.parent!.key === 'number' && this.entries[from - 1] === first.parent
    if (comment) this.beside(comment, content, opensItem && !first.parent!.hasBrackets ? first.parent : first)
  }

  private wait(comment: string, column: number, isMarker: boolean): void {
    if (comment || !isMarker) this.waiting.push({ text: comment, column })
  }

  private beside(comment: string, content: string, first: Entry | undefined): void {
    const last = this.entries[this.nextEntry - 1]
    const next = this.entries[this.nextEntry]
    // `- # text` stands above the first entry of the item.
    if (!last || (/^[- ]+$/.test(content) && next?.parent === last)) return this.wait(comment, -1, false)
    const isAfterItem = last.parent!.hasBrackets && /[^\]}],$/.test(content)
    let entry = isAfterItem ? last : (first ?? last)
    const isOver = (parent: Entry): boolean => parent.hasBrackets === true && parent !== this.root && parent !== next?.parent
    if (isOver(entry.parent!) && closesBrackets(content)) while (isOver(entry.parent!)) entry = entry.parent!
    addBeside(commentsAt(entry), comment)
  }

  /** Gives the waiting lines to the entries that they are indented under, and the rest to the next entry. */
  private settle(next: Entry | undefined): void {
    const { waiting, root } = this
    if (waiting.length === 0) return
    this.waiting = []
    const ancestors = new Set<Entry>([root])
    for (let entry = next?.parent; entry; entry = entry.parent) ancestors.add(entry)
    let owner = this.entries[this.nextEntry - 1] ?? root
    let from = 0
    for (const [index, { text, column }] of waiting.entries()) {
      if (text === '') continue
      while (owner !== root && owner.column >= column) owner = owner.parent!
      if (ancestors.has(owner)) break
      this.add(owner, 'end', waiting.slice(from, index + 1))
      from = index + 1
    }
    if (this.nextEntry === 0) this.add(root, 'above', waiting)
    else this.add(next ?? root, next ? 'above' : 'end', waiting.slice(from))
  }

  private add(entry: Entry, side: 'above' | 'end', lines: readonly Line[]): void {
    if (side === 'above' && entry.parent === this.root && lines.every(({ text }) => text === '')) return
    const keepsFirst = this.keepsSpacing || (side === 'end' && (entry === this.root || entry.comments?.end.length))
    for (const { text } of keepsFirst || lines[0]?.text ? lines : lines.slice(1)) commentsAt(entry)[side].push(text)
  }
}
