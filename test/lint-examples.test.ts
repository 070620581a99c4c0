// The judge is Ajv as it is usually run: on the whole schema, with nothing answered by us.
import assert from 'node:assert/strict'
import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { badExamples } from '../converters/lint/examples/examples.node.ts'
import { fromPlain } from '../formats/text/plain.ts'
import { byName, holds } from './support/property.ts'
import { test } from './support/test.ts'

const name = fc.constantFrom('a', 'b', 'ab')
const scalar = fc.constantFrom('a', 'b', 'ab', '', 0, 1, 2, 2.5, 6, true, null)
const around = (inner) => fc.oneof(scalar, fc.array(inner, { maxLength: 3 }), byName(name, inner))
const VALUES = fc.sample(around(around(scalar)), { seed: 1414, numRuns: 40 })
const type = fc.constantFrom('string', 'integer', 'number', 'object', 'array', 'null', 'boolean')
const names = fc.uniqueArray(name, { maxLength: 2 })
const each = (keys: string, value) => keys.split(' ').map((key) => value.map((one) => [key, one]))

function schemas(depth: number, referring: boolean) {
  const inner =
    depth > 0 && fc.oneof({ weight: 6, arbitrary: schemas(depth - 1, referring) }, { weight: 1, arbitrary: fc.boolean() })
  const keyword = fc.oneof(
    ...each('type', fc.oneof(type, fc.uniqueArray(type, { minLength: 1 }))),
    ...each('minimum exclusiveMaximum multipleOf minLength maxItems minProperties', fc.integer({ min: 1, max: 2 })),
    ...each('const', scalar),
    ...each('enum', fc.uniqueArray(scalar, { minLength: 1 })),
    ...each('pattern', fc.constantFrom('^a', 'b$')),
    ...each('uniqueItems', fc.boolean()),
    ...each('required', names),
    ...each('dependentRequired', byName(name, names)),
    ...(referring ? each('$ref', fc.constant('#/components/schemas/Other')) : []),
    ...(inner
      ? [
          ...each('not if then else items contains additionalProperties propertyNames unevaluatedProperties', inner),
          ...each('allOf anyOf oneOf prefixItems', fc.array(inner, { minLength: 1, maxLength: 2 })),
          ...each('properties patternProperties dependentSchemas', byName(name, inner)),
        ]
      : []),
  )
  return fc.array(keyword, { maxLength: 3 }).map((entries) => Object.fromEntries(entries as [string, unknown][]))
}

test('an example is at fault exactly where Ajv refuses it', () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false })
  let [refused, all] = [0, 0]
  holds(fc.tuple(schemas(2, true), schemas(1, false)), 150, ([schema, Other]) => {
    const components = { schemas: { Other, One: { ...schema, examples: VALUES } } }
    const validate = ajv.compile({ ...schema, components: { schemas: { Other } } })
    const expected = VALUES.flatMap((value, index) => (validate(value) ? [] : [index]))
    const found = badExamples(fromPlain({ openapi: '3.1.0', components }, 100) as never, () => true)
    assert.deepEqual(
      found.map(({ path }) => path[4]),
      expected,
    )
    refused += expected.length
    all += VALUES.length
  })
  assert.ok(refused > all / 10 && refused < all / 2, `${refused} of ${all}`)
})
