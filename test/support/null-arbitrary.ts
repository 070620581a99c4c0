// Documents that crowd the places where versions differ: every way to say null, around every kind of schema.
import fc from 'fast-check'
import { ref, withSchemas } from './convert.ts'
import { merged, someOf } from './property.ts'

const NAMES = ['A', 'B', 'C', 'D']
const pick = (...values) => fc.constantFrom<any>(...values)
const listOf = (item) => fc.array(item, { minLength: 1, maxLength: 3, size: 'max' })
const tagged = (tag) => ({ required: ['k'], properties: { k: { enum: [tag] } } })
const OBJECTS = [{}, { properties: { a: { type: 'string' } } }, tagged('a'), tagged('b'), { additionalProperties: false }]

function leafOf(is30) {
  const typed = (type) => (is30 ? pick({ type }, { type, nullable: true }) : pick({ type }, { type: [type, 'null'] }))
  const later = [
    { type: 'null' },
    { const: 'a' },
    { type: 'string', const: 'a' },
    { type: 'null', const: 'a' },
    { type: ['null', 'string', 'integer'] },
    { type: ['array', 'string'], prefixItems: [{ type: 'integer' }], items: { type: 'string' } },
    { type: ['object', 'string'], patternProperties: { '^a': {} }, additionalProperties: false },
    { type: 'array', unevaluatedItems: { type: 'string' } },
    { type: 'object', additionalProperties: { type: 'integer' }, propertyNames: { maxLength: 1 } },
    { contentMediaType: 'image/png' },
  ]
  return fc.oneof(
    typed('string'),
    merged(typed('object'), pick(...OBJECTS)),
    pick(...OBJECTS, { enum: ['a', 1] }, { enum: ['a', null] }),
    is30 ? pick({ nullable: true, enum: [null] }) : pick(...later),
  )
}

function schemaOf(is30, later, depth) {
  const leaf = leafOf(is30)
  if (later.length === 0 && depth === 0) return leaf
  const reference = later.length > 0 ? pick(...later).map(ref) : leaf
  if (depth === 0) return fc.oneof(leaf, reference)
  const inner = schemaOf(is30, later, depth - 1)
  const only = fc.constant(is30 ? { nullable: true, enum: [null] } : { type: 'null' })
  const choice = (members) => fc.tuple(pick('oneOf', 'anyOf'), members).map(([key, list]) => ({ [key]: list }))
  const withNull = (members) => fc.tuple(members, only).map(([list, last]: any) => [...list, last])
  const variants = fc.uniqueArray(reference, { minLength: 1, maxLength: 2, selector: JSON.stringify })
  const shape = fc.oneof(
    inner,
    fc
      .tuple(reference, fc.subarray([...OBJECTS, { type: 'object' }], { maxLength: 1 }))
      .map(([first, rest]) => ({ allOf: [first, ...rest] })),
    choice(fc.oneof(listOf(inner), withNull(listOf(inner)), withNull(fc.tuple(inner)), withNull(fc.tuple(inner)))),
    merged(choice(fc.oneof(variants, withNull(variants))), fc.constant({ discriminator: { propertyName: 'k' } })),
    fc.record({ type: fc.constant('object'), properties: fc.record({ a: inner }) }),
  )
  const beside = {
    description: pick('Text.'),
    type: is30 ? pick('object') : pick('object', ['object', 'null'], ['object', 'string'], 'null'),
    properties: pick({ b: { type: 'integer' } }),
    additionalProperties: pick(false),
    enum: pick(['a'], ['a', null]),
    not: inner,
    ...(is30 ? {} : { patternProperties: pick({ '^a': {} }), const: pick('a', null) }),
  }
  const nullable = is30 ? pick({}, { nullable: true }) : pick({})
  return merged(shape, nullable, fc.oneof(pick({}), someOf(beside, 1)))
}

export function nullHeavyDocument(version) {
  const schemas = NAMES.map((name, index) => [
    name,
    schemaOf(version.startsWith('3.0'), NAMES.slice(index + 1), index < 2 ? 2 : 1),
  ])
  return fc.record(Object.fromEntries(schemas)).map((all) => JSON.parse(JSON.stringify(withSchemas(all, version))))
}
