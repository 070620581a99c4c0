import assert from 'node:assert/strict'
import { readTrust, resolve, writeAst } from '../converters/index.ts'
import { codesOf, read } from './support/convert.ts'
import { resolved, show, typeOf } from './support/resolved.ts'
import { test } from './support/test.ts'

const PETS =
  'Pet: {type: object, properties: {name: {type: string}}}, Dog: {allOf: [@Pet, {properties: {bark: {type: boolean}}}]}, Word: {type: string}'

/** Two members, their merge, and a second member that nothing can satisfy beside the first. */
const MERGES = [
  ['{type: integer, minimum: 1, maximum: 9}', '{minimum: 3, maximum: 20}', 'int maximum=9 minimum=3', '{minimum: 10}'],
  ['{type: number, minimum: 1}', '{exclusiveMinimum: 1}', 'dec exclusiveMinimum=1', '{exclusiveMaximum: 1}'],
  ['{type: string, maxLength: 5}', '{maxLength: 9, minLength: 1}', 'str maxLength=5 minLength=1', '{minLength: 6}'],
  ['{type: number, multipleOf: 4}', '{type: integer, multipleOf: 6}', 'int multipleOf=12', '{type: string}'],
  ['{type: integer, exclusiveMinimum: 1}', '{maximum: 2}', 'int exclusiveMinimum=1 maximum=2', '{exclusiveMaximum: 2}'],
  ["{type: [string, 'null']}", "{type: [integer, 'null']}", 'null', '{type: integer}'],
  ['{type: boolean}', '{}', 'bool', '{type: object}'],
  ['{type: string, enum: [a, b]}', '{type: string}', 'a|b', '{type: integer}'],
  ['{enum: [a, b, c]}', '{enum: [c, b, d]}', 'b|c', '{enum: [d]}'],
  ['{enum: [1, 5]}', '{minimum: 2}', '5 minimum=2', '{minimum: 6}'],
  ['{enum: [a, b]}', '{const: b}', '=b', '{const: c}'],
  ['@Pet', '@Dog', 'Dog', '@Word'],
  ['@Dog', '@Pet', 'Dog', '{type: array}'],
  [
    '{type: array, items: {type: number}}',
    '{type: array, items: {type: integer}, uniqueItems: true}',
    '[int] uniqueItems=true',
    '{items: {type: string}}',
  ],
  [
    '{type: string, description: a, default: a, format: a}',
    '{description: b, default: b, format: b}',
    'str default=b description=b format=b',
    "{type: 'null'}",
  ],
  ["{type: [string, 'null']}", '{type: string}', 'str', '{type: boolean}'],
  ["{type: [string, 'null']}", '{maxLength: 1}', 'str or null maxLength=1', '{type: array}'],
  ['@Pet', '{required: [name]}', '{name: str}', '{properties: {name: {type: integer}}}'],
  [
    '{type: object, properties: {a: {}}, additionalProperties: false}',
    '{properties: {a: {type: string}}, required: [a]}',
    '{a: str}',
    '{properties: {b: {}}, required: [b]}',
  ],
  [
    '{type: object, additionalProperties: {type: number}}',
    '{properties: {a: {type: integer}}}',
    '{a?: int}',
    '{properties: {a: {type: string}}}',
  ],
]

for (const [first, second, merged, clashing] of MERGES) {
  const schemas = (other) =>
    `{${PETS}, A: {type: object, properties: {x: ${first}}}, X: {allOf: [@A, {properties: {x: ${other}}}]}}`
  test(`${first} and ${second} is ${merged}`, () => {
    assert.equal(show(typeOf(schemas(second)).vars.get('x').type), merged)
    assert.deepEqual(resolved(schemas(second)).diagnostics, [])
  })
  test(`${first} and ${clashing} cannot be satisfied`, () => {
    const { diagnostics } = resolved(schemas(clashing))
    assert.deepEqual(codesOf(diagnostics), ['unsatisfiable'])
    assert.match(diagnostics[0].message, /both defs\.(A|Pet|Dog)\S* and defs\.(X|Word)/)
  })
}

test('what stands beside a reference counts after 3.0, and not before', () => {
  const schemas = "{Word: {type: string}, X: {$ref: '#/components/schemas/Word', maxLength: 1}}"
  assert.deepEqual(
    ['3.0.3', '3.1.0'].map((version) => show(typeOf(schemas, 'X', version))),
    ['Word', 'str maxLength=1'],
  )
})

test('both patterns stay, each as it is', () => {
  const { keywords, nested } = typeOf("X: {allOf: [{type: string, pattern: '^a'}, {pattern: 'b$'}]}")
  assert.deepEqual([keywords.pattern, nested.allOf.map(show)], ['b$', ['any pattern=^a']])
})

