import { isMap, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { same } from './same.ts'
import { mergeInto } from './tree-builder.ts'
import type { Node } from './tree.ts'

interface Binding {
  readonly value: Json
  /** Takes the anchor off the place where it stands. It is gone once an alias relies on that place. */
  release: (() => void) | undefined
}

/** What each anchor stands for in the edited text, up to the place that the editor has reached. */
export class Anchors {
  /** By the node that had the anchor, since a text may use one name twice. A node that was removed is not among them. */
  private readonly bindings = new Map<Node, Binding>()

  bind(target: Node, value: Json, release?: () => void): void {
    this.bindings.set(target, { value, release })
  }

  /** Whether an alias gives the wanted value, and so stays. */
  keeps({ target }: Node, wanted: Json): boolean {
    const binding = this.bindings.get(target!)
    if (!binding || !same(binding.value, wanted)) return false
    binding.release = undefined
    return true
  }

  /**
   * Where an anchored value was changed or removed and its aliases were not, the first of them becomes the anchor, so that the
   * others stay. Gives whether this alias is that one, and then takes the anchor off its old place.
   */
  movesTo(alias: Node, wanted: Json): boolean {
    const target = alias.target!
    const binding = this.bindings.get(target)
    if (target.anchor!.lastUse === alias.start || !same(target.value, wanted) || (binding && !binding.release)) return false
    binding?.release!()
    return true
  }

  /** What a `<<` entry brings, if it can stay: it cannot once an anchor is gone, or if it brings a key that is not wanted. */
  merged(entry: Node, wanted: JsonMap): JsonMap | undefined {
    const sources = entry.kind === 'list' ? entry.children : [entry]
    const merged: Fields = new Map()
    for (const { target, value } of sources) {
      const source = target ? this.bindings.get(target)?.value : value
      if (!isMap(source)) return undefined
      mergeInto(merged, source)
    }
    for (const key of merged.keys()) if (!wanted.has(key)) return undefined
    for (const { target } of sources) if (target) this.bindings.get(target)!.release = undefined
    return merged
  }
}
