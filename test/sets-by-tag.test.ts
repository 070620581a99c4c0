// `-l tag`: one file for each first tag.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { fromOpenApiFiles, toOpenApiFiles, writeFiles } from '../converters/node.ts'
import { codesOf, failureOf, openApi, read, ref, yaml } from './support/convert.ts'
import { filesIn, folderWith } from './support/folder.ts'
import { get, object, parsed, str } from './support/sets.ts'
import { test } from './support/test.ts'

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
