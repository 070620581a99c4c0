// Two revisions of the schemas A to D, of which the second is a small edit of the first.
import fc from 'fast-check'
import { isPlain } from '../../corpus/judge/judge.ts'
import { ref, withSchemas } from './convert.ts'
import { meaningfulDocument } from './meaning-arbitrary.ts'
import { byName, merged, someOf } from './property.ts'

const ONE = 'not if then else items contains additionalProperties unevaluatedProperties unevaluatedItems'.split(' ')
const LISTS = ['allOf', 'oneOf', 'anyOf', 'prefixItems']
const MAPS = ['properties', 'patternProperties', 'dependentSchemas']

const name = fc.constantFrom('a', 'b', 'c')
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 2 })
const small = fc.integer({ min: 0, max: 3 })
const typed = (type, keywords = {}) => merged(fc.constant({ type }), someOf({ title: fc.constant('T'), ...keywords }, 1))
const listOf = (item) => fc.array(item, { minLength: 2, maxLength: 3 })

const OF_TEXT = { minLength: small, maxLength: small, pattern: fc.constantFrom('^a', 'b$'), format: fc.constant('date') }
const OF_NUMBER = { minimum: small, maximum: small, multipleOf: fc.constantFrom(2, 3) }
const OF_LIST = { minItems: small, maxItems: small, uniqueItems: fc.boolean() }
const OF_OBJECT = { required: names, minProperties: small, maxProperties: small, additionalProperties: fc.boolean() }

const scalar = fc.oneof(
  typed('string', OF_TEXT),
  typed('integer', OF_NUMBER),
  typed('number', OF_NUMBER),
  typed('boolean'),
  fc.record({ type: fc.constant('string'), enum: names }),
)

/** Schemas as people write them: each states its type, and nearly all have values. */
function usualSchema(is30, depth) {
  if (depth === 0) return scalar
  const below = usualSchema(is30, depth - 1)
  const inner = fc.oneof(below, below, fc.constantFrom('A', 'B', 'C', 'D').map(ref))
  const object = usualObject(is30, inner)
  const union = fc.tuple(fc.constantFrom('oneOf', 'anyOf'), listOf(fc.oneof(below, object, fc.constantFrom('C', 'D').map(ref))))
  const tuple = { prefixItems: listOf(below), contains: scalar, unevaluatedItems: fc.constant(false) }
  return fc.oneof(
    scalar,
    object,
    merged(typed('array', { ...OF_LIST, ...(is30 ? {} : tuple) }), fc.record({ items: inner }, is30 ? {} : { requiredKeys: [] })),
    fc.record({ type: fc.constant('object'), additionalProperties: inner }),
    union.map(([key, members]) => ({ [key]: members })),
    fc.record({ allOf: fc.tuple(fc.constantFrom('C', 'D').map(ref), object) }),
    fc.constant({ oneOf: [ref('C'), ref('D')], discriminator: { propertyName: 'k' } }),
  )
}

function usualObject(is30, inner) {
  const flag = fc.constantFrom({}, {}, {}, {}, {}, {}, { readOnly: true }, { writeOnly: true })
  const property = fc.tuple(inner, flag).map(([schema, flags]: any) => (schema.$ref ? schema : { ...schema, ...flags }))
  const later = {
    patternProperties: byName(fc.constantFrom('^a', '^z'), scalar, 1),
    propertyNames: fc.constantFrom({ maxLength: 1 }, { enum: ['a', 'b', 'k'] }),
    dependentRequired: byName(name, names, 1),
    unevaluatedProperties: fc.constant(false),
  }
  return merged(
    typed('object', { ...OF_OBJECT, ...(is30 ? {} : later) }),
    fc.record({ properties: byName(name, property), required: names }, { requiredKeys: ['properties'] }),
  )
}

