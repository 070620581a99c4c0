// Descriptions in many files.
import assert from 'node:assert/strict'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromOpenApi } from '../src/converters/index.ts'
import { checkFiles, fromOpenApiFiles, lintFiles, toOpenApiFiles, writeFiles } from '../src/converters/node.ts'
import { codesOf, failureOf, openApi, openApiOf, read, ref, withSchemas, yaml } from './support/convert.ts'
import { filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

const to = ($ref) => ({ $ref })
const str = { type: 'string' }
const object = (properties) => ({ type: 'object', properties })
const get = (schema, more = {}) => ({
  get: { ...more, responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } } },
})
const parsed = (files) => Object.fromEntries(files.map(({ path, text }) => [path, yaml(text)]))

/** Converts a set to Trust and back, from the root file and from the folder. Gives the Trust files. */
function setComesBack(files, root = Object.keys(files)[0]) {
  const source = folderWith(files)
  const trust = fromOpenApiFiles(join(source, root), { root: source })
  const folder = folderWith()
  const [rootFile] = writeFiles(trust, folder)
  assert.deepEqual(parsed(toOpenApiFiles(rootFile, { root: folder }).files), files)
  assert.deepEqual(parsed(toOpenApiFiles(folder).files), files)
  assert.ok(checkFiles(join(source, root), { root: source }).ok)
  const bundles = [
    openApiOf(fromOpenApiFiles(join(source, root), { root: source, bundle: true }).files[0].text),
    yaml(toOpenApiFiles(rootFile, { root: folder, bundle: true }).files[0].text),
  ]
  assert.deepEqual(bundles[0], bundles[1])
  return { trust: parsed(trust.files), diagnostics: trust.diagnostics, bundle: bundles[0] }
}

const SET = {
  'api/openapi.yaml': openApi(
    {
      paths: {
        '/pets': to('paths/pets.yaml'),
        '/a/{b}': to('./paths/all.yaml#/~1a~1%7Bb%7D'),
        '/op': { get: to('paths/op.yaml') },
      },
      components: {
        schemas: { Animal: to('../shared/Pet.json'), Own: object({ name: to('../shared/Pet.json#/properties/name') }) },
      },
    },
    '3.0.3',
  ),
  'api/paths/pets.yaml': get(to('../../shared/Pet.json'), { parameters: [to('../common.yaml#/parameters/limit')] }),
  'api/paths/all.yaml': {
    '/a/{b}': get(to('../other%20folder/Pet.yaml'), {
      parameters: [{ name: 'b', in: 'path', required: true, schema: str, examples: { one: to('../example.yaml') } }],
    }),
  },
  'api/paths/op.yaml': get(to('../common.yaml#/definitions/a~1b')).get,
  'api/example.yaml': { value: { $ref: 'data.yaml' } },
  'api/common.yaml': {
    note: 'kept',
    parameters: { limit: { name: 'limit', in: 'query', schema: to('#/definitions/a~1b') } },
    definitions: { 'a/b': str, Unused: str },
  },
  'api/other folder/Pet.yaml': {
    allOf: [to('../../shared/Pet.json'), object({ self: to('#'), own: to('../openapi.yaml#/components/schemas/Own') })],
  },
  'shared/Pet.json': object({ name: { ...str, nullable: true }, owner: to('parts.yaml#/components/schemas/Owner') }),
  'shared/parts.yaml': { components: { schemas: { Owner: object({ pet: to('Pet.json') }) } } },
}

