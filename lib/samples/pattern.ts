// A user's pattern never reaches the engine of JavaScript as a whole, since that can take years over a short text.
import { RegExpParser, type AST } from '@eslint-community/regexpp'
import type { Verdict } from './verdict.ts'

const MAX_STEPS = 100_000
const MAX_NESTING = 1200
const MAX_GROUPS = 500
const MAX_KEPT = 5000

/** A part of a pattern that stands for one character. */
export type Single = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass

export function isSingle(node: AST.Node): node is Single {
  return node.type.includes('Character')
}

/** A regular expression of JSON Schema. */
export class Pattern {
  private static readonly kept = new Map<string, Pattern | undefined>()
  private readonly singles = new Map<Single, RegExp>()
  readonly root: AST.Pattern
  readonly isUnicode: boolean

  private constructor(source: string, isUnicode: boolean) {
    // Later versions have flags inside a pattern, which Node 20 refuses.
    this.root = new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: isUnicode })
    this.isUnicode = isUnicode
  }

  /** Reads with the flag `u`, or else without it. Undefined if the text is no regular expression, or a huge one. */
  static of(source: string): Pattern | undefined {
    const { kept } = Pattern
    if (kept.size > MAX_KEPT) kept.clear()
    if (!kept.has(source)) kept.set(source, Pattern.read(source, true) ?? Pattern.read(source, false))
    return kept.get(source)
  }

  private static read(source: string, isUnicode: boolean): Pattern | undefined {
    if (source.split('(').length > MAX_GROUPS) return undefined
    try {
      return new Pattern(source, isUnicode)
    } catch {
      return undefined
    }
  }

  has(node: Single, char: string): boolean {
    if (node.type === 'Character') return char.codePointAt(0) === node.value
    if (!this.singles.has(node)) this.singles.set(node, new RegExp(node.raw, this.isUnicode ? 'u' : ''))
    return this.singles.get(node)!.test(char)
  }
}

/** Whether the pattern is found in the text. Undefined if it is malformed, or if finding out takes too many steps. */
export function matches(source: string, text: string): Verdict {
  const pattern = Pattern.of(source)
  return pattern && new Search(pattern, text).run()
}

/** The rest of the pattern, tried from a position. */
type Next = (at: number) => boolean

/** Backtracks as ECMAScript does, and counts its steps. `way` is -1 inside a lookbehind, and else 1. */
class Search {
  private readonly pattern: Pattern
  private readonly chars: readonly string[]
  private captures: ReadonlyMap<AST.CapturingGroup, readonly string[]> = new Map()
  private steps = 0
  private nesting = 0

  constructor(pattern: Pattern, text: string) {
    this.pattern = pattern
    this.chars = pattern.isUnicode ? Array.from(text) : text.split('')
  }

  run(): Verdict {
    for (let at = 0; at <= this.chars.length; at++) {
      const isFound = this.either(this.pattern.root.alternatives, at, 1, () => true)
      if (this.steps > MAX_STEPS) return undefined
      if (isFound) return true
    }
    return false
  }

  private either(alternatives: readonly AST.Alternative[], start: number, way: number, next: Next): boolean {
    return alternatives.some(({ elements }) => {
      const from = (index: number, at: number): boolean =>
        elements[index] ? this.step(elements[index], at, way, (end) => from(index + way, end)) : next(at)
      return from(way > 0 ? 0 : elements.length - 1, start)
    })
  }

  private step(node: AST.Element, at: number, way: number, next: Next): boolean {
    if (this.nesting > MAX_NESTING) this.steps = Infinity
    if (++this.steps > MAX_STEPS) return false
    this.nesting++
    const isFound = this.element(node, at, way, next)
    this.nesting--
    return isFound
  }

  private element(node: AST.Element, at: number, way: number, next: Next): boolean {
    if (isSingle(node)) return this.hasAt(node, at, way) && next(at + way)
    switch (node.type) {
      case 'Group':
        return this.either(node.alternatives, at, way, next)
      case 'CapturingGroup':
        return this.either(node.alternatives, at, way, (end) => {
          const text = this.chars.slice(Math.min(at, end), Math.max(at, end))
          return this.withCaptures(new Map(this.captures).set(node, text), () => next(end))
        })
      case 'Backreference': {
        const text = this.captures.get(node.resolved as AST.CapturingGroup) ?? []
        const start = way > 0 ? at : at - text.length
        return text.every((char, index) => this.chars[start + index] === char) && next(at + way * text.length)
      }
      case 'Quantifier':
        return isSingle(node.element) ? this.runOf(node, node.element, at, way, next) : this.repeat(node, 0, at, way, next)
      case 'Assertion':
        return this.withCaptures(this.captures, () => this.holds(node, at) && next(at))
    }
  }

  private withCaptures(captures: Search['captures'], attempt: () => boolean): boolean {
    const before = this.captures
    this.captures = captures
    if (attempt()) return true
    this.captures = before
    return false
  }

  private hasAt(node: Single, at: number, way: number): boolean {
    const char = this.chars[way > 0 ? at : at - 1]
    return char !== undefined && this.pattern.has(node, char)
  }

  /** A repeated character needs no recursion, so it may be long. */
  private runOf({ min, max, greedy }: AST.Quantifier, node: Single, at: number, way: number, next: Next): boolean {
    let most = 0
    while (most < max && this.hasAt(node, at + way * most, way)) most++
    this.steps += most
    for (let tried = 0; tried <= most - min && this.steps <= MAX_STEPS; tried++)
      if (next(at + way * (greedy ? most - tried : min + tried))) return true
    return false
  }

  private repeat(node: AST.Quantifier, count: number, at: number, way: number, next: Next): boolean {
    const again: Next = (end) => (end !== at || count < node.min) && this.repeat(node, count + 1, end, way, next)
    const more = (): boolean => {
      // Each round forgets what the groups inside it took before.
      const outside = [...this.captures].filter(([group]) => group.start < node.start || group.end > node.end)
      return count < node.max && this.withCaptures(new Map(outside), () => this.step(node.element, at, way, again))
    }
    if (count < node.min) return more()
    return node.greedy ? more() || next(at) : next(at) || more()
  }

  private holds(node: AST.Assertion, at: number): boolean {
    switch (node.kind) {
      case 'start':
        return at === 0
      case 'end':
        return at === this.chars.length
      case 'word':
        return (/\w/.test(this.chars[at - 1] ?? '') !== /\w/.test(this.chars[at] ?? '')) !== node.negate
      default:
        return this.either(node.alternatives, at, node.kind === 'lookahead' ? 1 : -1, () => true) !== node.negate
    }
  }
}
