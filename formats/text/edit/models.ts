import { isMap, isList, type Json } from '../../../lib/json/json.ts'
import type { Habits } from './habits.ts'
import type { Node } from './tree.ts'

/** The nodes that a new value may take its style from. */
export interface Around {
  /** Where it goes. */
  readonly offset: number
  /** The node that it replaces, or the one at the same place in a neighbour of its parent. */
  readonly twin?: Node
  /** The nearest is first. */
  readonly siblings: readonly Node[]
}

const REACH = 4

/** The entries on both sides of the place before `index`. */
export function siblingsAt({ children }: Node, index: number): Node[] {
  return Array.from({ length: REACH }, (_, step) => [children[index - 1 - step], children[index + step]])
    .flat()
    .filter((node) => node !== undefined)
}

/** A neighbour of the same kind, if all of those are on one line. */
function inBrackets(value: Json, siblings: readonly Node[]): Node | undefined {
  const kin = siblings.filter(({ kind, children }) => kind === (isMap(value) ? 'map' : 'list') && children.length > 0)
  return kin.every(({ style }) => style === 'flow') ? kin[0] : undefined
}

/** Chooses the node whose style a new value or key gets. */
export class Models {
  private readonly habits: Habits
  private readonly byName = new Map<Node, Map<string | undefined, Node>>()

  constructor(habits: Habits) {
    this.habits = habits
  }

  ofValue(value: Json, name: string | undefined, { offset, twin, siblings }: Around): Node | undefined {
    const { habits } = this
    const shape = habits.shapeOf(value)
    if (shape === undefined) return undefined
    const fits = (node: Node): boolean => node.kind !== 'alias' && habits.shapeOf(node.value) === shape
    if (twin && fits(twin)) return twin
    const alike = siblings.filter(fits)
    const agree = alike.length > 1 && alike.every(({ style }) => style === alike[0]!.style)
    // Quotes often go with the key, as for every `description`, unless the neighbours leave no doubt.
    const byKey = name === undefined || agree ? undefined : habits.nearest(shape, name, offset)
    const near = typeof value === 'string' ? (byKey ?? alike[0]) : (alike[0] ?? byKey ?? inBrackets(value, siblings))
    return near ?? habits.usual(shape) ?? this.related(shape)
  }

  ofKey(name: string, { twin, siblings }: Around): Node | undefined {
    const { habits } = this
    const shape = habits.shapeOf(name)
    const neighbour = [twin, ...siblings].find((node) => node?.key?.kind === 'scalar' && habits.shapeOf(node.name!) === shape)
    return neighbour?.key ?? habits.usual(`key ${shape}`) ?? habits.usual('key word')
  }

  /** What is around a child of a new collection, which has been given `model`. */
  inside(value: Json, model: Node | undefined, around: Around): (key: string | number) => Around {
    const kind = isMap(value) ? 'map' : isList(value) ? 'list' : undefined
    const like = around.twin?.kind === kind && around.twin!.children.length > 0 ? around.twin : model
    const siblings = like?.children.slice(0, REACH) ?? []
    return (key) => ({
      offset: around.offset,
      twin: like && (typeof key === 'string' ? this.childrenOf(like).get(key) : like.children[key]),
      siblings,
    })
  }

  /** A text with no value of some shape may still show, by another, that it quotes or brackets everything. */
  private related(shape: string): Node | undefined {
    if (shape === 'lines') return undefined
    return this.habits.usual(shape.endsWith('map') || shape.endsWith('list') ? 'map' : 'word')
  }

  private childrenOf(node: Node): Map<string | undefined, Node> {
    if (!this.byName.has(node)) this.byName.set(node, new Map(node.children.map((child) => [child.name, child])))
    return this.byName.get(node)!
  }
}
