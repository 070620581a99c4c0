import { isList, isMap, type Json } from '../lib/json/json.ts'
import { parseSource, type Source } from './text/source.ts'

/** What a user gave, before its format is known. */
export class Input {
  /** Text, or a JavaScript value. */
  readonly content: unknown
  /** What diagnostics call it. */
  readonly file: string | undefined
  private known: { source: Source; maxDepth: number } | undefined

  constructor(content: unknown, file: string | undefined) {
    this.content = content
    this.file = file
  }

  /** Its name without a folder. */
  get name(): string {
    return this.file?.replace(/^.*[\\/]/s, '') || 'api'
  }

  /** The input as YAML or JSON. Several formats may ask, and it is parsed once. */
  parsed(maxDepth: number): Source {
    const { known } = this
    // Only the parser can say where a lower limit is passed.
    if (known && (known.maxDepth <= maxDepth || fits(known.source, maxDepth))) return known.source
    return (this.known = { source: parseSource(this.content, this.file, maxDepth), maxDepth }).source
  }
}

function fits({ value, outline }: Source, maxDepth: number): boolean {
  return outline ? outline.depth <= maxDepth : !isDeeperThan(value, maxDepth)
}

function isDeeperThan(value: Json, levels: number): boolean {
  if (!isMap(value) && !isList(value)) return false
  for (const child of value.values()) if (isDeeperThan(child, levels - 1)) return true
  return levels === 0
}
