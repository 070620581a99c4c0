import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fromOpenApi } from '../converters/index.ts'
import { fromOpenApiFiles } from '../converters/node.ts'
import { codesOf, openApiOf, pathOf, read, ref, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

const swagger = (rest) => ({ swagger: '2.0', info: { title: 'Test', version: '1' }, paths: {}, ...yaml(rest) })
const upgrade = (rest) => openApiOf(fromOpenApi(swagger(rest)).text)
const OK = "responses: {'204': {description: Done}}"
const post = (keys, rest = '') =>
  upgrade(`{paths: {/a: {post: {${keys.includes('responses') ? keys : `${keys}, ${OK}`}}}}, ${rest}}`).paths['/a'].post

test('every valid Swagger example becomes valid 3.0, with a note', async () => {
  const folder = 'node_modules/@readme/oas-examples/2.0/json'
  const texts = readdirSync(pathOf(folder)).map((name) => read(`${folder}/${name}`))
  assert.ok(texts.length >= 5)
  for (const text of texts) {
    const result = fromOpenApi(text)
    assert.deepEqual(codesOf(result.diagnostics), ['upgraded'])
    await assertOfficial(openApiOf(result.text))
  }
})

test('host, basePath and schemes become servers', () => {
  assert.deepEqual(upgrade('{host: a.example, basePath: /v1, schemes: [https, http]}').servers, [
    { url: 'https://a.example/v1' },
    { url: 'http://a.example/v1' },
  ])
  assert.deepEqual(post('schemes: [wss]', 'host: a.example').servers, [{ url: 'wss://a.example' }])
})

test('an array in the query keeps how it is sent, and one that 3.0 cannot say draws a warning', () => {
  const array = (format) =>
    `{name: ${format}, in: query, type: array, items: {type: string}${format === 'none' ? '' : `, collectionFormat: ${format}`}}`
  const keys = `parameters: [${['none', 'multi', 'pipes', 'tsv'].map(array).join()}]`
  assert.deepEqual(
    post(keys).parameters.map((param) => [param.style, param.explode, param['x-collectionFormat']]),
    [
      ['form', false, undefined],
      ['form', true, undefined],
      ['pipeDelimited', false, undefined],
      [undefined, undefined, 'tsv'],
    ],
  )
  assert.deepEqual(codesOf(fromOpenApi(swagger(`paths: {/a: {get: {${keys}}}}`)).diagnostics), ['upgraded', 'target-lacks'])
})

test('a body and a response get each of their media types', () => {
  const { requestBody, responses } = post(
    "consumes: [a/b, c/d], parameters: [{name: body, in: body, required: true, schema: {type: string}}], responses: {'200': {description: d, schema: {type: file}, examples: {e/f: x}}}",
    'produces: [e/f]',
  )
  assert.deepEqual(requestBody, {
    required: true,
    content: { 'a/b': { schema: { type: 'string' } }, 'c/d': { schema: { type: 'string' } } },
  })
  assert.deepEqual(responses[200].content, { 'e/f': { schema: { type: 'string', format: 'binary' }, example: 'x' } })
})

test('form params of a path, of its operation and by reference become one body', () => {
  const { paths } = upgrade(`{parameters: {f: {name: photo, in: formData, type: file, required: true}},
    paths: {/a: {parameters: [{name: note, in: formData, type: string, description: d}], post: {parameters: [{$ref: '#/parameters/f'}], ${OK}}}}}`)
  const properties = { note: { type: 'string', description: 'd' }, photo: { type: 'string', format: 'binary' } }
  assert.deepEqual(paths['/a'].post.requestBody, {
    required: true,
    content: { 'multipart/form-data': { schema: { type: 'object', required: ['photo'], properties } } },
  })
})

test('shared bodies and responses stay shared, unless an operation has media types of its own', () => {
  const shared =
    "parameters: {b: {name: body, in: body, schema: {}}}, responses: {r: {description: d, schema: {$ref: '#/definitions/A'}}}, definitions: {A: {}}"
  const keys = "parameters: [{$ref: '#/parameters/b'}], responses: {'200': {$ref: '#/responses/r'}}"
  const [same, own] = [post(keys, shared), post(`${keys}, consumes: [a/b], produces: [c/d]`, shared)]
  assert.deepEqual(
    [same.requestBody.$ref, same.responses[200].$ref],
    ['#/components/requestBodies/b', '#/components/responses/r'],
  )
  assert.deepEqual(
    [own.requestBody.content, own.responses[200].content],
    [{ 'a/b': { schema: {} } }, { 'c/d': { schema: ref('A') } }],
  )
})

test('a pointer into a response follows its schema', () => {
  const { components } = upgrade(
    "{paths: {/a: {get: {responses: {'200': {description: d, schema: {type: string}}}}}}, definitions: {A: {$ref: '#/paths/~1a/get/responses/200/schema'}}}",
  )
  assert.equal(components.schemas.A.$ref, '#/paths/~1a/get/responses/200/content/application~1json/schema')
})

test('x-nullable, discriminators and digits are kept in their 3.0 form', () => {
  const { schemas } = upgrade(
    "definitions: {P: {type: object, discriminator: k, properties: {k: {type: string, x-nullable: true}}}, 'C[1]': {allOf: [{$ref: '#/definitions/P'}]}}",
  ).components
  assert.deepEqual(schemas.P.properties.k, { type: 'string', nullable: true })
  assert.deepEqual(schemas.P.discriminator, { propertyName: 'k', mapping: { 'C[1]': ref('C_1').$ref } })
  assert.match(fromOpenApi('swagger: 2.0\ndefinitions: {A: {maximum: 9223372036854775807}}').text, /9223372036854775807/)
})

test('security definitions become schemes', () => {
  const { components, security } = upgrade(
    '{security: [{a b: []}], securityDefinitions: {a b: {type: basic}, o: {type: oauth2, flow: application, tokenUrl: u, scopes: {}}}}',
  )
  assert.deepEqual(components.securitySchemes, {
    a_b: { type: 'http', scheme: 'basic' },
    o: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: 'u', scopes: {} } } },
  })
  assert.deepEqual(security, [{ a_b: [] }])
})

