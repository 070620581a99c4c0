// Texts that a pattern is likely to match. Assertions are not looked at, so the caller checks each text.
import type { AST } from '@eslint-community/regexpp'
import { isSingle, type Pattern, type Single } from './pattern.ts'

const LOWER = 'abcdefghijklmnopqrstuvwxyz'
/** The kinds of character, the most readable first. */
const ALPHABETS = [LOWER, '1234567890', LOWER.toUpperCase(), '-_', '!@#$*+:~/?%^()<>{}\'"`\\', '.,;=&|[] ']
const USUAL_LENGTH = 8
const MAX_STEPS = 50_000
/** The first attempts keep to the most readable characters. Later ones mix all kinds, as a rule for passwords asks. */
const PLAIN_ATTEMPTS = 6

type Part = AST.Element | AST.Alternative | AST.Pattern
type Span = readonly [min: number, max: number]

const spans = new WeakMap<Part, Span>()
const alphabets = new WeakMap<Single, string[]>()

/** One text, with a length within the bounds if it can. Each `attempt` gives another, and always the same. */
export function textFor(pattern: Pattern, [min, max]: Span, attempt: number): string {
  const writer = new Writer(pattern, attempt)
  const wanted = attempt === 0 ? USUAL_LENGTH : Math.max(min, spanOf(pattern.root)[0]) + writer.below(USUAL_LENGTH * 2)
  const text = writer.write(pattern.root, Math.max(min, Math.min(wanted, max)))
  // A pattern with no anchor lets more stand beside it.
  return attempt % 2 === 0 ? text.padEnd(min, 'x') : text.padStart(min, 'x')
}

function spanOf(node: Part): Span {
  if (!spans.has(node)) spans.set(node, measure(node))
  return spans.get(node)!
}

function measure(node: Part): Span {
  if (isSingle(node)) return [1, 1]
  switch (node.type) {
    case 'Assertion':
    case 'Backreference':
      return [0, 0]
    case 'Quantifier': {
      const [min, max] = spanOf(node.element)
      return [min * node.min || 0, max * node.max || 0]
    }
    case 'Alternative':
      return node.elements.map(spanOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0])
    default:
      return node.alternatives.map(spanOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])])
  }
}

function alphabetsOf(pattern: Pattern, node: Single): string[] {
  if (alphabets.has(node)) return alphabets.get(node)!
  const found = ALPHABETS.map((all) => all.replace(/./g, (char) => (pattern.has(node, char) ? char : ''))).filter(Boolean)
  for (let code = 0; found.length === 0 && code < 0xd800; code++)
    if (pattern.has(node, String.fromCharCode(code))) found.push(String.fromCharCode(code))
  alphabets.set(node, found)
  return found
}

class Writer {
  private readonly pattern: Pattern
  private readonly attempt: number
  private readonly captures = new Map<unknown, string>()
  private state: number
  private steps = 0
  private written = 0

  constructor(pattern: Pattern, attempt: number) {
    this.pattern = pattern
    this.attempt = attempt
    this.state = Math.imul(attempt, 0x9e3779b1)
  }

  /** A number below `limit` that looks random. In the first attempt it is 0. */
  below(limit: number): number {
    if (this.attempt === 0) return 0
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0
    return Math.floor((this.state / 2 ** 32) * limit)
  }

  write(node: Part, length: number): string {
    if (++this.steps > MAX_STEPS) return ''
    if (isSingle(node)) return this.character(node)
    switch (node.type) {
      case 'Assertion':
        return ''
      case 'Backreference': {
        const text = this.captures.get(node.resolved) ?? ''
        this.steps += text.length
        return text
      }
      case 'Alternative':
        return this.sequence(node.elements, length)
      case 'Quantifier':
        return this.repeat(node, length)
      default: {
        const distance = (one: Part): number => Math.max(spanOf(one)[0] - length, length - spanOf(one)[1], 0)
        const least = node.alternatives.reduce((best, one) => Math.min(best, distance(one)), Infinity)
        const choices = node.alternatives.filter((one) => this.attempt % 3 === 2 || distance(one) === least)
        const text = this.write(choices[this.below(choices.length)] ?? node.alternatives[0]!, length)
        this.captures.set(node, text)
        return text
      }
    }
  }

  private character(node: Single): string {
    if (node.type === 'Character') return String.fromCodePoint(node.value)
    const all = alphabetsOf(this.pattern, node)
    const chars = all[this.attempt < PLAIN_ATTEMPTS ? 0 : this.below(all.length)] ?? ''
    return chars.charAt((this.written++ + this.below(chars.length)) % chars.length)
  }

  /** Shares the length among the parts that can grow. What one leaves goes to those after it. */
  private sequence(parts: readonly Part[], length: number): string {
    const after: [min: number, max: number, growing: number][] = []
    parts.reduceRight<(typeof after)[number]>(
      (sum, part, index) => {
        const [min, max] = spanOf(part)
        after[index] = sum
        return [sum[0] + min, sum[1] + max, sum[2] + Number(max > min)]
      },
      [0, 0, 0],
    )
    return parts.reduce((text, part, index) => {
      const [[min], [minAfter, maxAfter, growing]] = [spanOf(part), after[index]!]
      const left = length - text.length
      const share = min + Math.ceil(Math.max(0, left - min - minAfter) / (growing + 1))
      return text + this.write(part, Math.max(share, left - maxAfter))
    }, '')
  }

  private repeat(node: AST.Quantifier, length: number): string {
    const [min, max] = spanOf(node.element)
    const fewest = length < Math.max(min, 1) || max === 0 ? 0 : Math.max(1, Math.ceil(length / max))
    const count = Math.min(Math.max(node.min, fewest), node.max, MAX_STEPS)
    let text = ''
    for (let index = 0; index < count && this.steps <= MAX_STEPS; index++)
      text += this.write(node.element, Math.ceil((length - text.length) / (count - index)))
    return text
  }
}
