// Trust written by hand in many files.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { fromOpenApi } from '../converters/index.ts'
import { checkFiles, fromOpenApiFiles, toOpenApiFiles } from '../converters/node.ts'
import { codesOf, failureOf, ref, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { parsed, to } from './support/sets.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

const BY_HAND = {
  'api.yml': `
openapi: 3.0.3
ops:
  /pets: [{type: GET, mix: [{src: lib/base.yml, path: traits.Paged}], res: {src: lib/base.yml, path: defs.Page, args: {T: {path: defs.Pet}}}}]
defs:
  Pet: {type: obj, mix: [{src: lib/base.yml, path: defs.Meta}], ext: {src: lib/base.yml, path: defs.Meta}}
`,
  'lib/base.yml': `
traits:
  Paged: {params: [{name: after, path: defs.Cursor}]}
defs:
  Page: {type: obj, vars: {items: {type: seq, item: {param: T}}, meta: {path: defs.Meta}}}
  Meta: {type: obj, vars: {next: {path: defs.Cursor}}}
  Cursor: {type: str, 'null': true}
`,
}

test('generics, traits and mix work across files', async () => {
  const root = join(folderWith(BY_HAND), 'api.yml')
  const files = parsed(toOpenApiFiles(root, { plain: true }).files)
  const base = (name) => to(`lib/base.yaml#/components/schemas/${name}`)
  assert.deepEqual(files['api.yaml'].components.schemas.PageOfPet.properties, {
    items: { type: 'array', items: ref('Pet') },
    meta: base('Meta'),
  })
  assert.deepEqual(
    files['api.yaml'].components.schemas.Pet.allOf.map((member) => member.properties?.next ?? member),
    [base('Meta'), base('Cursor')],
  )
  assert.deepEqual(files['api.yaml'].paths['/pets'].get.parameters[0].schema, base('Cursor'))
  assert.deepEqual(files['lib/base.yaml'].components.schemas.Cursor, { type: 'string', nullable: true })
  await assertOfficial(yaml(toOpenApiFiles(root, { bundle: true }).files[0].text))
  assert.ok(checkFiles(root).ok)
})

test('the mistakes of all files come in one run, each in its file', () => {
  const folder = folderWith({
    ...BY_HAND,
    'lib/base.yml': BY_HAND['lib/base.yml'].replace('Page:', 'Pages:').replace('type: str', 'type: strr'),
  })
  const found = failureOf(() => toOpenApiFiles(join(folder, 'api.yml')))
  assert.deepEqual(
    found.map(({ code, file, line }) => [code, file!.slice(folder.length + 1), line]),
    [
      ['dangling-path', 'api.yml', 4],
      ['unknown-type', join('lib', 'base.yml'), 7],
    ],
  )
})

test('a mix that goes in a circle through two files is a mistake', () => {
  const mixing = (name, other) => `defs: {${name}: {type: obj, mix: [{src: ${other}.yml, path: defs.${other}}]}}`
  assert.deepEqual(
    codesOf(failureOf(() => toOpenApiFiles(join(folderWith({ 'A.yml': mixing('A', 'B'), 'B.yml': mixing('B', 'A') }), 'A.yml')))),
    ['mix-cycle'],
  )
})

test('a folder of several descriptions needs an output folder', () => {
  const folder = folderWith({ 'a.yml': 'defs: {}', 'b/c.yml': 'ops: {}', 'other.yaml': 'name: no API' })
  assert.deepEqual(
    toOpenApiFiles(folder)
      .files.map(({ path }) => path)
      .toSorted(),
    ['a.yaml', 'b/c.yaml'],
  )
  assert.deepEqual(codesOf(failureOf(() => toOpenApiFiles(folder, { bundle: true }))), ['several-roots'])
})

test('the generics of a bundle come back, also where their arguments were renamed', () => {
  const page = (src) => `{path: defs.Page, args: {T: {src: ${src}, path: defs.User}}}`
  const folder = folderWith({
    'api.yml': `defs: {Page: {type: obj, vars: {item: {param: T}}}, Both: {type: obj, vars: {a: ${page('a.yml')}, b: ${page('b.yml')}}}}`,
    'a.yml': 'defs: {User: {type: str}}',
    'b.yml': 'defs: {User: {type: int}}',
  })
  const { text, diagnostics } = fromOpenApi(toOpenApiFiles(join(folder, 'api.yml'), { bundle: true }).files[0].text)
  assert.deepEqual([diagnostics, yaml(text).defs.Both.vars.b], [[], { path: 'defs.Page', args: { T: { path: 'defs.b_User' } } }])
})

const LENT = {
  'api.yml': `openapi: 3.1.0
info: {title: A, version: '1'}
ops:
  /a:
    - type: GET
      mix: [{src: lib/page.yml, path: traits.Paged}]
      res: {src: lib/page.yml, path: defs.Page, args: {T: {type: str}}}
`,
  'lib/page.yml': `openapi: 3.1.0
info: {title: B, version: '1'}
traits: {Paged: {params: [{name: limit, loc: query, type: int}]}}
defs: {Page: {type: obj, vars: {box: {src: box.yml, path: defs.Box, args: {T: {param: T}}}}}}
`,
  'lib/box.yml': "{openapi: 3.1.0, info: {title: C, version: '1'}, defs: {Box: {type: obj, vars: {item: {param: T}}}}}",
}
const lent = () =>
  Object.fromEntries(toOpenApiFiles(join(folderWith(LENT), 'api.yml')).files.map(({ path, text }) => [path, text]))

test('generics and traits of other files come back to them', () => {
  const { files, diagnostics } = fromOpenApiFiles(join(folderWith(lent()), 'api.yaml'))
  assert.deepEqual(diagnostics, [])
  assert.deepEqual(parsed(files), parsed(Object.entries(LENT).map(([path, text]) => ({ path, text }))))
})

test('a borrowed generic stays a copy where its home has changed or is gone, and nothing is lost', () => {
  const files = lent()
  for (const set of [
    { ...files, 'lib/box.yaml': files['lib/box.yaml'].replace('item', 'thing') },
    { 'api.yaml': files['api.yaml'] },
  ]) {
    const root = join(folderWith(set), 'api.yaml')
    assert.ok(parsed(fromOpenApiFiles(root).files)['api.yml'].defs.Page)
    assert.ok(checkFiles(root).ok)
  }
})
