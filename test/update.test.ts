// `to-open-api --update`, on one document and on sets.
import assert from 'node:assert/strict'
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { dump } from 'js-yaml'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { fromOpenApiFiles, toOpenApiFiles, writeFiles } from '../converters/node.ts'
import { codesOf, failureOf, read, yaml } from './support/convert.ts'
import { apifold, filesIn, folderWith } from './support/folder.ts'
import { wholeDocument } from './support/open-api-arbitrary.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'

const NURSERY = read('test/edit-cases/nursery.yaml')
const TRUST = fromOpenApi(NURSERY).text
const withField = (trust) => trust.replace(/^( +)bed:/m, '$1age: {type: str, opt: true}\n$&')
const WITH_FIELD = NURSERY.replace('        bed:\n', '        age:\n          type: string\n$&')
const UPDATE = 'to-open-api api.yml --no-lint --update openapi.yaml'

test('update: one new field changes only its own lines', () => {
  const folder = folderWith({ 'api.yml': `# Not for the OpenAPI.\n${withField(TRUST)}`, 'openapi.yaml': NURSERY })
  const { status, stdout, stderr } = apifold(folder, UPDATE)
  const summary = 'Updated openapi.yaml: 1 added.\n  added /components/schemas/Sapling/properties/age\n'
  assert.deepEqual([status, stdout, stderr], [0, '', summary])
  assert.deepEqual([Object.keys(filesIn(folder)), filesIn(folder)['openapi.yaml']], [['api.yml', 'openapi.yaml'], WITH_FIELD])
})

test('update: with no edit the file is not written', () => {
  const folder = folderWith({ 'api.yml': TRUST, 'openapi.yaml': NURSERY })
  const stamp = () => ['ino', 'mtimeMs'].map((key) => statSync(join(folder, 'openapi.yaml'))[key])
  const before = stamp()
  assert.deepEqual([apifold(folder, UPDATE).stderr, stamp()], ['openapi.yaml is up to date.\n', before])
})

test('update: the library takes text and gives text', () => {
  const { text, changes, document, diagnostics } = toOpenApi(withField(TRUST), { update: `\uFEFF${NURSERY}` })
  assert.deepEqual([text, document, diagnostics], [`\uFEFF${WITH_FIELD}`, yaml(WITH_FIELD), []])
  assert.deepEqual(changes, [{ kind: 'added', pointer: '/components/schemas/Sapling/properties/age' }])
  assert.deepEqual(codesOf(failureOf(() => toOpenApi(TRUST, { update: yaml(NURSERY) }))), ['cannot-update'])
})

test('update: any document becomes any other, and its own Trust file changes nothing', () => {
  holds(fc.tuple(wholeDocument, wholeDocument, fc.boolean()), 60, ([first, second, isJson]) => {
    const update = isJson ? JSON.stringify(first, null, 1) : dump(first)
    assert.equal(toOpenApi(fromOpenApi(update).text, { update }).text, update)
    const trust = fromOpenApi(second).text
    assert.deepEqual(yaml(toOpenApi(trust, { update }).text), yaml(toOpenApi(trust).text))
  })
})

/** Updates `openapi.yaml` in a folder from a Trust file there, and gives the result. */
function updateIn(folder, input = 'api.yml', options = {}, target = 'openapi.yaml') {
  const result = toOpenApiFiles(join(folder, input), { ...options, update: join(folder, target) })
  writeFiles(result, result.folder)
  return result
}

test('update: the encoding and the byte-order mark stay', () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ]
  for (const encode of encodings) {
    for (const mark of ['', '\uFEFF']) {
      const bytesOf = (text) => encode(mark + text.replaceAll('\n', '\r\n').replace('growers', 'gröwers 🌳'))
      const folder = folderWith({ 'api.yml': withField(TRUST), 'openapi.yaml': bytesOf(NURSERY) })
      updateIn(folder)
      assert.deepEqual(readFileSync(join(folder, 'openapi.yaml')), bytesOf(WITH_FIELD))
    }
  }
})

