// Descriptions whose names and texts are as awkward for a generator as a valid document can make them.
import fc from 'fast-check'
import { byName } from './property.ts'

const WORDS = `
  class default delete import new null this typeof await enum in of type any string undefined arguments eval package
  Object Array Promise Record Error Blob Date Map Response Request Function Symbol Partial Readonly Uint8Array JSON
  constructor __proto__ prototype toString valueOf hasOwnProperty then length name raw isError
  Client ClientOptions ApiError Api api Auth Services Handler Route Reply Context Options NoArgs Secret Hono ZodType
  createClient createApp reply connect method connection options body contentType z m s c check T
  index models codecs schemas runtime groups test main con nul aux COM1 LPT1`
  .trim()
  .split(/\s+/)
const PYTHON_WORDS = `
  None True from lambda async match type self cls super str int float bool bytes list dict tuple object property id print
  Exception NotImplementedError Any Literal Generic Protocol Union Annotated Field Model BaseModel File UUID JsonValue Iterator
  __init__ __class__ __all__ _private model_config model_dump model_fields model_validate copy json schema fields construct validate
  dt date datetime uuid builtins typing annotations deprecated abstractmethod operation Call CallOptions call_options content_type
  close aclose ABSENT Mode Group Param AsyncClient Stream router create_app configure authenticate docs on_error services
  pytest trial conftest tests httpx l O I`
  .trim()
  .split(/\s+/)
const TWINS = 'tree Tree TREE tree_ _tree tree-house treeHouse TreeHouse Treehouse tree.house TreeDto TreeInput TreeArgs'.split(
  ' ',
)
const SCRIPTS = ['дерево', 'Дерево', '木', 'شجرة', 'पेड़', 'é', 'e\u0301', 'É', 'ß', 'SS', 'İ', 'ı', 'ǅ', 'ﬁ', '𝒳', '🌳', '²', '٣']
const SIGNS = [
  '1',
  '2fa',
  '-1',
  '+1',
  '1e3',
  '$',
  '_',
  '-',
  '.',
  '..',
  '../up',
  'a/b',
  'C:\\a',
  'a b',
  ' ',
  'a?',
  'long'.repeat(80),
]
// prettier-ignore
const SYNTAX = [
  '*/', '/*', '//', '${a}', '{{a}}', '{{{', '}}', '`', '```', "'", '"', '\\', '\\u', '\n', '\r', '\u2028', '\u2029', '\0', '\u202e',
  '\ud800', '</script>', '<!--', '@ts-nocheck', '@deprecated', '$&', '#', '%', '"""', '\\N{', '{a}', '\f', '\t', '\x85', '\x1b',
  '# type: ignore', '# noqa', 'coding: utf-7',
]

const text = fc.array(fc.constantFrom(...SYNTAX, ...SCRIPTS, 'a', ' '), { maxLength: 5 }).map((parts) => parts.join(''))
const name = fc.oneof(
  ...[WORDS, WORDS, PYTHON_WORDS, PYTHON_WORDS, TWINS, TWINS, SCRIPTS, SIGNS, SYNTAX].map((names) => fc.constantFrom(...names)),
  text.filter(Boolean),
)
/** What fits in a URL, and between its braces. */
const urlName = name.filter((one) => one.isWellFormed() && !/[{}]/.test(one))
const pattern = fc.oneof(
  fc.constantFrom('^a/b$', '[/]', '\\/', 'a*/', '\\d{2}', '\\p{L}', '[\\w-.]', '\\_', '(?i)a', '(', '\n', '\u2028', '`${a}`', ''),
  text,
)

