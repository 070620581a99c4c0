import { problem, quote } from '../../lib/diagnostics/catalogue.ts'
import { numberFrom, type Fields, type Json } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { ParseFailure, tooDeep, tooManyCollections, tooManyValues, type Parsing } from './parsing.ts'
import { endOfCollection } from './skip-json.ts'
import { Words, type Piece } from './words.ts'

const QUOTE = 0x22
const COMMA = 0x2c
const COLON = 0x3a
const BACKSLASH = 0x5c
const OPEN_LIST = 0x5b
const CLOSE_LIST = 0x5d
const OPEN_MAP = 0x7b
const CLOSE_MAP = 0x7d
/** From this length, the outline has a collection's end. */
const LONG = 1024
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y

/** `JSON.parse` would round numbers, move numeric keys to the front and drop a duplicate key unseen. */
export function parseJson(parsing: Parsing): Json {
  return new JsonParser(parsing).document()
}

/**
 * One character beyond Latin-1 makes a text take two bytes for each, and so every slice of it and all that is built from those.
 * `JSON.parse` gives a string one byte a character where it can.
 */
function narrowing(text: string): Piece | undefined {
  return /[\u0100-\uffff]/.test(text) ? (start, end) => JSON.parse(text.slice(start - 1, end + 1)) as string : undefined
}

class JsonParser {
  private readonly parsing: Parsing
  private readonly text: string
  private readonly words: Words
  private at = 0
  private values = 0
  private collections = 0

  constructor(parsing: Parsing) {
    this.parsing = parsing
    this.text = parsing.text
    this.words = new Words(parsing.text, narrowing(parsing.text))
  }

  document(): Json {
    const value = this.value(0)
    this.peek()
    if (this.at < this.text.length) this.expected('the end of the file')
    return value
  }

  /** Skips white space and gives the character after it. */
  private peek(): number {
    const { text } = this
    let { at } = this
    let code = text.charCodeAt(at)
    while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) code = text.charCodeAt(++at)
    this.at = at
    return code
  }

  private value(depth: number): Json {
    if (++this.values > LIMITS.values) throw new ParseFailure(tooManyValues(), this.at)
    const code = this.peek()
    if (code === QUOTE) return this.string()
    if (code !== OPEN_MAP && code !== OPEN_LIST) return this.literal()
    if (depth >= this.parsing.maxDepth) throw new ParseFailure(tooDeep(depth), this.at)
    if (++this.collections > LIMITS.collections) throw new ParseFailure(tooManyCollections(), this.at)
    const start = this.at++
    const collection = code === OPEN_MAP ? this.map(depth + 1) : this.list(depth + 1)
    const { outline } = this.parsing
    if (outline && depth >= outline.depth) outline.depth = depth + 1
    if (this.at - start >= LONG) outline?.ends.set(start, this.at)
    return collection
  }

  private map(depth: number): Fields {
    const map: Fields = new Map()
    if (this.takes(CLOSE_MAP)) return map
    do {
      if (this.peek() !== QUOTE) this.expected('a key in double quotes')
      const keyOffset = this.at
      const key = this.string()
      if (!this.takes(COLON)) this.expected('":"')
      const { size } = map
      map.set(key, this.entry(key, keyOffset, depth))
      if (map.size === size) this.parsing.problems.push({ diagnostic: problem('duplicate-key', key), offset: keyOffset })
    } while (this.takes(COMMA))
    if (!this.takes(CLOSE_MAP)) this.expected('"," or "}"')
    return map
  }

  private list(depth: number): Json[] {
    const list: Json[] = []
    if (this.takes(CLOSE_LIST)) return list
    do {
      this.peek()
      list.push(this.entry(list.length, this.at, depth))
    } while (this.takes(COMMA))
    if (!this.takes(CLOSE_LIST)) this.expected('"," or "]"')
    return list
  }

  private entry(key: string | number, keyOffset: number, depth: number): Json {
    const { tracker } = this.parsing
    if (!tracker) return this.value(depth)
    this.peek()
    tracker.enter(key, keyOffset, this.at)
    const value = tracker.isAside?.() ? this.skip(depth) : this.value(depth)
    tracker.leave()
    return value
  }

  private skip(depth: number): Json {
    const code = this.peek()
    if (code !== OPEN_MAP && code !== OPEN_LIST) return this.value(depth)
    this.at = this.parsing.outline?.ends.get(this.at) ?? endOfCollection(this.text, this.at)
    return null
  }

  private takes(code: number): boolean {
    if (this.peek() !== code) return false
    this.at++
    return true
  }

  private string(): string {
    const { text } = this
    const start = this.at
    let escaped = false
    let at = start + 1
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
      if (code === BACKSLASH) {
        escaped = true
        at++
      } else if (!(code >= 0x20)) {
        this.at = at
        this.expected('a closing quote')
      }
    }
    this.at = at + 1
    return escaped ? this.unescape(start) : this.words.cut(start + 1, at)
  }

  private unescape(start: number): string {
    try {
      return JSON.parse(this.text.slice(start, this.at)) as string
    } catch {
      throw new ParseFailure(problem('syntax', 'JSON', 'this text has an unknown escape', 'Write a backslash as "\\\\".'), start)
    }
  }

  private literal(): Json {
    if (this.takesWord('true')) return true
    if (this.takesWord('false')) return false
    if (this.takesWord('null')) return null
    NUMBER.lastIndex = this.at
    const digits = NUMBER.exec(this.text)?.[0] ?? this.expected('a value')
    this.at += digits.length
    return numberFrom(digits)
  }

  private takesWord(word: string): boolean {
    if (!this.text.startsWith(word, this.at)) return false
    this.at += word.length
    return true
  }

  private expected(wanted: string): never {
    const found = this.text[this.at]
    const cause = `expected ${wanted}, but found ${found === undefined ? 'the end of the file' : quote(found)}`
    throw new ParseFailure(problem('syntax', 'JSON', cause, this.remedyFor(found)), this.at)
  }

  private remedyFor(found: string | undefined): string | undefined {
    if (found === undefined) return 'The file seems cut off; get the whole of it.'
    if (found === '/' || found === '#') return 'JSON has no comments; remove this one.'
    const afterComma = this.text
      .slice(Math.max(0, this.at - 200), this.at)
      .trimEnd()
      .endsWith(',')
    return afterComma && (found === '}' || found === ']') ? 'Remove the comma before it.' : undefined
  }
}