test('update: a link stays a link, and the file keeps its mode', () => {
  const folder = folderWith({ 'api.yml': withField(TRUST), 'real/spec.yaml': NURSERY })
  const real = join(folder, 'real/spec.yaml')
  chmodSync(real, 0o666)
  symlinkSync(real, join(folder, 'openapi.yaml'))
  updateIn(folder)
  assert.ok(lstatSync(join(folder, 'openapi.yaml')).isSymbolicLink())
  assert.deepEqual([readFileSync(real, 'utf8'), statSync(real).mode & 0o777], [WITH_FIELD, 0o666])
})

test('update: what cannot be updated is named, and left alone', () => {
  const cases = [
    [undefined, {}, 'cannot-update', /does not exist/],
    ['', {}, 'empty-input', /empty/],
    ['name: shop\n', {}, 'wrong-kind', /no "openapi" key/],
    ['swagger: "2.0"\npaths: {}\n', {}, 'cannot-update', /Swagger 2\.0/],
    [TRUST, {}, 'cannot-update', /Trust file/],
    [`${NURSERY}paths: {}\n`, {}, 'duplicate-key', /twice/],
    [NURSERY, { format: 'json' }, 'cannot-update', /cannot make it JSON/],
    [NURSERY.replace('3.0.3', '3.1.0'), { strict: true }, 'version-changes', /3\.1, and the update makes it 3\.0/],
  ] as const
  for (const [text, options, code, message] of cases) {
    const files = { 'api.yml': TRUST, ...(text !== undefined && { 'openapi.yaml': text }) }
    const folder = folderWith(files)
    const [found] = failureOf(() => updateIn(folder, 'api.yml', options))
    assert.deepEqual([found.code, found.file, filesIn(folder)], [code, join(folder, 'openapi.yaml'), files])
    assert.match(found.message, message)
  }
})

test('update: a wrong call, and a lint error under --strict, write nothing', () => {
  const files = { 'api.yml': withField(TRUST).replace('listBeds', 'listSaplings'), 'openapi.yaml': NURSERY }
  const folder = folderWith(files)
  const calls = [`${UPDATE} out`, 'to-open-api api.yml --update -', 'to-open-api api.yml --update openapi.yaml --strict']
  assert.deepEqual([calls.map((call) => apifold(folder, call).status), filesIn(folder)], [[2, 2, 1], files])
})

