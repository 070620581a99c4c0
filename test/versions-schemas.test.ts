// What `--target` and `--tidy` make of schemas whose meaning is easily changed.
import assert from 'node:assert/strict'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { judgeOf, schemasOf } from '../corpus/judge/judge.ts'
import { openApiOf, withSchemas, yaml } from './support/convert.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'
import { assertNone, baselineOf, narrowings, silentChanges, warningsOf } from './support/versions.ts'

/** `@A` stands for a reference to the schema A. */
const parse = (text) => yaml(text.replace(/@([\w/]+)/g, "{$$ref: '#/components/schemas/$1'}"))
const NULL = '{nullable: true, enum: [null]}'
const tag = (value) => `{type: object, required: [k], properties: {k: {enum: [${value}]}, w: @W}}`
const NAMED = {
  '3.1.0': `{A: {type: object}, N: {type: [object, 'null']}, W: {type: array, contains: {type: string}}, P: ${tag('p')}, Q: ${tag('q')}}`,
  '3.0.3': `{A: {type: object}, N: {type: object, nullable: true}, W: {allOf: [@A], nullable: true}, P: ${tag('p')}, Q: ${tag('q')}}`,
}

/** The schema, what it becomes, and the places of its warnings. */
const ROWS = {
  '3.1.0 3.0': [
    ['{not: @W}', '{x-not: @W}', ['/not']],
    ['{not: {properties: {a: @P}}}', '{x-not: {properties: {a: @P}}}', ['/not']],
    ['{not: @A}', '{not: @A}'],
    ['{oneOf: [@W, {type: array, items: {}}]}', '{anyOf: [@W, {type: array, items: {}}]}', ['/oneOf']],
    ['{oneOf: [@P, @A], anyOf: [@P, @Q]}', '{anyOf: [@P, @A], allOf: [{anyOf: [@P, @Q]}]}', ['/oneOf']],
    ['{oneOf: [@W, @A]}', '{oneOf: [@W, @A]}'],
    ['{oneOf: [@P, @Q]}', '{oneOf: [@P, @Q]}'],
    ['{properties: {a: {}}, unevaluatedProperties: false}', '{properties: {a: {}}, additionalProperties: false}'],
    ["{anyOf: [{allOf: [@P, @Q]}, {type: 'null'}]}", `{anyOf: [{allOf: [@P, @Q]}, ${NULL}]}`],
    ["{anyOf: [{type: string, not: {}}, {type: 'null'}]}", `{anyOf: [{type: string, not: {}}, ${NULL}]}`],
    ["{anyOf: [@N, {type: 'null'}]}", '{allOf: [@N], nullable: true}'],
    ["{oneOf: [@N, {type: 'null'}]}", `{oneOf: [@N, ${NULL}]}`],
    [
      "{oneOf: [@P, @Q, {type: 'null'}], discriminator: {propertyName: k}}",
      `{oneOf: [@P, @Q, ${NULL}], discriminator: {propertyName: k}}`,
    ],
    ['{allOf: [@N], title: t}', '{allOf: [@N], title: t}'],
    ["{$ref: '#/components/schemas/N', const: null}", '{allOf: [@N], enum: [null]}'],
    ['{contentMediaType: application/octet-stream}', '{format: binary}'],
    [
      '{prefixItems: [{exclusiveMinimum: 1}], properties: {a: @X/prefixItems/0}}',
      "{x-prefixItems: [{minimum: 1, exclusiveMinimum: true}], properties: {a: {$ref: '#/components/schemas/X/x-prefixItems/0'}}}",
      ['/prefixItems'],
    ],
  ],
  '3.0.3 3.1': [
    ['{not: @W}', '{x-not: @W}', ['/not']],
    ['{oneOf: [@W, {type: string, nullable: true}]}', "{anyOf: [@W, {type: [string, 'null']}]}", ['/oneOf']],
    ['{oneOf: [@P, @Q]}', '{oneOf: [@P, @Q]}'],
    ['{allOf: [@N], nullable: true}', "{anyOf: [@N, {type: 'null'}]}"],
    [`{oneOf: [@A, ${NULL}]}`, "{oneOf: [@A, {type: 'null'}]}"],
    ['{oneOf: [@P, @Q], nullable: true}', "{oneOf: [@P, @Q, {type: 'null'}]}", ['']],
    ['{enum: [a], nullable: true}', '{enum: [a]}', ['']],
    ['{allOf: [@N, {type: object}], title: t}', '{allOf: [@N, {type: object}], title: t}'],
  ],
}