test('Swagger in several files becomes one file', async () => {
  const folder = folderWith({
    'api.yaml': swagger('{paths: {/a: {$ref: a.yaml}}, definitions: {Id: {type: string}}}'),
    'a.yaml': `post: {parameters: [{$ref: 'common.yaml#/parameters/pet'}], ${OK}}`,
    'common.yaml': 'parameters: {pet: {name: body, in: body, schema: {$ref: Pet.yaml}}}',
    'Pet.yaml': "properties: {id: {$ref: 'api.yaml#/definitions/Id'}}",
  })
  const { files } = fromOpenApiFiles(join(folder, 'api.yaml'))
  const document = openApiOf(files[0].text)
  assert.deepEqual(
    [
      files.length,
      document.components.requestBodies.pet.content['application/json'].schema,
      document.components.schemas.Pet.properties.id,
    ],
    [1, ref('Pet'), ref('Id')],
  )
  await assertOfficial(document)
})

test('a base path gives no double slash', () => {
  const urlOf = (keys) => upgrade(`{${keys}}`).servers[0].url
  assert.deepEqual(['host: a.example, basePath: /v1/', 'host: a.example, basePath: /', 'basePath: /'].map(urlOf), [
    '//a.example/v1',
    '//a.example',
    '/',
  ])
})

test('a tuple admits each of its positions, and what may follow them', () => {
  const tuple = (keys) => upgrade(`definitions: {A: {type: array, ${keys}}}`).components.schemas.A
  const [text, int] = [{ type: 'string' }, { type: 'integer' }]
  assert.deepEqual(tuple('items: [{type: string}], additionalItems: false'), { type: 'array', items: text, maxItems: 1 })
  assert.deepEqual(tuple('items: [{type: string}], additionalItems: {type: integer}').items, { anyOf: [text, int] })
  assert.deepEqual(tuple('items: [{type: string}, {type: integer}], maxItems: 2').items, { anyOf: [text, int] })
})

test('a pointer into the body of a path item still leads to its schema', async () => {
  const body = '{name: body, in: body, schema: {type: string, x-nullable: true}}'
  const document = upgrade(`{paths: {/a: {parameters: [${body}], post: {${OK}}},
    /b: {put: {parameters: [{$ref: '#/paths/~1a/parameters/0'}], ${OK}}}}, definitions: {A: {$ref: '#/paths/~1a/parameters/0/schema'}}}`)
  await assertOfficial(document)
  const { schemas } = document.components
  assert.deepEqual(schemas[schemas.A.$ref.split('/').at(-1)], { type: 'string', nullable: true })
  assert.deepEqual(document.paths['/b'].put.requestBody, document.paths['/a'].post.requestBody)
})

test('a reference in an extension follows its target', () => {
  assert.deepEqual(upgrade("{x-events: [{$ref: '#/definitions/A'}], definitions: {A: {}}}")['x-events'], [ref('A')])
})

test('a parent keeps its own tag, under its Swagger name or the one that it states', () => {
  const parent = 'type: object, discriminator: k'
  const { schemas } = upgrade(`definitions: {'P[1]': {${parent}}, Q: {${parent}, x-ms-discriminator-value: q}}`).components
  assert.deepEqual([schemas.P_1['x-discriminator-value'], schemas.Q['x-discriminator-value']], ['P[1]', undefined])
})
