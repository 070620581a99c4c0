// Builds the JSON Schema of the notation from the tables that the reader uses, so that the two cannot drift apart.
import { HOLDER_KEYS, type HolderKind } from '../formats/trust/notation.ts'
import { TYPE_WORDS } from '../formats/trust/short/names.ts'
import { fixedMethods, LOCATIONS } from '../lib/ast/api.ts'
import { VOCABULARY, type Shape, type Vocabulary } from '../lib/ast/keywords.ts'
import { NAMES, SPELLINGS } from '../lib/ast/spelling.ts'
import { NESTED } from '../lib/ast/type.ts'
import { DESCRIPTIONS } from './descriptions.ts'

type Schema = Record<string, unknown>
type Keys = Record<string, Schema>

const to = (name: string): Schema => ({ $ref: `#/definitions/${name}` })
const listOf = (items: Schema): Schema => ({ type: 'array', items })
const mapOf = (values: Schema): Schema => ({ type: 'object', additionalProperties: values })
const mapEntries = <T>(record: Record<string, T>, change: (value: T, key: string) => Schema): Keys =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))

const [text, flag, mapping] = [{ type: 'string' }, { type: 'boolean' }, { type: 'object' }]
const names = listOf(text)
const SHAPES: Record<Shape, Schema> = {
  text,
  flag,
  mapping,
  names,
  number: { type: 'number' },
  bound: { type: ['number', 'boolean'] },
  list: { type: 'array' },
  value: {},
}
const keywords = (vocabulary: Vocabulary): Keys => mapEntries(vocabulary, (shape) => SHAPES[shape])
const EXTENSIONS = { '^x-': { description: 'An extension, as in OpenAPI.' } }

function node(name: string, description: string, keys: Keys, required?: string[]): Schema {
  const describe = (schema: Schema, key: string): Schema => ({
    // Draft 7 ignores what stands beside `$ref`.
    ...(schema.$ref ? { allOf: [schema] } : schema),
    description: DESCRIPTIONS[`${name}.${key}`] ?? DESCRIPTIONS[key] ?? `The keyword "${key}" of OpenAPI.`,
  })
  return {
    description,
    type: 'object',
    required,
    properties: mapEntries(keys, describe),
    patternProperties: EXTENSIONS,
    additionalProperties: false,
  }
}

const type = to('type')
const notes = { spelling: to('spelling'), extra: mapping }
const target = { path: text, src: text, $ref: text }
const form = { anyOf: [text, names] }

const TYPE: Keys = {
  type: { enum: [...TYPE_WORDS, null] },
  ...target,
  args: mapOf(type),
  param: text,
  null: flag,
  desc: type,
  ext: to('ext'),
  mix: listOf(type),
  vars: mapOf(to('var')),
  adt: to('adt'),
  item: type,
  key: type,
  val: {},
  vals: SHAPES.list,
  of: listOf(type),
  any: flag,
  ...mapEntries(
    NESTED,
    (shape) =>
      ({
        one: type,
        list: listOf(type),
        map: mapOf(type),
      })[shape],
  ),
  ...keywords(VOCABULARY.type),
  format: { type: ['string', 'null'] },
  ...notes,
}

const ENCODINGS = { encoding: mapOf(to('encoding')), prefixEncoding: listOf(to('encoding')), itemEncoding: to('encoding') }

const HOLDER: Keys = {
  ...keywords({
    ...VOCABULARY.param,
    ...VOCABULARY.response,
  }),
  name: { type: ['string', 'null'] },
  loc: { enum: [...LOCATIONS, null] },
  default: {},
  required: flag,
  opt: flag,
  form,
  content: mapOf(to('media')),
  schema: to('typeKeys'),
  itemSchema: type,
  carrier: { enum: ['stream', 'batch'] },
  ...ENCODINGS,
  status: { type: ['integer', 'string'] },
  meta: mapOf(to('header')),
  ...target,
  extra: mapping,
}

/** A holder has its own keys and those of its type. As a reference it may have a summary too. */
function holder(kind: HolderKind, name: string, description: string): Schema {
  const own = Object.fromEntries([...HOLDER_KEYS[kind]].map((key) => [key, HOLDER[key]]))
  return { ...node(name, description, { ...TYPE, summary: text, ...own }), ...VAL_OF_MAP }
}

/** `val` is a type in a map, and any value in a const. */
const VAL_OF_MAP = { if: { properties: { type: { not: { const: 'map' } } } }, else: { properties: { val: type } } }
const orBoolean = (schema: Schema): Schema => ({ ...schema, ...VAL_OF_MAP, type: ['object', 'boolean'] })
const operations = listOf(to('operation'))
const responses = { ...mapOf(to('response')), patternProperties: EXTENSIONS }
const exchange = { mix: listOf(to('mixed')), params: listOf(to('param')), responses, ...notes }