for (const [versions, rows] of Object.entries(ROWS)) {
  const [from, target]: any[] = versions.split(' ')
  for (const [schema, expected, places = []] of rows as [string, string, string[]?][]) {
    test(`${from} to ${target}: ${schema}`, async () => {
      const source = withSchemas({ ...parse(NAMED[from]), X: parse(schema) }, from)
      const result: any = toOpenApi(source, { target })
      assert.deepEqual(result.document.components.schemas.X, parse(expected))
      const own = result.diagnostics.flatMap(({ pointer }) => pointer.split('/components/schemas/X').slice(1))
      assert.deepEqual(own, places)
      await assertOfficial(result.document)
      const baseline = baselineOf(source)
      assertNone([...silentChanges(baseline, result), ...narrowings(baseline, result, target === '3.0')], 'X', source, result)
    })
  }
}

test('a nullable parameter of a generic accepts null with any argument', () => {
  const trust = `
defs:
  Box: {type: obj, vars: {a: {param: T, 'null': true}}}
  X: {path: defs.Box, args: {T: {type: union, of: [{type: str}, {type: int}]}}}`
  const judge = judgeOf(schemasOf(openApiOf(trust, { target: '3.0' })))
  assert.deepEqual(
    [null, 'a', true].map((a) => judge('X', { a })),
    [true, true, false],
  )
})

test('a keyword that 3.0 does not have draws a warning where it begins to apply', () => {
  const X = yaml('{type: object, patternProperties: {a: {type: string}}}')
  const { diagnostics } = toOpenApi(withSchemas({ X }, '3.0.3'), { target: '3.1' })
  assert.deepEqual(
    diagnostics.map(({ code, pointer }) => [code, pointer]),
    [['meaning-changes', '/components/schemas/X/patternProperties']],
  )
})

test('each warning of tidy has its pointer and its line', () => {
  const text = `openapi: 3.0.3
components:
  schemas:
    A: {type: string}
    B: {$ref: '#/components/schemas/A', maxLength: 1}
    C: {$ref: '#/components/schemas/A', readOnly: true, description: d}
    D: {$ref: '#/components/schemas/A', nullable: true}`
  assert.deepEqual(
    warningsOf(fromOpenApi(text, { tidy: true }).diagnostics).map(({ code, pointer, line }) => [code, pointer, line]),
    [
      ['siblings-apply', '/components/schemas/B', 5],
      ['meaning-changes', '/components/schemas/C/readOnly', 6],
      ['meaning-changes', '/components/schemas/D/nullable', 7],
    ],
  )
})

const TIDIED = [
  "{anyOf: [{type: string, not: {}}, {type: 'null'}]}",
  "{anyOf: [{type: [object, string], allOf: [@A]}, {type: 'null'}]}",
  '{type: [array, string], prefixItems: [{type: integer}], items: {type: string}}',
  '{allOf: [@A], patternProperties: {a: {}}, additionalProperties: false, properties: {b: {}}}',
]

for (const schema of TIDIED) {
  test(`tidy keeps the meaning of ${schema}`, () => {
    const source = withSchemas({ ...parse(NAMED['3.1.0']), X: parse(schema) })
    const result = { document: openApiOf(fromOpenApi(source, { tidy: true }).text), diagnostics: [] }
    assertNone(silentChanges(baselineOf(source, 200), result), 'X', source, result)
  })
}

/** A schema that tidy reshapes, and a pointer into it. */
const POINTED = [
  ["{oneOf: [{type: 'null'}, {type: string}]}", 'oneOf/1'],
  ["{anyOf: [{type: 'null'}, @A]}", 'anyOf/0'],
  ['{allOf: [{type: object, required: [a], properties: {a: {type: string}}}, @P]}', 'allOf/0'],
  ['{allOf: [{type: object, required: [a], properties: {a: {type: string}}}, @P]}', 'allOf/1'],
  ['{allOf: [@A], properties: {a: {type: string}}}', 'properties/a'],
]

for (const [schema, pointer] of POINTED) {
  test(`tidy keeps what ${pointer} means in ${schema}`, () => {
    const source = withSchemas({ ...parse(NAMED['3.1.0']), X: parse(schema), Y: parse(`{properties: {y: @X/${pointer}}}`) })
    const result = { document: openApiOf(fromOpenApi(source, { tidy: true }).text), diagnostics: [] }
    assertNone(silentChanges(baselineOf(source, 200), result), 'Y', source, result)
  })
}
