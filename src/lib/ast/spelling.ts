import { isEmpty } from '../collections.ts'
import { equal } from '../equal.ts'
import { isString, isStringList, type Json } from '../json.ts'
import type { Api, Body, Dialect, Header, Operation, Param, PathItem, Reference, Response, Trait } from './api.ts'
import { isAnnotation } from './keywords.ts'
import { choiceOf, isBare, isTypeList, kindOfValues, requiredNames } from './queries.ts'
import type { ObjType, Type } from './type.ts'

/** Stands among a key's words where the value may also be a list of names. */
export const NAMES = '[names]'

/** Every spelling key with its words. docs/spelling.md says what each means; Trust files rely on it, so it only grows. */
export const SPELLINGS = {
  null: ['nullable', 'list', 'anyOf', 'oneOf', 'enum'],
  nullAt: ['last', 'first', NAMES],
  nullInner: ['none', 'all', NAMES],
  notNull: ['omitted', 'stated'],
  ref: ['siblings', 'allOf', 'member'],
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

/** A generic def, which is the one kind of def with a spelling of its own. */
export interface GenericMark {
  readonly kind: 'generic'
  readonly spelling?: Spelling
}

export type Spelled = Type | Param | Header | Body | Response | Reference | Operation | PathItem | Trait | Api | GenericMark

/** Adds one note to a spelling. Undefined takes it away. */
export function respell(spelling: Spelling | undefined, key: SpellingKey, value: SpellingValue | undefined): Spelling | undefined {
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

/** Whether the schema of a type has a `type` keyword that null can join. */
export function statesType(type: Type): boolean {
  switch (type.kind) {
    case 'bool':
    case 'int':
    case 'dec':
    case 'str':
    case 'map':
      return true
    case 'seq':
      return !type.untyped
    case 'obj':
      return !type.untyped && !type.mix && !choiceOf(type)
    case 'enum':
      return type.spelling?.enumType !== 'omitted' && kindOfValues(type.values) !== undefined
    case 'union':
      return isTypeList(type)
    default:
      return false
  }
}

export function usualNull(type: Type, dialect: Dialect): NonNullable<Spelling['null']> {
  if (dialect === '3.0') return 'nullable'
  if (statesType(type)) return 'list'
  if (type.kind === 'enum') return 'enum'
  const choice = choiceOf(type)
  // Null cannot join the alternatives of a schema that also demands an object.
  if (type.kind === 'obj' && ((type.vars && !type.untyped) || type.mix || type.spelling?.objectType)) return choice === 'anyOf' ? 'oneOf' : 'anyOf'
  return choice ?? 'anyOf'
}

/** OpenAPI 3.0 ignores what stands beside `$ref`, so there the reference goes into an `allOf`. */
export function usualRef(type: Type, dialect: Dialect): NonNullable<Spelling['ref']> {
  return dialect === '3.0' && !isBare(type) ? 'allOf' : 'siblings'
}

/** Whether the object has anything that stands in the inline member of its `allOf`. */
export function hasOwnPart(type: ObjType): boolean {
  if (type.vars || type.keywords.required || type.nested?.additionalProperties) return true
  const inner = type.spelling?.inner
  if (inner === undefined) return false
  if (type.adt && inner !== 'all' && covers(inner, 'discriminator')) return true
  return Object.keys(type.keywords).some((key) => isAnnotation(key) && covers(inner, key))
}

/** Where `type: object` stands in the schema of an object. */
export function usualObjectType(type: ObjType, dialect: Dialect): NonNullable<Spelling['objectType']> {
  if (!type.mix) return choiceOf(type) && !type.vars ? 'omitted' : 'outer'
  if (type.spelling?.own === 'beside') return 'outer'
  // Without an inline member, 3.0 could not tell this from a reference with keywords.
  const readsAsRef = dialect === '3.0' && type.mix.length === 1 && !type.adt && !isBare(type)
  return hasOwnPart(type) || readsAsRef ? 'inner' : 'omitted'
}

/** The `required` list of an object. Names that a stale order lacks go last, and names that it has too many are skipped. */
export function orderedRequired(type: ObjType, order: SpellingValue | undefined): readonly string[] {
  const names = requiredNames(type)
  if (order === 'sorted') return names.toSorted()
  if (typeof order !== 'object') return names
  const [required, listed] = [new Set(names), new Set(order)]
  return [...order.filter((name) => required.has(name)), ...names.filter((name) => !listed.has(name))]
}

/** The shortest note that makes `orderedRequired` give `names`. */
export function requiredOrderFor(type: ObjType, names: readonly string[]): Spelling['requiredOrder'] {
  const declared = requiredNames(type)
  if (equal(declared, names)) return undefined
  return equal(declared.toSorted(), names) ? 'sorted' : names
}

/** Whether an object is a choice with `type: object`, so that null has to join both the type and the members. */
export function isTypedChoice(type: Type): boolean {
  return type.kind === 'obj' && choiceOf(type) !== undefined && !type.mix && !type.untyped && (type.spelling?.objectType ?? usualObjectType(type, '3.1')) === 'outer'
}
