// OpenAPI descriptions in many files.
import assert from 'node:assert/strict'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkFiles, fromOpenApiFiles, lintFiles, toOpenApiFiles, writeFiles } from '../converters/node.ts'
import { codesOf, failureOf, openApi, openApiOf, ref, withSchemas, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { get, object, parsed, str, to } from './support/sets.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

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

test('an allOf that goes in a circle through two files comes back', () => {
  setComesBack({
    'api.yaml': withSchemas({ A: { allOf: [to('B.yaml'), object({})] } }),
    'B.yaml': { allOf: [to('api.yaml#/components/schemas/A'), object({})] },
  })
})
