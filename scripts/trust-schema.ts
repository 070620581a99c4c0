// Builds the JSON Schema of the notation from the tables that the reader uses, so that the two cannot drift apart.
import { VOCABULARY } from '../lib/ast/keywords.ts'
import { NAMES, SPELLINGS } from '../lib/ast/spelling.ts'
import { described, flag, FORM, keywords, LONG, mapEntries, mapOf, mapping, names, node } from './editor-schema/build.ts'
import { NOTES, SHORT, text, type Format, type Keys, type Schema } from './editor-schema/build.ts'
import { carried } from './editor-schema/carried.ts'
import { holderDefinitions } from './editor-schema/holders.ts'
import { operationDefinitions, opsBefore32, TAGS } from './editor-schema/operations.ts'
import { TYPE_FORMS } from './editor-schema/type-text.ts'
import { typeDefinitions } from './editor-schema/types.ts'

const FORMAT_NUMBER: Schema = {
  enum: [2, 1],
  enumDescriptions: ['The short form.', 'The long form, which a file with no "trust" is in too.'],
  errorMessage: 'This release of apifold reads formats 1 and 2.',
}

function defaults(format: Format): Schema {
  const keys = {
    int: node('int', { format: { type: ['string', 'null'] } }, format),
    form: FORM,
    req: node('defaults', { form: FORM, ...(!format.isShort && { required: flag }) }, format),
    tags: TAGS,
    security: { type: 'array' },
  }
  return node('defaults', keys, format)
}

function file(format: Format): Schema {
  const { isShort, to } = format
  const components = {
    ...carried(keywords(VOCABULARY.components)),
    callbacks: mapOf(to('callback')),
    pathItems: to('pathItems'),
    mediaTypes: mapOf(to('media')),
    extra: mapping,
  }
  const def = isShort ? 'A named type. A generic has its parameters in its key, as in "Page<T>".' : 'A named type.'
  const keys = {
    trust: FORMAT_NUMBER,
    openapi: { type: ['string', 'number'] },
    useNamespace: flag,
    ...carried(keywords(VOCABULARY.api)),
    ...NOTES,
    defaults: defaults(format),
    traits: mapOf(to('trait')),
    ops: { type: 'object', allOf: [to('ops')] },
    webhooks: to('pathItems'),
    defs: mapOf(described(to('type'), def)),
    params: mapOf(to('param')),
    bodies: mapOf(to('body')),
    responses: mapOf(to('res')),
    headers: mapOf(to('header')),
    components: node('components', components, format),
    part: { anyOf: [text, mapOf(text)] },
    file: text,
    files: names,
    parts: names,
    partOf: text,
  }
  return {
    ...node('root', keys, format),
    // A file that states no version may get one from the root of its set.
    if: { properties: { openapi: { not: { type: 'string', pattern: '^3\\.[01]\\.' } } } },
    else: { properties: { ops: opsBefore32(format) } },
  }
}

function definitionsOf(format: Format): Keys {
  const all = { file: file(format), ...operationDefinitions(format), ...holderDefinitions(format), ...typeDefinitions(format) }
  return Object.fromEntries(Object.entries(all).map(([name, schema]) => [format.prefix + name, schema]))
}

const SPELLING: Schema = {
  type: 'object',
  additionalProperties: false,
  properties: mapEntries(SPELLINGS, (words: readonly string[], key) => ({
    description: `See "${key}" in docs/spelling.md.`,
    anyOf: [{ enum: words.filter((word) => word !== NAMES) }, ...(words.includes(NAMES) ? [names] : [])],
  })),
}

const SCHEMA: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Trust Spec',
  description: 'An API description in Trust Spec, as apifold reads it. With "trust: 2" it is in the short form.',
  if: { properties: { trust: { not: { type: 'number', minimum: 2 } } } },
  // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword, and never a function
  then: LONG.to('file'),
  else: SHORT.to('file'),
  definitions: { ...definitionsOf(LONG), ...definitionsOf(SHORT), typeForms: TYPE_FORMS, spelling: SPELLING },
}

/** A line for each key of each node, which keeps the file short and its changes readable. */
export function trustSchemaText(): string {
  const print = (value: unknown, indent: string, isKey: boolean): string => {
    if (typeof value !== 'object' || value === null || Array.isArray(value) || isKey) return JSON.stringify(value)
    const entries = Object.entries(value).filter(([, child]) => child !== undefined)
    const isKeys = entries.every(([, child]) => typeof child === 'object') && indent.length > 2
    return `{\n${entries.map(([key, child]) => `${indent}  ${JSON.stringify(key)}: ${print(child, `${indent}  `, isKeys)}`).join(',\n')}\n${indent}}`
  }
  return `${print(SCHEMA, '', false)}\n`
}
