import { isList, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { resolvePlain } from '../yaml-resolve.ts'
import { lineEnd } from './lines.ts'
import { isBlockScalar, isMerge, takesBlankLines, type Anchor, type Node, type ScalarStyle } from './tree.ts'

export interface Properties {
  readonly anchor?: string
  readonly tag?: string
}

const STYLES: Readonly<Record<string, ScalarStyle>> = { "'": 'single', '"': 'double', '|': 'literal', '>': 'folded' }
const TAG = /!<[^>]*>|![^\s,[\]{}]*/y
const PREAMBLE = /%.*|---(?=\s)/y
const NO_CHILDREN: Node[] = []

/**
 * Makes a tree from the events of a parser that has found the text sound. Parsers do not say where a dash, a colon or a
 * closing bracket stands, so it follows them through the text, where only blanks and comments lie between the tokens.
 */
export class TreeBuilder {
  root: Node | undefined
  private readonly text: string
  private readonly anchors = new Map<string, Node>()
  private top: Node | undefined
  /** The key that waits for its value. */
  private key: Node | undefined
  private at = 0

  constructor(text: string) {
    this.text = text
  }

  open(kind: 'map' | 'list', isFlow: boolean, properties: Properties): void {
    const node = (this.top = this.begin(kind, properties, false))
    node.style = isFlow ? 'pair' : 'block'
    if (!isFlow || this.text[node.content] !== (kind === 'map' ? '{' : '[')) return
    this.at++
    node.style = this.text.slice(this.at, this.next()).includes('\n') ? 'spread' : 'flow'
  }

  close(): void {
    const node = this.top!
    const hasBracket = node.style === 'flow' || node.style === 'spread'
    if (hasBracket) {
      this.takes(',')
      this.at = this.next() + 1
    }
    node.end = hasBracket ? this.at : node.children.at(-1)!.end
    node.value = node.kind === 'list' ? node.children.map(({ value }) => value) : mapOf(node.children)
    this.top = node.parent
    this.add(node)
  }

  /** `endOf` gives the end of the scalar that starts at an offset. A scalar with no text at all has none. */
  scalar(source: string, endOf: ((start: number) => number) | undefined, properties: Properties, known?: Json): void {
    const node = this.begin('scalar', properties, endOf === undefined)
    if (endOf) {
      node.style = STYLES[this.text[node.content]!] ?? 'plain'
      node.end = this.at = endOf(node.content)
    }
    const isTyped = properties.tag === undefined ? node.style === 'plain' : /(int|float|bool|null)>?$/.test(properties.tag)
    node.value = known === undefined ? (isTyped ? resolvePlain(source) : source) : known
    if (isBlockScalar(node)) node.end = this.endOfBlock(node, source)
    this.add(node, source)
  }

  alias(name: string): void {
    const node = this.begin('alias', {}, false)
    node.target = this.anchors.get(name)!
    node.target.anchor!.lastUse = node.start
    node.value = node.target.value
    node.end = this.at += name.length + 1
    this.add(node, typeof node.value === 'object' ? '' : String(node.value))
  }

  /** The end of the last line that is text. */
  private endOfBlock(node: Node, source: string): number {
    const { text } = this
    const header = lineEnd(text, node.content)
    if (node.end <= header) return header
    const endsInBlanks = takesBlankLines(node, text) || /(^|\n)[ \t]/.test(source.slice(source.trimEnd().length))
    let last = node.end - 1
    if (!endsInBlanks) while (' \t\r\n'.includes(text[last]!)) last--
    else if (text[last - 1] === '\r') last--
    return lineEnd(text, last)
  }

  private begin(kind: Node['kind'], { anchor: name, tag }: Properties, isEmpty: boolean): Node {
    const { top: parent, key } = this
    const [lead, mark] = this.entryStart()
    const hasProperties = name !== undefined || tag !== undefined
    const start = isEmpty && !hasProperties ? this.at : this.next()
    let anchor: Anchor | undefined
    for (let left = Number(name !== undefined) + Number(tag !== undefined); left > 0; left--) {
      this.at = this.next()
      if (this.matches(TAG)) continue
      anchor = { name: name!, start: this.at, lastUse: -1 }
      this.at += name!.length + 1
    }
    const content = isEmpty ? this.at : (this.at = this.next())
    const node: Node = {
      kind,
      style: 'plain',
      value: null,
      parent,
      key,
      name: key?.name,
      lead,
      mark,
      start,
      content,
      end: content,
      children: kind === 'map' || kind === 'list' ? [] : NO_CHILDREN,
      anchor,
      target: undefined,
      isLinked: anchor !== undefined || kind === 'alias' || key?.isLinked === true,
    }
    if (anchor) this.anchors.set(anchor.name, node)
    this.key = undefined
    return node
  }

  /** Passes what stands before a key or a value. */
  private entryStart(): [lead: number, mark: number] {
    const { top, key } = this
    if (!top) {
      do this.at = this.next()
      while (this.matches(PREAMBLE))
      return [this.at, -1]
    }
    if (key) return [key.lead, this.takes(':', top.style === 'block') ? this.at : -1]
    if (top.style !== 'block' && top.children.length > 0) this.takes(',')
    const lead = this.next()
    if (top.kind === 'map') this.takes('?', true)
    return [lead, top.kind === 'list' && top.style === 'block' && this.takes('-') ? this.at : -1]
  }

  private add(node: Node, source?: string): void {
    const { parent } = node
    if (!parent) this.root = node
    else if (parent.kind === 'map' && !node.key) {
      node.name = source
      this.key = node
    } else {
      parent.children.push(node)
      parent.isLinked ||= node.isLinked
    }
  }

  /** The offset of the next token. */
  private next(): number {
    const { text } = this
    for (let { at } = this; ; at++) {
      const code = text.charCodeAt(at)
      if (code === 0x23) at = lineEnd(text, at)
      else if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) return at
    }
  }

  private takes(sign: string, beforeBlank = false): boolean {
    const at = this.next()
    if (this.text[at] !== sign || (beforeBlank && !' \t\r\n'.includes(this.text[at + 1]!))) return false
    this.at = at + 1
    return true
  }

  private matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    if (!pattern.test(this.text)) return false
    this.at = pattern.lastIndex
    return true
  }
}

function mapOf(entries: readonly Node[]): JsonMap {
  const map: Fields = new Map()
  for (const entry of entries) {
    if (!isMerge(entry)) map.set(entry.name!, entry.value)
    else for (const source of isList(entry.value) ? entry.value : [entry.value]) mergeInto(map, source as JsonMap)
  }
  return map
}

/** What `<<` does: a key that is there already wins. */
export function mergeInto(map: Fields, source: JsonMap): void {
  for (const [key, value] of source) if (!map.has(key)) map.set(key, value)
}
