// Documents with odd names, odd keyword mixes and malformed values. Few are valid, and all must come back.
import fc from 'fast-check'
import { byName, merged, ODD_NAMES, oddText, someOf } from './property.ts'

const name = fc.oneof(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(...ODD_NAMES))
const defName = fc.oneof({ weight: 5, arbitrary: fc.constantFrom('A', 'B', 'AB', 'C') }, { weight: 1, arbitrary: name })
const scalar = fc.oneof(fc.constantFrom(null, true, false, 0, 1, 2.5, 'a', 'b'), oddText)
const data = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }), byName(name, scalar, 2))
const often = (usual, rare, weight = 12) => fc.oneof({ weight, arbitrary: usual }, { weight: 1, arbitrary: rare })
const orJunk = (usual) => often(usual, data)
const few = (item, maxLength = 3) => fc.array(item, { maxLength, size: 'max' })
const flag = orJunk(fc.boolean())
const text = orJunk(oddText)

const pointer = (section) =>
  often(
    defName.map((key) => `#/components/${section}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`),
    fc.oneof(
      defName.map((key) => `#/components/${section}/${encodeURIComponent(key)}`),
      fc.constantFrom(
        '#',
        '',
        'A',
        'other.yaml',
        `other.yaml#/components/${section}/A`,
        'https://example.com/a#/b',
        '#/paths/~1a',
        'o.yaml#/paths/~1a',
      ),
    ),
    6,
  )
const word = fc.constantFrom('object', 'object', 'string', 'integer', 'number', 'boolean', 'array', 'null')
const strays = { 'x-a': data, 'x-trust': data, stray: data, extra: data, spelling: data, path: data }
const annotations = { description: text, title: text, default: data, example: data, deprecated: flag, 'x-a': data }
const reference = pointer('schemas').map(($ref) => ({ $ref }))
const discriminator = merged(
  fc.record({ propertyName: name }),
  often(
    fc.record(
      { mapping: byName(fc.constantFrom('a', 'b', 'A', 'B', ''), fc.oneof(pointer('schemas'), defName)) },
      { requiredKeys: [] },
    ),
    someOf(strays, 1),
  ),
)

function schemaOf(depth): fc.Arbitrary<unknown> {
  const inner = depth === 0 ? fc.oneof(reference, fc.record({ type: word }), someOf(annotations, 1)) : schemaOf(depth - 1)
  const members = few(fc.oneof(reference, reference, fc.constant({ type: 'null' }), inner))
  const values = few(fc.constantFrom('a', 'b', null, 1, 2, 1.5, true))
  const object = fc.record(
    { type: fc.constant('object'), properties: byName(name, orJunk(inner)), required: few(name) },
    { requiredKeys: [] },
  )
  const anything = {
    ...annotations,
    type: orJunk(fc.oneof(word, few(word), fc.constant('double'))),
    $ref: orJunk(pointer('schemas')),
    nullable: flag,
    format: orJunk(fc.constantFrom('int64', 'int32')),
    enum: orJunk(values),
    const: data,
    minimum: scalar,
    required: orJunk(few(name)),
    properties: orJunk(byName(name, inner)),
    additionalProperties: orJunk(fc.oneof(fc.boolean(), inner)),
    propertyNames: inner,
    items: orJunk(inner),
    allOf: orJunk(members),
    oneOf: orJunk(members),
    anyOf: members,
    not: inner,
    $defs: byName(name, inner, 1),
    discriminator: orJunk(discriminator),
    'x-propertyNames': inner,
    stray: data,
  }
  const own = merged(object, someOf({ ...annotations, discriminator, additionalProperties: fc.boolean() }, 1))
  const shape = fc.oneof(
    reference,
    object,
    fc.record({ type: fc.oneof(word, few(word)) }),
    fc.record({ type: fc.oneof(word, few(word, 2)), enum: values, nullable: fc.boolean() }, { requiredKeys: ['enum'] }),
    fc
      .tuple(few(reference, 2), few(own, 1), fc.boolean())
      .map(([refs, rest, last]) => ({ allOf: last ? [...refs, ...rest] : [...rest, ...refs] })),
    fc.record({ oneOf: members, discriminator }, { requiredKeys: ['oneOf'] }),
    merged(
      fc.record({
        oneOf: fc.shuffledSubarray([
          { type: 'null' },
          { nullable: true, enum: [null] },
          ...['A', 'B', 'C'].map((key) => ({ $ref: `#/components/schemas/${key}` })),
        ]),
        discriminator,
      }),
      someOf({ type: fc.constantFrom('object', ['object', 'null'], ['null', 'object']), properties: fc.constant({}) }, 1),
    ),
    fc
      .tuple(inner, fc.constantFrom('anyOf', 'oneOf'), fc.boolean())
      .map(([one, key, last]) => ({ [key]: last ? [one, { type: 'null' }] : [{ type: 'null' }, one] })),
    merged(object, fc.record({ discriminator })),
    fc.record({ type: fc.constant('object'), additionalProperties: inner }),
    fc.constant({}),
  )
  return often(
    merged(shape, fc.oneof(fc.constant({}), someOf(annotations, 1), someOf(anything, 1), someOf(anything, 3))),
    fc.boolean(),
    25,
  )
}

