// What may be read and written, and the limits.
import assert from 'node:assert/strict'
import { linkSync, mkdirSync, symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { fromOpenApi, readOpenApi, resolve, toOpenApi } from '../converters/index.ts'
import { fromOpenApiFiles, writeFiles } from '../converters/node.ts'
import { Input } from '../formats/input.ts'
import { openApiFormat } from '../formats/openapi/format.ts'
import { LIMITS } from '../lib/diagnostics/limits.ts'
import { codesOf, failureOf, ref, roundTrip, withSchemas } from './support/convert.ts'
import { filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const refersTo = ($ref) => withSchemas({ A: { $ref } })
const assertRefused = (code, call) => assert.deepEqual(codesOf(failureOf(call)), [code])
const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index))

test('a reference is read only below the input, with links resolved, unless root allows more', () => {
  const folder = folderWith({
    'api/up.yaml': refersTo('../own.yaml'),
    'api/link.yaml': refersTo('inside.yaml'),
    'own.yaml': { type: 'string' },
  })
  symlinkSync(join(folder, 'own.yaml'), join(folder, 'api/inside.yaml'))
  for (const input of ['api/up.yaml', 'api/link.yaml']) {
    assertRefused('outside-root', () => fromOpenApiFiles(join(folder, input)))
    assert.equal(fromOpenApiFiles(join(folder, input), { root: folder }).files.length, 2)
  }
})

test('an output never replaces an input, under any name', () => {
  const folder = folderWith({ 'api.yml': refersTo('b.yaml'), 'b.yaml': { type: 'string' } })
  const [linked, hard] = [join(folderWith(), 'link'), folderWith()]
  symlinkSync(folder, linked)
  linkSync(join(folder, 'b.yaml'), join(hard, 'b.yml'))
  const before = filesIn(folder)
  for (const output of [folder, linked, hard])
    assertRefused('cannot-write', () => writeFiles(fromOpenApiFiles(join(folder, 'api.yml')), output))
  assert.deepEqual(filesIn(folder), before)
})

test('a failure to write leaves the folder as it was', () => {
  const files = ['a.yml', 'new/b.yml', 'taken/c.yml'].map((path) => ({ path, text: 'new' }))
  const folder = folderWith({ 'a.yml': 'old', taken: 'a file' })
  assertRefused('cannot-write', () => writeFiles({ files }, folder))
  assert.deepEqual(filesIn(folder), { 'a.yml': 'old', taken: 'a file' })
})

test('nothing is written outside the output folder', () => {
  const [folder, elsewhere] = [folderWith(), folderWith()]
  mkdirSync(join(folder, 'out'))
  symlinkSync(elsewhere, join(folder, 'out/link'))
  for (const path of ['../a.yml', 'link/a.yml'])
    assertRefused('cannot-write', () => writeFiles({ files: [{ path, text: '' }] }, join(folder, 'out')))
  assert.deepEqual([filesIn(folder), filesIn(elsewhere)], [{}, {}])
})

test('the name of an OpenAPI file can have no folder', () =>
  assertRefused('bad-value', () => toOpenApi('part: defs.A\nfile: ../a.yaml')))

const nested = (levels) =>
  `{"openapi":"3.1.0","components":{"schemas":{"A":${'{"items":'.repeat(levels)}{}${'}'.repeat(levels)}}}}`
const aliases = (value) =>
  `openapi: 3.1.0\nx-0: &a0 ${value}\n${times(30, (index) => `x-${index + 1}: &a${index + 1} [*a${index}, *a${index}]\n`).join('')}`
const applying = (index, arg) => `{path: defs.G${index}, args: {T: ${arg}}}`
const generics = (amount, body) =>
  `defs:\n  A: ${applying(0, '{type: str}')}\n${times(amount, (index) => `  G${index}: ${body(index + 1)}\n`).join('')}  G${amount}: {type: seq, item: {param: T}}`
const PAIR = '{type: obj, vars: {a: {param: T}, b: {param: T}}}'

const PAST_A_LIMIT = {
  'nesting in JSON': () => fromOpenApi(nested(100_000)),
  'nesting in YAML': () => fromOpenApi(`openapi: 3.1.0\nx-a: ${'['.repeat(100_000)}`),
  'nesting in a YAML block': () => toOpenApi(`defs:\n${times(2000, (index) => `${' '.repeat(index + 1)}a:\n`).join('')}`),
  'nesting in an object': () => fromOpenApi(JSON.parse(nested(300))),
  'nesting through aliases': () =>
    fromOpenApi(
      `openapi: 3.1.0\nx-0: &a0 []\n${times(300, (index) => `x-${index + 1}: &a${index + 1} [*a${index}]\n`).join('')}`,
    ),
  'aliases that double': () => fromOpenApi(aliases('a')),
  'generics that double': () => toOpenApi(generics(40, (next) => applying(next, PAIR))),
  'instances that double': () =>
    toOpenApi(
      generics(
        40,
        (next) =>
          `{type: union, of: [${applying(next, '{type: seq, item: {param: T}}')}, ${applying(next, '{type: map, val: {param: T}}')}]}`,
      ),
    ),
  'generics that nest': () => toOpenApi(generics(2000, (next) => applying(next, '{type: seq, item: {param: T}}'))),
  size: () => {
    const file = join(folderWith({ 'a.json': '' }), 'a.json')
    truncateSync(file, LIMITS.size + 1)
    fromOpenApiFiles(file)
  },
  'file count': () => {
    const files = { read: (path) => ({ text: `{"$ref": "${Number(path) + 1}"}` }), nameOf: String }
    openApiFormat.load(new Input(refersTo('1'), 'api'), 'api', files)
  },
}

for (const [name, call] of Object.entries(PAST_A_LIMIT)) test(`past the limit: ${name}`, () => assertRefused('limit', call))

test('the deepest document that is allowed comes back', () => {
  resolve(readOpenApi(nested(LIMITS.nesting - 4)).api)
  roundTrip(nested(LIMITS.nesting - 4))
  assertRefused('limit', () => fromOpenApi(nested(LIMITS.nesting - 3)))
})

test('a chain of any length needs no stack', () => {
  const chain = (link) =>
    withSchemas(
      Object.fromEntries([
        ['S0', { type: 'object', discriminator: { propertyName: 'k' } }],
        ...times(12_000, (index) => [`S${index + 1}`, link(ref(`S${index}`))]).toReversed(),
      ]),
    )
  for (const link of [(parent) => parent, (parent) => ({ allOf: [parent, { type: 'object' }] })]) roundTrip(chain(link))
  assert.equal(resolve(readOpenApi(chain((parent) => parent)).api).api.defs!.size, 12_001)
})

test('an object that holds itself is refused', () => {
  const schema: any = {}
  schema.items = schema
  assertRefused('not-json-data', () => fromOpenApi(withSchemas({ A: schema })))
})

test('YAML with too many marks is refused before it is parsed', () => {
  const [found] = failureOf(() => fromOpenApi(`openapi: 3.1.0\nx-a: &a [${'1,'.repeat(LIMITS.yamlMarks)}]`))
  assert.match(found.message, /4,000,000 marks/)
})

test('unions that multiply in an allOf are refused', () => {
  const choice = (index) => ({ oneOf: [{ required: [`a${index}`] }, { required: [`b${index}`] }] })
  assertRefused('limit', () => resolve(readOpenApi(withSchemas({ A: { allOf: times(30, choice) } })).api))
})
