import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { parseYaml } from '../parse-yaml.ts'
import type { Follower } from '../parsing.ts'
import { endOfLine } from '../positions.ts'
import type { Key, Step } from './comments.ts'

/** An entry of a mapping or list, as it stands in a text. */
export interface Entry extends Step {
  readonly parent: Entry | undefined
  /** Of its key or dash, or of an item between brackets. */
  offset: number
  column: number
  /** Whether its value is a mapping or list in flow style. */
  hasBrackets?: boolean
}

/** Where the entries and the comments of a YAML text start, each in their order. */
export interface Outline {
  readonly root: Entry
  readonly entries: readonly Entry[]
  readonly comments: readonly number[]
}

export function outlineOf(text: string): Outline {
  const recorder = new Recorder()
  parseYaml({ text, maxDepth: LIMITS.trustNesting, problems: [], tracker: recorder })
  const { root, entries, comments } = recorder
  const startByEnd = new Map(comments.map((start) => [endOfLine(text, start), start]))
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index]!
    if (entry.offset >= 0) continue
    // An item with no value has no offset, and ends where the next entry starts.
    const next = entries[index + 1]
    const end = typeof next?.key === 'number' ? markBefore(next.offset, text, startByEnd) : (next?.offset ?? text.length)
    entry.offset = markBefore(end, text, startByEnd) + 1
  }
  for (const entry of entries) {
    const parent = entry.parent!
    const isItem = typeof entry.key === 'number'
    if (!isItem && parent.hasBrackets !== undefined) continue
    const mark = markBefore(entry.offset, text, startByEnd)
    parent.hasBrackets ??= parent.parent?.hasBrackets === true || text[mark] === '[' || text[mark] === '{'
    // Parsers tell where an item's value starts.
    if (isItem && !parent.hasBrackets && text[mark] === '-') entry.offset = mark
  }
  return { root, entries, comments }
}

class Recorder implements Follower {
  readonly root: Entry = { parent: undefined, key: '', offset: -1, column: -1 }
  entries: Entry[] = []
  comments: number[] = []
  private current = this.root

  enter(key: Key, offset: number): void {
    this.current = { parent: this.current, key, offset, column: Infinity }
    this.entries.push(this.current)
  }

  leave(): void {
    this.current = this.current.parent!
  }

  restart(): void {
    this.entries = []
    this.comments = []
    this.current = this.root
  }

  comment(offset: number): void {
    if (offset > (this.comments.at(-1) ?? -1)) this.comments.push(offset)
  }
}

/** The dash, colon, comma or bracket before a node. Comments, an anchor, a tag and a block scalar's header may lie between. */
function markBefore(node: number, text: string, commentStarts: ReadonlyMap<number, number>): number {
  const isBlank = (at: number): boolean => at < 0 || text.charCodeAt(at) <= 32
  let end = node
  while (end > 0) {
    const comment = commentStarts.get(end)
    if (comment !== undefined) end = comment
    else if (isBlank(end - 1)) end--
    else {
      let start = end - 1
      while (!isBlank(start - 1) && !',[{'.includes(text[start]!)) start--
      if (!'&!|>'.includes(text[start]!)) break
      end = start
    }
  }
  return end - 1
}
