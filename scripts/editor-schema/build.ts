// The pieces that the schemas of both formats are built from. `errorMessage`, `patternErrorMessage`, `enumDescriptions` and
// `defaultSnippets` are keywords of yaml-language-server, which other validators ignore.
import type { Shape, Vocabulary } from '../../lib/ast/keywords.ts'
import { describe, SUGGESTIONS } from '../descriptions.ts'

export type Schema = Record<string, unknown>
export type Keys = Record<string, Schema>

/** One format of the notation. Each has a definition of its own for every node. */
export interface Format {
  readonly isShort: boolean
  /** What the names of its definitions start with. */
  readonly prefix: string
  readonly to: (name: string) => Schema
}

export const to = (name: string): Schema => ({ $ref: `#/definitions/${name}` })
const formatWith = (prefix: string, isShort: boolean): Format => ({ isShort, prefix, to: (name) => to(prefix + name) })
export const [LONG, SHORT] = [formatWith('long.', false), formatWith('short.', true)]

export const NEEDS_SHORT = 'The short form needs "trust: 2" at the top of the file.'

export const listOf = (items: Schema): Schema => ({ type: 'array', items })
export const mapOf = (values: Schema): Schema => ({ type: 'object', additionalProperties: values })
export const mapEntries = <T>(record: Readonly<Record<string, T>>, change: (value: T, key: string) => Schema): Keys =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))

export const [text, flag, mapping] = [{ type: 'string' }, { type: 'boolean' }, { type: 'object' }]
export const names = listOf(text)
/** Any value. An editor completes a key with no colon after it if its schema is empty. */
export const anything: Schema = { anyOf: [{}] }

const SHAPES: Record<Shape, Schema> = {
  text,
  flag,
  mapping,
  names,
  number: { type: 'number' },
  bound: { type: ['number', 'boolean'] },
  list: { type: 'array' },
  value: anything,
}
export const keywords = (vocabulary: Vocabulary): Keys => mapEntries(vocabulary, (shape) => SHAPES[shape])

export const EXTENSIONS: Keys = { '^x-': { description: 'An extension, as in OpenAPI.' } }

/** One of these words, each with what it means. */
export function oneOfWords(meanings: Readonly<Record<string, string>>): Schema {
  return { enum: Object.keys(meanings), enumDescriptions: Object.values(meanings) }
}

/** Offers values and refuses none. */
export const offering = (values: Schema): Schema => ({ anyOf: [{}, values] })

/** Draft 7 ignores what stands beside `$ref`. An editor shows the innermost description, so a definition has none. */
export const described = (schema: Schema, description: string): Schema => ({
  ...(schema.$ref ? { anyOf: [schema] } : schema),
  description,
})

/** The keys of the node `name`, with their descriptions and usual values. */
export function describedKeys(name: string, keys: Keys, { isShort }: Pick<Format, 'isShort'>): Keys {
  return mapEntries(keys, (schema, key) => {
    const usual = SUGGESTIONS[`${name}.${key}`] ?? SUGGESTIONS[key]
    return described(usual ? { ...schema, ...offering({ enum: usual }) } : schema, describe(name, key, isShort))
  })
}

/** A mapping with these keys and extensions. `borrowed` are keys that another node describes. */
export function node(name: string, keys: Keys, format: Format, borrowed?: Keys): Schema {
  return {
    type: 'object',
    properties: { ...borrowed, ...describedKeys(name, keys, format) },
    // To yaml-language-server, a key `null` with no quotes is not among `properties`, but it does match a pattern.
    patternProperties: 'null' in { ...borrowed, ...keys } ? { ...EXTENSIONS, '^null$': flag } : EXTENSIONS,
    additionalProperties: false,
  }
}

/** The keys that any node may have. */
export const NOTES: Keys = { spelling: to('spelling'), extra: mapping }
export const TARGET: Keys = { path: text, src: text, $ref: text }
export const FORM: Schema = { type: ['string', 'array'], items: text }
