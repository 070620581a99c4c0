// `--target`: the output is valid, values are judged as before, and what is lost draws a warning.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { codesOf, failureOf, pathOf, read, withSchemas, yaml } from './support/convert.ts'
import { test } from './support/test.ts'
import { assertOfficial, verdicts } from './support/validate.ts'

const A = "$ref: '#/components/schemas/A'"
const BASE = { type: 'object', properties: { a: { type: 'string' } } }
const retarget = (document, target): any => toOpenApi(fromOpenApi(document).text, { target })

/** The schema, what it becomes, and the keys that a warning names. With a warning it may accept more, but never less. */
const ROWS = {
  '3.0.3 3.1': [
    ['{type: string, nullable: true}', "{type: [string, 'null']}"],
    ['{type: string, nullable: true, enum: [a, null]}', "{type: [string, 'null'], enum: [a, null]}"],
    ['{type: string, nullable: true, enum: [a]}', "{type: [string, 'null'], enum: [a]}", ['']],
    ['{type: string, nullable: false}', '{type: string}'],
    ['{nullable: true}', '{}'],
    [`{allOf: [{${A}}], nullable: true, title: t}`, `{anyOf: [{${A}}, {type: 'null'}], title: t}`, ['']],
    [`{${A}, nullable: true}`, `{anyOf: [{${A}}, {type: 'null'}]}`, ['']],
    [`{${A}, title: t, required: [b]}`, `{${A}, title: t}`, ['']],
    [
      '{type: number, minimum: 1, exclusiveMinimum: true, maximum: 10, exclusiveMaximum: false}',
      '{type: number, exclusiveMinimum: 1, maximum: 10}',
    ],
    ['{type: string, example: a}', '{type: string, examples: [a]}'],
    ['{type: string, format: byte}', '{type: string, format: byte, contentEncoding: base64}'],
    ['{type: object, additionalProperties: true}', '{type: object, additionalProperties: true}'],
  ],
  '3.1.0 3.0': [
    ["{type: ['null', string]}", '{type: string, nullable: true}'],
    ["{type: 'null'}", '{nullable: true, enum: [null]}'],
    ["{type: [string, integer, 'null']}", '{anyOf: [{type: string, nullable: true}, {type: integer}]}'],
    ['{enum: [a, null]}', '{enum: [a, null], nullable: true}'],
    [`{oneOf: [{${A}}, {type: 'null'}]}`, `{allOf: [{${A}}], nullable: true}`, ['']],
    ['{type: string, nullable: true}', '{type: string}'],
    [`{${A}, required: [a]}`, `{allOf: [{${A}}], required: [a]}`],
    ['{type: string, const: a}', '{type: string, enum: [a]}'],
    ['{const: null}', '{enum: [null]}'],
    [
      '{type: number, exclusiveMinimum: 1, minimum: 0, exclusiveMaximum: 11, maximum: 5}',
      '{type: number, minimum: 1, exclusiveMinimum: true, maximum: 5}',
    ],
    ['{examples: [a]}', '{example: a}'],
    ['{examples: [a, b]}', '{example: a, x-examples: [a, b]}', ['/examples']],
    ['{type: string, contentMediaType: application/octet-stream}', '{type: string, format: binary}'],
    ['{type: string, contentEncoding: base64}', '{type: string, format: byte}'],
    ['{type: array}', '{type: array, items: {}}'],
    ['{type: object, properties: {a: true, b: false}, required: []}', '{type: object, properties: {a: {}, b: {not: {}}}}'],
    [
      '{type: array, prefixItems: [{type: string}], items: {type: integer}}',
      '{type: array, items: {}, x-prefixItems: [{type: string}], x-items: {type: integer}}',
      ['/items', '/prefixItems'],
    ],
    [
      '{patternProperties: {a: {}}, additionalProperties: false}',
      '{x-patternProperties: {a: {}}, x-additionalProperties: false}',
      ['/additionalProperties', '/patternProperties'],
    ],
    ['{type: string, unit: cm}', '{type: string, x-unit: cm}', ['/unit']],
    ['{if: {type: string}, else: {type: integer}}', '{x-if: {type: string}, x-else: {type: integer}}', ['/if', '/else']],
    [
      "{not: {$ref: '#/components/schemas/X/$defs/Text'}, $defs: {Text: {const: a}}}",
      "{not: {$ref: '#/components/schemas/Text'}}",
    ],
  ],
}

for (const [versions, rows] of Object.entries(ROWS)) {
  const [from, to] = versions.split(' ')
  for (const [schema, expected, lost = []] of rows as [string, string, string[]?][]) {
    test(`${from} to ${to}: ${schema}`, async () => {
      const source = withSchemas({ A: BASE, X: yaml(schema) }, from)
      const { document, diagnostics } = retarget(source, to)
      assert.deepEqual(document.components.schemas.X, yaml(expected))
      assert.deepEqual(
        diagnostics.flatMap(({ code, pointer }) => (code === 'nullable-key' ? [] : pointer)).toSorted(),
        lost.map((key) => `/components/schemas/X${key}`).toSorted(),
      )
      await assertOfficial(document)
      // Ajv follows `nullable` in every version, and only 3.0 has it.
      const meant = from === '3.1.0' ? JSON.parse(JSON.stringify(source).replace(',"nullable":true', '')) : source
      const [before, after] = [meant, document].map((one) => verdicts(one, ['X']).X)
      if (expected.includes('x-') && to === '3.0') assert.ok(before.every((sample) => after.includes(sample)))
      else assert.deepEqual(after, before)
    })
  }
}

