import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { withoutPlainProperties } from '../converters/lint/plain-properties.ts'
import { fromPlain, toPlain } from '../formats/text/plain.ts'
import { test } from './support/test.ts'

const { oas3_0: passes } = createRequire(import.meta.url)('@stoplight/spectral-rulesets/dist/oas/schemas/validators.js')

const KEYS = 'type title description format nullable readOnly deprecated enum $ref example default items other'.split(' ')
const VALUES = [
  'string',
  'integer',
  'boolean',
  'number',
  'null',
  '#/components/schemas/Tree',
  'a b',
  '',
  true,
  1,
  null,
  [],
  ['a'],
  {},
]

function documentWith(property: unknown): any {
  const object = { properties: { property } }
  const schemas = { Tree: object, Row: { items: { allOf: [{ properties: { object } }] } } }
  return { openapi: '3.0.3', info: { title: 'Orchard', version: '1' }, paths: {}, components: { schemas } }
}

const lean = (document: unknown): any => toPlain(withoutPlainProperties(fromPlain(document, 100) as any))

test('leaving out the plain properties never changes what the schema of 3.0 says', () => {
  const singles = KEYS.flatMap((key) => VALUES.map((value) => ({ [key]: value })))
  for (const property of [...VALUES, ...singles, ...singles.map((one) => ({ type: 'string', ...one }))]) {
    const document = documentWith(property)
    assert.equal(passes(lean(document)), passes(document), JSON.stringify(property))
  }
})

test('a plain property is left out, but only in 3.0', () => {
  const document = documentWith({ type: 'string', description: 'Its name.' })
  assert.deepEqual(lean(document).components.schemas.Tree, { properties: {} })
  assert.deepEqual(lean({ ...document, openapi: '3.1.0' }).components, document.components)
})
