// Valid documents whose schemas use few names and values, so that their keywords meet and sample values hit them.
import fc from 'fast-check'
import { ref, withSchemas } from './convert.ts'
import { byName, merged, someOf } from './property.ts'

const NAMES = ['A', 'B', 'C', 'D']
const property = fc.constantFrom('a', 'b', 'k')
const small = fc.integer({ min: 0, max: 3 })
const value = fc.constantFrom('a', 'b', 'ab', 1, 2, 2.5, true, null, [], { a: 1 })
const word = fc.constantFrom('object', 'object', 'array', 'string', 'integer', 'number', 'boolean')
const listOf = (item, maxLength = 3) => fc.array(item, { minLength: 1, maxLength, size: 'max' })
const setOf = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: (one) => JSON.stringify(one) })

/**
 * `later` are the schemas that may be referred to about the same value. A reference inside a property or an item may lead to
 * any, so that there is recursion but no circle.
 */
function schemaOf(is30, later, depth) {
  const reference = later.length > 0 ? fc.constantFrom(...later).map(ref) : fc.constant({})
  const scalars = {
    enum: setOf(value),
    required: setOf(property),
    minimum: small,
    maximum: small,
    multipleOf: fc.constantFrom(2, 3, 0.5),
    minLength: small,
    pattern: fc.constantFrom('^a', 'b$', '^(a)\\1', '(b)\\1$'),
    maxItems: small,
    minProperties: small,
    description: fc.constant('Text.'),
    ...(is30 ? {} : { const: value, exclusiveMinimum: small, dependentRequired: byName(property, setOf(property), 1) }),
  }
  const typed = is30
    ? fc.record({ type: word, nullable: fc.boolean() }, { requiredKeys: ['type'] })
    : fc.record({ type: fc.oneof(word, word, setOf(fc.oneof(word, fc.constant('null'), fc.constant('null')))) })
  const untyped = is30 ? fc.constantFrom({}, {}, {}, {}, {}, { nullable: true }) : fc.constant({})
  const only = fc.constantFrom(is30 ? { nullable: true, enum: [null] } : { type: 'null' })
  const bounds = is30 ? [fc.record({ type: fc.constant('number'), minimum: small, exclusiveMinimum: fc.boolean() })] : []
  const leaf = fc.oneof(
    merged(fc.oneof(typed, typed, untyped), someOf(scalars, 1)).map(withItems),
    reference,
    reference,
    only,
    ...bounds,
  )
  if (depth === 0) return leaf
  const [same, inner] = [schemaAt(is30, later, depth - 1), schemaAt(is30, NAMES, depth - 1)]
  const rest = fc.oneof(inner, fc.boolean())
  const objects = {
    properties: byName(property, inner),
    required: scalars.required,
    additionalProperties: rest,
    ...(is30 ? {} : { patternProperties: byName(fc.constantFrom('^a', 'b'), inner, 1), unevaluatedProperties: rest }),
  }
  const arrays = { items: inner, ...(is30 ? {} : { prefixItems: listOf(inner, 2), contains: inner, minContains: small }) }
  const logic = {
    allOf: listOf(same),
    oneOf: listOf(same),
    anyOf: listOf(same),
    not: same,
    // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword
    ...(is30 ? {} : { if: same, then: same, else: same, dependentSchemas: byName(property, same, 1) }),
  }
  const object = merged(
    fc.constantFrom({ type: 'object' }, {}),
    fc.record({ properties: objects.properties }),
    someOf(objects, 1),
  )
  const child = fc.tuple(reference, object).map((allOf) => ({ allOf }))
  const choice = fc.tuple(fc.constantFrom('oneOf', 'anyOf', 'allOf'), listOf(same)).map(([key, members]) => ({ [key]: members }))
  const tagged =
    later.length > 0 ? [fc.record({ oneOf: setOf(reference), discriminator: fc.constant({ propertyName: 'k' }) })] : []
  const start = fc.oneof(typed, untyped, untyped)
  return fc
    .oneof(
      leaf,
      object,
      merged(start, fc.oneof(child, choice, choice, ...tagged), fc.oneof(untyped, untyped, someOf(objects, 1))),
      merged(start, fc.oneof(untyped, reference), someOf({ ...scalars, ...logic }, 1), someOf(objects, 1)),
      merged(start, someOf(logic, 1), someOf(arrays, 1)),
    )
    .map(withItems)
}

/** 3.0 demands `items` of an array. */
function withItems(schema) {
  return schema.type === 'array' ? { items: {}, ...schema } : schema
}

const known = new Map()
function schemaAt(is30, later, depth) {
  const key = `${is30} ${later} ${depth}`
  return known.get(key) ?? known.set(key, schemaOf(is30, later, depth)).get(key)
}

export function meaningfulDocument(version) {
  const schemas = NAMES.map((name, index) => [name, schemaAt(version.startsWith('3.0'), NAMES.slice(index + 1), 2)])
  return fc.record(Object.fromEntries(schemas)).map((all) => JSON.parse(JSON.stringify(withSchemas(all, version))))
}