const documented = { title: name, description: text, deprecated: fc.boolean() }
const some = (required, optional) => fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) })
const is = fc.constant
const refTo = (target) => ({
  $ref: `#/components/schemas/${encodeURIComponent(target.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
})
const json = (schema) => ({ 'application/json': { schema } })

const scalar = fc.oneof(
  some({ type: is('string') }, { ...documented, pattern, default: text, format: text }),
  some({ type: is('string'), enum: fc.uniqueArray(fc.oneof(name, text), { minLength: 1, maxLength: 5 }) }, documented),
  some({ const: text }, documented),
  some({ type: is('integer') }, { ...documented, readOnly: is(true) }),
)

const objectOf = (value) =>
  some({ type: is('object'), properties: byName(name, value, 5) }, documented).map((object: any) => ({
    ...object,
    required: Object.keys(object.properties).slice(0, 2),
  }))

function schemaOver(names) {
  const reference = fc.constantFrom(...names).map(refTo)
  const value = fc.oneof(scalar, reference)
  const inline = objectOf(value)
  const tagged = fc.tuple(name, fc.uniqueArray(name, { minLength: 2, maxLength: 3 })).map(([tag, values]) => ({
    oneOf: values.map((one) => ({ type: 'object', required: [tag], properties: Object.fromEntries([[tag, { const: one }]]) })),
    discriminator: { propertyName: tag },
  }))
  const list = inline.map((items) => ({ type: 'array', items }))
  return {
    def: fc.oneof(objectOf(fc.oneof(value, value, inline, list)), inline, scalar, tagged),
    use: fc.oneof(reference, inline),
  }
}

function operationOver(use, schemes, tags) {
  const param = some({ name, in: fc.constantFrom('query', 'query', 'header', 'cookie'), schema: scalar }, { description: text })
  const form = objectOf(scalar).map((schema) => ({ 'multipart/form-data': { schema }, ...json(schema) }))
  const response = some({ description: text, content: use.map(json) }, { headers: byName(name, fc.record({ schema: scalar })) })
  return some(
    {
      parameters: fc.uniqueArray(param, { maxLength: 5, selector: (one: any) => `${one.in} ${one.name}` }),
      responses: some({ 200: response }, { default: response }),
    },
    {
      operationId: name,
      tags: fc.constantFrom(...tags).map((tag) => [tag]),
      summary: text,
      description: text,
      requestBody: some({ content: fc.oneof(use.map(json), form) }, { description: text }),
      security: fc.tuple(fc.constantFrom(...schemes), text).map((entry) => [Object.fromEntries([[entry[0], [entry[1]]]])]),
    },
  )
}

const scheme = fc.oneof(
  some({ type: is('apiKey'), in: fc.constantFrom('query', 'header', 'cookie'), name }, { description: text }),
  some({ type: is('http'), scheme: fc.oneof(fc.constantFrom('basic', 'bearer'), name) }, { description: text }),
)

/** No test calls these. */
const server = fc.tuple(urlName, text, name, text).map(([variable, first, second, description]) => ({
  url: `/{${variable}}/${second.replaceAll(/[{}]/g, '')}`,
  description,
  variables: Object.fromEntries([[variable, { default: first, enum: [first, second], description }]]),
}))

const namesOf = (item, count) => fc.uniqueArray(item, { minLength: count, maxLength: count })
const each = (names, value) => fc.tuple(...names.map((key) => fc.tuple(is(key), value))).map(Object.fromEntries)

export const awkwardDescription = fc
  .tuple(namesOf(urlName, 20), namesOf(name, 4), namesOf(name, 8), namesOf(fc.tuple(urlName, urlName), 16))
  .chain(([defs, schemes, tags, routes]: any[]) => {
    const { def, use } = schemaOver(defs)
    const items = routes.map(([segment, variable]) =>
      operationOver(use, schemes, tags).map((post) => [
        `/${segment}/{${variable}}`,
        { parameters: [{ name: variable, in: 'path', required: true, schema: { type: 'string' } }], post },
      ]),
    )
    return fc.record({
      openapi: is('3.1.0'),
      info: fc.record({ title: fc.oneof(name, text), version: text, description: text }),
      servers: fc.array(server, { maxLength: 2 }),
      tags: fc.tuple(...tags.map((tag) => fc.record({ name: is(tag), description: text }))),
      paths: fc.tuple(...items).map(Object.fromEntries),
      components: fc.record({ schemas: each(defs, def), securitySchemes: each(schemes, scheme) }),
    })
  })