const [schema, shallow] = [schemaOf(2), schemaOf(0)]
const node = (model, count) => orJunk(merged(someOf(model, count), often(fc.constant({}), someOf(strays, 1), 5)))
const orReference = (section, usual) =>
  often(usual, merged(fc.record({ $ref: orJunk(pointer(section)) }), someOf({ description: text, stray: data }, 1)), 4)
const payload = { schema: orJunk(shallow), example: data, examples: orJunk(byName(name, data, 1)), description: text }
const plainHeader = orReference('headers', node({ ...payload, required: flag }, 2))
const encoding = node({ contentType: text, headers: byName(name, plainHeader, 1), itemEncoding: someOf({ style: text }, 1) }, 1)
const media = fc.oneof(
  fc.record({ schema: shallow }),
  orReference(
    'mediaTypes',
    node({ ...payload, itemSchema: shallow, encoding: byName(name, encoding, 1), prefixEncoding: few(encoding, 1) }, 1),
  ),
)
const form = fc.constantFrom('application/json', 'application/json', 'text/plain', '*/*', 'type', '')
const content = orJunk(
  fc.oneof(
    byName(form, media, 2),
    fc.tuple(few(form), media).map(([forms, one]) => Object.fromEntries(forms.map((key) => [key, one]))),
  ),
)
const header = orReference('headers', node({ ...payload, required: flag, content, name }, 2))
const location = orJunk(fc.constantFrom('query', 'query', 'path', 'header', 'cookie', 'body'))
const identity = often(fc.record({ name: orJunk(name), in: location, schema: shallow }), fc.constant({}))
const param = orReference(
  'parameters',
  merged(identity, someOf({ ...payload, required: flag, content, explode: flag, ...strays }, 1)),
)
const body = orReference('requestBodies', node({ content, required: flag, description: text }, 2))
const response = orReference(
  'responses',
  node({ content, description: text, headers: orJunk(byName(name, header, 2)), links: data, summary: text }, 2),
)
const status = fc.constantFrom('200', '200', '201', '204', '404', '2XX', 'default', 'x-a', 'ok', '')

function pathItemOf(depth): fc.Arbitrary<unknown> {
  const callbacks =
    depth > 0 ? { callbacks: byName(name, orReference('callbacks', byName(name, pathItemOf(depth - 1), 2)), 1) } : {}
  const fields = {
    operationId: orJunk(name),
    tags: orJunk(few(fc.constantFrom('a', 'b'), 1)),
    parameters: orJunk(few(param)),
    summary: text,
  }
  const operation = node(
    { ...fields, requestBody: body, responses: orJunk(byName(status, response)), security: data, ...callbacks },
    3,
  )
  const additionalOperations = byName(fc.constantFrom('PURGE', 'ALL', 'get', 'GET', 'Copy', ''), operation, 2)
  return node(
    {
      get: operation,
      post: operation,
      query: operation,
      additionalOperations,
      parameters: few(param, 2),
      $ref: pointer('pathItems'),
      summary: text,
    },
    2,
  )
}

const pathItem = pathItemOf(1)
const version = fc.constantFrom('3.0.3', '3.1.0', '3.2.0')

export const schemaDocument = fc.record({
  openapi: version,
  components: fc.record({ schemas: byName(defName, orJunk(schema), 5) }),
})

export const wholeDocument = merged(
  fc.record({
    openapi: often(version, fc.constant(3.1)),
    paths: byName(fc.oneof(fc.constantFrom('/a', '/b/{a}'), name), pathItem),
  }),
  someOf(
    {
      ...strays,
      paths: data,
      info: data,
      servers: data,
      webhooks: orJunk(byName(name, pathItem, 1)),
      components: node(
        {
          schemas: orJunk(byName(defName, shallow)),
          parameters: byName(defName, param),
          requestBodies: byName(defName, body),
          responses: byName(defName, response),
          headers: byName(defName, header),
          pathItems: byName(defName, pathItem, 1),
          mediaTypes: byName(defName, media, 1),
          securitySchemes: data,
        },
        3,
      ),
    },
    3,
  ),
)
