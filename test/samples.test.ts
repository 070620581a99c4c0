import assert from 'node:assert/strict'
import { readOpenApi, resolve } from '../converters/index.ts'
import { travellingJudge } from '../corpus/judge/travelling.ts'
import { fromPlain, toPlain } from '../formats/text/plain.ts'
import { refTo } from '../lib/ast/queries.ts'
import { ExactNumber } from '../lib/json/json.ts'
import { accepts } from '../lib/samples/accepts.ts'
import { FORMATS } from '../lib/samples/formats.ts'
import { Samples } from '../lib/samples/samples.ts'
import { withSchemas, yaml } from './support/convert.ts'
import { resolved } from './support/resolved.ts'
import { test } from './support/test.ts'

/** The sample for X, which Ajv must accept. `@A` is a reference to A. */
function sample(schemas, { direction = 'response', asText = false }: any = {}): any {
  const document = withSchemas(yaml(schemas.replace(/(?<=[ [])@([A-Z]\w*)/g, "{$$ref: '#/components/schemas/$1'}")), '3.1.0')
  const { value, isValid } = new Samples(resolve(readOpenApi(document).api).api).of(refTo('X'), direction, { asText })
  const plain = JSON.parse(JSON.stringify(toPlain(value)))
  assert.deepEqual(
    [isValid, travellingJudge(document, direction)('X', plain)],
    [true, true],
    `${schemas}\n${JSON.stringify(plain)}`,
  )
  return plain
}

const PETS = `
Pet: {type: object, required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind, mapping: {cat: Cat, dog: Dog}}}
Cat: {allOf: [@Pet, {required: [lives], properties: {lives: {type: integer}}}]}
Dog: {allOf: [@Pet, {required: [barks], properties: {barks: {type: boolean}}}]}
`

const CASES = {
  'a valid example, or else a default': ['X: {type: integer, maximum: 9, examples: [10], default: 7}', 7],
  'an example is mended': [
    'X: {required: [b], properties: {a: {type: string}, b: {type: boolean}}, example: {a: oak, b: 3}}',
    { a: 'oak', b: true },
  ],
  'an example chooses the member': [
    'X: {oneOf: [{required: [a]}, {type: object, required: [b], properties: {b: {}}}], example: {b: 2}}',
    { b: 2 },
  ],
  'values suit their names': [
    'X: {properties: {contactEmail: {type: string}, year: {type: integer}}}',
    { contactEmail: 'ada@example.com', year: 2024 },
  ],
  'an unsafe integer is passed over': ['X: {type: integer, enum: [1e18, 4]}', 4],
  'a parent gives a variant': [`${PETS}X: @Pet`, { kind: 'cat', lives: 1 }],
  'a variant has its own tag': [`${PETS}X: @Dog`, { kind: 'dog', barks: true }],
  'a wrong tag in an example is replaced': [
    `${PETS}X: {items: @Dog, example: [{kind: x, barks: false}]}`,
    [{ kind: 'dog', barks: false }],
  ],
  'a member of a plain union has its tag': [`${PETS}X: {anyOf: [@Dog, @Cat]}`, { kind: 'dog', barks: true }],
  'recursion ends in null': ['X: {type: [object, "null"], required: [next], properties: {next: @X}}', { next: { next: null } }],
  'recursion ends in an empty list': [
    'X: {type: object, required: [all], properties: {all: {type: array, items: @X}}}',
    { all: [{ all: [] }] },
  ],
}
for (const [name, [schemas, expected]] of Object.entries(CASES)) test(name, () => assert.deepEqual(sample(schemas), expected))

test('constraints are met', () => {
  const rows = String.raw`
    {type: number, exclusiveMinimum: 0.001, exclusiveMaximum: 0.002}
    {type: number, minimum: 0.07, multipleOf: 0.01, maximum: 0.1}
    {type: integer, exclusiveMaximum: -1000, multipleOf: 2.5}
    {type: integer, minimum: -9223372036854775808, maximum: 9223372036854775807, format: int64}
    {type: string, minLength: 300, format: uri}
    {type: string, minLength: 30, format: email}
    {type: string, maxLength: 8, format: email}
    {type: string, minLength: 40, maxLength: 40, format: byte}
    {type: string, format: uri, pattern: '^https://shop\.test/.+'}
    {type: string, format: uuid, pattern: '^[0-9A-F-]+$'}
    {type: string, format: date-time, pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$'}
    {type: string, pattern: '^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[!#]).{12,}$'}
    {type: string, pattern: '^arn:aws(-[a-z]+)*:iam::\d{12}:role/.+$', minLength: 60, maxLength: 61}
    {type: string, pattern: '^(?!sample)(\w\w)-\1$'}
    {type: string, pattern: '^\p{Script=Greek}+$', minLength: 3}
    {type: string, pattern: '^[\w-.]\_$'}
    {type: string, pattern: 'end$', minLength: 20}
    {allOf: [{pattern: '^a'}, {pattern: 'z$'}], type: string}
    {type: array, uniqueItems: true, minItems: 100, items: {type: string, maxLength: 2}}
    {type: array, uniqueItems: true, minItems: 5, items: {type: object, properties: {a: {type: integer}}}}
    {type: array, uniqueItems: true, minItems: 3, items: {type: [boolean, 'null']}}
    {type: array, prefixItems: [{const: 1}], items: {type: string}, contains: {format: date, type: string}, minContains: 2}
    {type: object, minProperties: 3, propertyNames: {pattern: '^[A-Z]{2}$'}, additionalProperties: {type: integer}}
    {type: object, minProperties: 2, patternProperties: {'^x-': {type: boolean}}, additionalProperties: false}
    {type: object, maxProperties: 2, properties: {a: {}, b: {}, c: {}}, required: [c], dependentRequired: {a: [b]}}
    {properties: {a: {}, b: {}}, type: object, oneOf: [{required: [a]}, {required: [b]}]}
    {oneOf: [{type: object, properties: {a: {type: string}}}, {type: object, properties: {b: {type: string}}}]}
    {oneOf: [{type: integer}, {type: number}]}
    {oneOf: [{type: object, required: [l, r], properties: {l: @X, r: @X}}, {type: integer}]}`
  for (const row of rows.trim().split('\n')) sample(`X: ${row}`)
})

test('each format has distinct valid samples', () => {
  for (const format of FORMATS.keys())
    assert.equal(sample(`X: {type: array, minItems: 3, uniqueItems: true, items: {type: string, format: ${format}}}`).length, 3)
})

test('a var that does not travel one way is left out at any depth, also from an example', () => {
  const schemas = `
Id: {type: integer, readOnly: true}
User: {type: object, required: [id, pin], properties: {id: @Id, pin: {type: integer, writeOnly: true}}}
X: {type: array, items: {additionalProperties: @User}, example: [{ada: {id: 5, pin: 6}}]}`
  assert.deepEqual(sample(schemas, { direction: 'request' }), [{ ada: { pin: 6 } }])
  assert.deepEqual(sample(schemas), [{ ada: { id: 5 } }])
})

test('a var that is marked for both ways is in both', () => {
  const schemas = `
Pin: {type: integer, writeOnly: true, enum: [6]}
X: {type: object, required: [pin], properties: {pin: {allOf: [@Pin], readOnly: true}}}`
  for (const direction of ['request', 'response']) assert.deepEqual(sample(schemas, { direction }), { pin: 6 })
})

test('a value that travels as text is plain, as far as its type allows', () => {
  const rows: [string, unknown][] = [
    ['{type: [string, "null"], examples: ["", "..", " a", é, "a,b", ok]}', 'ok'],
    ['{enum: [null, é, "a b"]}', 'a b'],
    ['{type: array, items: {type: number}, default: []}', [2]],
    ['{type: object}', { 'sample-key': 'sample-value' }],
    ['{type: object, properties: {a: {type: "null"}, b: {type: boolean}}}', { b: true }],
    ['{const: ""}', ''],
  ]
  for (const [schema, expected] of rows) assert.deepEqual(sample(`X: ${schema}`, { asText: true }), expected)
})

test('what cannot be met ends, and is not called valid', () => {
  const rows = [
    '{type: object, required: [a, b], properties: {a: @X, b: @X}}',
    '{type: integer, minimum: 1e17}',
    '{type: string, minLength: 1000000000}',
    '{type: array, minItems: 1000000000, items: {type: array, minItems: 1000000000}}',
    '{type: string, pattern: "^(a+)+\\\\bb$", minLength: 60}',
    '{type: string, pattern: "^((a{9999}){9999}){9999}$"}',
    '{type: string, pattern: "("}',
  ]
  for (const row of rows)
    assert.equal(new Samples(resolved(`X: ${row}`, '3.1.0').api).of(refTo('X'), 'request').isValid, false, row)
})

test('a sample depends neither on other defs nor on earlier calls', () => {
  const own = 'X: {properties: {a: {type: string, pattern: "^[a-f]{4}$"}, b: {type: array, minItems: 2}}}'
  const samples = new Samples(resolved(`A: {type: string, pattern: "^[a-f]{4}$"}\n${own}`).api)
  samples.of(refTo('A'), 'request')
  assert.deepEqual(samples.of(refTo('X'), 'request'), new Samples(resolved(own).api).of(refTo('X'), 'request'))
})

test('there is no verdict where it cannot be known, also under a `not`', () => {
  const verdict = (schema, value) => accepts(resolved(`X: ${schema}`, '3.1.0').api, refTo('X'), value)
  assert.equal(verdict('{not: {pattern: "^(a+)+$"}}', `${'a'.repeat(60)}b`), undefined)
  assert.equal(verdict('{multipleOf: 0.01}', 0.07), undefined)
  assert.deepEqual(
    ['2024-02-29', '2023-02-29'].map((day) => verdict('{format: date}', day)),
    [true, false],
  )
  const int64 = (digits) => verdict('{type: integer, format: int64}', new ExactNumber(digits))
  assert.deepEqual([int64('9223372036854775807'), int64('9223372036854775808')], [true, false])
  const closed = '{if: {required: [a], properties: {a: {const: 1}}}, unevaluatedProperties: false}'
  assert.deepEqual(
    [1, 2].map((a) => verdict(closed, fromPlain({ a }, 9))),
    [true, false],
  )
})
