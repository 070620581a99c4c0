// `to-open-api` takes OpenAPI and Swagger, and gives what the way through Trust gives.
import assert from 'node:assert/strict'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { toOpenApiFiles } from '../converters/node.ts'
import { codesOf, pathOf, read, withSchemas, yaml } from './support/convert.ts'
import { apifold, filesIn, folderWith } from './support/folder.ts'
import { parsed } from './support/sets.ts'
import { test } from './support/test.ts'

const SET = pathOf('corpus/format-1/open-api/set')

for (const flags of ['', '--target 3.0', '--target 3.2 --format json']) {
  test(`a set is bundled as by the pipe: ${flags}`, () => {
    const piped = apifold(SET, `to-open-api - ${flags}`, apifold(SET, 'from-open-api api.yaml').stdout)
    const direct = apifold(SET, `to-open-api api.yaml ${flags}`)
    assert.equal(direct.status, 0, direct.stderr)
    assert.deepEqual(yaml(direct.stdout), yaml(piped.stdout))
  })
}

test('into a folder, each file of a set keeps its name and its content', () => {
  const files = Object.entries(filesIn(SET)).map(([path, text]) => ({ path, text }))
  assert.deepEqual(parsed(toOpenApiFiles(`${SET}/api.yaml`).files), parsed(files))
})

test('a JSON file stays JSON in a folder, and is never replaced', () => {
  const folder = folderWith({ 'a.json': withSchemas({}) })
  assert.equal(apifold(folder, 'to-open-api a.json out --target 3.0').status, 0)
  assert.equal(JSON.parse(filesIn(folder)['out/a.json']).openapi, '3.0.3')
  assert.match(apifold(folder, 'to-open-api a.json . --target 3.0').stderr, /would replace an input/)
})

test('Swagger is upgraded, also past 3.0', () => {
  const { document, diagnostics }: any = toOpenApi("swagger: '2.0'\ndefinitions: {A: {type: string, x-nullable: true}}", {
    target: '3.1',
  })
  assert.deepEqual([document.components.schemas.A, codesOf(diagnostics)], [{ type: ['string', 'null'] }, ['upgraded']])
})

test('a loss is reported at its line in the OpenAPI', () => {
  const { diagnostics } = toOpenApi('openapi: 3.1.0\ncomponents:\n  schemas:\n    A:\n      contains: {}\n', { target: '3.0' })
  assert.deepEqual(
    diagnostics.map(({ code, line }) => [code, line]),
    [['target-lacks', 5]],
  )
})

test('hints stay, unless they are not wanted', () => {
  const text = read('corpus/format-1/open-api/generics.yaml')
  assert.equal(fromOpenApi(toOpenApi(text).text).text, fromOpenApi(text).text)
  assert.doesNotMatch(toOpenApi(text, { plain: true }).text, /x-trust/)
})

for (const rest of ['webhooks: {a: {post: {}}}', 'components: {parameters: {a: {name: a, in: query}}}']) {
  test(`OpenAPI with no paths is no Trust file: ${rest}`, () => {
    const text = `openapi: 3.1.0\ninfo: {title: a, version: '1'}\n${rest}`
    assert.deepEqual(toOpenApi(text, { strict: true }).document, yaml(text))
  })
}
