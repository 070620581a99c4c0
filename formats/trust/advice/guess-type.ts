// Reads a type as TypeScript, OpenAPI, Python or Go would have it, and says it in the short form.
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { resolvePlain } from '../../text/yaml-resolve.ts'
import { isTypeWord, TYPE_WORDS } from '../short/names.ts'
import { TYPES } from './words.ts'

export interface Names {
  /** Whether a def or a type parameter has this name. */
  readonly has: (name: string) => boolean
  readonly nearest: (name: string) => string | undefined
}

export interface Guess {
  /** One type, or the several of `A & B`. */
  readonly types: readonly string[]
  /** It ended in `?`, or had `undefined` among its members. */
  readonly isOptional: boolean
  /** The names that are neither known nor like a known one. */
  readonly unknown: readonly string[]
  /** Whether a name was taken for a slip of the hand. */
  readonly hasSlip: boolean
}

const TOKEN = /'[^']*'|"[^"]*"|[^\s<>[\](){}|&?!,'"]+|\S/g
const POINTER = /#?\/?(?:components\/schemas|definitions|\$?defs)\//g
const CLOSING: Readonly<Record<string, string>> = { '<': '>', '[': ']', '(': ')' }
const WRAPPERS = ['optional', 'option', 'maybe']
const ABSENT = 'undefined'

class NoGuess extends Error {}

export function guessType(text: string, names: Names): Guess | undefined {
  const plain = text.replace(POINTER, (_, at: number) => (/\w/.test(text[at - 1] ?? '') ? '#' : ''))
  const tokens =
    plain
      .replace(/[;,]$/, '')
      .replace(/^optional (.+)/i, '$1?')
      .replace(/^(array|list) of (.+)/i, 'seq<$2>')
      .match(TOKEN) ?? []
  try {
    return tokens.length > LIMITS.typeNesting * 4 ? undefined : new Guesser(tokens, names).whole()
  } catch (error) {
    if (error instanceof NoGuess) return undefined
    throw error
  }
}

