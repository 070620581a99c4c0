import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import { NESTED, type Type } from '../../../lib/ast/type.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { TYPES } from '../advice/words.ts'
import { typeWord } from '../notation.ts'
import { TYPE_WORDS } from '../short/names.ts'
import type { Entries } from './entries.ts'

type Kind = Type['kind']

/** The keys that hold the parts of each kind. */
export const PART_KEYS: ReadonlyMap<Kind, readonly string[]> = new Map<Kind, readonly string[]>([
  ...(['bool', 'int', 'dec', 'str', 'any', 'null', 'never'] as const).map((kind): [Kind, string[]] => [kind, []]),
  ['obj', ['ext', 'mix', 'vars', 'adt']],
  ['seq', ['item']],
  ['map', ['key', 'val']],
  ['enum', ['vals']],
  ['const', ['val', 'desc']],
  ['union', ['of', 'any']],
  ['ref', ['path', 'src', '$ref', 'args', 'desc']],
  ['param', ['param']],
])

const KINDS = new Map<string, Kind>(
  [...PART_KEYS.keys()].flatMap((kind) => (kind === 'param' ? [] : [[kind === 'ref' ? 'alias' : typeWord(kind), kind]])),
)

/** The kind of a type, by its `type` or else by its other keys. After a mistake it guesses, so that the parts are checked too. */
export function kindIn(entries: Entries, isVariant: boolean): Kind {
  if (!entries.has('type')) return isVariant ? 'obj' : kindByKeys(entries, true)
  const word = entries.get('type') === null ? 'null' : entries.text('type')
  const kind = word === undefined ? undefined : KINDS.get(word)
  if (kind === undefined) return word === undefined ? kindByKeys(entries, false) : guessKind(word, entries)
  const other = kind === 'ref' ? undefined : ['path', 'param', '$ref'].find((key) => entries.has(key))
  if (other === undefined) return kind
  entries.report(problem('conflicting-keys', `type: ${word}`, other), other)
  return kindByKeys(entries, false)
}

function kindByKeys(entries: Entries, reports: boolean): Kind {
  if (entries.has('path') || entries.has('$ref') || entries.has('src')) return 'ref'
  if (entries.has('param')) return 'param'
  if (entries.has('vars') || entries.has('mix') || entries.has('ext') || entries.has('adt')) return 'obj'
  if (entries.has('item')) return 'seq'
  const kind = entries.has('vals') ? 'enum' : entries.has('of') ? 'union' : entries.has('val') ? 'const' : 'any'
  if (kind !== 'any' && reports) entries.require('type', 'this type')
  return kind
}

function guessKind(word: string, entries: Entries): Kind {
  entries.reportValue(problem('unknown-type', word, TYPE_WORDS.join(', ')), 'type')
  const isMap = (nearest(word, TYPE_WORDS) ?? TYPES.get(word.toLowerCase())) === 'map'
  return isMap && entries.has('val') ? 'map' : kindByKeys(entries, false)
}

const TYPE_KEYS = new Set([
  'type',
  'null',
  ...[...PART_KEYS.values()].flat(),
  ...Object.keys(NESTED),
  ...Object.keys(VOCABULARY.type),
])

export function isTypeKey(key: string): boolean {
  return TYPE_KEYS.has(key)
}
