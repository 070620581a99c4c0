// A model that only adds fields to another extends it, in its type, its schema and its codec.
import assert from 'node:assert/strict'
import { generate } from '../converters/generate.ts'
import type { Codec } from '../generators/typescript/runtime/shared/codec.ts'
import { decode, encode } from '../generators/typescript/runtime/shared/convert.ts'
import { test } from './support/test.ts'
import { zodOfYaml } from './support/zod.ts'

const object = (properties, more = '') => `{type: object, properties: {${properties}}${more && `, ${more}`}}`
const child = (parent, properties, more = '') => `{allOf: [@${parent}, ${object(properties, more)}]}`
const PET = `Pet: ${object('name: {type: string}, age: {type: integer}', 'required: [name]')}`
const DOG = `Dog: ${child('Pet', 'bark: {type: boolean}')}`
const post = (type, def) => `{post: {requestBody: {content: {${type}: {schema: @${def}}}}, responses: {204: {description: OK}}}}`

/** The text of a file on one line, without its comments. */
function fileOf(name, schemas, { paths = '', config = {} } = {}) {
  const text = `{openapi: 3.1.0, info: {title: T, version: '1'}, paths: {${paths}}, components: {schemas: {${schemas}}}}`
  const { files } = generate(text.replace(/@(\w+)/g, "{$$ref: '#/components/schemas/$1'}"), {
    language: 'typescript',
    role: 'server',
    config: { dtoName: '{{val}}', ...config },
    file: 'api.yml',
  })
  const file = files.find(({ path }) => path === `${name}.ts`)!
  return file.text.replace(/\/\*[^]*?\*\/|^\/\/.*/gm, '').replace(/\s+/g, ' ')
}

const has = (text, part) => assert.ok(text.includes(part), `${part} is not in ${text}`)

test('a child prints only what it adds, also where it stands before its parent', () => {
  has(fileOf('models', `${DOG}, ${PET}`), 'interface Dog extends Pet { bark?: boolean }')
  has(fileOf('schemas', `${DOG}, ${PET}`), 'z.looseObject({ ...check.fieldsOf(Pet), bark: z.boolean().optional() })')
  has(fileOf('codecs', `${DOG}, ${PET}`), 'Dog: Codec = () => ({ extends: Pet, fields: {} })')
})

const FLAT = {
  'a field is narrowed': [`${PET}, Dog: ${child('Pet', 'age: {maximum: 30}')}`],
  'a field becomes required': [`${PET}, Dog: ${child('Pet', 'bark: {}', 'required: [age]')}`],
  'the parent has a type for other keys': [`Pet: ${object('name: {}', 'additionalProperties: {type: boolean}')}, ${DOG}`],
  'the parent has variants': [`Pet: ${object('name: {type: string}', 'discriminator: {propertyName: name}')}, ${DOG}`],
  'the parent is mapped': [`${PET}, ${DOG}`, { config: { typeMapping: { Pet: './pet.js#Animal' } } }],
  'the parent is a form with a file': [
    `Pet: ${object('name: {type: string, format: binary}')}, ${DOG}`,
    { paths: `/pets: ${post('multipart/form-data', 'Pet')}` },
  ],
}

for (const [name, [schemas, options]] of Object.entries<any>(FLAT))
  test(`a child lists all its fields if ${name}`, () =>
    assert.match(fileOf('models', schemas, options), /interface Dog \{[^}]* name\??: (?!Blob)/))

test('a request extends the request of its parent, and drops what that drops', () => {
  const schemas = `Pet: ${object('id: {type: string, readOnly: true}, name: {type: string}')}, ${DOG}`
  const paths = `/dogs: ${post('application/json', 'Dog')}`
  has(fileOf('models', schemas, { paths }), 'interface DogInput extends PetInput { bark?: boolean }')
  has(fileOf('codecs', schemas, { paths }), "{ extends: PetInput, fields: {}, omit: ['id'] }")
  const bare = fileOf('models', `Pet: ${object('id: {type: string, readOnly: true}')}, ${DOG}`, { paths })
  has(bare, 'interface DogInput { bark?: boolean }')
})

test('an inherited title still keeps an inline type from taking it', () => {
  const titled = `{title: Home, type: object, properties: {street: {}}}`
  has(fileOf('models', `Pet: ${object(`home: ${titled}`)}, Dog: ${child('Pet', `kennel: ${titled}`)}`), 'kennel?: DogKennel')
})

test('a schema checks the fields of its parents, whatever helper holds them', () => {
  const base = `Pet: ${object('constructor: {type: string}, age: {type: integer, default: 1}', 'minProperties: 1')}`
  const { schema, text } = zodOfYaml(`${base}, ${DOG}, Pup: ${child('Dog', 'toy: {type: string}')}`)
  has(text, 'check.fieldsOf(DogDto)')
  assert.deepEqual(schema('Pup').parse({ toy: 'ball' }), { age: 1, toy: 'ball' })
  for (const wrong of [{}, { constructor: 1 }, { age: 'x' }, { bark: 1 }, { toy: 1 }])
    assert.equal(schema('Pup').safeParse(wrong).success, false, JSON.stringify(wrong))
  assert.equal(schema('Pet').safeParse({ bark: 1 }).success, true)
})

test('a long chain has all its fields in the plan, and its schema needs no deep stack', () => {
  const links = Array.from({ length: 1500 }, (_, at) => `L${at + 1}: ${child(`L${at}`, `f${at + 1}: {type: string}`)}`)
  const { schema, plan } = zodOfYaml(`L0: ${object('f0: {type: string}')}, ${links.join(', ')}`)
  const { parent, added, fields }: any = plan.models.get('L1500')!.shape
  assert.deepEqual([parent.model, added.length, fields.length, fields[0].name], ['L1499', 1, 1501, 'f0'])
  assert.equal(schema('L1500').safeParse({ f0: 'a', f1500: 'b' }).success, true)
  assert.deepEqual(schema('L1500').safeParse({ f0: 1 }).error.issues[0].path, ['f0'])
})

test('a codec converts the fields of a long chain, and omits only what it lists itself', () => {
  let codec: Codec = () => ({ fields: { first: 'int64' }, omit: ['kept'] })
  for (let at = 0; at < 20_000; at++) {
    const parent = codec
    codec = () => ({ extends: parent, fields: { [`f${at}`]: 'int64' } })
  }
  assert.deepEqual(decode(codec, { first: 1, f19999: 2, other: 3 }), { first: 1n, f19999: 2n, other: 3 })
  assert.deepEqual(encode(codec, { kept: 1 }), { kept: 1 })
})