test('bounds of an int64 are compared by all their digits', () => {
  const { api }: any = resolve(
    readTrust('defs: {X: {allOf: [{maximum: 9223372036854775806}, {maximum: 9223372036854775807}]}}').api,
  )
  assert.equal(String(api.defs.get('X').type.keywords.maximum), '9223372036854775806')
})

test('recursion stays a reference, and a circle of parents is reported', () => {
  const schemas =
    '{X: {type: object, properties: {next: @X, more: {allOf: [@X, {properties: {n: {}}}]}}}, A: {allOf: [@B]}, B: {allOf: [@A]}}'
  assert.deepEqual(
    ['X', 'XMore'].map((name) => show(typeOf(schemas, name))),
    ['{next?: X, more?: XMore}', '{next?: X, more?: XMore, n?: any}'],
  )
  assert.deepEqual(codesOf(resolved(schemas).diagnostics), ['circular-type'])
})

const NULLS = {
  '3.0.3': [
    '{type: string, nullable: true}',
    '{type: string, x-nullable: true}',
    '{allOf: [@Word], nullable: true}',
    '{type: string, nullable: true, enum: [a, null]}',
    '@Maybe',
  ],
  '3.1.0': [
    "{type: [string, 'null']}",
    "{anyOf: [@Word, {type: 'null'}]}",
    "{oneOf: [{type: string}, {type: 'null'}, {type: integer}]}",
    '{oneOf: [@Word, @Nil]}',
    '@Nil',
    '@Alias',
    '{enum: [a, null]}',
  ],
}

for (const [version, spellings] of Object.entries(NULLS)) {
  for (const spelling of spellings) {
    test(`four states in ${version}, with ${spelling}`, () => {
      const others =
        version === '3.0.3'
          ? 'Maybe: {type: string, nullable: true}'
          : "Nil: {type: 'null'}, Alias: @Maybe, Maybe: {oneOf: [@Word, @Nil]}"
      const { vars } = typeOf(
        `{${others}, Word: {type: string}, X: {required: [a, c], properties: {a: @Word, b: @Word, c: ${spelling}, d: ${spelling}}}}`,
        'X',
        version,
      )
      assert.deepEqual(
        [...vars.values()].map(({ optional, type }) => [optional, type.nullable === true]),
        [
          [false, false],
          [true, false],
          [false, true],
          [true, true],
        ],
      )
    })
  }
}

test('nullable adds no null to an enum that lacks it, and means nothing after 3.0', () => {
  assert.equal(show(typeOf('X: {type: string, nullable: true, enum: [a]}', 'X', '3.0.3')), 'a')
  assert.equal(show(typeOf('X: {type: string, nullable: true}')), 'str')
})

const tableOf = (schemas, name?) => {
  const { cases } = typeOf(schemas, name)
  return cases && `${cases.var}: ${cases.variants.map(({ tag, type }) => `${tag} ${show(type)}`).join('; ')}`
}
const fixed = (value) => `{type: object, properties: {n: {type: integer}, k: {const: ${value}}}}`
const FAMILY =
  '{X: {type: object, discriminator: {propertyName: k, mapping: {cat: Cat}}}, Cat: {allOf: [@X]}, Dog: {allOf: [@X]}, Pup: {allOf: [@Dog]}}'
const LEAVES = 'A: {type: object}, B: {type: object}, C: {type: object}'

const TABLES = [
  ['implicit names, a partial mapping and descendants', FAMILY, 'k: cat Cat; Dog Dog; Pup Pup'],
  ['a discriminator of an ancestor', FAMILY, 'k: Dog Dog; Pup Pup', 'Dog'],
  ['a tag in an extension', FAMILY.replace('Pup: {', 'Pup: {x-discriminator-value: pup, '), 'k: cat Cat; Dog Dog; pup Pup'],
  ['a variant with no variants', FAMILY, undefined, 'Cat'],
  [
    'oneOf with a partial mapping',
    `{${LEAVES}, X: {oneOf: [@A, @B], discriminator: {propertyName: k, mapping: {a: A}}}}`,
    'k: a A; B B',
  ],
  [
    'a nested union on the same property',
    `{${LEAVES}, In: {oneOf: [@B, @C], discriminator: {propertyName: k}}, X: {oneOf: [@A, @In], discriminator: {propertyName: k}}}`,
    'k: A A; B B; C C',
  ],
  [
    'a nested union on another property',
    `{${LEAVES}, In: {oneOf: [@B, @C], discriminator: {propertyName: j}}, X: {oneOf: [@A, @In], discriminator: {propertyName: k}}}`,
    'k: A A; In In',
  ],
  [
    'shared properties',
    '{A: {type: object, properties: {a: {}}}, X: {properties: {id: {type: string}}, oneOf: [@A], discriminator: {propertyName: k}}}',
    'k: A A as {id?: str, a?: any}',
  ],
  [
    'variants that extend their choice',
    '{A: {allOf: [@X]}, X: {type: object, properties: {k: {}}, oneOf: [@A], discriminator: {propertyName: k}}}',
    'k: A A',
  ],
  ['members that each fix a property', `{A: ${fixed('a')}, X: {oneOf: [@A, ${fixed(2)}]}}`, 'k: a A; 2 {n?: int, k?: =2}'],
  ['members that fix it to one value', `{X: {oneOf: [${fixed('a')}, ${fixed('a')}]}}`, undefined],
]

