import { isList, isMap, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { Anchors } from './anchors.ts'
import { fillGaps, type Canvas, type Gap } from './gaps.ts'
import { siblingsAt } from './models.ts'
import { gapsOfMap, planList, planMap } from './plan.ts'
import { LONGEST_KEY } from './printer.ts'
import { removeAnchor, replaceNode } from './replace.ts'
import { same, ValueIds } from './same.ts'
import { mergeInto } from './tree-builder.ts'
import { isMerge, type Node, type Splice } from './tree.ts'

/** One difference between a document and its update. */
export interface Change {
  readonly kind: 'added' | 'removed' | 'changed' | 'renamed'
  /** A JSON pointer into the updated document. A removed item of a list has the index that it had. */
  readonly pointer: string
}

/** A splice, with the node that it was made for and the path which that has in the new value. */
export interface Edit {
  splice: Splice
  readonly node: Node
  readonly path: Path
}

/** Walks a tree and the wanted value together, in the order of the text, and collects the edits that make one the other. */
export class Editor {
  readonly edits: Edit[] = []
  readonly changes: Change[] = []
  private readonly canvas: Canvas
  /** Nodes to print anew, because an edit inside them did not read back. */
  private readonly reprinted: ReadonlySet<Node>
  private readonly anchors = new Anchors()
  private readonly ids = new ValueIds()
  private readonly path: (string | number)[] = []

  constructor(canvas: Canvas, reprinted: ReadonlySet<Node>) {
    this.canvas = canvas
    this.reprinted = reprinted
  }

  /** `index` is the place of the node in its parent. */
  edit(node: Node, wanted: Json, index = 0): void {
    const isSame = same(node.value, wanted)
    if (isSame && !node.isLinked) return
    if (node.kind === 'alias') return this.editAlias(node, wanted, index, isSame)
    const staysAsItIs = isSame && node.children.length === 0
    if (!staysAsItIs && (this.reprinted.has(node) || !canEditInside(node, wanted, isSame))) {
      if (!isSame) this.note('changed')
      return this.replace(node, wanted, index, node.anchor && node)
    }
    if (isMap(wanted)) this.editMap(node, wanted)
    else if (isList(wanted)) this.editList(node, wanted)
    if (node.anchor) this.anchors.bind(node, wanted, () => this.add(node, removeAnchor(this.canvas.text, node)))
  }

  private editAlias(node: Node, wanted: Json, index: number, isSame: boolean): void {
    if (!isSame) this.note('changed')
    if (!this.reprinted.has(node) && this.anchors.keeps(node, wanted)) return
    this.replace(node, wanted, index, this.anchors.movesTo(node, wanted) ? node.target : undefined)
  }

  /** The new text gets the anchor of `anchored`. */
  private replace(node: Node, value: Json, index: number, anchored: Node | undefined): void {
    const siblings = node.parent ? siblingsAt(node.parent, index) : []
    const print = (anchor?: string): Splice =>
      replaceNode(this.canvas, node, { value, anchor, siblings, allowsBlock: !this.reprinted.has(node) })
    const edit = this.add(node, print(anchored?.anchor!.name))
    if (anchored) this.anchors.bind(anchored, value, () => (edit.splice = print()))
  }

  private editList(node: Node, wanted: readonly Json[]): void {
    const { fates, gaps } = planList(node, wanted, this.ids)
    for (const [index, key] of fates) this.editChild(node, index, key, wanted[key as number]!)
    for (const { from, to, added } of gaps) {
      const first = from === 0 ? 0 : (fates.get(from - 1) as number) + 1
      for (let index = from; index < to; index++) this.note('removed', index)
      added.forEach((_, step) => this.note('added', first + step))
    }
    this.fill(node, gaps)
  }

  private editMap(node: Node, wanted: JsonMap): void {
    const fates = planMap(node, wanted, this.ids)
    const [merged, merges] = [new Map() as Fields, new Set<number>()]
    const renamed = new Set<string>()
    node.children.forEach((child, index) => {
      const name = fates.get(index) as string | undefined
      const brought = isMerge(child) && this.keepMerge(child, wanted, index)
      if (brought) {
        mergeInto(merged, brought)
        merges.add(index)
      }
      if (name === undefined) return
      if (!this.keepKey(child, name, wanted.get(name)!)) return void fates.delete(index)
      if (name !== child.name) renamed.add(name).add(child.name!)
      this.editChild(node, index, name, wanted.get(name)!)
    })
    const [old, edited] = [node.value as JsonMap, new Set(fates.values())]
    for (const name of old.keys()) if (!wanted.has(name) && !renamed.has(name)) this.note('removed', name)
    for (const [name, value] of wanted)
      if (!edited.has(name) && !same(old.get(name), value)) this.note(old.has(name) ? 'changed' : 'added', name)
    const isMerged = (name: string): boolean => same(merged.get(name), wanted.get(name))
    this.fill(node, gapsOfMap(node, wanted, fates, isMerged, merges))
  }

  private keepMerge(entry: Node, wanted: JsonMap, index: number): JsonMap | undefined {
    const brought = this.anchors.merged(entry, wanted)
    if (!brought) return undefined
    // A mapping that is written out here stays as it is, but the editor must meet its anchors and aliases.
    for (const source of entry.kind === 'list' ? entry.children : [entry])
      if (!source.target) this.edit(source, source.value, index)
    return brought
  }

  /** Gives the entry its name. False means that it has to be written anew. */
  private keepKey(entry: Node, name: string, value: Json): boolean {
    const key = entry.key!
    // A key with no colon, as in `{a}`, has no place for a value.
    if (entry.mark < 0 && value !== null) return false
    if (key.target) return this.anchors.keeps(key, key.value)
    if (key.anchor) this.anchors.bind(key, key.value)
    if (name === entry.name) return true
    const text = this.canvas
      .printer()
      .key(name, { offset: key.start, twin: entry, siblings: [] }, entry.parent!.style !== 'block')
    if (text.length > LONGEST_KEY || key.start === key.end) return false
    this.add(entry.parent!, { start: key.start, end: key.end, text })
    this.note('renamed', name)
    return true
  }

  private editChild({ children }: Node, index: number, key: string | number, wanted: Json): void {
    this.path.push(key)
    this.edit(children[index]!, wanted, index)
    this.path.pop()
  }

  private fill(node: Node, gaps: readonly Gap[]): void {
    for (const splice of fillGaps(this.canvas, node, gaps)) this.add(node, splice)
  }

  private add(node: Node, splice: Splice): Edit {
    const edit = { splice, node, path: [...this.path] }
    this.edits.push(edit)
    return edit
  }

  private note(kind: Change['kind'], ...keys: Path): void {
    this.changes.push({ kind, pointer: pointerTo([...this.path, ...keys]) })
  }
}

/** An empty collection is `{}` or `[]` whatever its neighbours are, so one that gets or loses all its entries is printed anew. */
function canEditInside({ kind, style, children }: Node, wanted: Json, isSame: boolean): boolean {
  if (children.length === 0 || (style === 'pair' && !isSame)) return false
  return isMap(wanted) ? kind === 'map' && wanted.size > 0 : isList(wanted) && kind === 'list' && wanted.length > 0
}
