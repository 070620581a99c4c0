import type { Fields, Json } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { ParseFailure, tooManyCollections, tooManyValues, type Follower, type Parsed, type Parsing } from './parsing.ts'
import { Words } from './words.ts'
import { resolvePlain } from './yaml-resolve.ts'

const [NEWLINE, SPACE, QUOTE, HASH, APOSTROPHE, COMMA, DASH, DOT, COLON, BACKSLASH] = [10, 32, 34, 35, 39, 44, 45, 46, 58, 92]
const [OPEN_LIST, CLOSE_LIST, OPEN_MAP, BAR, CLOSE_MAP] = [91, 93, 123, 124, 125]

/** Control characters, CR, and what YAML 1.1 takes as a line break. A tab is looked at where it stands. */
// oxlint-disable-next-line no-control-regex
const UNUSUAL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/

/** What a plain scalar cannot start with, and what ends one inside brackets, by character code. */
const table = (characters: string): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => Number(characters.includes(String.fromCharCode(code))))
const INDICATORS = table('\n\t !"#%&\'*,:>?@[]`{|}')
const FLOW_STOPS = table('\n\t#,:[]{}')
const BLOCK_STOPS = table('\n\t#:')

/** Thrown on anything outside the subset. It is no error, and carries nothing. */
const OUTSIDE = new Error('outside the plain subset of YAML')

/**
 * Reads the YAML that apifold writes, and most that people do, several times as fast as a full parser: block mappings and
 * lists, literal blocks, comments, and scalars and flow collections that stay on one line. On anything else, mistakes
 * included, it gives undefined and js-yaml decides. A test holds the two to the same results.
 */
export function parsePlainYaml({ text, maxDepth, tracker }: Parsing): Parsed | undefined {
  if (UNUSUAL.test(text) || !text.isWellFormed()) return undefined
  try {
    return new PlainYamlParser(text.endsWith('\n') ? text : `${text}\n`, maxDepth, text.length, tracker).document()
  } catch (error) {
    if (error !== OUTSIDE) throw error
    tracker?.restart()
    return undefined
  }
}

class PlainYamlParser {
  private readonly text: string
  private readonly maxDepth: number
  private readonly length: number
  private readonly tracker: Follower | undefined
  private readonly words: Words
  private at = 0
  /** Where the last key started. */
  private keyOffset = 0
  /** The column of the first character of the current line; -1 at the end. */
  private indent = 0
  private values = 0
  private collections = 0
  private comment: number | undefined

  constructor(text: string, maxDepth: number, length: number, tracker: Follower | undefined) {
    this.tracker = tracker
    this.text = text
    this.words = new Words(text)
    this.maxDepth = maxDepth
    this.length = length
  }

  document(): Parsed {
    this.findContent()
    if (this.indent === 0 && this.text.startsWith('---\n', this.at)) this.nextLine(this.at + 3)
    if (this.indent !== 0) throw OUTSIDE
    const value = this.blockMap(0, 1, this.key())
    if (this.indent >= 0) throw OUTSIDE
    return { value, comment: this.comment }
  }

  /** From the start of a line, goes to the first character that is neither blank nor in a comment. */
  private findContent(): void {
    const { text } = this
    for (let start = this.at; start < text.length;) {
      let at = start
      while (text.charCodeAt(at) === SPACE) at++
      const code = text.charCodeAt(at)
      if (code !== NEWLINE && code !== HASH) {
        this.at = at
        this.indent = at - start
        return
      }
      if (code === HASH) {
        this.comment ??= at
        this.tracker?.comment?.(at)
      }
      start = text.indexOf('\n', at) + 1
    }
    this.at = text.length
    this.indent = -1
  }

  /** Whether only blanks and a comment follow `from` on its line. It moves past the blanks. */
  private isAtLineEnd(from: number): boolean {
    let at = from
    while (this.text.charCodeAt(at) === SPACE) at++
    this.at = at
    const code = this.text.charCodeAt(at)
    return code === NEWLINE || (code === HASH && at > from)
  }

  private nextLine(from: number): void {
    if (!this.isAtLineEnd(from)) throw OUTSIDE
    this.findContent()
  }

  /** A scalar counts with the depth 0. */
  private count(depth: number): void {
    if (depth > this.maxDepth) throw OUTSIDE
    if (++this.values > LIMITS.values) throw new ParseFailure(tooManyValues(), this.at)
    if (depth > 0 && ++this.collections > LIMITS.collections) throw new ParseFailure(tooManyCollections(), this.at)
  }

