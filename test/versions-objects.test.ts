// What `--target` makes of the objects around the schemas.
import assert from 'node:assert/strict'
import { toOpenApi } from '../converters/index.ts'
import { openApi, yaml } from './support/convert.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

const OK = "responses: {'204': {description: Done}}"

async function retarget(parts, from, target) {
  const { document, diagnostics }: any = toOpenApi(openApi(yaml(parts), from), { target })
  await assertOfficial(document)
  return { document, diagnostics, places: diagnostics.map(({ pointer }) => pointer) }
}

const SCHEMES = `components: {securitySchemes: {
  cert: {type: mutualTLS}, alias: {$ref: '#/components/securitySchemes/cert'}, key: {type: http, scheme: basic},
  oidc: {type: openIdConnect, openIdConnectUrl: /o}}}`

/** The requirements of an operation, what they become in 3.0, and whether a warning calls it open. */
const REQUIREMENTS = [
  ['[{cert: []}, {key: []}]', '[{key: []}]', false],
  ['[{cert: [], key: []}]', '[{key: []}]', false],
  ['[{alias: []}]', '[]', true],
  ['[{cert: []}, {}]', '[{}]', false],
  ['[{key: [admin], oidc: [read]}]', '[{key: [], oidc: [read]}]', false],
] as const

for (const [given, expected, isOpen] of REQUIREMENTS) {
  test(`the requirements ${given} become ${expected} in 3.0`, async () => {
    const parts = `{security: [{key: []}], paths: {/a: {get: {security: ${given}, ${OK}}}}, ${SCHEMES}}`
    const { document, diagnostics } = await retarget(parts, '3.1.0', '3.0')
    const { security, 'x-security': kept } = document.paths['/a'].get
    assert.deepEqual([security, kept], [yaml(expected), yaml(given)])
    assert.deepEqual(Object.keys(document.components.securitySchemes), ['key', 'oidc'])
    const own = diagnostics.filter(({ pointer }) => pointer.startsWith('/paths/~1a/get/security/'))
    assert.deepEqual(
      own.map(({ remedy }) => remedy.includes('open to anyone')),
      [isOpen],
    )
  })
}

test('a scheme that 3.2 names by a URI gets a name', () => {
  const source = openApi({ security: [{ 'auth.yaml#/components/securitySchemes/key': [] }] }, '3.2.0')
  const { security, components }: any = toOpenApi(source, { target: '3.1' }).document
  assert.deepEqual(security, [{ key: [] }])
  assert.deepEqual(components.securitySchemes, { key: { $ref: 'auth.yaml#/components/securitySchemes/key' } })
})

test('a scheme whose name only 3.0 allows is renamed with its requirements', async () => {
  const parts = '{security: [{a b: []}], components: {securitySchemes: {a b: {type: http, scheme: basic}}}}'
  const { document } = await retarget(parts, '3.0.3', '3.1')
  assert.deepEqual([document.security, Object.keys(document.components.securitySchemes)], [[{ a_b: [] }], ['a_b']])
})

const FORM = '{content: {multipart/form-data: {encoding: {a: {explode: false}, b: {contentType: text/plain}}}}}'

/** The versions, a path item, and the places of its warnings. */
const PATH_ITEMS = [
  ['3.0.3 3.1', `{get: {requestBody: {content: {}}, ${OK}}, put: {requestBody: {content: {}}, ${OK}}}`, ['/get/requestBody']],
  ['3.1.0 3.2', `{get: {requestBody: ${FORM}, ${OK}}}`, []],
  ['3.0.3 3.2', `{post: {requestBody: ${FORM}, ${OK}}}`, ['/post/requestBody/content/multipart~1form-data/encoding/a']],
  ...['3.1.0 3.2', '3.2.0 3.1'].map((versions) => [
    versions,
    '{get: {responses: {default: {description: d, content: {multipart/mixed: {encoding: {a: {}}}}}}}}',
    ['/get/responses/default/content/multipart~1mixed/encoding'],
  ]),
  ['3.1.0 3.2', '{parameters: [{name: a b, in: header, schema: {}}]}', ['/parameters/0']],
  [
    '3.2.0 3.0',
    `{post: {requestBody: {content: {multipart/mixed: {encoding: {a: {itemEncoding: {}, x-a: 1}}}}}, ${OK}}}`,
    ['x-a', 'itemEncoding'].map((key) => `/post/requestBody/content/multipart~1mixed/encoding/a/${key}`),
  ],
  ['3.0.3 3.1', '{get: {responses: {x-a: 1}}}', ['/get']],
  ['3.0.3 3.1', "{servers: [{url: '/{v}', variables: {v: {default: a, enum: [b]}}}]}", ['/servers/0/variables/v/default']],
  [
    '3.2.0 3.1',
    '{parameters: [{name: a, in: query, example: 1, content: {text/plain: {example: 2}}}]}',
    ['/parameters/0/example'],
  ],
] as [string, string, string[]][]

