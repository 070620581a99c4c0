// The result that the first line of each file in corpus/versions states.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { judgeOf, schemasOf } from '../corpus/judge/judge.ts'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { pathOf, read, ref, yaml } from './support/convert.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'
import { warningsOf } from './support/versions.ts'

const textOf = (name) => read(`corpus/versions/${name}.yaml`)
const convert = (name, target?): any => toOpenApi(textOf(name), { target })
const placesOf = ({ diagnostics }) => warningsOf(diagnostics).map(({ pointer }) => pointer)
const json = ({ content }) => content['application/json'].schema

for (const name of readdirSync(pathOf('corpus/versions')).map((file) => file.replace('.yaml', ''))) {
  test(`${name} is valid in every version, directly and through Trust, and each warning has a line`, async () => {
    for (const target of ['3.0', '3.1', '3.2'] as const) {
      const { document, diagnostics } = convert(name, target)
      await assertOfficial(document)
      assert.ok(warningsOf(diagnostics).every(({ line }) => line > 2))
      assert.deepEqual(toOpenApi(fromOpenApi(textOf(name)).text, { target }).document, document)
    }
  })
}

test('swagger-nswag', () => {
  const { paths, components } = convert('swagger-nswag').document
  const { requestBody, responses } = paths['/trees'].post
  for (const owner of [requestBody, responses[200]]) assert.deepEqual(json(owner), { allOf: [ref('Tree')], nullable: true })
  assert.deepEqual(components.schemas.Tree.properties, {
    soil: { allOf: [ref('Soil')], nullable: true },
    kind: { type: 'string', enum: ['apple', 'pear', null], nullable: true },
  })
})

test('swagger-pointers', () => {
  const result = convert('swagger-pointers')
  const { document } = result
  assert.deepEqual(json(document['x-ms-paths']['/a?op=1'].get.responses[200]), ref('Bin'))
  assert.deepEqual(Object.keys(document.paths['/c'].get.responses[200].content), ['application/json'])
  assert.deepEqual(document.components.schemas.Multi, yaml('anyOf: [{type: array, items: {type: string}}, {type: string}]'))
  assert.deepEqual(placesOf(result), ['/schemes'])
})

test('swagger-upgrade', () => {
  const result = convert('swagger-upgrade')
  const { servers, paths } = result.document
  assert.deepEqual(servers, [{ url: 'https://depot.example' }])
  const { requestBody, responses } = paths['/raw'].post
  for (const { content } of [requestBody, responses[200]]) assert.deepEqual(Object.keys(content), ['application/json'])
  assert.deepEqual(placesOf(result), [
    '/paths/~1bins/delete/parameters/0',
    '/paths/~1bins/delete/parameters/1/items',
    '/paths/~1bins/delete/parameters/2',
    '/paths/~1bins/post/parameters/0',
    '/definitions/Pair/items',
    '/definitions/Head/items',
  ])
})

test('swagger-parent-tag', () => {
  const { Tool, Drill, Lone } = convert('swagger-parent-tag').document.components.schemas
  assert.deepEqual(
    [Tool, Drill, Lone].map((schema) => schema['x-discriminator-value']),
    ['Tool', undefined, 'Lone'],
  )
  assert.deepEqual(Tool.discriminator, { propertyName: 'kind' })
})

test('target30-mtls', () => {
  const { document, diagnostics } = convert('target30-mtls', '3.0')
  assert.deepEqual([document.security, document['x-security']], [[], [{ cert: [] }]])
  assert.match(diagnostics.find(({ pointer }) => pointer === '/security/0/cert').remedy, /open to anyone/)
})

test('target30-narrows', () => {
  const { document } = convert('target30-narrows', '3.0')
  const judge = judgeOf(schemasOf(document))
  assert.deepEqual(
    document['x-probe'].map(({ schema, value }) => judge(schema, value)),
    [true, true, true],
  )
})

test('target30-silent', () => {
  assert.deepEqual(placesOf(convert('target30-silent', '3.0')), [
    '/paths/~1bins/delete/security/0/key',
    '/paths/~1bins/delete/requestBody',
    '/paths/~1bins/post/requestBody/content/multipart~1form-data/encoding/ids',
    '/components/schemas/Holder/properties/bin',
  ])
})

test('target31-from32', () => {
  const result = convert('target31-from32', '3.1')
  const { parameters, responses } = result.document.paths['/bins'].get
  assert.deepEqual([result.document.security, placesOf(result)], [[{ key: [] }], []])
  assert.deepEqual(parameters[0].content['application/json'].examples, { one: { value: { a: 1 } } })
  assert.equal(responses[200].headers['X-Meta'].content['text/plain'].example, 'a')
})

test('target31-nullable-ref', () => {
  assert.deepEqual(
    placesOf(convert('target31-nullable-ref', '3.1')),
    ['a', 'b/readOnly', 'c'].map((place) => `/components/schemas/Holder/properties/${place}`),
  )
})
