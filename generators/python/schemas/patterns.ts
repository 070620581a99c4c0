// Translates a regular expression of ECMA-262 for Python's `re`, which is to compile it with the flag `ASCII`.
import { flagsOf } from '../../plan/patterns.ts'
import { characterCode, CONTROLS, NOT_SPACE, propertyCode, SPACE } from './characters.ts'

/** The most that Python takes as a count, and as the depth of groups with room to spare. */
const MOST_REPEATS = 2 ** 32 - 2
const DEEPEST = 50

/** `width` is how many characters it matches, or NaN if that varies. */
interface Piece {
  readonly code: string
  readonly width: number
}

class Untranslatable extends Error {}

/** Undefined if it is no pattern, or Python cannot say the same. */
export function pythonPattern(pattern: string): string | undefined {
  const flags = flagsOf(pattern)
  if (flags === undefined) return undefined
  try {
    return new Translator(pattern, flags === 'u').whole()
  } catch (error) {
    if (error instanceof Untranslatable) return undefined
    throw error
  }
}

function refuse(): never {
  throw new Untranslatable()
}

/** It relies on JavaScript having compiled the pattern. */
class Translator {
  private readonly text: string
  private readonly isUnicode: boolean
  private at = 0
  private depth = 0
  private looksBehind = 0
  /** For each group so far: its name, and whether a reference to it means the same in both languages. */
  private readonly groups: { name: string | undefined; isSettled: boolean }[] = []
  private readonly referred = new Set<number>()

  constructor(text: string, isUnicode: boolean) {
    this.text = text
    this.isUnicode = isUnicode
  }

  whole(): string {
    const code = joined(this.alternatives())
    return [...this.referred].every((index) => this.groups[index]!.isSettled) ? code : refuse()
  }

  private take(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.at
    const match = sticky.exec(this.text) ?? undefined
    if (match) this.at = sticky.lastIndex
    return match
  }

  private alternatives(): Piece[] {
    const all: Piece[] = []
    do {
      let [code, width] = ['', 0]
      while (this.at < this.text.length && !'|)'.includes(this.text[this.at]!)) {
        const piece = this.term()
        code += piece.code
        width += piece.width
      }
      all.push({ code, width })
    } while (this.take(/\|/y))
    return all
  }

  private term(): Piece {
    const before = this.groups.length
    const atom = this.atom()
    const [quantifier, sign, least, comma, most] = this.take(/(?:([*+?])|\{(\d+)(,)?(\d+)?\})\??/y) ?? []
    if (quantifier === undefined) return atom
    if (Number(most ?? least) > MOST_REPEATS) refuse()
    // JavaScript forgets what a group took in the round before, and Python does not.
    if (sign !== '?') for (const group of this.groups.slice(before)) group.isSettled = false
    return { code: atom.code + quantifier, width: sign || (comma && least !== most) ? NaN : atom.width * Number(least) }
  }

