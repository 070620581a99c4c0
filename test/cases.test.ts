// The result that the first line of each file in corpus/cases states. That each comes back identical is in documents.test.ts.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { load, YAML11_SCHEMA } from 'js-yaml'
import { fromOpenApi, lint, readOpenApi, resolve, toOpenApi } from '../converters/index.ts'
import { fromOpenApiFiles } from '../converters/node.ts'
import { codesOf, openApiOf, pathOf, read, ref, yaml } from './support/convert.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

const errorsOf = async (source) => (await lint(source)).diagnostics.filter(({ severity }) => severity === 'error')
const operationOf = (trust, index = 0) => Object.values<any>(trust.ops)[0][index]

const CASES = {
  'boolean-like-words': ({ text, source }) => {
    for (const written of [text, toOpenApi(text).text]) assert.deepEqual(load(written, { schema: YAML11_SCHEMA }), yaml(written))
    assert.deepEqual(
      yaml(source).components.schemas.Lantern.properties.mode,
      openApiOf(text).components.schemas.Lantern.properties.mode,
    )
  },
  'callback-expression': async ({ trust, source }) => {
    assert.deepEqual(Object.keys(operationOf(trust).callbacks.woven), ['{$request.body#/notify}'])
    assert.deepEqual(
      [0, 1].map((index) => operationOf(trust, index).params[0].name),
      ['loomId', 'loomId'],
    )
    assert.deepEqual(await errorsOf(source), [])
  },
  'deep-object-explode': ({ trust }) => {
    assert.deepEqual(
      operationOf(trust).params.map(({ style, explode }) => [style, explode]),
      [
        ['deepObject', true],
        ['deepObject', undefined],
      ],
    )
  },
  'example-holding-ref': async ({ trust, source }) => {
    assert.deepEqual(trust.defs.Layout, { type: 'obj', default: ref('Layout'), example: { $ref: '#/widgets/blank' } })
    assert.deepEqual(codesOf(fromOpenApiFiles(pathOf('corpus/cases/example-holding-ref.yaml')).diagnostics), [])
    assert.deepEqual(await errorsOf(source), [])
  },
  'generic-bracket-names': async ({ text }) => {
    const document = openApiOf(text)
    const { schemas } = document.components
    const follow = ({ $ref }) => schemas[$ref.split('/').at(-1)].properties
    assert.equal(Object.keys(schemas).filter((name) => /^[\w.-]+$/.test(name)).length, 5)
    assert.deepEqual(Object.keys(follow(schemas.Survey.properties.season)), ['rows', 'cursor'])
    assert.deepEqual(Object.keys(follow(follow(schemas.Survey.properties.night).body)), ['rows'])
    await assertOfficial(document)
  },
  'int64-bounds': ({ text }) => {
    for (const format of ['yaml', 'json'] as const) {
      assert.deepEqual(toOpenApi(text, { format }).text.match(/ -?\d{16,}/g), [
        ' -9223372036854775808',
        ' 9223372036854775807',
        ' 9007199254740993',
      ])
    }
  },
  'multipart-beside-other-media': ({ trust }) => {
    const { content } = operationOf(trust).req
    assert.deepEqual(
      Object.values<any>(content).map(({ type, encoding }) => [type, encoding?.sheet.contentType]),
      [
        ['obj', 'application/pdf'],
        ['str', undefined],
        [undefined, undefined],
      ],
    )
  },
  'null-example': async ({ trust, source }) => {
    assert.deepEqual([operationOf(trust).res.default, operationOf(trust).res.schema], [null, { example: null }])
    assert.ok(!codesOf((await lint(source)).diagnostics).includes('rule-crashed'))
  },
  'nullable-ref-downgrade': ({ text }) => {
    const { text: written, document }: any = toOpenApi(text, { target: '3.0' })
    assert.doesNotMatch(written, /'null'/)
    assert.deepEqual(
      Object.values<any>(document.components.schemas.Hive.properties).map(({ nullable }) => nullable),
      [true, true, true],
    )
  },
  'nullable-upgrade': ({ text }) => {
    const { document, diagnostics }: any = toOpenApi(text, { target: '3.1' })
    const { glaze, clay, photo } = document.components.schemas.Pot.properties
    assert.deepEqual(glaze, { type: ['string', 'null'], enum: ['matte', 'gloss', null] })
    assert.deepEqual(photo, { type: ['string', 'null'], format: 'binary', contentMediaType: 'application/octet-stream' })
    assert.deepEqual(
      [clay.enum, diagnostics.map(({ pointer }) => pointer)],
      [['red', 'white'], ['/components/schemas/Pot/properties/clay']],
    )
  },
  'optional-security': ({ trust }) => assert.deepEqual(trust.security, [{}, { memberKey: [] }]),
  'property-named-ref': async ({ trust, source }) => {
    assert.deepEqual(trust.defs.Bookmark.vars, {
      $ref: { type: 'str', format: 'uri-reference' },
      caption: { type: 'str', opt: true },
    })
    assert.deepEqual(await errorsOf(source), [])
  },
  'ref-into-paths': ({ text }) => {
    const { defs, paths }: any = resolve(readOpenApi(toOpenApi(text).text).api).api
    const { target } = paths.items.get('/berths/deepest').operations[0].responses.get('200').content.get('application/json').type
    assert.deepEqual([defs.get('BerthList').type.item.target, [...defs.get(target.name).type.vars.keys()]], [target, ['depth']])
  },
  'same-name-across-components': ({ trust }) => {
    assert.deepEqual(
      [operationOf(trust).params[0].path, operationOf(trust).res.path, trust.params['trail.Grade'].path],
      ['params.trail.Grade', 'responses.trail.Grade', 'defs.trail.Grade'],
    )
  },
  'status-ranges': ({ trust }) =>
    assert.deepEqual(
      [operationOf(trust).res.status, Object.keys(operationOf(trust).responses)],
      ['2XX', ['409', '4XX', 'default']],
    ),
  'swagger2-form-collection-format': ({ text }) => {
    assert.deepEqual(openApiOf(text).paths['/blends'].post.requestBody.content['application/x-www-form-urlencoded'].encoding, {
      herbs: { style: 'form', explode: false },
      oils: { style: 'spaceDelimited', explode: false },
      salts: { style: 'pipeDelimited', explode: false },
      nuts: { style: 'form', explode: true },
    })
  },
  'type-beside-oneof': ({ trust }) => {
    assert.deepEqual(trust.defs.Sale.vars.payment, {
      type: 'obj',
      opt: true,
      oneOf: [{ path: 'defs.Coins' }, { path: 'defs.Voucher' }],
    })
  },
  'unquoted-dates': ({ text }) => {
    const { info, components }: any = load(toOpenApi(text).text, { schema: YAML11_SCHEMA })
    assert.deepEqual(
      [info.version, components.schemas.Harvest.properties.weighedAt.example],
      ['2031-04-09', '2031-09-14T07:30:00+02:00'],
    )
  },
  'v32-extra-methods': ({ text, trust }) => {
    assert.deepEqual(
      trust.ops['/fossils'].map(({ type }) => type),
      ['QUERY', 'PURGE'],
    )
    for (const target of ['3.0', '3.1'] as const) {
      assert.deepEqual(
        toOpenApi(text, { target }).diagnostics.map(({ pointer }) => pointer),
        ['/paths/~1fossils/query', '/paths/~1fossils/additionalOperations/PURGE'],
      )
    }
  },
  'version-trailing-zero': async ({ text, source }) => {
    assert.match(toOpenApi(text).text, /version: 1\.10\n/)
    assert.deepEqual(
      (await errorsOf(source)).map(({ message, line }) => [message, line]),
      [['"version" property must be string.', 5]],
    )
  },
  'webhooks-only': ({ text }) => {
    const { document, diagnostics } = toOpenApi(text, { target: '3.0' })
    assert.deepEqual(
      ['paths' in openApiOf(text), document.paths, 'webhooks' in document, diagnostics[0].pointer],
      [false, {}, false, '/webhooks'],
    )
  },
}

for (const file of readdirSync(pathOf('corpus/cases')).filter((name) => name.endsWith('.yaml'))) {
  test(file, () => {
    const source = read(`corpus/cases/${file}`)
    const { text } = fromOpenApi(source)
    return CASES[file.replace('.yaml', '')]({ source, text, trust: yaml(text) })
  })
}

test('discriminator-mapping-files', () => {
  const [{ text }] = fromOpenApiFiles(pathOf('corpus/cases/discriminator-mapping-files/openapi.yaml'), { bundle: true }).files
  const { oneOf, discriminator } = openApiOf(text).components.schemas.Bake
  assert.deepEqual(
    [oneOf, discriminator.mapping],
    [[ref('Loaf'), ref('Tart')], { 'bake.loaf': ref('Loaf').$ref, 'bake.tart': ref('Tart').$ref }],
  )
  assert.doesNotMatch(text, /\.ya?ml/)
})
