import { isList, isMap, isNumeric, isString, isStringList, type Json, type JsonMap, type Numeric } from '../json/json.ts'

interface Shapes {
  text: string
  flag: boolean
  number: Numeric
  bound: Numeric | boolean
  names: readonly string[]
  list: readonly Json[]
  mapping: JsonMap
  value: Json
}

export type Shape = keyof Shapes

/** The keywords of one kind of node with the shape of each value, in the order in which they are written. */
export type Vocabulary = Readonly<Record<string, Shape>>

/** Facts that keep their OpenAPI name, and extensions. A value here always has the shape that OpenAPI asks for. */
export type Keywords<V extends Vocabulary> = { readonly [K in keyof V]?: Shapes[V[K]] } & {
  readonly [extension: `x-${string}`]: Json
}

/** Keywords of any node, for code that treats them all alike. */
export type AnyKeywords = Readonly<Record<string, Json | undefined>>

export const NO_KEYWORDS = Object.freeze({})

export const CONSTRAINTS = {
  $id: 'text',
  $schema: 'text',
  $anchor: 'text',
  $dynamicAnchor: 'text',
  $dynamicRef: 'text',
  $vocabulary: 'mapping',
  format: 'text',
  enum: 'list',
  const: 'value',
  nullable: 'flag',
  minimum: 'number',
  exclusiveMinimum: 'bound',
  maximum: 'number',
  exclusiveMaximum: 'bound',
  multipleOf: 'number',
  minLength: 'number',
  maxLength: 'number',
  pattern: 'text',
  contentEncoding: 'text',
  contentMediaType: 'text',
  minItems: 'number',
  maxItems: 'number',
  uniqueItems: 'flag',
  minContains: 'number',
  maxContains: 'number',
  required: 'names',
  dependentRequired: 'mapping',
  minProperties: 'number',
  maxProperties: 'number',
  discriminator: 'mapping',
} as const

/** What describes a value without restricting it. Extensions count among these. */
const ANNOTATIONS = {
  default: 'value',
  readOnly: 'flag',
  writeOnly: 'flag',
  deprecated: 'flag',
  xml: 'mapping',
  example: 'value',
  examples: 'list',
  externalDocs: 'mapping',
  $comment: 'text',
  title: 'text',
  description: 'text',
} as const

const SERIALIZATION = { style: 'text', explode: 'flag', allowReserved: 'flag' } as const
const EXAMPLES = { example: 'value', examples: 'mapping' } as const
const PROSE = { summary: 'text', description: 'text' } as const

export const VOCABULARY = {
  type: { ...CONSTRAINTS, ...ANNOTATIONS },
  adt: { defaultMapping: 'text' },
  param: { ...SERIALIZATION, allowEmptyValue: 'flag', deprecated: 'flag', ...EXAMPLES, description: 'text' },
  media: { ...EXAMPLES, description: 'text' },
  encoding: { contentType: 'text', ...SERIALIZATION },
  body: { description: 'text' },
  response: { links: 'mapping', ...PROSE },
  reference: PROSE,
  trait: { security: 'list', ...PROSE },
  operation: { tags: 'names', deprecated: 'flag', security: 'list', servers: 'list', externalDocs: 'mapping', ...PROSE },
  pathItem: { servers: 'list', ...PROSE },
  components: { securitySchemes: 'mapping', examples: 'mapping', links: 'mapping' },
  api: {
    $self: 'text',
    info: 'mapping',
    jsonSchemaDialect: 'text',
    externalDocs: 'mapping',
    servers: 'list',
    security: 'list',
    tags: 'list',
  },
  none: {},
} as const satisfies Record<string, Vocabulary>

export type KeywordsOf<K extends keyof typeof VOCABULARY> = Keywords<(typeof VOCABULARY)[K]>

const SHAPE_TESTS: { readonly [S in Shape]: (value: Json) => boolean } = {
  text: isString,
  flag: (value) => typeof value === 'boolean',
  number: isNumeric,
  bound: (value) => isNumeric(value) || typeof value === 'boolean',
  names: isStringList,
  list: isList,
  mapping: isMap,
  value: () => true,
}

export function hasShape(value: Json, shape: Shape): boolean {
  return SHAPE_TESTS[shape](value)
}

export function isExtension(key: string): key is `x-${string}` {
  return key.startsWith('x-')
}

/** The shape that `key` must have, or undefined if it is neither a keyword of this vocabulary nor an extension. */
export function shapeOf(vocabulary: Vocabulary, key: string): Shape | undefined {
  if (Object.hasOwn(vocabulary, key)) return vocabulary[key]
  return isExtension(key) ? 'value' : undefined
}

export function isAnnotation(key: string): boolean {
  return shapeOf(ANNOTATIONS, key) !== undefined
}

export function pickKeywords<K extends object>(keywords: K, keep: (key: string) => boolean): K {
  const picked: Record<string, unknown> = {}
  for (const key in keywords) if (keywords[key] !== undefined && keep(key)) picked[key] = keywords[key]
  return picked as K
}

export function withoutKeywords<K extends object>(keywords: K, ...keys: readonly string[]): K {
  for (const key in keywords) if (keys.includes(key)) return pickKeywords(keywords, (other) => !keys.includes(other))
  return keywords
}