  private atom(): Piece {
    const [anchor] = this.take(/[$^]|\\[bB]/y) ?? []
    // Python's `$` also matches before a last line break, and its `\B` never matches an empty text.
    if (anchor) return { code: anchor === '$' ? '\\Z' : anchor === '\\B' ? '(?!\\b)' : anchor, width: 0 }
    if (this.take(/\(/y)) return this.group()
    const [, number, name] = this.take(/\\(?:([1-9]\d*)|k<([^>]*)>)/y) ?? []
    if (number ?? name) return this.reference(number ? Number(number) - 1 : this.groups.findIndex((one) => one.name === name))
    return { code: this.single(), width: 1 }
  }

  private group(): Piece {
    if (++this.depth > DEEPEST) refuse()
    const [, kind = '', name] = this.take(/(\?(?::|<?[=!]))|\?<([^>]*)>/y) ?? []
    if (name !== undefined && this.groups.some((other) => other.name === name)) refuse()
    const isBehind = kind.startsWith('?<')
    const index = kind === '' ? this.groups.push({ name, isSettled: false }) - 1 : undefined
    this.looksBehind += Number(isBehind)
    const pieces = this.alternatives()
    this.looksBehind -= Number(isBehind)
    this.at++
    this.depth--
    if (index !== undefined) this.groups[index]!.isSettled = this.looksBehind === 0
    if (isBehind) return lookBehind(kind, pieces)
    const width = pieces.every((piece) => piece.width === pieces[0]!.width) ? pieces[0]!.width : NaN
    return { code: `(${kind}${joined(pieces)})`, width: kind === '' || kind === '?:' ? width : 0 }
  }

  /** In JavaScript, a reference to a group that took no part matches the empty text. */
  private reference(index: number): Piece {
    if (!this.groups[index]?.isSettled || index >= 99 || this.looksBehind > 0) refuse()
    this.referred.add(index)
    return { code: `(?(${index + 1})\\${index + 1})`, width: NaN }
  }

  private single(): string {
    if (this.take(/\./y)) return String.raw`[^\n\r\u2028\u2029]`
    if (this.take(/\[(?:\^|\\s\\S|\\S\\s)\]/y)) return String.raw`[\s\S]`
    if (this.take(/\[\]/y)) return String.raw`[^\s\S]`
    if (this.take(/\\S/y)) return `[^${SPACE}]`
    const [opening] = this.take(/\[\^?/y) ?? []
    if (opening) return `${opening}${this.members()}]`
    const member = this.member()
    return typeof member === 'number' ? characterCode(member, false) : /^\\\w$/.test(member) ? member : `[${member}]`
  }

  private members(): string {
    const code = (member: number | string): string => (typeof member === 'number' ? characterCode(member, true) : member)
    let all = ''
    while (!this.take(/\]/y)) {
      const first = this.member()
      const last = this.take(/-(?!\])/y) && this.member()
      all += code(first)
      if (last !== undefined) all += (typeof first === 'number' && typeof last === 'number' ? '-' : '\\-') + code(last)
    }
    return all
  }

  /** A code point, or a set as the inside of a class. */
  private member(): number | string {
    const [set] = this.take(/\\[dDwWsS]/y) ?? []
    if (set) return set === '\\s' ? SPACE : set === '\\S' ? NOT_SPACE : set
    const [, letter, name] = this.take(/\\([pP])\{([^}]*)\}/y) ?? []
    if (name !== undefined) return propertyCode(name, letter === 'P') ?? refuse()
    const code = this.take(/\\/y) ? this.escaped() : this.take(/[^]/uy)![0].codePointAt(0)!
    // Without the flag `u`, such a pattern is about halves of characters.
    return !this.isUnicode && (code > 0xffff || (code >= 0xd800 && code <= 0xdfff)) ? refuse() : code
  }

  private escaped(): number {
    const [, high, low] = this.take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy) ?? []
    if (high && low) return String.fromCharCode(parseInt(high, 16), parseInt(low, 16)).codePointAt(0)!
    const [hex] = this.take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}/y) ?? (this.isUnicode ? this.take(/u\{\w+\}/y) : undefined) ?? []
    if (hex) return parseInt(hex.replace(/[xu{}]/g, ''), 16)
    const [octal] = this.take(/[0-3][0-7]{0,2}|[4-7][0-7]?/y) ?? []
    if (octal) return parseInt(octal, 8)
    const [control] = this.take(/c[A-Za-z]/y) ?? []
    if (control) return control.charCodeAt(1) % 32
    const [character] = this.take(/[^]/uy)!
    return character === 'c' ? refuse() : character === 'b' ? 8 : (CONTROLS[character] ?? character.codePointAt(0)!)
  }
}

function joined(alternatives: readonly Piece[]): string {
  return alternatives.map(({ code }) => code).join('|')
}

/** Python looks behind only by a fixed width, so each alternative looks by itself. */
function lookBehind(kind: string, alternatives: readonly Piece[]): Piece {
  const looks = alternatives.map(({ code, width }) => (width <= MOST_REPEATS ? `(${kind}${code})` : refuse()))
  return { code: looks.length === 1 ? looks[0]! : `(?:${looks.join(kind === '?<=' ? '|' : '')})`, width: 0 }
}
