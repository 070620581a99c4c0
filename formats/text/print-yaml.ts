import { ExactNumber, isList, isMap, type Json, type JsonMap } from '../../lib/json/json.ts'
import { onFirstLine, type Comments } from './comments/comments.ts'
import { Output, spaces } from './output.ts'
import { printBlock, printComment, printNonString, printString } from './yaml-scalar.ts'

/** A mapping that gets a line for each key however short it is, as does everything that holds it. */
export class Block extends Map<string, Json> {}

/** A list that gets a line for each item. */
export class BlockList extends Array<Json> {}

/** A `Block` whose keys are statuses, written without quotes. */
export class StatusBlock extends Block {}

export interface YamlStyle {
  /** A mapping or list goes on one line if that line is at most this long. */
  readonly flowWidth: number
  /** Puts an empty line around each long top-level entry. */
  readonly spaced?: boolean
}

/** YAML allows no longer key without a `?` before it. */
const LONGEST_KEY = 1000

/** What a block scalar starts with, and no other value. */
const BAR = 124

export function printYaml(root: JsonMap, style: YamlStyle, comments?: Comments): Output {
  return new YamlPrinter(style).document(root, comments)
}

class YamlPrinter {
  private readonly style: YamlStyle
  private readonly output = new Output()
  /** Keys and short values repeat, and the choice of quotes is most of the work. */
  private readonly words = new Map<string, string>()
  /** Not first in a collection, not after another, and not after a block scalar whose text it would become a part of. */
  private takesEmptyLine = false

  constructor(style: YamlStyle) {
    this.style = style
  }

  document(root: JsonMap, comments: Comments | undefined): Output {
    this.lines(comments?.above, 0)
    if (root.size === 0) this.output.add('{}\n')
    let previous: Json | undefined
    for (const [key, value] of root) {
      const own = comments?.inside.get(key)
      const isLong = value instanceof Block || previous instanceof Block
      // An empty line tells the comments on the file from those on its first entry.
      if (previous === undefined ? own?.above.length : this.style.spaced && isLong) this.emptyLine()
      this.pair('', this.word(key), value, 0, own)
      previous = value
    }
    this.lines(comments?.end, 0)
    return this.output
  }

  private emptyLine(): void {
    if (this.takesEmptyLine) this.output.add('\n')
    this.takesEmptyLine = false
  }

  private lines(lines: readonly string[] | undefined, indent: number): void {
    for (const line of lines ?? []) {
      if (line === '') this.emptyLine()
      else this.output.add(`${spaces(indent)}${printComment(line)}\n`)
      this.takesEmptyLine = line !== ''
    }
  }

  /** Prints the lines above an entry, and gives what is left of its `lead`. The first of them goes after any dash in that. */
  private above(lead: string, lines: readonly string[], indent: number): string {
    if (!lead.endsWith('- ')) return (this.lines(lines, indent), lead)
    const first = lines.findIndex((line) => line !== '')
    if (first < 0) return lead
    this.output.add(`${lead}${printComment(lines[first]!)}\n`)
    this.takesEmptyLine = true
    this.lines(lines.slice(first + 1), indent)
    return spaces(indent)
  }

  /** Quoted so that it can stand both in a block and inside brackets. */
  private word(text: string): string {
    let printed = this.words.get(text)
    if (printed === undefined) this.words.set(text, (printed = printString(text, true)))
    return printed
  }

  /** `lead` is what stands before the first key: its indentation, or the dash of a list. */
  private map(lead: string, map: JsonMap, indent: number, comments: Comments | undefined): void {
    const statuses = map instanceof StatusBlock
    let before = lead
    map.forEach((value, key) => {
      this.pair(before, statuses && /^[1-5]\d\d$/.test(key) ? key : this.blockKey(key), value, indent, comments?.inside.get(key))
      before = spaces(indent)
    })
  }

  private blockKey(key: string): string {
    const word = this.word(key)
    return word.length === key.length ? word : printString(key, false)
  }

