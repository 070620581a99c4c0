import assert from 'node:assert/strict'
import { join } from 'node:path'
import { lint } from '../converters/index.ts'
import { lintFiles } from '../converters/node.ts'
import { COMPONENT_KINDS } from '../formats/openapi/walk.ts'
import { openApi } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const wrong = ({ diagnostics }) => diagnostics.filter(({ code }) => code === 'wrong-kind-reference')
const byKind = (make) => Object.fromEntries(COMPONENT_KINDS.map((kind) => [kind, make(kind)]))
const withComponents = (components) => ({ ...openApi({ components }), openapi: '3.2.0' })
const toEachKind = (file) => byKind((kind) => ({ $ref: `${file}#/components/${kind}/Target` }))
const MISMATCHES = COMPONENT_KINDS.flatMap((from) =>
  COMPONENT_KINDS.filter((to) => to !== from).map((to) => `/components/${from}/${to}/$ref`),
).toSorted()
const pointersOf = (result) =>
  wrong(result)
    .map(({ pointer }) => pointer)
    .toSorted((a, b) => (a < b ? -1 : 1))

test('a reference of each kind may lead only to that kind', async () => {
  assert.deepEqual(pointersOf(await lint(withComponents(byKind(() => ({ Target: {}, ...toEachKind('') }))))), MISMATCHES)
})

test('the same holds across files', async () => {
  const folder = folderWith({
    'api.json': withComponents(byKind(() => toEachKind('other.json'))),
    'other.json': withComponents(byKind(() => ({ Target: {} }))),
  })
  assert.deepEqual(pointersOf(await lintFiles(join(folder, 'api.json'))), MISMATCHES)
})

test('a file that does not say what it holds may serve as two kinds', async () => {
  const both = { A: { $ref: 'payload.json' } }
  const folder = folderWith({
    'api.json': withComponents({ responses: both, requestBodies: both }),
    'payload.json': { description: 'd', content: { 'text/plain': {} } },
  })
  assert.deepEqual(wrong(await lintFiles(join(folder, 'api.json'))), [])
})

test('Trust is told in its own words, also of a def in another file', async () => {
  const folder = folderWith({
    'api.yml': "trust: 2\nopenapi: 3.1.0\nops:\n  GET /a: {res: {$ref: '#/components/schemas/A'}}\ndefs: {A: str}",
    'long.yml': "openapi: 3.1.0\nops:\n  /a: [{type: GET, res: {$ref: 'api.yml#/components/schemas/A'}}]",
  })
  const said = async (file) =>
    wrong(await lintFiles(join(folder, file))).map(({ line, message, remedy }) => [line, message, remedy])
  const message = '"A" is a type, but this reference stands for a response.'
  assert.deepEqual(await said('api.yml'), [[4, message, 'Write "A" in place of "$ref", to give it that type.']])
  assert.deepEqual(await said('long.yml'), [
    [3, message, 'Write "path: defs.A", with its file as "src", in place of "$ref", to give it that type.'],
  ])
})

test('a pointer without its first slash is offered the slash', async () => {
  const { diagnostics } = await lint(withComponents({ schemas: { A: {}, B: { $ref: '#components/schemas/A' } } }))
  assert.match(diagnostics.find(({ code }) => code === 'dangling-reference')!.message, /Did you mean "#\/components\/schemas\/A"/)
})
