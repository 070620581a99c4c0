// Reads a type that is written as text, and gives the mapping that the long form has for it.
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import type { Container } from '../../../lib/diagnostics/finding.ts'
import { StandIn } from '../../../lib/diagnostics/trace.ts'
import type { Fields, Json } from '../../../lib/json/json.ts'
import { resolvePlain } from '../../text/yaml-resolve.ts'
import { FILE, isTypeWord, NAME, pathOf } from './names.ts'

/** Thrown where the text is no type. */
export class TypeSyntaxError extends Error {
  /** The offset in the text. */
  readonly at: number

  constructor(cause: string, at: number) {
    super(cause)
    this.at = at
  }
}

/** Arguments by position have these names until their generic is known. No YAML key is likely to start so. */
export const POSITION = '\0'

export interface TypeText {
  readonly text: string
  /** The parameters of the generic that it stands in. */
  readonly params: readonly string[]
  /** Where it stands. */
  readonly within: Container
  readonly key: string | number
}

export function parseType(source: TypeText): StandIn {
  return new TypeParser(source).whole()
}

const FORMAT = /[\w.:+/-]+/y
const QUOTED = /'((?:[^']|'')*)'|"((?:[^"\\]|\\["\\])*)"/y
const BARE_VALUE = /[^|<>,'"]+/y
const SCALARS = ['bool', 'int', 'dec', 'str']

class TypeParser {
  private readonly source: TypeText
  private readonly text: string
  private at = 0
  private depth = 0

  constructor(source: TypeText) {
    this.source = source
    this.text = source.text
  }

  whole(): StandIn {
    const type = this.union()
    if (this.peek() !== undefined) this.expected('"|" or the end')
    return type
  }

  private union(): StandIn {
    if (++this.depth > LIMITS.typeNesting) throw new TypeSyntaxError(`it nests deeper than ${LIMITS.typeNesting} levels`, this.at)
    const all = [this.term()]
    while (this.takes('|')) all.push(this.term())
    this.depth--
    if (all.length === 1) return all[0]!
    const members = all.filter((member) => member.get('type') !== 'null')
    const type = members.length > 1 ? this.node('union').set('of', members) : (members[0] ?? all[0]!)
    return members.length < all.length ? type.set('null', true) : type
  }

  private term(): StandIn {
    if (this.takes('(')) return this.until(')', this.union())
    const file = this.text.includes('#') ? this.match(FILE)?.slice(0, -1) : undefined
    const name = this.match(NAME) ?? this.expected('a type')
    if (file === undefined && isTypeWord(name)) return this.builtIn(name)
    const type = this.node()
    if (file === undefined && this.source.params.includes(name)) return type.set('param', name)
    if (file !== undefined) type.set('src', file)
    type.set('path', pathOf(name, 'defs'))
    if (!this.takes('<')) return type
    const args: Fields = new StandIn(this.source.within, this.source.key)
    for (const arg of this.args()) args.set(POSITION + args.size, arg)
    return type.set('args', args)
  }

  private builtIn(word: string): StandIn {
    const type = this.node(word)
    if (SCALARS.includes(word) && this.takes('('))
      return this.until(')', type.set('format', this.match(FORMAT) ?? this.expected('a format')))
    if (!['seq', 'map', 'enum'].includes(word) || !this.takes('<')) return type
    if (word === 'enum') return type.set('vals', this.values())
    const start = this.at
    const [first, second, third] = this.args()
    if (third ?? (word === 'seq' && second))
      throw new TypeSyntaxError(`"${word}" takes ${word === 'seq' ? 'one type' : 'one or two types'}`, start)
    if (word === 'seq') return type.set('item', first!)
    return second ? type.set('key', first!).set('val', second) : type.set('val', first!)
  }

  private args(): StandIn[] {
    const args = [this.union()]
    while (this.takes(',')) args.push(this.union())
    return this.until('>', args)
  }

  /** A value with no quotes is read as YAML reads it, so `1` is a number. */
  private values(): Json[] {
    const values: Json[] = []
    do {
      const quoted = this.match(QUOTED)
      const inside = quoted?.slice(1, -1)
      if (quoted === undefined) values.push(resolvePlain((this.match(BARE_VALUE) ?? this.expected('a value')).trimEnd()))
      else values.push(quoted.startsWith("'") ? inside!.replaceAll("''", "'") : inside!.replace(/\\(.)/g, '$1'))
    } while (this.takes('|'))
    return this.until('>', values)
  }

  private node(word?: string): StandIn {
    const node = new StandIn(this.source.within, this.source.key)
    return word === undefined ? node : node.set('type', word)
  }

  /** Skips white space, and gives the character after it. */
  private peek(): string | undefined {
    while (this.text[this.at] === ' ' || this.text[this.at] === '\n' || this.text[this.at] === '\t') this.at++
    return this.text[this.at]
  }

  private takes(character: string): boolean {
    if (this.peek() !== character) return false
    this.at++
    return true
  }

  private until<T>(closing: string, inside: T): T {
    return this.takes(closing) ? inside : this.expected(`"${closing}"`)
  }

  private match(pattern: RegExp): string | undefined {
    this.peek()
    pattern.lastIndex = this.at
    if (!pattern.test(this.text)) return undefined
    const start = this.at
    this.at = pattern.lastIndex
    return this.text.slice(start, this.at)
  }

  private expected(wanted: string): never {
    const found = this.peek()
    throw new TypeSyntaxError(`expected ${wanted}, but found ${found === undefined ? 'the end' : JSON.stringify(found)}`, this.at)
  }
}
