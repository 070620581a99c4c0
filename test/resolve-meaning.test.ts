// `resolve` accepts what its source accepts, and warns where it departs on purpose.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { readOpenApi, resolve, toOpenApi, writeAst, writeOpenApi, writeTrust } from '../converters/index.ts'
import { Baseline } from '../corpus/judge/changes.ts'
import { judgeOf, schemasOf } from '../corpus/judge/judge.ts'
import { documentOfResolved } from '../corpus/judge/resolved.ts'
import { codesOf, pathOf, read, yaml } from './support/convert.ts'
import { resolved, resolvedCase, show, typeOf } from './support/resolved.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

/** The warnings of each case that has any, with the schemas that they are about. */
const WARNED = {
  'generator-needs.yaml': ['unbound-reference Dyn'],
  'closed-variant-shared.yaml': ['closed-parent More', 'closed-parent Either', 'closed-parent Either'],
  'enum-slips.yaml': ['enum-mismatch Flag', 'enum-mismatch Year'],
}

for (const name of readdirSync(pathOf('corpus/meaning'))) {
  test(`${name} keeps its verdicts, and is valid once it is written`, async () => {
    const text = read(`corpus/meaning/${name}`)
    const { api, diagnostics } = resolvedCase(name)
    const warned = diagnostics.filter(({ severity }) => severity === 'warning')
    const expected = WARNED[name] ?? []
    assert.deepEqual(
      warned.map(({ code, pointer }) => `${code} ${pointer.split('/')[3]}`),
      expected,
    )
    const written = [writeOpenApi(api).document, toOpenApi(writeTrust(api)).document]
    // A reference that leads nowhere in the source still does.
    for (const document of codesOf(warned).includes('unbound-reference') ? [] : written) await assertOfficial(document)
    const source = schemasOf(toOpenApi(text).document as any)
    const probes = (yaml(text)['x-probe'] ?? []).filter(({ schema }) => !expected.some((one) => one.endsWith(` ${schema}`)))
    // The judge follows no `$dynamicRef`.
    for (const form of name.startsWith('dynamic')
      ? []
      : [documentOfResolved(writeAst(api)), ...written].map((one) => schemasOf(one))) {
      const changes = new Baseline(source, 60).changesIn(
        form,
        warned.map(({ pointer }) => pointer),
      )
      assert.deepEqual(
        changes.filter(({ isWarned }) => !isWarned),
        [],
      )
      for (const { schema, value } of probes) assert.equal(judgeOf(form)(schema, value), judgeOf(source)(schema, value), schema)
    }
  })
}

const defsOf = (name) => (def) => resolvedCase(name).api.defs.get(def).type
const tags = ({ cases }) => `${cases.var}: ${cases.variants.map(({ tag }) => JSON.stringify(tag)).join()}`

test('null is accepted only where every part accepts it', () => {
  assert.deepEqual(['Size', 'Spot', 'Bin2', 'Twice'].map(defsOf('null-widened.yaml')).map(show), [
    '(=s | =m)',
    'str',
    '{id?: str}',
    '(str | int)',
  ])
})

const DEPARTURES = [
  ['3.0.3', 'X: {allOf: [@A], nullable: true}, A: {type: string}', 'A or null', 'null-added'],
  ['3.0.3', 'X: {oneOf: [{type: string}, {type: integer}], nullable: true}', '(str | int) or null', 'null-added'],
  ['3.1.0', 'X: {type: string, x-nullable: true}', 'str or null', 'null-added'],
  ['3.1.0', 'X: {type: array, items: {type: string}, enum: [a, b]}', '[a|b]', 'enum-mismatch'],
  ['3.1.0', 'X: {allOf: [{type: object, additionalProperties: false}, {properties: {a: {}}}]}', '{a?: any}', 'closed-parent'],
  ['3.0.3', 'X: {allOf: [@A], nullable: true}, A: {type: string, nullable: true}', 'A or null'],
]