  private pair(lead: string, key: string, value: Json, indent: number, comments: Comments | undefined): void {
    const line = needsLines(value, comments) ? undefined : this.inline(value, indent + key.length + 2, indent + 2)
    const before = comments ? this.above(lead, linesAbove(comments, line), indent) : lead
    const start = key.length > LONGEST_KEY ? `${before}? ${key}\n${spaces(indent)}:` : `${before}${key}:`
    if (line !== undefined) return this.lastLine(`${start} `, line, indent, comments)
    this.output.add(`${start}${beside(comments)}\n`)
    this.takesEmptyLine = false
    this.collection(spaces(indent + 2), value, indent + 2, comments)
  }

  private collection(lead: string, value: Json, indent: number, comments: Comments | undefined): void {
    if (isMap(value)) this.map(lead, value, indent, comments)
    else {
      const list = value as readonly Json[]
      for (let index = 0; index < list.length; index++)
        this.item(index === 0 ? lead : spaces(indent), list[index]!, indent, comments?.inside.get(index))
    }
    if (comments) this.lines(comments.end, indent)
  }

  private item(lead: string, value: Json, indent: number, comments: Comments | undefined): void {
    const line = needsLines(value, comments) ? undefined : this.inline(value, indent + 2, indent + 2)
    const start = `${comments ? this.above(lead, linesAbove(comments, line), indent) : lead}- `
    if (line !== undefined) this.lastLine(start, line, indent, comments)
    else this.collection(start, value, indent + 2, comments && onFirstLine(comments, value))
  }

  /** Ends an entry whose value is `inline`. */
  private lastLine(start: string, inline: string, indent: number, comments: Comments | undefined): void {
    const isBlock = inline.charCodeAt(0) === BAR
    const text = comments?.beside ? inline.replace(/\n|$/, (end) => beside(comments) + end) : inline
    this.output.add(`${start}${text}\n`)
    this.takesEmptyLine = !isBlock || !/^\|2?\+/.test(inline)
    if (comments && !isBlock) this.lines(comments.end, indent + 2)
  }

  /** A value that starts at `column` of the line of its key or dash, or undefined if it needs lines of its own. */
  private inline(value: Json, column: number, indent: number): string | undefined {
    if (typeof value === 'string') {
      return (value.includes('\n') ? printBlock(value, indent) : undefined) ?? printString(value, false)
    }
    if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return printNonString(value)
    if (isList(value) ? value.length === 0 : value.size === 0) return isList(value) ? '[]' : '{}'
    const room = this.style.flowWidth - column
    return roomLeft(value, room) < 0 ? undefined : within(this.flow(value), room)
  }

  private flow(value: Json): string {
    if (typeof value === 'string') return value.length < 24 ? this.word(value) : printString(value, true)
    if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return printNonString(value)
    let text = ''
    if (isList(value)) {
      for (const item of value) text += text ? `, ${this.flow(item)}` : this.flow(item)
      return `[${text}]`
    }
    value.forEach((child, key) => {
      text += `${text ? ', ' : ''}${this.word(key)}: ${this.flow(child)}`
    })
    return `{${text}}`
  }
}

function within(text: string, room: number): string | undefined {
  return text.length <= room ? text : undefined
}

/** What is left of `room` after a value in flow style, not counting quotes. Below zero it stops, so long values cost little. */
function roomLeft(value: Json, room: number): number {
  if (typeof value === 'string') return value.length > room || value.includes('\n') ? -1 : room - value.length
  if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return room - 1
  let left = room
  if (isList(value)) {
    if (value instanceof BlockList) return -1
    for (const item of value) if ((left = roomLeft(item, left - 2)) < 0) break
  } else if (value instanceof Block && value.size > 0) return -1
  else for (const [key, child] of value) if ((left = roomLeft(child, left - key.length - 4)) < 0) break
  return left
}

/** Brackets on one line have no room for comments. */
function needsLines(value: Json, comments: Comments | undefined): boolean {
  if (!comments) return false
  return (
    comments.inside.size > 0 || (comments.end.length > 0 && (isMap(value) ? value.size : isList(value) ? value.length : 0) > 0)
  )
}

/** Under a block scalar, an indented comment would be text. */
function linesAbove({ above, end }: Comments, inline: string | undefined): readonly string[] {
  return inline?.charCodeAt(0) === BAR ? above.concat(end) : above
}

function beside(comments: Comments | undefined): string {
  return comments?.beside ? ` ${printComment(comments.beside)}` : ''
}