const definitions: Keys = {
  type: orBoolean(node('type', 'A type.', TYPE)),
  typeKeys: { allOf: [type], type: 'object' },
  var: orBoolean(node('var', 'A property of an object.', { ...TYPE, opt: flag })),
  variant: node('variant', 'An inline object that extends its parent, or a reference.', { ...TYPE, name: text }),
  ext: node('ext', 'A generic with its arguments.', { path: text, src: text, args: mapOf(type) }, ['path']),
  adt: node(
    'adt',
    'Variants by tag.',
    { var: text, map: mapOf(to('variant')), any: flag, open: flag, unlisted: names, ...keywords(VOCABULARY.adt) },
    ['var'],
  ),
  param: holder('parameter', 'param', 'A param, with the keys of its type.'),
  header: holder('header', 'header', 'A header, with the keys of its type.'),
  body: holder('body', 'body', 'A request body, with the keys of its type.'),
  response: holder('response', 'response', 'A response, with the keys of its type.'),
  media: holder('media', 'media', 'A payload in one media type, with the keys of its type.'),
  encoding: node('encoding', 'How one part of a form is encoded.', {
    ...keywords(VOCABULARY.encoding),
    headers: mapOf(to('header')),
    ...ENCODINGS,
    extra: mapping,
  }),
  mixed: node('mixed', 'A reference to a trait.', { path: text, src: text }, ['path']),
  trait: node('operation', 'Params and responses that operations share.', { ...exchange, ...keywords(VOCABULARY.reference) }),
  operation: node(
    'operation',
    'One method of a path.',
    {
      name: text,
      type: { anyOf: [{ enum: [...fixedMethods('3.2'), 'ALL'] }, text] },
      ...exchange,
      ...target,
      req: to('body'),
      res: to('response'),
      callbacks: mapOf(to('callback')),
      ...keywords(VOCABULARY.operation),
      tags: {
        type: ['array', 'null'],
        items: text,
      },
    },
    ['type'],
  ),
  paths: { ...mapOf(operations), patternProperties: { ...EXTENSIONS, '^\\.*extra$': { anyOf: [mapping, operations] } } },
  callback: {
    anyOf: [
      to('paths'),
      node('reference', 'A reference.', { $ref: text, ...keywords(VOCABULARY.reference), ...notes }, ['$ref']),
    ],
  },
  spelling: {
    type: 'object',
    additionalProperties: false,
    properties: mapEntries(SPELLINGS, (words: readonly string[], key) => ({
      description: `See "${key}" in docs/spelling.md.`,
      anyOf: [{ enum: words.filter((word) => word !== NAMES) }, ...(words.includes(NAMES) ? [names] : [])],
    })),
  },
}

const root = node('root', 'An API description in Trust Spec, as apifold reads it.', {
  openapi: { type: ['string', 'number'] },
  useNamespace: flag,
  ...keywords(VOCABULARY.api),
  ...notes,
  defaults: node('defaults', '', {
    int: node('int', '', { format: TYPE.format }),
    form,
    req: node('defaults', '', { form }),
    tags: {
      type: ['array', 'null'],
      items: text,
    },
  }),
  traits: mapOf(to('trait')),
  ops: to('paths'),
  webhooks: mapOf(operations),
  defs: mapOf(type),
  params: mapOf(to('param')),
  bodies: mapOf(to('body')),
  responses: mapOf(to('response')),
  headers: mapOf(to('header')),
  components: node('components', '', {
    callbacks: mapOf(to('callback')),
    pathItems: mapOf(operations),
    mediaTypes: mapOf(to('media')),
    ...keywords(VOCABULARY.components),
    extra: mapping,
  }),
  part: { anyOf: [text, mapOf(text)] },
  file: text,
  files: names,
  parts: names,
  partOf: text,
})

/** A line for each key of each node, which keeps the file short and its changes readable. */
export function trustSchemaText(): string {
  const print = (value: unknown, indent: string, isKey: boolean): string => {
    if (typeof value !== 'object' || value === null || Array.isArray(value) || isKey) return JSON.stringify(value)
    const entries = Object.entries(value).filter(([, child]) => child !== undefined)
    const isKeys = entries.every(([, child]) => typeof child === 'object') && indent.length > 2
    return `{\n${entries.map(([key, child]) => `${indent}  "${key.replaceAll('\\', '\\\\')}": ${print(child, `${indent}  `, isKeys)}`).join(',\n')}\n${indent}}`
  }
  return `${print({ $schema: 'http://json-schema.org/draft-07/schema#', title: 'Trust Spec', ...root, definitions }, '', false)}\n`
}
