// The generated zod schemas, where zod and JSON Schema differ.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { FORMATS } from '../generators/typescript/runtime/checks/formats.ts'
import { RANGES } from '../generators/typescript/runtime/checks/numbers.ts'
import { INTEGER_FORMATS, STRING_FORMATS } from '../generators/plan/rules.ts'
import { test } from './support/test.ts'
import { BIG, VERDICTS } from './support/verdicts.ts'
import { zodOf, zodOfYaml } from './support/zod.ts'

const json = JSON.parse
const schemaOf = (schemas, options?) => zodOfYaml(schemas, options).schema('X')
const faultsOf = (schema, value) =>
  schema.safeParse(value).error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)
const nested = (depth, wrap, leaf) => Array.from({ length: depth }).reduce(wrap, leaf)

for (const [text, accepted, refused] of VERDICTS) {
  test(`zod judges ${text} as JSON Schema does`, () => {
    const schema = schemaOf(`X: ${text}`)
    for (const value of accepted) assert.ok(schema.safeParse(value).success, `refused ${inspect(value)}`)
    for (const value of refused) assert.ok(!schema.safeParse(value).success, `accepted ${inspect(value)}`)
  })
}

test('the printer and the runtime know the same formats', () =>
  assert.deepEqual([STRING_FORMATS, INTEGER_FORMATS], [Object.keys(FORMATS), Object.keys(RANGES)]))

test('plain zod is printed where that is exact', () => {
  const { text } = zodOfYaml(
    'X: {type: object, properties: {a: {type: string, maxLength: 40}, b: {type: boolean, default: true}}}',
  )
  assert.ok(text.includes('z.looseObject({ a: z.string().max(40).optional(), b: z.boolean().default(true) })'), text)
})

test('an integer is never rounded', () => {
  const schemas = 'X: {type: integer, format: int64, maximum: 9007199254740993}'
  assert.match(faultsOf(schemaOf(schemas), BIG)[0], /int64: bigint/)
  const wide = schemaOf(schemas, { int64: 'bigint' })
  assert.deepEqual([wide.parse(1), wide.parse(BIG), wide.parse(-1.1e18)], [1n, BIG, -11n * 10n ** 17n])
  for (const value of [BIG + 1n, -(2n ** 63n) - 1n, 1.5, '1', 2 ** 53]) assert.ok(!wide.safeParse(value).success, String(value))
  assert.equal(schemaOf('X: {type: number}').parse(BIG), 2 ** 53)
  for (const value of [10n ** 400n, Infinity]) assert.ok(!schemaOf('X: {type: number}').safeParse(value).success)
  assert.equal(schemaOf('X: {anyOf: [{type: number}, {type: integer, format: int64}]}', { int64: 'bigint' }).parse(BIG), BIG)
})

test('a default is a fresh value of the program, and a bad one is left out', () => {
  const fields = `a: {default: {b: []}}, id: {type: integer, format: int64, default: 1}, bad: {type: string, default: 1},
    short: {type: string, minLength: 1, default: ''}, none: {type: string, default: null}`
  const schema = schemaOf(`X: {type: object, properties: {${fields}}}`, { int64: 'bigint' })
  schema.parse({}).a.b.push(1)
  assert.deepEqual(schema.parse({}), { a: { b: [] }, id: 1n })
  assert.deepEqual(schemaOf('X: {type: object, properties: {x: {allOf: [@X], default: {}}}}').parse({}), { x: {} })
})

test('a union keeps the type and the fields of its value', () => {
  const schema = schemaOf('X: {anyOf: [{type: string}, {type: number}, {type: object, properties: {a: {}}}]}')
  for (const value of ['1', 1, { a: 1, b: 2 }]) assert.deepEqual(schema.parse(value), value)
})

test('a field called __proto__ stays a field', () => {
  const value = json('{"__proto__": {"a": 1}}')
  assert.deepEqual(schemaOf('X: {type: object, properties: {__proto__: {}}}').parse(value), value)
})

test('a field of the other direction is dropped, even from a closed object', () =>
  assert.deepEqual(
    schemaOf('X: {type: object, additionalProperties: false, properties: {a: {}, b: {writeOnly: true}}}').parse({ a: 1, b: 2 }),
    { a: 1 },
  ))

test('a class is made once, after the checks, and its error is a fault', () => {
  let made = 0
  class Money {
    readonly currency = 'EUR'
    static of({ cents }) {
      made++
      if (cents < 0) throw new Error('no debts')
      return new Money()
    }
  }
  const schemas = `Money: {type: object, properties: {cents: {type: integer}}},
    X: {type: array, uniqueItems: true, contains: @Money, items: {oneOf: [@Money, {type: string}]}}`
  const schema = schemaOf(schemas, { classes: { Money } })
  assert.deepEqual([schema.parse([{ cents: 1 }, { cents: 2 }, 'a']), made], [[new Money(), new Money(), 'a'], 2])
  assert.deepEqual(faultsOf(schema, [{ cents: -1 }]), ['0: Invalid input: no debts'])
})

