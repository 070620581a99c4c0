// A row for each mapping: the schema, and the Trust that it becomes. Each also comes back identical.
import assert from 'node:assert/strict'
import { ref, trustOf, withSchemas, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

const A = JSON.stringify(ref('A'))
const B = JSON.stringify(ref('B'))

const BOTH = [
  ['{type: integer, format: int64}', '{type: int}'],
  ['{type: number, minimum: 1}', '{type: dec, minimum: 1}'],
  ['{type: double}', '{type: dec, spelling: {type: double}}'],
  ['{}', '{type: struct}'],
  ['{type: string, enum: [a]}', '{type: enum, vals: [a]}'],
  ['{type: integer, enum: [1]}', '{type: enum, vals: [1]}'],
  ['{type: string, enum: [1]}', '{type: str, enum: [1]}'],
  ['{type: array, items: {type: boolean}}', '{type: seq, item: {type: bool}}'],
  ['{type: object, additionalProperties: {}}', '{type: map, val: {type: struct}}'],
  ['{type: object, properties: {}, additionalProperties: false}', '{type: obj, vars: {}, additionalProperties: false}'],
  [
    '{type: object, properties: {type: {type: string}}, required: [type, gone]}',
    '{type: obj, vars: {type: {type: str}}, required: [gone]}',
  ],
  ['{properties: {a: {}}}', '{vars: {a: {type: struct, opt: true}}}'],
  [
    '{type: object, properties: {a: {}, c: {}, b: {}}, required: [c, a]}',
    '{type: obj, vars: {a: {type: struct}, c: {type: struct}, b: {type: struct, opt: true}}, spelling: {requiredOrder: [c, a]}}',
  ],
  [A, '{type: alias, path: defs.A}'],
  [`{allOf: [${A}, ${B}]}`, '{type: obj, mix: [{path: defs.A}, {path: defs.B}]}'],
  [
    `{allOf: [${A}, {type: object, properties: {a: {}}}]}`,
    '{type: obj, mix: [{path: defs.A}], vars: {a: {type: struct, opt: true}}}',
  ],
  [`{allOf: [${A}, {description: d}]}`, '{type: alias, path: defs.A, spelling: {ref: member}, description: d}'],
  ['{allOf: [{type: string}, {minLength: 1}]}', '{allOf: [{type: str}, {minLength: 1}]}'],
  [`{anyOf: [${A}, {type: string}]}`, '{type: union, any: true, of: [{path: defs.A}, {type: str}]}'],
  [`{type: object, oneOf: [${A}, ${B}]}`, '{type: obj, oneOf: [{path: defs.A}, {path: defs.B}]}'],
  ["{$ref: '#/components/schemas/Gone'}", "{type: alias, $ref: '#/components/schemas/Gone'}"],
  ["{$ref: 'other.yaml#/components/schemas/A'}", '{type: alias, src: other.yaml, path: defs.A}'],
  ["{$ref: 'other.yaml'}", '{type: alias, $ref: other.yaml}'],
  ['{type: string, colour: blue, maxLength: long, x-a: 1}', '{type: str, x-a: 1, extra: {colour: blue, maxLength: long}}'],
  ['{type: object, properties: {a: {}, b: 5}}', '{type: obj, vars: {a: {type: struct, opt: true}}, extra: {properties: {b: 5}}}'],
  ["{allOf: [{$ref: '#/components/schemas/X'}, {type: object}]}", '{allOf: [{path: defs.X}, {type: obj}]}'],
]

const ROWS = {
  '3.0.3': [
    ...BOTH,
    [`{anyOf: [${A}], nullable: true}`, "{type: alias, path: defs.A, 'null': true, spelling: {ref: anyOf}}"],
    ['{type: string, nullable: true}', "{type: str, 'null': true}"],
    ['{type: string, nullable: true, enum: [a, null]}', "{type: enum, 'null': true, vals: [a]}"],
    ['{type: string, nullable: true, enum: [a]}', "{type: str, 'null': true, enum: [a]}"],
    [`{allOf: [${A}], nullable: true}`, "{type: alias, path: defs.A, 'null': true}"],
    ["{$ref: '#/components/schemas/A', title: t}", '{type: alias, path: defs.A, spelling: {ref: siblings}, title: t}'],
  ],
  '3.1.0': [
    ...BOTH,
    ['false', '{type: never}'],
    ["{type: 'null'}", "{type: 'null'}"],
    ["{type: [string, 'null']}", "{type: str, 'null': true}"],
    [`{anyOf: [${A}, {type: 'null'}], title: t}`, "{type: alias, path: defs.A, 'null': true, title: t}"],
    ["{oneOf: [{type: 'null'}, {type: string}]}", "{type: str, 'null': true, spelling: {'null': oneOf, nullAt: first}}"],
    [`{oneOf: [${A}, ${B}, {type: 'null'}]}`, "{type: union, 'null': true, of: [{path: defs.A}, {path: defs.B}]}"],
    [
      '{type: [string, array], items: {}}',
      '{type: union, any: true, of: [{type: str}, {type: seq, item: {type: struct}}], spelling: {union: list}}',
    ],
    ['{type: string, const: a}', '{type: const, val: a, desc: {type: str}}'],
    [
      '{type: object, additionalProperties: {}, propertyNames: {pattern: a}}',
      '{type: map, key: {pattern: a}, val: {type: struct}}',
    ],
    ['{if: {type: string}, then: true, $defs: {a: {type: boolean}}}', '{if: {type: str}, then: true, $defs: {a: {type: bool}}}'],
    ['{type: string, nullable: true}', '{type: str, nullable: true}'],
  ],
}

for (const [version, rows] of Object.entries(ROWS)) {
  for (const [schema, trust] of rows) {
    test(`${version}: ${schema}`, () => {
      const document = withSchemas({ A: { type: 'object' }, B: { type: 'object' }, X: yaml(schema) }, version)
      assert.deepEqual(trustOf(document).defs.X, yaml(trust))
    })
  }
}

test('defaults and notes at the top stand once, and a node that differs says so', () => {
  const int = { type: 'integer' }
  const sorted = { type: 'object', properties: { b: int, a: int }, required: ['a', 'b'] }
  const trust = trustOf(
    withSchemas({ A: sorted, B: sorted, C: sorted, D: { ...sorted, required: ['b', 'a'] }, E: { ...int, format: 'int64' } }),
  )
  assert.deepEqual([trust.defaults, trust.spelling], [{ int: { format: null } }, { requiredOrder: 'sorted' }])
  assert.deepEqual(trust.defs.A, { type: 'obj', vars: { b: { type: 'int' }, a: { type: 'int' } } })
  assert.deepEqual([trust.defs.D.spelling, trust.defs.E.format], [{ requiredOrder: 'vars' }, 'int64'])
})