for (const [name, schemas, table, def] of TABLES) test(`the table for ${name}`, () => assert.equal(tableOf(schemas, def), table))

test('each operation has all that holds for it', () => {
  const text = `${read('corpus/format-1/operations.yml')}servers: [{url: /v1}]\nsecurity: [{key: []}]\n`.replace(
    '    - type: QUERY\n',
    '$&      security: []\n',
  )
  const { api }: any = resolve(readTrust(text).api)
  const [get, post, query] = api.paths.items.get('/trees/{id}').operations
  assert.deepEqual(
    get.params.map(({ name }) => name),
    ['id', 'depth', 'filter', 'limit'],
  )
  assert.deepEqual(
    [get, query].map(({ keywords }) => [keywords.servers[0].get('url'), keywords.security.length]),
    [
      ['/v1', 1],
      ['/v1', 0],
    ],
  )
  assert.deepEqual(
    [...post.responses.values()].map(({ keywords }) => keywords.description),
    ['Accepted', 'Unauthorized', 'Slow down.'],
  )
  assert.deepEqual([post.body.kind, get.responses.get('200').headers.get('Age').required, api.traits], ['body', true, undefined])
})

test('generics are expanded', () => {
  const { api }: any = resolve(readTrust(read('corpus/format-1/generics.yml')).api)
  assert.deepEqual(
    [show(api.defs.get('ChainOfInt').type), api.defs.has('Chain')],
    ['{value: int format=int64, rest?: ChainOfInt}', false],
  )
})

test('the JSON form has its version, lists for maps, and all digits', () => {
  const text = writeAst(
    readTrust(
      "openapi: 3.1.0\nspelling: {info: omitted}\ndefs: {A: {type: obj, vars: {b: {type: dec, maximum: 1.10}, '1': {param: T, opt: true}}}}",
    ).api,
  )
  assert.match(text, /1\.10/)
  const vars = [
    { name: 'b', optional: false, type: { kind: 'dec', nullable: false, keywords: { maximum: 1.1 } } },
    { name: '1', optional: true, type: { kind: 'param', name: 'T', nullable: false, keywords: {} } },
  ]
  const { astVersion, resolved: isResolved, defs } = JSON.parse(text)
  assert.deepEqual(
    [astVersion, isResolved, defs],
    [1, false, [{ name: 'A', params: ['T'], type: { kind: 'obj', nullable: false, vars, keywords: {} } }]],
  )
})

test("an operation's header replaces its path's in any case", () => {
  const header = (name) => `params: [{name: ${name}, loc: header, type: str}]`
  const { api } = resolve(readTrust(`ops: {/a: [{type: ALL, ${header('X-A')}}, {type: GET, ${header('x-a')}}]}`).api)
  assert.deepEqual(
    api.paths.items.get('/a').operations[0].params.map((param: any) => param.name),
    ['x-a'],
  )
})

test('defs that extend one long object each have its vars, and none of each other', () => {
  const names = Array.from({ length: 40 }, (_, index) => `v${index}`)
  const adding = (parent, name, type = 'string') => `{allOf: [@${parent}, {properties: {${name}: {type: ${type}}}}]}`
  const { api } = resolved(
    [
      `{A: {type: object, properties: {${names.map((name) => `${name}: {type: number}`).join(', ')}}}`,
      `B: ${adding('A', 'b')}, C: ${adding('B', 'c')}, D: ${adding('B', 'd')}, E: ${adding('B', 'c', 'boolean')}`,
      `F: ${adding('C', 'v0', 'integer')}, G: {allOf: [@C, {required: [b]}]}}`,
    ].join(', '),
  )
  const varsOf = (name) => api.defs.get(name).type.vars
  const added = { B: ['b'], C: ['b', 'c'], D: ['b', 'd'], E: ['b', 'c'], F: ['b', 'c'], G: ['b', 'c'] }
  for (const [name, own] of Object.entries(added)) {
    assert.ok(varsOf(name) instanceof Map)
    assert.deepEqual([...varsOf(name).keys()], [...names, ...own])
  }
  assert.deepEqual([show(varsOf('C').get('c').type), show(varsOf('E').get('c').type)], ['str', 'bool'])
  assert.deepEqual([show(varsOf('C').get('v0').type), show(varsOf('F').get('v0').type)], ['dec', 'int'])
  assert.deepEqual([varsOf('C').get('b').optional, varsOf('G').get('b').optional], [true, false])
})
