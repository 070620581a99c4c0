// Shapes that Trust Spec's own tool writes. docs/trust-tool.md has what was seen when it ran.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { toOpenApiFiles } from '../converters/node.ts'
import { codesOf, failureOf, openApiOf, ref } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { parsed, str } from './support/sets.ts'
import { test } from './support/test.ts'

const TREE = 'Tree: {type: obj, vars: {kind: {type: str}}}'
const kinds = (target, more = '') => `defs: {${TREE}, ${more} Kinds: {type: seq, item: {${target}}}}`
const itemsOf = (trust) => openApiOf(trust).components.schemas.Kinds.items

test('a path may lead to a place inside a def', () => {
  assert.deepEqual(itemsOf(kinds('path: defs.Tree/properties/kind')), ref('Tree/properties/kind'))
})

test('a def whose name looks like a place inside another keeps its references', () => {
  const trust = kinds('path: defs.Tree/properties/kind', 'Tree/properties/kind: {type: bool},')
  assert.deepEqual(itemsOf(trust), ref('Tree~1properties~1kind'))
})

test('a path with a slash that leads into no def is still a mistake', () => {
  for (const name of ['Bush/properties/kind', 'Tree/kind'])
    assert.deepEqual(codesOf(failureOf(() => itemsOf(kinds(`path: defs.${name}`)))), ['dangling-path'])
})

test('a path may be a pointer into an operation', () => {
  const pointer = '/paths/~1trees/get/responses/200/content/application~1json/schema'
  const trust = `ops: {/trees: [{name: list, type: GET, res: {type: str}}]}\n${kinds(`path: ${pointer}`)}`
  assert.deepEqual(itemsOf(trust), { $ref: `#${pointer}` })
})

test('a path may lead to a place inside a def of another file', () => {
  const folder = folderWith({
    'api.yml': 'defs: {Kinds: {type: seq, item: {src: common.yml, path: defs.Tree/properties/kind}}}',
    'common.yml': `defs: {${TREE}}`,
  })
  const files = parsed(toOpenApiFiles(join(folder, 'api.yml')).files)
  assert.deepEqual(files['api.yaml'].components.schemas.Kinds.items, {
    $ref: 'common.yaml#/components/schemas/Tree/properties/kind',
  })
  assert.deepEqual(files['common.yaml'].components.schemas.Tree.properties.kind, str)
})
