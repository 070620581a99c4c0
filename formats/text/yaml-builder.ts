import { problem, quote } from '../../lib/diagnostics/catalogue.ts'
import { isList, isMap, isString, type Fields, type Json } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { ParseFailure, tooDeep, tooManyValues, type Parsing } from './parsing.ts'
import { resolvePlain } from './yaml-resolve.ts'

/** A value with what it would cost to write it out again. */
interface Anchored {
  readonly value: Json
  readonly size: number
  readonly height: number
}

interface Open {
  readonly value: Fields | Json[]
  readonly anchor: string | undefined
  readonly valuesBefore: number
  height: number
  key: string | undefined
  keyOffset: number
  merging: boolean
  /** Keys that came from `<<`, which the mapping's own keys may replace. */
  merged: Set<string> | undefined
}

const RESOLVED_TAGS = new Set(['int', 'float', 'bool', 'null'])
const TEXT_TAGS = new Set(['str', 'binary', 'timestamp', ''])

/**
 * Builds a JSON value from the events of a YAML parser. Keys stay the text that was written (`200`, `1.10`, `null`), as
 * OpenAPI asks, and aliases count at their expanded size.
 */
export class YamlBuilder {
  root: Json | undefined
  private readonly parsing: Parsing
  private readonly anchors = new Map<string, Anchored | 'open'>()
  private readonly stack: Open[] = []
  private top: Open | undefined
  private values = 0
  private aliasValues = 0

  constructor(parsing: Parsing) {
    this.parsing = parsing
  }

  open(value: Fields | Json[], offset: number, anchor?: string, tag?: string): void {
    if (this.wantsKey()) throw new ParseFailure(complexKey(), offset)
    if (tag !== undefined && !['map', 'seq', ''].includes(shortTag(tag))) throw unknownTag(tag, offset)
    if (this.stack.length >= this.parsing.maxDepth) throw new ParseFailure(tooDeep(this.parsing.maxDepth), offset)
    if (anchor !== undefined) this.anchors.set(anchor, 'open')
    this.enter(offset)
    const valuesBefore = this.values - 1
    this.top = { value, anchor, valuesBefore, height: 0, key: undefined, keyOffset: 0, merging: false, merged: undefined }
    this.stack.push(this.top)
  }

  close(): void {
    const { value, anchor, valuesBefore, height } = this.stack.pop()!
    this.top = this.stack[this.stack.length - 1]
    if (anchor !== undefined) this.anchors.set(anchor, { value, size: this.values - valuesBefore, height: height + 1 })
    this.add(value, height + 1)
  }

  scalar(text: string, plain: boolean, offset: number, anchor?: string, tag?: string): void {
    if (anchor !== undefined)
      this.anchors.set(anchor, { value: scalarValue(text, plain, offset, tag), size: 1 + (text.length >> 6), height: 0 })
    if (this.wantsKey()) return this.setKey(text, offset, plain && text === '<<')
    this.enter(offset)
    this.add(scalarValue(text, plain, offset, tag), 0)
  }

  alias(name: string, offset: number): void {
    const anchored = this.anchors.get(name)
    if (anchored === undefined) {
      const remedy = 'Define the anchor above this place, or put text that starts with "*" in quotes.'
      throw new ParseFailure(problem('syntax', 'YAML', `no anchor has the name ${quote(name)}`, remedy), offset)
    }
    if (anchored === 'open') throw new ParseFailure(problem('not-json-data', 'an alias inside its own anchor'), offset)
    this.countAlias(anchored, offset)
    if (!this.wantsKey()) {
      this.enter(offset)
      this.add(anchored.value, anchored.height)
    } else if (isMap(anchored.value) || isList(anchored.value)) throw new ParseFailure(complexKey(), offset)
    else this.setKey(String(anchored.value), offset, false)
  }

  private countAlias({ size, height }: Anchored, offset: number): void {
    this.values += size
    this.aliasValues += size
    if (this.stack.length + height > this.parsing.maxDepth) throw new ParseFailure(tooDeep(this.parsing.maxDepth), offset)
    if (this.aliasValues <= LIMITS.aliasValues) return
    const diagnostic = problem('limit', 'Aliases expand past', LIMITS.aliasValues, 'value', 'Use references in place of aliases.')
    throw new ParseFailure(diagnostic, offset)
  }

  private wantsKey(): boolean {
    return this.top !== undefined && this.top.key === undefined && !Array.isArray(this.top.value)
  }

  private setKey(key: string, offset: number, merging: boolean): void {
    const top = this.top!
    top.key = key
    top.keyOffset = offset
    top.merging = merging
  }

  private enter(offset: number): void {
    if (++this.values > LIMITS.values) throw new ParseFailure(tooManyValues(), offset)
    const { top } = this
    const { tracker } = this.parsing
    if (!tracker || !top) return
    if (Array.isArray(top.value)) tracker.enter(top.value.length, offset, offset)
    else tracker.enter(top.key!, top.keyOffset, Math.max(offset, top.keyOffset))
  }

  private add(value: Json, height: number): void {
    const { top } = this
    if (!top) {
      this.root = value
      return
    }
    this.parsing.tracker?.leave()
    if (height > top.height) top.height = height
    if (Array.isArray(top.value)) top.value.push(value)
    else if (top.merging) merge(top, top.value, value)
    else this.addPair(top, top.value, value)
    top.key = undefined
  }

  private addPair(top: Open, map: Fields, value: Json): void {
    const { size } = map
    map.set(top.key!, value)
    if (map.size > size || top.merged?.delete(top.key!)) return
    this.parsing.problems.push({ diagnostic: problem('duplicate-key', top.key!), offset: top.keyOffset })
  }
}

function merge(top: Open, map: Fields, value: Json): void {
  for (const source of isList(value) ? value : [value]) {
    if (!isMap(source)) {
      const diagnostic = problem('syntax', 'YAML', '"<<" merges only mappings', 'For a key of that name, put it in quotes.')
      throw new ParseFailure(diagnostic, top.keyOffset)
    }
    for (const [key, child] of source) {
      if (map.has(key)) continue
      map.set(key, child)
      ;(top.merged ??= new Set()).add(key)
    }
  }
}

function scalarValue(text: string, plain: boolean, offset: number, tag: string | undefined): Json {
  if (tag === undefined) return plain ? resolvePlain(text) : text
  if (TEXT_TAGS.has(shortTag(tag))) return text
  const value = resolvePlain(text)
  if (!RESOLVED_TAGS.has(shortTag(tag)) || isString(value)) throw unknownTag(tag, offset)
  return value
}

function shortTag(tag: string): string {
  return tag === '!' ? '' : tag.replace(/^(!!|(!<)?tag:yaml\.org,2002:)|>$/g, '')
}

function unknownTag(tag: string, offset: number): ParseFailure {
  return new ParseFailure(problem('not-json-data', `this value with the YAML tag ${quote(tag)}`), offset)
}

function complexKey(): ReturnType<typeof problem> {
  return problem('syntax', 'YAML for OpenAPI', 'a key is a mapping or a list', 'Put text that starts with "{" or "[" in quotes.')
}
