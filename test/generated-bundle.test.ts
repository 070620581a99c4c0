// A program that uses one group of a generated client pays for no other.
import assert from 'node:assert/strict'
import { buildSync } from 'esbuild'
import { generate } from '../converters/generate.ts'
import { pathOf } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const API = `trust: 2
info: {title: Farm, version: '1'}
ops:
  GET /trees: {name: listTrees, tags: [trees], res: Page<Tree>}
  GET /hives: {name: listHives, tags: [hives], res: Page<Hive>}
  GET /health: {name: checkHealth, res: Health}
defs:
  Page<T>: {vars: {items: seq<T>}}
  Tree: {vars: {treeRings: int, crop: Crop}}
  Crop: {vars: {cropGrams: int}}
  Hive: {vars: {hiveBees: int}}
  Health: {vars: {healthUptime: int}}
  Barn: {vars: {barnBales: int}}
`

/** Which of the paths and fields above are in a bundle of one export, and whether zod is. A codec names its fields. */
function bundleOf(name: string, file = 'index') {
  const { files } = generate(API, { language: 'typescript', role: 'client' })
  const resolveDir = folderWith(Object.fromEntries(files.map(({ path, text }) => [path, text])))
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${name} } from './${file}.js'`, resolveDir },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
    metafile: true,
    nodePaths: [pathOf('node_modules')],
  })
  const marks = '/trees /hives /health treeRings cropGrams hiveBees healthUptime barnBales'.split(' ')
  return {
    marks: marks.filter((mark) => outputFiles[0].text.includes(mark)).join(' '),
    hasZod: Object.keys(metafile.inputs).some((path) => path.includes('node_modules/zod/')),
  }
}

test('a bundle of one group holds no other group, no codec of an unrelated model and no zod', () => {
  assert.deepEqual(bundleOf('createTreesClient'), { marks: '/trees treeRings cropGrams', hasZod: false })
  assert.deepEqual(bundleOf('createHivesClient'), { marks: '/hives hiveBees', hasZod: false })
})

test('a bundle of the whole client holds every group, and still no unused codec and no zod', () => {
  const marks = '/trees /hives /health treeRings cropGrams hiveBees healthUptime'
  assert.deepEqual(bundleOf('createClient'), { marks, hasZod: false })
})

test('zod comes in with a schema', () => {
  assert.equal(bundleOf('TreeDto', 'schemas').hasZod, true)
})