const isLiteral = (word: string): boolean => /^(['"].|-?\d+(\.\d+)?$|true$|false$)/.test(word)

/** A value as it stands in `enum<...>`. */
function enumValue(word: string): string {
  const inside = /^['"]/.test(word) ? word.slice(1, -1) : undefined
  return inside !== undefined && /^[\w./-]+$/.test(inside) && resolvePlain(inside) === inside ? inside : word
}

/** Each method gives the members of a union. */
class Guesser {
  private readonly tokens: string[]
  private readonly names: Names
  private readonly unknown: string[] = []
  private hasSlip = false

  constructor(tokens: readonly string[], names: Names) {
    this.tokens = [...tokens]
    this.names = names
  }

  whole(): Guess {
    const unions = [this.union()]
    while (this.takes('&')) unions.push(this.union())
    if (this.tokens.length > 0) throw new NoGuess()
    const types = unions.map((members) => this.joined(members.filter((member) => member !== ABSENT)))
    return { types, isOptional: unions[0]!.includes(ABSENT), unknown: this.unknown, hasSlip: this.hasSlip }
  }

  private joined(all: readonly string[]): string {
    const members = [...new Set(all.map((member) => (member === ABSENT ? 'null' : member)))]
    const values = members.filter(isLiteral)
    if (members.length === 0) throw new NoGuess()
    const others = members.filter((member) => !values.includes(member))
    return [...(values.length > 0 ? [`enum<${values.map(enumValue).join(' | ')}>`] : []), ...others].join(' | ')
  }

  private union(): string[] {
    const words = this.bareValues()
    const members = words ?? this.term()
    while (this.takes('|')) members.push(...this.term())
    return members
  }

  /** `red | green` has words that name no type, and so are values. */
  private bareValues(): string[] | undefined {
    const words: string[] = []
    for (let at = 0; /^[\w.-]+$/.test(this.tokens[at] ?? ''); at += 2) {
      words.push(this.tokens[at]!)
      if (this.tokens[at + 1] !== '|') break
    }
    const values = words.filter((word) => word !== 'null' && word !== ABSENT)
    const isValue = (word: string): boolean => !/^[A-Z].*[a-z]/.test(word) && !this.names.has(word) && !isTypeWord(word)
    if (values.length < 2 || !values.every(isValue) || values.every((word) => TYPES.has(word))) return undefined
    this.tokens.splice(0, words.length * 2 - 1)
    return words.map((word) => (values.includes(word) && !isLiteral(word) ? `'${word}'` : word))
  }

  private term(): string[] {
    let members = this.primary()
    for (;;) {
      if (this.takes('[', ']')) members = [`seq<${this.joined(members)}>`]
      else if (this.takes('?')) members.push(ABSENT)
      else if (!this.takes('!')) return members
    }
  }

  private primary(): string[] {
    if (this.takes('[', ']')) return [`seq<${this.joined(this.term())}>`]
    if (this.takes('[')) return [`seq<${this.joined(this.until(']', this.union()))}>`]
    if (this.takes('(')) return this.until(')', this.union())
    const word = this.tokens.shift() ?? ''
    if (isLiteral(word) || word === ABSENT) return [word]
    if (!/^[\p{L}\p{N}_$.][^:]*$/u.test(word)) throw new NoGuess()
    const closing = this.tokens[1] === ']' ? undefined : CLOSING[this.tokens[0] ?? '']
    if (closing === undefined) return [this.name(word)]
    this.tokens.shift()
    return this.until(closing, this.applied(word))
  }

  private applied(word: string): string[] {
    const foreign = this.names.has(word) ? '' : word.toLowerCase()
    if (WRAPPERS.includes(foreign)) return [...this.union(), ABSENT]
    if (foreign === 'nullable') return [...this.union(), 'null']
    const name = foreign === 'literal' ? 'enum' : this.name(word)
    if (name === 'enum') return [`enum<${this.list(() => enumValue(this.tokens.shift() ?? '')).join(' | ')}>`]
    if (['str', 'int', 'dec'].includes(name)) return [`${name}(${this.format()})`]
    const args = this.list(() => this.joined(this.union()))
    if (name === 'union') return args
    if (name === 'seq') return [`seq<${args.join(' | ')}>`]
    return [`${name}<${(name === 'map' && args.length === 2 && args[0] === 'str' ? args.slice(1) : args).join(', ')}>`]
  }

  private format(): string {
    const word = this.tokens.shift() ?? ''
    return /^(['"]).+\1$/.test(word) ? word.slice(1, -1) : word
  }

  private name(written: string): string {
    const word = written.replace(/^defs\./, '')
    if (word.includes('#') || isTypeWord(word) || this.names.has(word)) return word
    const near = word.length > 2 ? this.names.nearest(word) : undefined
    if (near?.toLowerCase() === word.toLowerCase() && !TYPES.has(word)) return near
    const foreign = TYPES.get(word.toLowerCase().replace(/[-_]/g, ''))
    if (foreign !== undefined) return foreign
    const slip = /^[a-z]{3}/.test(word) ? (nearest(word, TYPE_WORDS) ?? TYPES.get(nearest(word, TYPES.keys()) ?? '')) : undefined
    const meant = /^[A-Z]/.test(word) ? near : (slip ?? near)
    if (meant === undefined) this.unknown.push(word)
    else this.hasSlip = true
    return meant ?? word
  }

  private list(read: () => string): string[] {
    const items = [read()]
    while (this.takes(',') || this.takes('|')) items.push(read())
    return items
  }

  private takes(...wanted: readonly string[]): boolean {
    const fits = wanted.every((token, index) => this.tokens[index] === token)
    if (fits) this.tokens.splice(0, wanted.length)
    return fits
  }

  /** A bracket that the text never closes is closed at its end. */
  private until<T>(closing: string, inside: T): T {
    if (!this.takes(closing) && this.tokens.length > 0) throw new NoGuess()
    return inside
  }
}
