// Both styles of discriminator fold into `adt`, and come back identical.
import assert from 'node:assert/strict'
import { ref, trustOf, withSchemas, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

const kind = { type: 'object', properties: { kind: { type: 'string' } }, required: ['kind'] }
const at = (name) => ref(name).$ref
const discriminator = (mapping?, propertyName = 'kind') => ({ discriminator: { propertyName, mapping } })
const child = (parent, own = {}) => ({ allOf: [ref(parent), { type: 'object', ...own }] })
const heir = (parent) => ({ allOf: [ref(parent)] })
const choice = (mapping?, more = {}) => ({
  Pet: { oneOf: [ref('Cat'), ref('Dog')], ...discriminator(mapping), ...more },
  Cat: kind,
  Dog: kind,
})
const parent = (mapping?, more = {}) => ({
  Pet: { ...kind, ...discriminator(mapping), ...more },
  Cat: heir('Pet'),
  Dog: heir('Pet'),
})
const [cat, dog] = [at('Cat'), at('Dog')]
const LISTED = '{cat: {path: defs.Cat}, dog: {path: defs.Dog}}'
const INLINE = '{cat: {name: Cat}, dog: {name: Dog}}'

const ROWS: [string, object, string][] = [
  ['a parent with a full mapping', parent({ cat, dog }), INLINE],
  ['a parent with no mapping', parent(), '{Cat: {name: Cat}, Dog: {name: Dog}}'],
  ['a parent with a partial mapping', parent({ cat }), '{cat: {name: Cat}}'],
  ['a parent with bare names', parent({ cat: 'Cat', dog: 'Dog' }), INLINE],
  ['a parent with two tags for one variant', parent({ cat, kitten: cat }), '{cat: {name: Cat}, kitten: {path: defs.Cat}}'],
  [
    'a parent whose tag is an enum',
    parent({ cat, dog }, { properties: { kind: { type: 'string', enum: ['cat', 'dog'] } } }),
    INLINE,
  ],
  [
    'a variant with the default name',
    { Pet: { ...kind, ...discriminator({ big_cat: at('PetBigCat') }) }, PetBigCat: heir('Pet') },
    '{big_cat: {}}',
  ],
  [
    'a grandchild in the mapping',
    { ...parent({ dog, pup: at('Pup') }), Pup: heir('Dog') },
    '{dog: {name: Dog}, pup: {path: defs.Pup}}',
  ],
  [
    'a variant with a discriminator of its own',
    { ...parent({ dog }), Dog: child('Pet', discriminator({ pup: at('DogPup') }, 'age')), DogPup: heir('Dog') },
    '{dog: {name: Dog, adt: {var: age, map: {pup: {}}}, spelling: {inner: [discriminator]}}}',
  ],
  ['oneOf with a full mapping', choice({ dog, cat }), LISTED],
  ['oneOf with no mapping', choice(), '{Cat: {path: defs.Cat}, Dog: {path: defs.Dog}}'],
  ['oneOf with a partial mapping', choice({ cat }), '{cat: {path: defs.Cat}, Dog: {path: defs.Dog}}'],
  ['oneOf with bare names', choice({ cat: 'Cat', dog }), LISTED],
  [
    'oneOf with two tags for one variant',
    choice({ cat, dog, pup: dog }),
    '{cat: {path: defs.Cat}, dog: {path: defs.Dog}, pup: {path: defs.Dog}}',
  ],
  ['oneOf with shared properties', choice({ cat, dog }, kind), LISTED],
  ['oneOf with a null member', choice({ cat, dog }, { oneOf: [ref('Cat'), ref('Dog'), { type: 'null' }] }), LISTED],
  ['oneOf with a null member in the middle', choice({ cat, dog }, { oneOf: [ref('Cat'), { type: 'null' }, ref('Dog')] }), LISTED],
  [
    'oneOf with shared properties and a null member',
    choice({ cat, dog }, { properties: kind.properties, oneOf: [ref('Cat'), ref('Dog'), { type: 'null' }] }),
    LISTED,
  ],
  [
    'oneOf with null in its type and its members',
    choice({ cat, dog }, { ...kind, type: ['object', 'null'], oneOf: [ref('Cat'), ref('Dog'), { type: 'null' }] }),
    LISTED,
  ],
  ['oneOf whose variants extend it', { ...choice({ cat, dog }, kind), Cat: heir('Pet'), Dog: heir('Pet') }, LISTED],
  [
    'unions inside a union',
    { ...choice({ cat, dog }), Dog: { oneOf: [ref('Pup')], ...discriminator({ pup: at('Pup') }, 'age') }, Pup: kind },
    LISTED,
  ],
  [
    'a mapping that reaches into a nested union',
    { ...choice({ cat, pup: at('Pup') }), Dog: { oneOf: [ref('Pup')], ...discriminator({ pup: at('Pup') }) }, Pup: kind },
    '{cat: {path: defs.Cat}, Dog: {path: defs.Dog}, pup: {path: defs.Pup}}',
  ],
]

for (const [name, schemas, map] of ROWS) {
  test(name, () => {
    const { defs } = trustOf(withSchemas(schemas))
    assert.deepEqual(defs.Pet.adt?.map, yaml(map))
    assert.doesNotMatch(JSON.stringify(defs), /"discriminator":/)
    for (const variant of Object.values<any>(yaml(map))) if (variant.name) assert.equal(defs[variant.name], undefined)
  })
}

test('a null member is the nullability of the ADT', () => {
  assert.equal(
    trustOf(withSchemas(choice({ cat, dog }, { oneOf: [{ type: 'null' }, ref('Cat'), ref('Dog')] }))).defs.Pet.null,
    true,
  )
})

test('a discriminator with an inline member keeps its keyword', () => {
  const { Pet } = trustOf(withSchemas(choice({ cat }, { oneOf: [ref('Cat'), kind] }))).defs
  assert.deepEqual([Pet.type, Pet.discriminator.propertyName], ['union', 'kind'])
})

test('a null member of 3.0 is the nullability of the ADT, wherever it stands', () => {
  for (const index of [0, 1, 2]) {
    const oneOf = [ref('Cat'), ref('Dog')].toSpliced(index, 0, { nullable: true, enum: [null] })
    const { Pet } = trustOf(withSchemas(choice({ cat, dog }, { oneOf }), '3.0.3')).defs
    assert.deepEqual([Pet.null, Pet.adt.map], [true, yaml(LISTED)])
  }
})
