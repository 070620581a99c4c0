// Names that every language can use. They keep the letters of any script.
import { groupBy } from '../../lib/collections/collections.ts'
import { isReservedOnWindows, type Names } from '../../lib/naming/names.ts'
import { capitalize, letterHash } from '../../lib/naming/words.ts'

const SIGNS = new Map([
  ['+', 'Plus'],
  ['-', 'Minus'],
])

/** `bake.loaf` becomes `BakeLoaf`, and `CREDIT_CARD` becomes `CreditCard`. It is empty for text with no letter or digit. */
export function pascalName(text: string): string {
  if (/^[A-Z][A-Za-z\d]*$/.test(text)) return text
  if (/^[a-z][a-z\d_ ./-]*$/.test(text))
    return text
      .split(/[_ ./-]/)
      .map(capitalize)
      .join('')
  if (/^\d+$/.test(text)) return text
  const spelled = text.replace(/^[+-](?=\d)/, (sign) => `${SIGNS.get(sign)} `).replace(/(?<=\p{L})['’](?=s\b)/gu, '')
  // In lower case, a dotted capital I would be two characters, of which one is no letter.
  const letters = spelled.normalize('NFKC').replaceAll('İ', 'I')
  // The letters beyond the first plane, and a few in it, are not letters to every compiler.
  const parts = letters.match(/(?:(?=\p{XID_Start})[^\u{10000}-\u{10ffff}\P{L}]|\d)+/gu) ?? []
  return parts.map((part) => capitalize(part === part.toUpperCase() ? part.toLowerCase() : part).replace(/\p{M}/gu, '')).join('')
}

/** Like `pascalName`, but never empty and never with a digit first. */
export function identifier(text: string, kind: string): string {
  const name = pascalName(text).slice(0, LONGEST_NAME)
  return name === '' ? kind + hashOf(text) : /^\d/.test(name) ? kind + name : name
}

/** File systems allow 255 bytes, and a language may add to a name. */
export const LONGEST_NAME = 120

export function hashOf(identity: string): string {
  return capitalize(letterHash(identity))
}

/** Some names, and then the last of them with hashes of `identity`. */
export function* withHashes(names: readonly string[], identity: string): Generator<string> {
  yield* names
  for (let salt = ''; ; salt += '+') yield names.at(-1)! + hashOf(salt + identity)
}

/** Something that wants a name. */
export interface Claim {
  readonly wanted: string
  /** What the description calls it. */
  readonly written: string
  /** Tells it from all other claims, and stays the same when the description changes. */
  readonly identity: string
  /** What it would take in place of `wanted`. */
  readonly otherwise?: string
}

/** Of those that want the same name, one that is written just so gets it. The order of the claims makes no difference. */
export function settleClaims<T extends Claim>(claims: readonly T[], names: Names): Map<T, string> {
  const rank = ({ wanted, written, identity }: Claim): string =>
    (wanted.toLowerCase() === written.toLowerCase() ? (wanted === written ? '0' : '1') : '2') + identity
  const rivals = [...groupBy(claims, ({ wanted }) => wanted.toLowerCase()).values()].map((all) =>
    all.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1)),
  )
  const take = (claim: T): [T, string] => [
    claim,
    names.take(withHashes([claim.wanted, claim.otherwise ?? claim.wanted], claim.identity)),
  ]
  return new Map([...rivals.map(([first]) => take(first!)), ...rivals.flatMap((all) => all.slice(1).map(take))])
}

/** `HTTPLog` becomes `httpLog`. */
export function camelName(name: string): string {
  return name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll}{2})|^\p{Lu}+/u, (start) => start.toLowerCase().replace(/\p{M}/gu, ''))
}

/** The words of a name in lower case, for a file or for snake case. */
export function lowerWords(name: string): string[] {
  if (/^\w+$/.test(name))
    return name
      .replace(/[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2})/g, '$& ')
      .toLowerCase()
      .split(' ')
  return name.split(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u).map((word) => word.toLowerCase())
}

const LONGEST_STEM = 60

/** The name of a file for a name, with `separator` between its words. Names that differ in more than case give different ones. */
export function fileStem(name: string, separator = '-'): string {
  const stem = lowerWords(name).join(separator)
  if (stem.length > LONGEST_STEM) return stem.slice(0, LONGEST_STEM) + separator + letterHash(name)
  return isReservedOnWindows(stem) ? `${stem}_` : stem
}