  /** The key that starts here, with its colon; undefined, without moving, where there is none. */
  private key(): string | undefined {
    const { text, at: start } = this
    const first = text.charCodeAt(start)
    if (first === OPEN_MAP || first === OPEN_LIST || first === BAR) return undefined
    const key = first === QUOTE || first === APOSTROPHE ? this.quoted() : this.plain(BLOCK_STOPS)
    const next = text.charCodeAt(this.at + 1)
    if (text.charCodeAt(this.at) !== COLON || (next !== SPACE && next !== NEWLINE)) {
      this.at = start
      return undefined
    }
    if (this.at++ - start > 1000 || (key === '<<' && first !== QUOTE && first !== APOSTROPHE)) throw OUTSIDE
    this.keyOffset = start
    return key
  }

  private blockMap(indent: number, depth: number, firstKey: string | undefined): Fields {
    this.count(depth)
    const map: Fields = new Map()
    for (let key = firstKey; key !== undefined; key = this.key()) {
      const { size } = map
      if (map.set(key, this.tracked(key, this.keyOffset, indent, depth)).size === size || this.indent > indent) break
      if (this.indent < indent) return map
    }
    throw OUTSIDE
  }

  private isAtDash(): boolean {
    const next = this.text.charCodeAt(this.at + 1)
    return this.text.charCodeAt(this.at) === DASH && (next === SPACE || next === NEWLINE)
  }

  private blockList(indent: number, depth: number): Json[] {
    this.count(depth)
    const list: Json[] = []
    do {
      this.at++
      list.push(this.tracked(list.length, undefined, indent, depth))
    } while (this.indent === indent && this.isAtDash())
    if (this.indent > indent) throw OUTSIDE
    return list
  }

  private tracked(key: string | number, keyOffset: number | undefined, indent: number, depth: number): Json {
    const { tracker, at, indent: own } = this
    if (!tracker) return this.entry(indent, depth, keyOffset === undefined)
    if (this.isAtLineEnd(at)) this.findContent()
    tracker.enter(key, keyOffset ?? this.at, this.at)
    this.at = at
    this.indent = own
    const value = this.entry(indent, depth, keyOffset === undefined)
    tracker.leave()
    return value
  }

  private trackedInFlow(key: string | number, keyOffset: number, depth: number): Json {
    this.tracker?.enter(key, keyOffset, this.at)
    const value = this.inline(depth, FLOW_STOPS)
    this.tracker?.leave()
    return value
  }

  /** The value after a colon or a dash of a collection at `indent`. It ends at the next line with content. */
  private entry(indent: number, depth: number, afterDash: boolean): Json {
    const from = this.at
    if (this.isAtLineEnd(from)) {
      this.findContent()
      if (this.isAtDash() && (this.indent > indent || (this.indent === indent && !afterDash)))
        return this.blockList(this.indent, depth + 1)
      return this.indent > indent ? this.blockMap(this.indent, depth + 1, this.key()) : null
    }
    if (afterDash) {
      const column = indent + 1 + this.at - from
      if (this.isAtDash()) return this.blockList(column, depth + 1)
      const key = this.key()
      if (key !== undefined) return this.blockMap(column, depth + 1, key)
    }
    if (this.text.charCodeAt(this.at) === BAR) return this.literal(indent)
    const value = this.inline(depth, BLOCK_STOPS)
    this.nextLine(this.at)
    return value
  }

  private inline(depth: number, stops: Uint8Array): Json {
    const first = this.text.charCodeAt(this.at)
    if (first === OPEN_MAP) return this.flowMap(depth + 1)
    if (first === OPEN_LIST) return this.flowList(depth + 1)
    this.count(0)
    return first === QUOTE || first === APOSTROPHE ? this.quoted() : resolvePlain(this.plain(stops))
  }

  /** Skips blanks, and takes the character after them if it is this one. */
  private takes(code: number): boolean {
    while (this.text.charCodeAt(this.at) === SPACE) this.at++
    if (this.text.charCodeAt(this.at) !== code) return false
    this.at++
    if (code === CLOSE_MAP || code === CLOSE_LIST) return true
    while (this.text.charCodeAt(this.at) === SPACE) this.at++
    return true
  }

