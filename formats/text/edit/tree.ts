import type { Json } from '../../../lib/json/json.ts'

export type ScalarStyle = 'plain' | 'single' | 'double' | 'literal' | 'folded'

/** `flow` has brackets and starts on their line, and `spread` on the next. `pair` is the `a: 1` of `[a: 1]`. */
export type CollectionStyle = 'block' | 'flow' | 'spread' | 'pair'

export interface Anchor {
  readonly name: string
  /** The offset of its `&`. */
  readonly start: number
  /** The offset of its last alias, or -1. */
  lastUse: number
}

/** A value of a YAML or JSON text, with the offsets of its parts. With its key or dash it is an *entry* of its parent. */
export interface Node {
  readonly kind: 'scalar' | 'alias' | 'map' | 'list'
  style: ScalarStyle | CollectionStyle
  value: Json
  readonly parent: Node | undefined
  /** In a mapping: its key, and that as text. */
  readonly key: Node | undefined
  name: string | undefined
  /** Where the entry starts: at its dash, its `?` or its key. */
  readonly lead: number
  /** Just after its colon or dash, or -1 if it has neither. */
  readonly mark: number
  /** Where the value starts with its anchor and tag, and without them. */
  readonly start: number
  readonly content: number
  end: number
  readonly children: Node[]
  readonly anchor: Anchor | undefined
  /** What an alias stands for. */
  target: Node | undefined
  /** Whether the entry holds an anchor or an alias. */
  isLinked: boolean
}

/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Splice {
  readonly start: number
  readonly end: number
  text: string
}

export function isMerge({ key, name }: Node): boolean {
  return name === '<<' && key!.kind === 'scalar' && key!.style === 'plain'
}

export function isBlockScalar({ style }: Node): boolean {
  return style === 'literal' || style === 'folded'
}

/** Whether an entry ends in a block scalar that would take an empty line after it as more text. */
export function takesBlankLines(node: Node, text: string): boolean {
  const last = lastIn(node)
  return isBlockScalar(last) && /^.\d?\+/.test(text.slice(last.content, last.content + 3))
}

/** The value with which a block ends. */
export function lastIn(node: Node): Node {
  return node.style === 'block' ? lastIn(node.children.at(-1)!) : node
}