test('update: --target decides the version, also for a document that is its own input', () => {
  const folder = folderWith({ 'api.yml': TRUST, 'openapi.yaml': NURSERY })
  assert.deepEqual(updateIn(folder, 'openapi.yaml', { target: '3.1' }).diagnostics, [])
  const text = filesIn(folder)['openapi.yaml']
  assert.match(text, /^# The nursery's API.*\nopenapi: "3\.1\.\d"\n[^]*# as on the signs/)
  assert.deepEqual(updateIn(folder, 'api.yml', { target: '3.1' }).files, [])
  assert.deepEqual(codesOf(updateIn(folder).diagnostics), ['version-changes'])
  assert.equal(filesIn(folder)['openapi.yaml'], NURSERY)
})

test('update: hints are content, and --plain takes them out again', () => {
  const trust =
    'defs: {Box: {type: obj, vars: {it: {param: T}}}, Crate: {type: obj, ext: {path: defs.Box, args: {T: {type: str}}}}}'
  const plain = `# Crates\n${toOpenApi(trust, { plain: true }).text}`
  const hinted = toOpenApi(trust, { update: plain }).text
  assert.deepEqual(yaml(hinted), toOpenApi(trust).document)
  assert.equal(toOpenApi(trust, { update: hinted, plain: true }).text, plain)
})

const SET = {
  'openapi.yaml': `openapi: 3.1.0 # root
info: {title: Rows, version: '1'}
paths:
  /rows:
    $ref: ./paths/rows.yaml
components:
  schemas:
    Id: {type: string} # short
`,
  'paths/rows.yaml': `# The rows
get:
  operationId: listRows
  tags: [rows]
  responses:
    '200':
      description: Rows # all of them
      content:
        application/json:
          schema:
            $ref: ../schemas/Row.yaml
`,
  'schemas/Row.yaml': `type: object # a row
properties:
  id:
    $ref: '../openapi.yaml#/components/schemas/Id'
  soil:
    $ref: './Soil.json'
`,
  'schemas/Soil.json': '{\n    "type": "string"\n}',
}

/** The set with its Trust files under `trust/`, and a way to edit those. */
function importedSet(options = {}, files: Record<string, string> = SET) {
  const folder = folderWith(files)
  writeFiles(fromOpenApiFiles(join(folder, 'openapi.yaml'), options), join(folder, 'trust'))
  const change = (from, to) => {
    const found = Object.entries(filesIn(folder)).find(([name, text]) => name.startsWith('trust/') && text.match(from))
    assert.ok(found, `no Trust file has ${from}`)
    writeFileSync(join(folder, found[0]), found[1].replace(from, to))
  }
  const openApi = () => Object.fromEntries(Object.entries(filesIn(folder)).filter(([name]) => !name.startsWith('trust/')))
  return { folder, change, openApi, update: (more = {}) => updateIn(folder, 'trust/openapi.yml', more) }
}

const LAYOUTS = { 'a file for each': {}, 'one file': { bundle: true }, 'a file for each tag': { layout: 'tag' } }

for (const [layout, options] of Object.entries(LAYOUTS)) {
  test(`update: from Trust with ${layout}, each change goes to its own file of a set`, () => {
    const { change, openApi, update } = importedSet(options)
    assert.deepEqual([update().files, update().diagnostics], [[], []])
    change('listRows', 'allRows')
    change(/^( +)id: (.*)/m, '$&\n$1next: $2')
    assert.deepEqual(update().diagnostics, [])
    assert.deepEqual(openApi(), {
      ...SET,
      'paths/rows.yaml': SET['paths/rows.yaml'].replace('listRows', 'allRows'),
      'schemas/Row.yaml': SET['schemas/Row.yaml'].replace(/ {2}id:(\n.*\n)/, '$&  next:$1'),
    })
  })

  test(`update: from Trust with ${layout}, a file that is no longer referred to stays, with a warning`, () => {
    const { folder, change, openApi, update } = importedSet(options)
    change(/^ +soil: .*\n/m, '')
    assert.deepEqual([codesOf(failureOf(() => update({ strict: true }))), openApi()], [['left-over'], SET])
    const [{ code, file }] = update().diagnostics
    assert.deepEqual([code, file], ['left-over', join(folder, 'schemas/Soil.json')])
    assert.deepEqual(
      [openApi()['schemas/Soil.json'], /soil/.test(openApi()['schemas/Row.yaml'])],
      [SET['schemas/Soil.json'], false],
    )
  })
}

test('update: a bundle finds its way back to aliases, and to a file that names itself', () => {
  const aliased = { ...SET, 'schemas/Row.yaml': 'properties:\n  a: &text {type: string, title: A}\n  b: *text\n  c: *text\n' }
  const { change, openApi, update } = importedSet({ bundle: true }, aliased)
  change(/(b: .*title: )A/, '$1B')
  update()
  assert.equal(openApi()['schemas/Row.yaml'], aliased['schemas/Row.yaml'].replace('b: *text', 'b: {type: string, title: B}'))
  const named = { 'openapi.yaml': NURSERY.replace('"#/', '"openapi.yaml#/') }
  for (const options of Object.values(LAYOUTS)) assert.deepEqual(importedSet(options, named).update().files, [])
})

test('update: a change that no file of a set can take is refused', () => {
  const root = SET['openapi.yaml'].replace('components:', '  /lines:\n    $ref: ./paths/rows.yaml\n$&')
  const twice = { ...SET, 'openapi.yaml': root, 'paths/rows.yaml': SET['paths/rows.yaml'].replace(/.*listRows\n/, '') }
  const { change, openApi, update } = importedSet({ bundle: true, noInfer: true }, twice)
  change('description: Rows', 'description: Only here')
  const [{ code, message }] = failureOf(update)
  assert.deepEqual([code, openApi()], ['cannot-update', twice])
  assert.match(message, /responses\/200\/description/)
})

test('update: a new Trust file becomes a new file of the set', () => {
  const { folder, change, openApi } = importedSet()
  writeFileSync(join(folder, 'trust/schemas/Sun.yml'), 'part: defs.Sun\ndefs: {Sun: {type: bool}}\n')
  change(/^( +)soil: .*/m, '$&\n$1sun: {src: Sun.yml, path: defs.Sun, opt: true}')
  const { stderr } = apifold(folder, 'to-open-api trust --no-lint --update openapi.yaml')
  assert.match(stderr, /^Updated schemas.Row\.yaml: 1 added\.\n.*\nWrote schemas.Sun\.yaml, which is new\.\n$/)
  assert.equal(openApi()['schemas/Sun.yaml'], 'type: boolean\n')
})

test('update: references to the root follow its name', () => {
  const { folder } = importedSet()
  const renamed = Object.entries(SET).map(([name, text]) => [
    name.replace('openapi', 'main'),
    text.replace('openapi.y', 'main.y'),
  ])
  const update = join(folderWith(Object.fromEntries(renamed)), 'main.yaml')
  assert.deepEqual(toOpenApiFiles(join(folder, 'trust/openapi.yml'), { update }).files, [])
})

test('update: a Trust set edits one file as its bundle', () => {
  const byTag = importedSet({ layout: 'tag' }, { 'openapi.yaml': NURSERY })
  assert.deepEqual(byTag.update().files, [])
  byTag.change(/^( +)bed:/m, withField)
  byTag.update()
  assert.deepEqual(byTag.openApi(), { 'openapi.yaml': WITH_FIELD })

  const { folder, change } = importedSet()
  const bundle = `# One file\n${toOpenApiFiles(join(folder, 'openapi.yaml'), { bundle: true }).files[0].text}`
  writeFileSync(join(folder, 'bundle.yaml'), bundle)
  change('listRows', 'allRows')
  assert.equal(updateIn(folder, 'trust/openapi.yml', {}, 'bundle.yaml').files.length, 1)
  assert.equal(filesIn(folder)['bundle.yaml'], bundle.replace('listRows', 'allRows'))
})

test('update: a Trust file that refers to OpenAPI files edits only the root', () => {
  const trust = fromOpenApi(SET['openapi.yaml']).text.replace('Rows', 'Lines')
  assert.equal(toOpenApi(trust, { update: SET['openapi.yaml'] }).text, SET['openapi.yaml'].replace('Rows', 'Lines'))
  const folder = folderWith({ ...SET, 'api.yml': trust })
  updateIn(folder)
  assert.deepEqual(filesIn(folder), { ...SET, 'api.yml': trust, 'openapi.yaml': SET['openapi.yaml'].replace('Rows', 'Lines') })
})

test('update: if one file of a set cannot be written, none is changed', () => {
  const { folder, change, openApi, update } = importedSet({}, { ...SET, taken: 'A file, where a folder is needed.' })
  const before = openApi()
  writeFiles({ files: [{ path: 'taken/Sun.yml', text: 'part: defs.Sun\ndefs: {Sun: {type: bool}}\n' }] }, join(folder, 'trust'))
  change(/^( +)soil: .*/m, '$&\n$1sun: {src: ../taken/Sun.yml, path: defs.Sun, opt: true}')
  assert.deepEqual([codesOf(failureOf(update)), openApi()], [['cannot-write'], before])
})
