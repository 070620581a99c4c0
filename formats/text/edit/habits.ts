// How a text writes things, so that what is added looks like what is there.
import { append, groupBy } from '../../../lib/collections/collections.ts'
import { isList, isMap, isString, type Json } from '../../../lib/json/json.ts'
import { printString } from '../yaml-scalar.ts'
import { firstIndex } from './align.ts'
import { columnOf, indentBefore } from './lines.ts'
import { isBlockScalar, type Node } from './tree.ts'

const LONG_TEXT = 80

/** Values of one shape leave a writer the same choices, so one of them can be the model for another. */
export function shapeOf(value: Json): string | undefined {
  if (isString(value)) {
    if (value.includes('\n')) return 'lines'
    if (value.length > LONG_TEXT) return 'long'
    if (printString(value, true) === value) return 'word'
    return printString(value, false) === value ? 'phrase' : /^[1-9]\d{0,8}$/.test(value) ? 'digits' : 'quoted'
  }
  if (!isMap(value) && !isList(value)) return undefined
  const kind = isMap(value) ? 'map' : 'list'
  let shape: string | undefined
  for (const child of value.values()) {
    if (isMap(child) || isList(child)) return kind
    shape ??= `flat ${kind}`
  }
  return shape
}

/** The blanks and signs that a text has between its tokens. */
interface Spacing {
  /** Columns from a key to the keys, the dashes or the lines of text below it, and from a dash to the keys beside it. */
  map: number
  list: number
  text: number
  dash: number
  /** One level of indentation inside brackets. */
  level: string
  comma: string
  colon: string
  inBraces: string
  inBrackets: string
  quote: 'single' | 'double'
}

export class Habits {
  readonly spacing: Spacing
  private readonly text: string
  private readonly isJson: boolean
  /** By shape, and by shape and key. Each list is in the order of the text. */
  private readonly models = new Map<string, Node[]>()
  private readonly usualModels = new Map<string, Node | undefined>()
  private readonly votes = new Map<keyof Spacing, (string | number)[]>()
  private readonly shapes = new Map<Json, string | undefined>()

  constructor(text: string, root: Node, isJson: boolean) {
    this.text = text
    this.isJson = isJson
    this.survey(root)
    const usual = <K extends keyof Spacing>(key: K, otherwise: Spacing[K]): Spacing[K] =>
      (commonest(this.votes.get(key) ?? [], (vote) => vote) as Spacing[K] | undefined) ?? otherwise
    const [map, colon] = [usual('map', 2), usual('colon', ': ')]
    this.spacing = {
      map,
      list: usual('list', map),
      text: usual('text', map),
      dash: usual('dash', 2),
      level: usual('level', ' '.repeat(map)),
      comma: usual('comma', colon === ':' ? ',' : ', '),
      colon,
      inBraces: usual('inBraces', ''),
      inBrackets: usual('inBrackets', ''),
      quote: usual('quote', 'single'),
    }
  }

  shapeOf(value: Json): string | undefined {
    if (!this.shapes.has(value)) this.shapes.set(value, shapeOf(value))
    return this.shapes.get(value)
  }

  /** The value of this shape under this key that is closest to an offset. */
  nearest(shape: string, name: string, offset: number): Node | undefined {
    const nodes = this.models.get(`${shape}:${name}`) ?? []
    const index = firstIndex(nodes, ({ lead }) => lead >= offset)
    const [before, after] = [nodes[index - 1], nodes[index]]
    return before && after && after.lead - offset < offset - before.lead ? after : (before ?? after)
  }

  /** A value of this shape in the style that most of them have. A key has the shape of its text, after `key `. */
  usual(shape: string): Node | undefined {
    if (!this.usualModels.has(shape))
      this.usualModels.set(
        shape,
        commonest(this.models.get(shape) ?? [], ({ style }) => style),
      )
    return this.usualModels.get(shape)
  }

  private survey(node: Node): void {
    const { parent, key, name, style } = node
    if (node.kind === 'alias') return
    if (key && !this.isJson) append(this.models, `key ${this.shapeOf(name!)}`, key)
    // Inside brackets on one line, a collection has no choice.
    const isModel = node.kind === 'scalar' ? !this.isJson : parent?.style !== 'flow'
    const shape = isModel ? this.shapeOf(node.value) : undefined
    if (shape) append(this.models, shape, node)
    if (shape && key) append(this.models, `${shape}:${name}`, node)
    if (!this.isJson) for (const one of [style, key?.style]) if (one === 'single' || one === 'double') this.vote('quote', one)
    if (parent?.style === 'block') this.surveyIndent(node)
    if (node.children.length > 0 && (style === 'flow' || style === 'spread')) this.surveyBrackets(node)
    for (const child of node.children) this.survey(child)
  }

  private surveyIndent(node: Node): void {
    const step = stepOf(this.text, node)
    if (step !== undefined) this.vote(node.kind === 'scalar' ? 'text' : node.key ? (node.kind as 'map' | 'list') : 'dash', step)
  }

  private surveyBrackets(node: Node): void {
    const { text } = this
    const [first, second] = node.children as [Node, Node?]
    const vote = (key: keyof Spacing, gap: string, form: RegExp): void => (form.test(gap) ? this.vote(key, gap) : undefined)
    if (first.key) vote('colon', text.slice(first.key.end, first.start), this.isJson ? /^ ?: ?$/ : /^ ?: $/)
    if (second) vote('comma', text.slice(first.end, second.lead), /^, ?$/)
    vote(node.kind === 'map' ? 'inBraces' : 'inBrackets', text.slice(node.content + 1, first.lead), /^ ?$/)
    const [outer, inner] = [indentBefore(text, node.end - 1), indentBefore(text, first.lead)]
    if (outer !== undefined && inner?.startsWith(outer)) vote('level', inner.slice(outer.length), this.isJson ? /^/ : /^ +$/)
  }

  private vote(key: keyof Spacing, value: string | number): void {
    append(this.votes, key, value)
  }
}

/** How many columns further in than its key or dash the lines of a block stand. */
export function stepOf(text: string, node: Node): number | undefined {
  if (node.style === 'block') return columnOf(text, node.content) - columnOf(text, node.lead)
  if (!isBlockScalar(node) || !isString(node.value)) return undefined
  const written = /\n( *)\S/.exec(text.slice(node.content, node.end))?.[1]
  const own = /^( *)\S/m.exec(node.value)?.[1]
  const step = written === undefined || own === undefined ? 0 : written.length - own.length - columnOf(text, node.lead)
  return step > 0 ? step : undefined
}

function commonest<T>(items: readonly T[], keyOf: (item: T) => unknown): T | undefined {
  return [...groupBy(items, keyOf).values()].toSorted((a, b) => b.length - a.length)[0]?.[0]
}