test('the faults of a union are those of the variant that was meant', () => {
  const variants = `A: {type: object, required: [k, a], properties: {k: {const: 1}, a: {type: string}}},
    B: {type: object, required: [k], properties: {k: {const: true}}}`
  const tagged = schemaOf(`${variants}, X: {oneOf: [@A, @B], discriminator: {propertyName: k}}`)
  assert.deepEqual(faultsOf(tagged, { k: 1, a: 1 }), ['a: Invalid input: expected string, received number'])
  assert.deepEqual(faultsOf(tagged, { k: '1' }), ['k: Invalid option: expected one of 1|true'])
  const plain = schemaOf(`${variants}, X: {anyOf: [{type: string}, @A]}`)
  assert.deepEqual(faultsOf(plain, { k: 1 }), ['a: Invalid input: expected string, received undefined'])
  assert.deepEqual(faultsOf(plain, 1), [': Invalid input: expected object or string'])
})

const RECURSIVE = `X: {oneOf: [@A, @B]}, A: {type: object, required: [a], properties: {x: @X}},
  B: {type: object, required: [b], properties: {x: @X}}`

test('a recursive union looks at each value a few times, however deep it is', () => {
  const schema = schemaOf(RECURSIVE)
  for (const b of [1, undefined]) {
    let reads = 0
    const leaf = Object.defineProperty({}, 'b', { enumerable: true, get: () => (reads++, b) })
    assert.equal(schema.safeParse(nested(200, (x) => ({ x, b: 1 }), leaf)).success, b === 1)
    assert.ok(reads < 20, String(reads))
  }
})

test('a value that is too deep is a fault, also under "not"', () => {
  const deep = nested(100_000, (x) => ({ x, b: 1 }), { b: 1 })
  for (const [schema, value] of [
    [schemaOf(RECURSIVE), deep],
    [schemaOf('X: {not: @A}, A: {type: object, properties: {x: @A}}'), deep],
    [schemaOf('X: {type: array, uniqueItems: true}'), [deep, deep]],
  ])
    assert.deepEqual(faultsOf(schema, value), [': Invalid input: too deep or too large to check'])
})

test('what cannot be checked draws one warning at its line, and refuses nothing', () => {
  const { schema, diagnostics } =
    zodOfYaml(String.raw`X: {type: object, additionalProperties: false, patternProperties: {'(': {}},
    properties: {a: {type: string, pattern: '^\p{Alnum}+$'},
    b: {type: number, multipleOf: 0}}}`)
  assert.deepEqual(diagnostics.map(({ code, line }) => `${line} ${code}`).toSorted(), [
    '1 not-checked',
    '2 not-checked',
    '3 not-checked',
  ])
  assert.ok(schema('X').safeParse({ a: 'a', b: 1, c: 1 }).success)
})

test('"unevaluatedProperties" with no type draws a warning, even if it only has checks', () =>
  assert.deepEqual(
    zodOfYaml('X: {unevaluatedProperties: {required: [a]}}').diagnostics.map(({ code }) => code),
    ['keyword-unchecked'],
  ))

test('a constraint beside a mapped def is checked, and the class is kept', () => {
  class Id {
    static of = () => new Id()
    to = () => 'abc'
  }
  const fields = 'a: {allOf: [@Id], maxLength: 3}, b: {$ref: "#/components/schemas/Id", maxLength: 3}, c: @Short'
  const schemas = `Id: {type: string}, Short: {allOf: [@Id], maxLength: 3}, X: {type: object, properties: {${fields}}}`
  const schema = schemaOf(schemas, { classes: { Id } })
  for (const key of ['a', 'b', 'c']) {
    assert.ok(schema.parse({ [key]: 'abc' })[key] instanceof Id, key)
    assert.equal(schema.safeParse({ [key]: 'abcd' }).success, false, key)
  }
})

/** What stands beside a read-only `id`, a request that is valid, and one that is not. */
const WITHOUT_ID: [string, object, object][] = [
  ['dependentRequired: {a: [id, b]}', { a: 1, b: 1 }, { a: 1 }],
  ['dependentSchemas: {a: {required: [id, b]}}', { a: 1, b: 1 }, { a: 1 }],
  ['anyOf: [{required: [id, a]}, {required: [id, b]}]', { a: 1 }, {}],
  ['oneOf: [{required: [id, a]}, {required: [id, b]}]', { a: 1 }, { a: 1, b: 1 }],
  ['oneOf: [{required: [id]}, {required: [a]}]', { a: 1 }, {}],
  ['if: {required: [a]}, then: {required: [id, b]}', { a: 1, b: 1 }, { a: 1 }],
]

for (const [beside, valid, invalid] of WITHOUT_ID) {
  test(`a request needs no read-only field: ${beside}`, () => {
    const body = 'requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/X"}}}}'
    const schemas = `X: {type: object, properties: {id: {readOnly: true}, a: {}, b: {}}, ${beside}}`
    const head = "openapi: 3.1.0, info: {title: T, version: '1'}"
    const schema = zodOf(`{${head}, paths: {/x: {post: {${body}}}}, components: {schemas: {${schemas}}}}`).input('X')
    assert.deepEqual([schema.safeParse(valid).success, schema.safeParse(invalid).success], [true, false])
  })
}