test('every kind of part comes back identical, with one Trust file each in the same folders', () => {
  const { trust, diagnostics } = setComesBack(SET)
  assert.deepEqual(diagnostics, [])
  assert.deepEqual(
    Object.keys(trust).toSorted(),
    Object.keys(SET)
      .map((name) => name.replace(/\.\w+$/, '.yml'))
      .toSorted(),
  )
  assert.deepEqual(trust['api/openapi.yml'].ops['/pets'], [{ type: 'ALL', src: 'paths/pets.yml', path: 'ops./pets' }])
  assert.deepEqual(trust['api/other folder/Pet.yml'].defs.Pet.mix, [{ src: '../../shared/Pet.yml', path: 'defs.Pet' }])
  assert.deepEqual(trust['shared/Pet.yml'].defs.Pet.vars.name, { type: 'str', opt: true, null: true })
})

test('a bundle is valid, has no file name, and names each part once', async () => {
  const { bundle } = setComesBack(SET)
  assert.deepEqual(Object.keys(bundle.components.schemas).toSorted(), ['Animal', 'Own', 'Owner', 'Pet', 'Unused', 'a_b'])
  assert.deepEqual(bundle.components.schemas.Own.properties.name, to('#/components/schemas/Animal/properties/name'))
  assert.deepEqual(bundle.components.examples.example, SET['api/example.yaml'])
  delete bundle.components.examples.example.value
  assert.doesNotMatch(JSON.stringify(bundle), /\.(ya?ml|json)["#]/)
  await assertOfficial(bundle)
})

test('equal base names get names that do not depend on the order of discovery', () => {
  const parts = {
    'a/Pet.yaml': object({ a: str }),
    'b/Pet.yaml': object({ b: str }),
    'b/Pet.json': object({ c: str }),
    'b/pet.yaml': object({ d: str }),
  }
  const bundleOf = (names) => setComesBack({ 'api.yaml': openApi({ paths: { '/': get({ anyOf: names.map(to) }) } }), ...parts })
  const [forth, back] = [bundleOf(Object.keys(parts)), bundleOf(Object.keys(parts).toReversed())]
  assert.deepEqual(forth.bundle.components, back.bundle.components)
  assert.deepEqual(forth.bundle.components.schemas.a_Pet, parts['a/Pet.yaml'])
  for (const names of [forth.bundle.components.schemas, forth.trust])
    assert.equal(new Set(Object.keys(names).map((name) => name.toLowerCase())).size, Object.keys(names).length)
})

test('a variant that a bundle renames keeps its tag', () => {
  const pet = { oneOf: [to('#/Cat'), to('#/Dog')], discriminator: { propertyName: 'kind', mapping: { dog: 'Dog' } } }
  const { bundle } = setComesBack({
    'api.yaml': withSchemas({ Cat: str, Dog: str, Pet: to('pets.yaml#/Pet') }),
    'pets.yaml': { Pet: pet, Cat: object({}), Dog: object({}) },
  })
  assert.deepEqual(bundle.components.schemas.Pet.discriminator.mapping, { dog: ref('pets_Dog').$ref, Cat: ref('pets_Cat').$ref })
})

test('sections, whole documents and odd spellings of a reference come back', () => {
  setComesBack({
    'api.json': openApi({ paths: to('paths.yaml'), components: { schemas: to('index.yaml') } }),
    'paths.yaml': { '/a': get(to('other.yaml#/components/schemas/B')) },
    'index.yaml': { A: { anyOf: [to('A.yaml#'), to('C.yml')] } },
    'other.yaml': withSchemas({ B: to('other.yaml#/components/schemas/C'), C: str }),
    'A.yaml': str,
    'C.yml': { $defs: { d: str }, items: to('#/$defs/d') },
  })
})

test('path items that refer to each other end', () => {
  setComesBack({ 'api.yaml': openApi({ paths: { '/a': to('a.yaml') } }), 'a.yaml': to('b.yaml'), 'b.yaml': to('a.yaml') })
})

test('a dangling or remote reference is kept, with a warning', () => {
  const uris = [
    'gone.yaml',
    'gone.yaml#/components/schemas/A',
    'A.yaml#/gone',
    '#/components/schemas/Gone',
    'https://example.com/a.yaml',
  ]
  const { diagnostics } = setComesBack({ 'api.yaml': withSchemas({ A: { anyOf: uris.map(to) } }), 'A.yaml': str })
  assert.deepEqual(
    diagnostics.map(({ code, severity }) => `${severity} ${code}`),
    [...Array(4).fill('warning dangling-reference'), 'warning remote-reference'],
  )
})

test('another format renames the files and the references to them', () => {
  const folder = folderWith()
  writeFiles(
    fromOpenApiFiles(join(folderWith({ 'api.yaml': withSchemas({ A: to('B.yaml') }), 'B.yaml': str }), 'api.yaml')),
    folder,
  )
  assert.deepEqual(parsed(toOpenApiFiles(folder, { format: 'json' }).files), {
    'api.json': withSchemas({ A: to('B.json') }),
    'B.json': str,
  })
})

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

test('an allOf that goes in a circle through two files comes back', () => {
  setComesBack({
    'api.yaml': withSchemas({ A: { allOf: [to('B.yaml'), object({})] } }),
    'B.yaml': { allOf: [to('api.yaml#/components/schemas/A'), object({})] },
  })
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

function splitByTag(document) {
  const result = fromOpenApiFiles(join(folderWith({ 'shop.json': document }), 'shop.json'), { layout: 'tag' })
  const folder = folderWith()
  const [root] = writeFiles(result, folder)
  for (const input of [root, folder]) assert.deepEqual(parsed(toOpenApiFiles(input).files), { 'shop.yaml': document })
  return { folder, files: parsed(result.files) }
}

test('-l tag gives each tag what only it uses, and nothing stands twice', () => {
  const tagged = (tag, name) => get(ref(name), { tags: [tag, 'second'] }).get
  const paths = {
    '/a': { parameters: [{ name: 'p', in: 'query' }], get: tagged('pets', 'Pet'), put: tagged('users', 'User') },
    '/b': get(ref('Id')),
  }
  const schemas = {
    Pet: object({ id: ref('Id'), toy: ref('Toy') }),
    Toy: str,
    User: object({ id: ref('Id') }),
    Id: str,
    Unused: str,
  }
  const { files, folder } = splitByTag(openApi({ paths, components: { schemas } }))
  assert.deepEqual(files['shop.yml'].parts, ['pets.yml', 'users.yml', 'shared.yml'])
  assert.deepEqual(
    Object.values<any>(files).map(({ defs = {} }) => Object.keys(defs)),
    [[], ['Pet', 'Toy'], ['User'], ['Id', 'Unused']],
  )
  assert.deepEqual(files['pets.yml'].defs.Pet.vars.id, { src: 'shared.yml', path: 'defs.Id', opt: true })
  assert.deepEqual(codesOf(failureOf(() => toOpenApiFiles(join(folder, 'pets.yml')))).slice(0, 1), ['only-a-part'])
})

test('-l tag keeps generics, traits, ADTs and everything else', () => {
  for (const name of [
    'examples/orchard.yaml',
    'corpus/written/streams-3.2.yaml',
    'node_modules/@readme/oas-examples/3.0/json/readme-legacy.json',
  ]) {
    const document = yaml(read(name))
    Object.values<any>(document.paths).forEach((item, index) => item.get && (item.get.tags = [`tag ${index % 3}`]))
    splitByTag(document)
  }
})

test('no tag places a file outside the folder, and names differ in more than case', () => {
  const tags = [
    '../../up',
    '/etc/x',
    'a\\b',
    'Pets',
    'pets',
    'PETS',
    '',
    '..',
    'con',
    'shop',
    'shared',
    '日本',
    'x'.repeat(400),
    'a\u0000\n',
  ]
  const { folder } = splitByTag(
    openApi({ paths: Object.fromEntries(tags.map((tag, index) => [`/${index}`, get(str, { tags: [tag] })])) }),
  )
  const names = Object.keys(filesIn(folder))
  assert.equal(new Set(names.map((name) => name.toLowerCase())).size, tags.length + 1)
  for (const name of names) assert.match(name, /^[\p{L}\d_-]{1,60}\.yml$/u)
})

/** A folder with the Trust form of a set whose root is `api.yaml`. */
function imported(files) {
  const folder = folderWith()
  writeFiles(fromOpenApiFiles(join(folderWith(files), 'api.yaml')), folder)
  return folder
}

async function errorsIn(result) {
  const [root] = writeFiles(result, folderWith())
  return (await lintFiles(root)).diagnostics.filter(({ code, severity }) => severity === 'error' || code === 'dangling-reference')
}

test('an operation added outside what a part stands for is refused', () => {
  const folder = imported({ 'api.yaml': openApi({ paths: { '/a': to('a.yaml') } }), 'a.yaml': get(str) })
  appendFileSync(join(folder, 'a.yml'), '  /new: [{type: GET}]\n')
  const [found, ...others] = failureOf(() => toOpenApiFiles(join(folder, 'api.yml')))
  assert.deepEqual([found.code, found.excerpt, others], ['outside-part', '  /new: [{type: GET}]', []])
})

test('a def added to a bare schema is found again', async () => {
  const pet = { ...object({ toy: ref('Toy') }), components: { schemas: { Toy: str } } }
  const files = { 'api.yaml': openApi({ paths: { '/a': get(to('pet.yaml')) } }), 'pet.yaml': pet }
  assert.deepEqual(Object.keys(setComesBack(files).trust['pet.yml'].defs), ['pet', 'Toy'])
  assert.deepEqual(await errorsIn(toOpenApiFiles(join(imported(files), 'api.yml'))), [])
})

test("a pointer into another file's $defs survives the way to 3.0", async () => {
  const part = { ...object({ i: to('#/$defs/In') }), $defs: { In: { type: 'integer' } } }
  const root = withSchemas({ A: to('a.json'), I: to('a.json#/$defs/In') })
  const file = join(imported({ 'api.yaml': root, 'a.json': part }), 'api.yml')
  assert.deepEqual(await errorsIn(toOpenApiFiles(file, { target: '3.0' })), [])
  const bundle = yaml(toOpenApiFiles(file, { target: '3.0', bundle: true }).files[0].text)
  assert.deepEqual(bundle.components.schemas.I, { type: 'integer' })
})

test('a child that a bundle renames keeps its tag', () => {
  const Animal = { ...object({ kind: str }), discriminator: { propertyName: 'kind' } }
  const { bundle } = setComesBack({
    'api.yaml': withSchemas({ Dog: str, Both: object({ dog: to('base.yaml#/components/schemas/Dog') }) }),
    'base.yaml': withSchemas({ Animal, Dog: { allOf: [ref('Animal')] } }),
  })
  assert.deepEqual(bundle.components.schemas.Animal.discriminator.mapping, { Dog: ref('base_Dog').$ref })
})

test('the name that the root gives a bare schema is its tag', () => {
  const { bundle } = setComesBack({
    'api.yaml': withSchemas({ Cat: to('cat.yaml'), Pet: { oneOf: [to('cat.yaml')], discriminator: { propertyName: 'kind' } } }),
    'cat.yaml': object({ kind: str }),
  })
  assert.deepEqual(bundle.components.schemas.Pet, { oneOf: [ref('Cat')], discriminator: { propertyName: 'kind' } })
})

test('a file that is named where OpenAPI has no reference draws one warning', () => {
  const document = openApi({ servers: to('servers.yaml'), 'x-intro': to('intro.md') })
  const { diagnostics } = fromOpenApiFiles(join(folderWith({ 'api.yaml': document }), 'api.yaml'))
  assert.deepEqual(codesOf(diagnostics), ['unfollowed-reference'])
  assert.match(diagnostics[0].message, /"servers.yaml".*1 more/)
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