  private flowMap(depth: number): Fields {
    this.count(depth)
    const map: Fields = new Map()
    this.at++
    if (this.takes(CLOSE_MAP)) return map
    do {
      const start = this.at
      const first = this.text.charCodeAt(start)
      const key = first === QUOTE || first === APOSTROPHE ? this.quoted() : this.plain(FLOW_STOPS)
      const { size } = map
      if (key === '<<' || this.text.charCodeAt(this.at + 1) !== SPACE || !this.takes(COLON)) throw OUTSIDE
      if (map.set(key, this.trackedInFlow(key, start, depth)).size === size) throw OUTSIDE
    } while (this.takes(COMMA))
    if (!this.takes(CLOSE_MAP)) throw OUTSIDE
    return map
  }

  private flowList(depth: number): Json[] {
    this.count(depth)
    const list: Json[] = []
    this.at++
    if (this.takes(CLOSE_LIST)) return list
    do list.push(this.trackedInFlow(list.length, this.at, depth))
    while (this.takes(COMMA))
    if (!this.takes(CLOSE_LIST)) throw OUTSIDE
    return list
  }

  /** A plain scalar. It ends after its last character that is not blank. */
  private plain(stops: Uint8Array): string {
    const { text, at: start } = this
    const first = text.charCodeAt(start)
    const second = text.charCodeAt(start + 1)
    const isDash = first === DASH && (second === SPACE || (second < 128 && stops[second] === 1))
    const isMarker =
      (first === DASH || first === DOT) && second === first && (start === 0 || text.charCodeAt(start - 1) === NEWLINE)
    if ((first < 128 && INDICATORS[first] === 1) || isDash || isMarker) throw OUTSIDE
    let at = start + 1
    for (; ; at++) {
      const code = text.charCodeAt(at)
      if (code >= 128 || stops[code] === 0) continue
      if (code === 9) throw OUTSIDE
      const next = text.charCodeAt(at + 1)
      const isInside =
        code === HASH
          ? text.charCodeAt(at - 1) !== SPACE
          : code === COLON && next !== SPACE && (next >= 128 || stops[next] === 0 || next === COLON || next === HASH)
      if (!isInside) break
    }
    while (text.charCodeAt(at - 1) === SPACE) at--
    this.at = at
    return this.words.cut(start, at)
  }

  private quoted(): string {
    const { text, at: start } = this
    const mark = text.charCodeAt(start)
    let isEscaped = false
    let at = start + 1
    for (let code = text.charCodeAt(at); ; code = text.charCodeAt(++at)) {
      if (code === NEWLINE || at >= text.length) throw OUTSIDE
      if (mark === QUOTE ? code === BACKSLASH : code === mark && text.charCodeAt(at + 1) === mark) {
        isEscaped = true
        at++
      } else if (code === mark) break
    }
    this.at = at + 1
    if (!isEscaped) return text.slice(start + 1, at)
    return mark === QUOTE ? unescape(text.slice(start, at + 1)) : text.slice(start + 1, at).replaceAll("''", "'")
  }

  /** A `|` block inside a collection at `outer`. */
  private literal(outer: number): string {
    const { text } = this
    LITERAL_HEADER.lastIndex = this.at
    const [, stated, chomping, empty, spaces] = LITERAL_HEADER.exec(text) ?? []
    if (spaces === undefined) throw OUTSIDE
    const indent = stated ? outer + Number(stated) : spaces.length
    const start = LITERAL_HEADER.lastIndex - spaces.length - empty!.length
    const margin = ' '.repeat(indent)
    let end = start
    while (end < text.length && (text.charCodeAt(end) === NEWLINE || text.startsWith(margin, end)))
      end = text.indexOf('\n', end) + 1
    const lines = text
      .slice(start - 1, end)
      .replaceAll(`\n${margin}`, '\n')
      .slice(1)
    this.at = end
    this.findContent()
    // A line of fewer blanks than the margin would still belong to the block, and a last line may have had no break.
    const isCut = (this.indent < 0 ? text.length : this.at - this.indent) !== end || (end === text.length && end > this.length)
    if (indent <= outer || spaces.length < indent || isCut) throw OUTSIDE
    if (chomping === '+') return lines
    let length = lines.length
    while (lines.charCodeAt(length - 1) === NEWLINE) length--
    return lines.slice(0, chomping === '-' ? length : length + 1)
  }
}

const LITERAL_HEADER = /\|([1-9]?)([-+]?)\n(\n*)( +)(?=[^ \n\t])/y

/** The escapes of JSON mean the same in YAML, and YAML's others are rare. */
function unescape(quoted: string): string {
  try {
    return JSON.parse(quoted) as string
  } catch {
    throw OUTSIDE
  }
}