for (const [versions, item, expected] of PATH_ITEMS) {
  const [from, to] = versions.split(' ')
  test(`${from} to ${to}: ${item}`, async () => {
    const { places } = await retarget(`paths: {/a: ${item}}`, from, to)
    assert.deepEqual(
      places,
      expected.map((place) => `/paths/~1a${place}`),
    )
  })
}

test('a reusable path item that a path refers to is brought to 3.0 where it is shelved', async () => {
  const item = `{get: {parameters: [{name: a, in: query, schema: {exclusiveMinimum: 1}}], ${OK}}}`
  const parts = `{paths: {/a: {$ref: '#/components/pathItems/A'}}, components: {pathItems: {A: ${item}}}}`
  const { paths, components } = (await retarget(parts, '3.1.0', '3.0')).document
  assert.equal(paths['/a'].$ref, '#/components/x-pathItems/A')
  assert.deepEqual(components['x-pathItems'].A.get.parameters[0].schema, { minimum: 1, exclusiveMinimum: true })
})

test('raw bytes become a binary string in 3.0', async () => {
  const body = '{content: {image/png: {schema: {contentMediaType: application/octet-stream}}}}'
  const { document } = await retarget(`paths: {/a: {put: {requestBody: ${body}, ${OK}}}}`, '3.1.0', '3.0')
  assert.deepEqual(document.paths['/a'].put.requestBody.content['image/png'].schema, { type: 'string', format: 'binary' })
})

test('a link to an operation that the target has no room for draws a warning', async () => {
  const links = `{id: {operationId: find}, place: {operationRef: '#/paths/~1a/query'}, hook: {operationId: ring}, fine: {operationId: get}}`
  const parts = `{webhooks: {ring: {post: {operationId: ring, ${OK}}}}, paths: {/a: {query: {operationId: find, ${OK}},
    get: {operationId: get, responses: {'200': {description: OK, links: ${links}}}}}}}`
  const warned = async (target) =>
    (await retarget(parts, '3.2.0', target)).places.flatMap((place) => place.split('/links/')[1] ?? [])
  assert.deepEqual(await warned('3.1'), ['id/operationId', 'place/operationRef'])
  assert.deepEqual(await warned('3.0'), ['id/operationId', 'place/operationRef', 'hook/operationId'])
})

test('allowReserved outside the query does not begin to apply in 3.2', async () => {
  const param = '{name: id, in: path, required: true, allowReserved: true, schema: {type: string}}'
  const { document } = await retarget(`paths: {'/{id}': {get: {parameters: [${param}], ${OK}}}}`, '3.1.0', '3.2')
  const [written] = document.paths['/{id}'].get.parameters
  assert.deepEqual([written.allowReserved, written['x-allowReserved']], [undefined, true])
})

test('Swagger that goes past 3.0 draws no warning of what only 3.0 ignores', () => {
  const source = yaml(`{swagger: '2.0', info: {title: Test, version: '1'}, paths: {/a: {
    delete: {parameters: [{name: body, in: body, schema: {}}, {name: Accept, in: header, type: string}], ${OK}},
    post: {consumes: [multipart/form-data], parameters: [{name: ids, in: formData, type: array, items: {type: string}}], ${OK}}}}}`)
  const changes = (target) => toOpenApi(source, { target }).diagnostics.filter(({ code }) => code === 'meaning-changes')
  assert.equal(changes('3.0').length, 3)
  for (const target of ['3.1', '3.2'])
    assert.deepEqual(
      changes(target).map(({ pointer }) => pointer),
      ['/paths/~1a/delete/parameters/1'],
    )
})