test('every valid example is valid in every version', async () => {
  const folders = ['3.0', '3.1'].map((version) => `node_modules/@readme/oas-examples/${version}/json`)
  const names = [...folders, 'corpus/written'].flatMap((folder) =>
    readdirSync(pathOf(folder))
      .filter((name) => name.includes('.'))
      .map((name) => `${folder}/${name}`),
  )
  let valid = 0
  for (const name of names) {
    const text = read(name).replace(/ +\$id: .*\n/, '')
    if (
      !(await assertOfficial(yaml(text)).then(
        () => ++valid,
        () => 0,
      ))
    )
      continue
    for (const target of ['3.0', '3.1', '3.2']) await assertOfficial(retarget(text, target).document)
  }
  assert.ok(valid >= 50, String(valid))
})

test('all that 3.2 adds draws a warning in 3.1, with its pointer and its line', () => {
  const { diagnostics } = retarget(read('corpus/written/streams-3.2.yaml'), '3.1')
  assert.deepEqual(
    new Set(diagnostics.map(({ pointer }) => pointer.split('/').at(-1))),
    new Set([
      '$self',
      'name',
      'summary',
      'kind',
      'parent',
      'query',
      'PURGE',
      'style',
      'itemSchema',
      'description',
      'prefixEncoding',
      'itemEncoding',
      'serializedValue',
      'defaultMapping',
      'nodeType',
      'deprecated',
      'oauth2MetadataUrl',
      'deviceAuthorization',
    ]),
  )
  assert.ok(diagnostics.every(({ line }) => line > 1))
})

test('a component name that only 3.0 allows is made legal, with its references', () => {
  const { schemas } = retarget(withSchemas({ 'Page«A»': BASE, B: { $ref: '#/components/schemas/Page«A»' } }, '3.0.3'), '3.1')
    .document.components
  assert.deepEqual(schemas, { Page_A: BASE, B: { $ref: '#/components/schemas/Page_A' } })
})

test('hints hold in the target version', () => {
  assert.deepEqual(fromOpenApi(toOpenApi(read('corpus/format-1/generics.yml'), { target: '3.0' }).text).diagnostics, [])
})

const WITH_TRAITS = `
trust: 2
openapi: VERSION
traits:
  Paged: {params: {after: str | null}}
  Limited:
    headers: {X-Left: int | null, X-Plan: Plan}
  Staff: {security: [{key: [admin]}]}
ops:
  GET /a: {mix: [Paged, Limited, Staff], res: str}
defs: {Plan: str}
components: {securitySchemes: {key: {type: http, scheme: bearer}}}`

for (const version of ['3.0.3', '3.1.0', '3.2.0']) {
  for (const target of ['3.0', '3.1', '3.2'] as const) {
    test(`traits of ${version} come back from ${target}`, () => {
      const written = toOpenApi(WITH_TRAITS.replace('VERSION', version), { target })
      const { text, diagnostics } = fromOpenApi(written.text, { short: true })
      assert.deepEqual(diagnostics, [])
      assert.deepEqual(yaml(text).ops['GET /a'].mix, ['Paged', 'Limited', 'Staff'])
      assert.deepEqual(yaml(text).traits.Paged, { params: { after: 'str | null' } })
      assert.deepEqual(toOpenApi(text).document, written.document)
    })
  }
}

test('strict makes a loss a failure', () => {
  const found = failureOf(() => toOpenApi('webhooks: {a: []}\ndefs: {}', { target: '3.0', strict: true }))
  assert.deepEqual([codesOf(found), found[0].severity], [['target-lacks'], 'error'])
})

test('null does not join a oneOf that already accepts it', () => {
  const X = { nullable: true, oneOf: [{ type: 'string', nullable: true }, { type: 'integer' }] }
  const source = withSchemas({ X }, '3.0.3')
  assert.ok(verdicts(source).X.includes(null))
  assert.deepEqual(verdicts(retarget(source, '3.1').document), verdicts(source))
})

const POINTERS = [
  ['3.0.3', '3.1', `{type: object, nullable: true, allOf: [{${A}}], properties: {b: {type: integer}}}`, 'properties/b'],
  ['3.1.0', '3.0', "{anyOf: [{type: string}, {type: 'null'}]}", 'anyOf/0'],
  ['3.1.0', '3.0', "{oneOf: [{type: 'null'}, {type: string}, {type: integer}]}", 'oneOf/1'],
]

for (const [from, to, schema, place] of POINTERS) {
  test(`${from} to ${to}: a pointer to ${place} of a reshaped schema means what it did`, async () => {
    const source = withSchemas({ A: BASE, N: yaml(schema), X: { $ref: `#/components/schemas/N/${place}` } }, from)
    const { document } = retarget(source, to)
    await assertOfficial(document)
    assert.deepEqual(verdicts(document, ['X']), verdicts(source, ['X']))
  })
}
