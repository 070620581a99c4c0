// `--target` on a description in several files.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { toOpenApiFiles } from '../converters/node.ts'
import { openApi, yaml } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const FILES = {
  'api.yaml': openApi(
    yaml(`{paths: {/a: {$ref: a.yaml}}, components: {
      securitySchemes: {cert: {type: mutualTLS}, key: {type: http, scheme: basic}},
      schemas: {X: {oneOf: [{$ref: Pair.yaml}, {type: array, items: {}}]}}}}`),
  ),
  'a.yaml': "get: {security: [{cert: []}, {key: [admin]}], responses: {'204': {description: Done}}}",
  'Pair.yaml': '{type: array, prefixItems: [{type: string}]}',
}

for (const bundle of [false, true]) {
  test(`what one file gives up in 3.0 counts in the others${bundle ? ', in a bundle' : ''}`, () => {
    const { files } = toOpenApiFiles(join(folderWith(FILES), 'api.yaml'), { target: '3.0', bundle })
    const root = yaml(files[0].text)
    const item = bundle ? root.paths['/a'] : yaml(files.find(({ path }) => path === 'a.yaml').text)
    assert.deepEqual(Object.keys(root.components.schemas.X), ['anyOf'])
    assert.deepEqual(item.get.security, [{ key: [] }])
  })
}