for (const [version, schemas, shown, code] of DEPARTURES) {
  test(`${version}: ${schemas} draws ${code ?? 'no warning'}`, () => {
    const { api, diagnostics } = resolved(`{${schemas}}`, version)
    assert.deepEqual([show(api.defs.get('X').type), codesOf(diagnostics)], [shown, code ? [code] : []])
  })
}

test('a warning has its line', () => {
  const { diagnostics } = resolve(readOpenApi(read('corpus/meaning/enum-slips.yaml'), { file: 'a.yaml' }).api)
  assert.deepEqual(
    diagnostics.map(({ file, line }) => `${file}:${line}`),
    ['a.yaml:7', 'a.yaml:8'],
  )
})

test('each of two discriminated unions keeps its own table', () => {
  const order = defsOf('two-discriminated-unions.yaml')('Order')
  assert.deepEqual([order, ...order.members.map(({ base }) => base)].map(tags), [
    'pay: "card","cash"',
    'ship: "van","bike"',
    'ship: "van","bike"',
  ])
})

test('a property that a valid value may lack is no tag', () =>
  assert.equal(defsOf('inferred-optional-tag.yaml')('Load').cases, undefined))

test('a parent from Swagger is a variant too', () => {
  assert.deepEqual(['Tool', 'Lone'].map(defsOf('parent-own-tag.yaml')).map(tags), ['kind: "Tool","Drill"', 'kind: "Lone"'])
})

test('a tag is the value that a variant has on the wire', () => {
  const variants = 'A: {type: object, properties: {k: {const: 1}}}, B: {type: object, properties: {k: {const: b}}}'
  assert.equal(tags(typeOf(`{${variants}, X: {oneOf: [@A, @B], discriminator: {propertyName: k, mapping: {1: A}}}}`)), 'k: 1,"b"')
})

test('the table of a parent does not depend on a union before it', () => {
  const schemas =
    '{U: {oneOf: [@X], discriminator: {propertyName: k}}, X: {type: object, discriminator: {propertyName: k}}, C: {allOf: [@X]}}'
  assert.deepEqual(
    ['X', 'U'].map((name) => tags(typeOf(schemas, name))),
    ['k: "C"', 'k: "X","C"'],
  )
})

test('the names of listed values stay in step with them', () => {
  const types = ['Upper', 'Maybe'].map(defsOf('enum-slips.yaml'))
  assert.deepEqual(types.map(show), ['2|3 x-enum-varnames=Mid,High', 'a|b or null x-enum-varnames=A,B'])
})

test('of two formats the narrower holds, and whole numbers in a list stay decimals', () => {
  const [format, ratio] = ['Fmt', 'Ratio'].map(defsOf('enum-slips.yaml'))
  assert.deepEqual([show(format), ratio.valueKind], ['int format=int32', 'dec'])
})

test('a child takes nothing that is about its parent alone', () => {
  assert.deepEqual(Object.keys(defsOf('inherited-annotations.yaml')('Drill').keywords).toSorted(), ['deprecated', 'description'])
})

test('a resolved model is written with its discriminators, and with the bounds of its version', () => {
  const { api } = resolvedCase('resolved-written-back.yaml')
  for (const { document } of [writeOpenApi(api), toOpenApi(writeTrust(api))] as any[]) {
    const { Weight, Ship } = document.components.schemas
    assert.deepEqual(
      [Weight.minimum, Weight.exclusiveMinimum, Object.keys(Ship.discriminator.mapping)],
      [0, true, ['Van', 'Bike']],
    )
  }
})

test('resolving twice changes no table', () => {
  const { api } = resolve(resolvedCase('two-discriminated-unions.yaml').api) as any
  assert.equal(tags(api.defs.get('Order').type), 'pay: "card","cash"')
})

test('unions that hold themselves resolve to a small model', () => {
  const A = 'A: {oneOf: [{}, {oneOf: [{}], anyOf: [@B], items: @B}], items: {oneOf: [@A], discriminator: {propertyName: k}}}'
  assert.ok(writeAst(resolved(`{${A}, B: {anyOf: [{}, {type: number}], items: {items: @A}}}`).api).length < 50_000_000)
})