function usualDocument(version) {
  const is30 = version.startsWith('3.0')
  const variant = (tag) =>
    fc.tuple(usualObject(is30, usualSchema(is30, 0)), fc.boolean()).map(([object, isTagged]: any) => {
      const properties = { ...object.properties, k: { type: 'string', enum: [tag] } }
      return isTagged ? { ...object, properties, required: [...(object.required ?? []), 'k'] } : object
    })
  const schemas = fc.record({ A: usualSchema(is30, 2), B: usualSchema(is30, 1), C: variant('C'), D: variant('D') })
  return schemas.map((all) => JSON.parse(JSON.stringify(withSchemas(all, version))))
}

export const documentOf = (version) => fc.oneof(usualDocument(version), meaningfulDocument(version))

export function partsOf(schema): any[] {
  const parts = [...ONE.map((key) => schema[key]), ...[...LISTS, ...MAPS].flatMap((key) => Object.values(schema[key] ?? {}))]
  return parts.filter(isPlain)
}

/** Each schema that A is made of. */
export function schemasIn({ components: { schemas } }): any[] {
  const found = new Set<any>([schemas.A])
  for (const schema of found)
    for (const part of [...partsOf(schema), ...(schema.$ref ? [schemas[schema.$ref.split('/').at(-1)]] : [])]) found.add(part)
  return [...found]
}

/** Gives a function that picks from a list, by each of the numbers in turn. */
export function pickerOf(numbers) {
  let turn = 0
  return (options) => options[numbers[turn++ % numbers.length] % options.length]
}

export const picks = fc.array(fc.nat(1000), { minLength: 16, maxLength: 16 }).map((all) => all.map((one, at) => one + at))

/** Each changes a schema in place. `other` is a schema from elsewhere. */
const EDITS: ((schema, other, pick) => unknown)[] = [
  (schema, _, pick) => delete schema[pick(Object.keys(schema).filter((key) => key !== 'items'))],
  (schema, other, pick) => Object.assign(schema, Object.fromEntries([pick(Object.entries(other)) ?? ['title', 'T']])),
  (schema, other) => Object.assign(emptied(schema), other),
  (schema, other, pick) => {
    const members = [{ ...schema }, other]
    emptied(schema)[pick(['oneOf', 'anyOf', 'allOf'])] = members
  },
  (schema, other, pick) => (schema.properties = { ...schema.properties, [pick(['a', 'b', 'c'])]: other }),
  (schema, _, pick) => delete schema.properties?.[pick(Object.keys(schema.properties))],
  (schema, _, pick) => (schema.required = [...new Set([...(schema.required ?? []), pick(['a', 'b', 'c'])])]),
  (schema, other, pick) => schema[pick(LISTS.filter((key) => schema[key]))]?.push(other),
  (schema, _, pick) => schema[pick(Object.keys(schema).filter((key) => Array.isArray(schema[key]) && schema[key][1]))]?.pop(),
  (schema) => schema.enum?.includes('new') || schema.enum?.push('new'),
  (schema) => schema.oneOf && delete Object.assign(schema, { anyOf: schema.oneOf }).oneOf,
  (schema) => schema.anyOf && delete Object.assign(schema, { oneOf: schema.anyOf }).anyOf,
  (schema, _, pick) => {
    for (const key of Object.keys(schema)) if (/^m(in|ax)/.test(key)) schema[key] = pick([0, 1, 2, 3])
  },
]

export function emptied(schema) {
  for (const key of Object.keys(schema)) delete schema[key]
  return schema
}

function edited(document, donor, pick) {
  const copy = structuredClone(document)
  const wanted = pick([1, 1, 2])
  for (let [tries, done] = [0, 0]; tries < 8 && done < wanted; tries++) {
    const schema = pick(schemasIn(copy))
    const before = JSON.stringify(schema)
    pick(EDITS)(schema, structuredClone(pick(schemasIn(donor))), pick)
    if (JSON.stringify(schema) !== before) done++
  }
  return copy
}

export function revisionsOf(version) {
  return fc.tuple(documentOf(version), documentOf(version), picks, fc.boolean()).map(([document, donor, numbers, isUndone]) => {
    const both = [document, edited(document, donor, pickerOf(numbers))]
    return isUndone ? both.toReversed() : both
  })
}
