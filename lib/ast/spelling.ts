import { isEmpty } from '../collections/collections.ts'
import { isString, isStringList, type Json } from '../json/json.ts'

/** Stands among a key's words where the value may also be a list of names. */
export const NAMES = '[names]'

/** Every spelling key with its words. docs/spelling.md says what each means; Trust files rely on it, so it only grows. */
export const SPELLINGS = {
  null: ['nullable', 'list', 'anyOf', 'oneOf', 'enum'],
  nullAt: ['last', 'first', NAMES],
  nullInner: ['none', 'all', NAMES],
  notNull: ['omitted', 'stated'],
  ref: ['siblings', 'allOf', 'member', 'anyOf', 'oneOf'],
  pointer: ['encoded', 'raw'],
  type: ['word', 'list', 'double'],
  enumType: ['stated', 'omitted', 'number'],
  const: ['enum', 'const'],
  union: ['members', 'list'],
  boolean: ['schema', 'literal'],
  requiredOrder: ['vars', 'sorted', NAMES],
  own: ['last', 'first', 'beside'],
  objectType: ['inner', 'outer', 'both', 'omitted'],
  inner: ['none', 'all', NAMES],
  implicitTags: ['none', 'all', NAMES],
  bareTags: ['none', 'all', NAMES],
  mapping: ['omitted', 'empty'],
  optionalParam: ['omitted', 'stated'],
  optionalHeader: ['omitted', 'stated'],
  optionalBody: ['omitted', 'stated'],
  pathRequired: ['stated', 'omitted', 'denied'],
  content: ['stated', 'omitted'],
  description: ['stated', 'omitted'],
  responses: ['omitted', 'empty'],
  additionalOperations: ['omitted', 'empty'],
  traitParams: ['first', 'last'],
  paramOrder: ['use', NAMES],
  hints: ['written', 'none'],
  openapi: ['stated', 'omitted', 'number'],
  info: ['stated', 'omitted'],
  paths: ['stated', 'omitted'],
} as const

export type SpellingKey = keyof typeof SPELLINGS

type Words<W> = W extends typeof NAMES ? readonly string[] : W

/** How a source wrote a node, where that differs from what apifold would write. */
export type Spelling = { readonly [K in SpellingKey]?: Words<(typeof SPELLINGS)[K][number]> }

export type SpellingValue = string | readonly string[]

/** Adds one note to a spelling. Undefined takes it away. */
export function respell(
  spelling: Spelling | undefined,
  key: SpellingKey,
  value: SpellingValue | undefined,
): Spelling | undefined {
  if (value !== undefined) return { ...spelling, [key]: value }
  if (spelling?.[key] === undefined) return spelling
  const { [key]: _, ...rest } = spelling
  return isEmpty(rest) ? undefined : rest
}

/** Whether `value` is one that the spelling key can have. */
export function isSpellingValue(key: SpellingKey, value: Json): value is SpellingValue {
  const words: readonly string[] = SPELLINGS[key]
  return isStringList(value) ? words.includes(NAMES) : isString(value) && value !== NAMES && words.includes(value)
}

export function isSpellingKey(key: string): key is SpellingKey {
  return Object.hasOwn(SPELLINGS, key)
}

/** Whether a note that is `all` or a list of names covers `name`. */
export function covers(note: SpellingValue | undefined, name: string): boolean {
  return typeof note === 'object' ? note.includes(name) : note === 'all'
}

/** The note for `chosen` out of `possible`: nothing, `all`, or the names. */
export function coverage(chosen: readonly string[], possible: number): 'all' | readonly string[] | undefined {
  if (chosen.length === 0) return undefined
  return chosen.length === possible ? 'all' : chosen.toSorted()
}
