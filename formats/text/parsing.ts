import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import type { Json } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'

export interface TextProblem {
  readonly diagnostic: Diagnostic
  readonly offset: number
}

/** Is told where each entry of a mapping or list starts, and each comment. */
export interface Follower {
  enter(key: string | number, keyOffset: number, valueOffset: number): void
  leave(): void
  /** Whether nothing is wanted inside the value that was just entered, so that a parser of sound text may skip it. */
  isAside?(): boolean
  /** For a second parser, after the first has given up. */
  restart(): void
  /** Comments come in their order, and some come again. */
  comment?(offset: number): void
}

/** What the parsers of JSON and YAML share. */
export interface Parsing {
  readonly text: string
  readonly maxDepth: number
  /** Takes what does not stop the parser. */
  readonly problems: TextProblem[]
  readonly tracker?: Follower
  /** The parser of JSON fills it in, or, with a tracker, goes by it. */
  readonly outline?: Outline
}

/** What the first parse of a JSON text notes, which spares later work on it. */
export interface Outline {
  /** The offset after each long list or mapping, by the offset at which it opens. */
  readonly ends: Map<number, number>
  /** The most lists and mappings that stand inside each other. */
  depth: number
}

export interface Parsed {
  readonly value: Json | undefined
  /** The offset of the first comment. */
  readonly comment?: number
}

/** The first of the offsets of a text's comments. The others are looked for only if the tracker wants them. */
export function firstComment(offsets: Iterable<number>, { tracker }: Parsing): number | undefined {
  let first: number | undefined
  for (const offset of offsets) {
    first ??= offset
    if (!tracker?.comment) break
    tracker.comment(offset)
  }
  return first
}

/** Thrown where a parser cannot go on. */
export class ParseFailure extends Error implements TextProblem {
  readonly diagnostic: Diagnostic
  readonly offset: number

  constructor(diagnostic: Diagnostic, offset: number) {
    super(diagnostic.message)
    this.diagnostic = diagnostic
    this.offset = offset
  }
}

export function tooDeep(maxDepth: number): Diagnostic {
  return problem('limit', 'The nesting is deeper than', maxDepth, 'level', 'Give the inner parts names, and refer to them.')
}

export function tooManyValues(): Diagnostic {
  return problem('limit', 'The document is larger than', LIMITS.values, 'value', 'Replace repeated parts with references.')
}

export function tooManyCollections(): Diagnostic {
  const remedy = 'Replace repeated parts with references.'
  return problem('limit', 'The mappings and lists number more than', LIMITS.collections, 'collection', remedy)
}
