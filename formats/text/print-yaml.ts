import { ExactNumber, isList, isMap, type Json, type JsonMap } from '../../lib/json/json.ts'
import { Output, spaces } from './output.ts'
import { printBlock, printNonString, printString } from './yaml-scalar.ts'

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

export function printYaml(root: JsonMap, style: YamlStyle): Output {
  return new YamlPrinter(style).document(root)
}

class YamlPrinter {
  private readonly style: YamlStyle
  private readonly output = new Output()
  /** Keys and short values repeat, and the choice of quotes is most of the work. */
  private readonly words = new Map<string, string>()

  constructor(style: YamlStyle) {
    this.style = style
  }

  document(root: JsonMap): Output {
    if (root.size === 0) this.output.add('{}\n')
    let previous: Json | undefined
    for (const [key, value] of root) {
      // After a block scalar, an empty line could become part of the text.
      const apart = this.style.spaced && previous !== undefined && (value instanceof Block || previous instanceof Block)
      if (apart && !endsInKeptBreaks(previous)) this.output.add('\n')
      this.pair('', this.word(key), value, 0)
      previous = value
    }
    return this.output
  }

  /** Quoted so that it can stand both in a block and inside brackets. */
  private word(text: string): string {
    let printed = this.words.get(text)
    if (printed === undefined) this.words.set(text, (printed = printString(text, true)))
    return printed
  }

  /** `lead` is what stands before the first key: its indentation, or the dash of a list. */
  private map(lead: string, map: JsonMap, indent: number): void {
    const statuses = map instanceof StatusBlock
    let before = lead
    map.forEach((value, key) => {
      this.pair(before, statuses && /^[1-5]\d\d$/.test(key) ? key : this.blockKey(key), value, indent)
      before = spaces(indent)
    })
  }

  private blockKey(key: string): string {
    const word = this.word(key)
    return word.length === key.length ? word : printString(key, false)
  }

  private pair(lead: string, key: string, value: Json, indent: number): void {
    const start = key.length > LONGEST_KEY ? `${lead}? ${key}\n${spaces(indent)}:` : `${lead}${key}:`
    const line = this.inline(value, indent + key.length + 2, indent + 2)
    if (line !== undefined) return this.output.add(`${start} ${line}\n`)
    this.output.add(`${start}\n`)
    this.collection(spaces(indent + 2), value, indent + 2)
  }

  private collection(lead: string, value: Json, indent: number): void {
    if (isMap(value)) return this.map(lead, value, indent)
    let before = lead
    for (const item of value as readonly Json[]) {
      const line = this.inline(item, indent + 2, indent + 2)
      if (line === undefined) this.collection(`${before}- `, item, indent + 2)
      else this.output.add(`${before}- ${line}\n`)
      before = spaces(indent)
    }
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

function endsInKeptBreaks(value: Json | undefined): boolean {
  if (isMap(value)) return endsInKeptBreaks([...value.values()].at(-1))
  if (isList(value)) return endsInKeptBreaks(value.at(-1))
  return typeof value === 'string' && value.endsWith('\n\n')
}
