import assert from 'node:assert/strict'
import { chmodSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { formatTrust, fromOpenApi, toOpenApi } from '../converters/index.ts'
import { formatFiles, fromOpenApiFiles, toOpenApiFiles, writeFiles } from '../converters/node.ts'
import { codesOf, failureOf, pathOf, read, yaml } from './support/convert.ts'
import { apifold, filesIn, folderWith } from './support/folder.ts'
import { wholeDocument } from './support/open-api-arbitrary.ts'
import { holds } from './support/property.ts'
import { routeDocument } from './support/route-arbitrary.ts'
import { parsed } from './support/sets.ts'
import { test } from './support/test.ts'
import { trustFile } from './support/trust-arbitrary.ts'

/** Formats a text in each way. The OpenAPI must stay, and a second run must change nothing. */
function assertFormats(text, file = 'api.yml') {
  const expected = toOpenApi(text, { file }).document
  for (const short of [undefined, true, false]) {
    const formatted = formatTrust(text, { short, file }).text
    assert.deepEqual(toOpenApi(formatted, { file }).document, expected, formatted)
    assert.equal(formatTrust(formatted, { file }).text, formatted)
    if (short !== undefined) assert.equal(yaml(formatted).trust, short ? 2 : undefined)
  }
}

for (const folder of ['corpus/format-1', 'corpus/format-2']) {
  for (const name of readdirSync(pathOf(folder)).filter((file) => file.endsWith('.yml')))
    test(`fmt keeps the OpenAPI of ${folder}/${name}`, () => assertFormats(read(`${folder}/${name}`), name))
}

test('fmt keeps the OpenAPI of generated files', () => holds(trustFile, 40, (file) => assertFormats(JSON.stringify(file))))

test('what an import writes is formatted already', () =>
  holds(fc.tuple(fc.oneof(wholeDocument, routeDocument), fc.boolean()), 200, ([document, short]) => {
    const { text } = fromOpenApi(document, { short })
    assert.equal(formatTrust(text).text, text)
  }))

test('a plain file stays plain, with its namespace and its defaults', () => {
  const text = `useNamespace: true
defaults: {req: {required: true}, int: {format: int32}}
ops: {'/{id}': [{type: PUT, params: [{name: id, loc: path, type: str}], req: {type: int}}]}`
  assertFormats(text, 'trees.yml')
  assert.equal(
    formatTrust(text, { short: true, file: 'trees.yml' }).text,
    'trust: 2\nuseNamespace: true\ndefaults: {int: {format: int32}}\n\nops:\n  PUT /{id}:\n    req: int\n',
  )
})

test('a trait stays on ALL', () => {
  const text = 'trust: 2\n\ntraits:\n  T:\n    responses:\n      404: {}\n\nops:\n  ALL /a: {mix: [T]}\n  GET /a: {}\n'
  assert.equal(formatTrust(text).text, text)
  assertFormats(text)
})

test('line ends stay', () => {
  assert.equal(formatTrust('defs:\r\n    A: {type: str}\r\n').text, 'defs:\r\n  A: {type: str}\r\n')
})

test('a key that would be lost stops fmt', () => {
  const [{ code, severity, line }] = failureOf(() => formatTrust('defs:\n  A: {type: str, maxLenght: 3}'))
  assert.deepEqual([code, severity, line], ['unknown-key', 'error', 2])
})

test('fmt says that it writes out aliases', () => {
  assert.deepEqual(codesOf(formatTrust('defs: {A: &a {type: str}, B: *a}').diagnostics), ['aliases-expanded'])
})

const SETS = {
  'a set that was imported': () => [filesIn(pathOf('corpus/format-1/set')), 'api.yml'],
  'a set written by hand': () => [filesIn(pathOf('examples/nursery')), 'api.yml'],
  'one file for each tag': () => {
    const { files } = fromOpenApiFiles(pathOf('corpus/format-1/open-api/operations.yaml'), { layout: 'tag' })
    return [Object.fromEntries(files.map(({ path, text }) => [path, text])), files[0].path]
  },
}

for (const [name, make] of Object.entries<any>(SETS)) {
  test(`the files of ${name} change their format one at a time`, () => {
    const [files, root] = make()
    const folder = folderWith(files)
    const expected = parsed(toOpenApiFiles(join(folder, root)).files)
    for (const short of [true, false]) {
      for (const file of Object.keys(files)) {
        const result = formatFiles(join(folder, file), { short, root: folder })
        assert.ok(result.files.length <= 1)
        writeFiles(result, result.folder)
        assert.equal(yaml(filesIn(folder)[file]).trust, short ? 2 : undefined)
        assert.deepEqual(parsed(toOpenApiFiles(join(folder, root)).files), expected)
      }
      assert.deepEqual(formatFiles(folder).files, [])
    }
  })
}

const LOOSE = 'defs: {A: {type: str}}'

test('fmt --check names the files and writes nothing', () => {
  const folder = folderWith({ 'a.yml': LOOSE, 'b.yml': 'defs:\n  A: {type: str}\n' })
  const { status, stdout } = apifold(folder, 'fmt . --check')
  assert.deepEqual([status, stdout, filesIn(folder)['a.yml']], [1, 'a.yml\n', LOOSE])
  assert.equal(apifold(folder, 'fmt a.yml b.yml').status, 0)
  assert.equal(apifold(folder, 'fmt . --check').status, 0)
})

test('fmt shows the mistakes of all files, and then writes none', () => {
  const files = { 'a.yml': LOOSE, 'b.yml': 'defs: {A: {type: strr}}', 'c.yaml': 'openapi: 3.1.0\npaths: {}' }
  const folder = folderWith(files)
  const { status, stderr } = apifold(folder, 'fmt a.yml b.yml c.yaml d.yml --short')
  assert.deepEqual([status, stderr.match(/\[[a-z-]+\]$/gm).toSorted()], [1, ['[cannot-read]', '[unknown-type]', '[wrong-kind]']])
  assert.deepEqual(filesIn(folder), files)
})

test('fmt keeps a JSON file JSON', () => {
  const folder = folderWith({ 'a.json': '{"defs":\n\n{"A": {"type": "str"}}}' })
  assert.equal(apifold(folder, 'fmt a.json --short').status, 0)
  assert.deepEqual(JSON.parse(filesIn(folder)['a.json']), { trust: 2, defs: { A: 'str' } })
  assert.deepEqual(formatFiles(join(folder, 'a.json')).files, [])
})

for (const encoding of ['utf8', 'utf16le'] as const) {
  test(`fmt keeps ${encoding} and its byte-order mark`, () => {
    const file = join(folderWith(), 'a.yml')
    writeFileSync(file, `\uFEFF${LOOSE}`, encoding)
    const result = formatFiles(file)
    writeFiles(result, result.folder)
    assert.equal(readFileSync(file, encoding), '\uFEFFdefs:\n  A: {type: str}\n')
    assert.deepEqual(formatFiles(file).files, [])
  })
}

// No file is read-only to root.
if (process.getuid?.() !== 0) {
  test('fmt writes nothing if a file is read-only', () => {
    const files = { 'a.yml': LOOSE, 'b.yml': LOOSE }
    const folder = folderWith(files)
    chmodSync(join(folder, 'b.yml'), 0o444)
    assert.match(apifold(folder, 'fmt .').stderr, /b\.yml.*\[cannot-write\]/)
    assert.deepEqual(filesIn(folder), files)
  })
}

test('fmt changes the file behind a link', () => {
  const folder = folderWith({ 'real/a.yml': LOOSE })
  symlinkSync('real/a.yml', join(folder, 'a.yml'))
  assert.equal(apifold(folder, 'fmt a.yml --short').status, 0)
  assert.ok(lstatSync(join(folder, 'a.yml')).isSymbolicLink())
  assert.equal(filesIn(folder)['real/a.yml'], 'trust: 2\n\ndefs:\n  A: str\n')
})

test('fmt reads standard input, and refuses two formats at once', () => {
  assert.equal(apifold(folderWith(), 'fmt - --short', LOOSE).stdout, 'trust: 2\n\ndefs:\n  A: str\n')
  assert.equal(apifold(folderWith(), 'fmt - --short --long', LOOSE).status, 2)
})
