import assert from 'node:assert/strict'
import fc from 'fast-check'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { codesOf, openApi, openApiOf, ref, roundTrip, trustOf, withSchemas, yaml } from './support/convert.ts'
import { schemaDocument } from './support/open-api-arbitrary.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'
import { verdicts } from './support/validate.ts'

const str = { type: 'string' }
const object = (properties, more = {}) => ({ type: 'object', properties, ...more })
const list = (items) => ({ type: 'array', items })
const THINGS = { Pet: object({ pet: str }), User: object({ user: str }), Order: object({ order: str }) }
const page = (thing) => object({ items: list(ref(thing)), total: str })
const family = (name, make = page) => Object.fromEntries(Object.keys(THINGS).map((thing) => [name(thing), make(thing)]))
const defsOf = (schemas, options?) => trustOf(withSchemas({ ...THINGS, ...schemas }), options).defs
const genericsIn = (defs) => Object.keys(defs).filter((name) => JSON.stringify(defs[name]).includes('"param"'))

const NAMES = {
  PageBean: 'PageBean*',
  ListResponse: '*ListResponse',
  Page: 'Page«*»',
  Result: 'Result_*_',
  Paginated: 'paginated_*s',
  Batch: 'Api.Core.BatchOf*',
}

for (const [generic, pattern] of Object.entries(NAMES)) {
  test(`${pattern} is the generic ${generic}`, () => {
    const defs = defsOf(family((thing) => pattern.replace('*', thing)))
    assert.deepEqual(genericsIn(defs), [generic])
    assert.deepEqual(defs[pattern.replace('*', 'Pet')], {
      type: 'obj',
      ext: { path: `defs.${generic}`, args: { T: { path: 'defs.Pet' } } },
    })
  })
}

test('members keep their own title and description, and the generic what all share', () => {
  const defs = defsOf(
    family(
      (thing) => `${thing}Page`,
      (thing) => ({ ...page(thing), title: thing, description: 'A page.' }),
    ),
  )
  assert.deepEqual([defs.Page.description, defs.PetPage.title, defs.PetPage.description], ['A page.', 'Pet', undefined])
})

test('a hole may be deep, stand twice, and be one of two', () => {
  const other = { Pet: 'User', User: 'Order', Order: 'Pet' }
  const defs = defsOf(
    family(
      (thing) => `${thing}Reply`,
      (thing) => object({ data: object({ rows: list(list(ref(thing))), last: ref(thing) }), meta: ref(other[thing]) }),
    ),
  )
  assert.deepEqual(defs.PetReply.ext.args, { T: { path: 'defs.Pet' }, U: { path: 'defs.User' } })
})

test('an argument may be a scalar or a list', () => {
  const result = (data) => object({ code: str, data })
  const defs = defsOf({
    'Result«Pet»': result(ref('Pet')),
    'Result«string»': result(str),
    'Result«List«User»»': result(list(ref('User'))),
  })
  assert.deepEqual(defs['Result«List«User»»'].ext, {
    path: 'defs.Result',
    args: { T: { type: 'seq', item: { path: 'defs.User' } } },
  })
})

test('an odd member stays out of its family', () => {
  const odd = object({ items: list(ref('Pet')), total: { type: 'boolean' } })
  const defs = defsOf({ ...family((thing) => `${thing}Page`), OddPage: odd })
  assert.deepEqual([defs.PetPage.ext.args, defs.OddPage.ext], [{ T: { path: 'defs.Pet' } }, undefined])
})

const UNFOLDED = {
  'two members': { PetPage: page('Pet'), UserPage: page('User') },
  'unrelated one-field objects': {
    Kennel: object({ data: ref('Pet') }),
    Login: object({ data: ref('User') }),
    Cart: object({ data: ref('Order') }),
  },
  'plain lists': family(
    (thing) => `${thing}List`,
    (thing) => list(ref(thing)),
  ),
  'equal schemas': family(
    (thing) => `${thing}Page`,
    () => page('Pet'),
  ),
  'members that differ in prose': family(
    (thing) => `${thing}Id`,
    (thing) => object({ id: { ...str, description: thing }, at: str }),
  ),
  'members that differ in an enum': family(
    (thing) => `${thing}Event`,
    (thing) => object({ type: { ...str, enum: [thing] }, at: str, by: str }),
  ),
}

for (const [name, schemas] of Object.entries(UNFOLDED))
  test(`no generic: ${name}`, () => assert.deepEqual(genericsIn(defsOf(schemas)), []))

test('a generic takes no name that a schema has', () => {
  assert.deepEqual(genericsIn(defsOf({ page: str, ...family((thing) => `${thing}Page`) })), ['ItemsPage'])
})

const param = (name) => ({ name, in: 'query', schema: { type: 'integer' }, description: `The ${name}.` })
const failure = (description) => ({ description, content: { 'application/json': { schema: object({ message: str }) } } })
const paged = (before: any[] = []) => ({
  get: {
    parameters: [...before, param('limit'), param('offset')],
    responses: { 200: { description: 'OK' }, 401: failure('Log in.'), 403: failure('Not yours.') },
  },
})
const paths = (amount, make: any = () => paged()) =>
  Object.fromEntries(Array.from({ length: amount }, (_, index) => [`/p${index}`, make(index)]))

test('params and responses on three operations become traits, named from their content', () => {
  const trust = trustOf(openApi({ paths: paths(3) }))
  assert.deepEqual(Object.keys(trust.traits).toSorted(), ['AuthErrors', 'LimitOffset'])
  assert.deepEqual(trust.ops['/p0'], [
    { type: 'GET', mix: [{ path: 'traits.LimitOffset' }, { path: 'traits.AuthErrors' }], res: { status: 200 } },
  ])
})

test('two operations make no trait, and nor does one short response', () => {
  assert.equal(trustOf(openApi({ paths: paths(2) })).traits, undefined)
  const short = () => ({ get: { responses: { 200: { description: 'OK' }, 404: { description: 'Gone.' } } } })
  assert.equal(trustOf(openApi({ paths: paths(9, short) })).traits, undefined)
})

test('a trait at the end of the params keeps their order', () => {
  const trust = trustOf(openApi({ paths: paths(3, (index) => paged([param(`own${index}`)])) }))
  assert.equal(trust.ops['/p1'][0].params.length, 1)
  assert.deepEqual(
    trust.traits.LimitOffset.params.map(({ name }) => name),
    ['limit', 'offset'],
  )
})

test('the params of path items become traits too', () => {
  const trust = trustOf(openApi({ paths: paths(3, () => ({ parameters: paged().get.parameters })) }))
  assert.deepEqual(trust.ops['/p0'], [{ type: 'ALL', mix: [{ path: 'traits.LimitOffset' }] }])
})

test('traits of one name are told apart by their content, and unrelated additions rename nothing', () => {
  const headers = () => ({ get: { parameters: ['limit', 'offset'].map((name) => ({ ...param(name), in: 'header' })) } })
  const own = paths(7, (index) => (index < 4 ? paged() : headers()))
  const schemas = { ...THINGS, ...family((thing) => `${thing}Page`) }
  const before = trustOf(openApi({ paths: own, components: { schemas } }))
  const after = trustOf(
    openApi({
      paths: { '/0': { get: { parameters: [param('x')] } }, ...own },
      components: { schemas: { A: page('Pet').properties.items, ...schemas } },
    }),
  )
  assert.deepEqual(Object.keys(before.traits).toSorted(), ['AuthErrors', 'HeaderLimitOffset', 'LimitOffset'])
  assert.deepEqual([after.traits, genericsIn(after.defs)], [before.traits, genericsIn(before.defs)])
})

test('noInfer finds neither', () => {
  const trust = trustOf(
    openApi({ paths: paths(3), components: { schemas: { ...THINGS, ...family((thing) => `${thing}Page`) } } }),
    { noInfer: true },
  )
  assert.deepEqual([trust.traits, genericsIn(trust.defs)], [undefined, []])
})

test('promise 1 holds on generated families', () => {
  const holes = fc.array(
    schemaDocument.map((document) => Object.values(document.components.schemas)[0] ?? str),
    { minLength: 2, maxLength: 2 },
  )
  holds(fc.tuple(fc.constantFrom('3.0.3', '3.1.0'), holes, fc.nat(3)), 250, ([version, [around, beside], shape]: any) => {
    const hole = (thing) =>
      [
        { ...around, ...ref(thing) },
        { ...around, allOf: [ref(thing)] },
        { ...around, anyOf: [ref(thing), { type: 'null' }] },
        thing === 'Pet' ? around : ref(thing),
      ][shape]
    const member = (thing) => ({ ...beside, title: thing, type: 'object', properties: { data: hole(thing), beside } })
    roundTrip(withSchemas({ ...THINGS, ...family((thing) => `${thing}Page`, member) }, version))
  })
})

test('promise 1 holds on generated operations that share their parts', () => {
  const parameters = fc.array(
    fc.constantFrom(...'abcde'.split('').map((name) => param(name.repeat(40))), { $ref: '#/components/parameters/A' }),
    { maxLength: 5 },
  )
  const responses = fc.dictionary(
    fc.constantFrom('204', '400', '404', 'default'),
    fc.constantFrom(failure('a'.repeat(99)), { description: 'No Content' }),
  )
  const item = fc.record(
    { parameters, get: fc.record({ parameters, responses }, { requiredKeys: [] }) },
    { requiredKeys: ['get'] },
  )
  holds(fc.array(item, { minLength: 8, maxLength: 20 }), 100, (items) =>
    roundTrip(
      openApi({ paths: paths(items.length, (index) => items[index]), components: { parameters: { A: param('a'.repeat(40)) } } }),
    ),
  )
})

const SPELLED = {
  '3.0.3': `{Base: {type: object, properties: {a: {type: string}}}, Order: {type: object, properties: {a: {}, b: {}}, required: [b, a]},
    Untyped: {properties: {a: {type: string}}}, Bare: {enum: [a, b]}, Wide: {type: number, enum: [1, 2]}, NotNull: {type: string, nullable: false},
    Clay: {type: string, nullable: true, enum: [a]}, Open: {type: object, additionalProperties: true},
    First: {type: object, allOf: [{properties: {b: {type: integer}}, title: t}, {$ref: '#/components/schemas/Base'}]},
    Beside: {allOf: [{$ref: '#/components/schemas/Base'}], properties: {b: {type: integer}}}, Sibling: {$ref: '#/components/schemas/Base', title: t}}`,
  '3.1.0': `{First: {type: ['null', string]}, Wrapped: {oneOf: [{type: 'null'}, {type: string, maxLength: 1}]}, One: {type: [string]}, Any: true,
    Several: {type: [string, integer, array], minimum: 2, items: {type: string}}, Numbers: {type: [integer, number]},
    Loose: {properties: {a: {type: string}}}, Typed: {type: object, allOf: [{$ref: '#/components/schemas/Loose'}]},
    Choice: {type: object, oneOf: [{$ref: '#/components/schemas/Loose'}], discriminator: {propertyName: a}},
    Maybe: {type: [object, 'null']}, Child: {allOf: [{$ref: '#/components/schemas/Maybe'}, {properties: {a: {type: string}}}]},
    Twice: {oneOf: [{$ref: '#/components/schemas/First'}, {type: 'null'}]},
    Either: {anyOf: [{oneOf: [{$ref: '#/components/schemas/First'}, {type: integer}]}, {type: 'null'}]}}`,
}

for (const [version, schemas] of Object.entries(SPELLED)) {
  test(`tidy drops all spelling, says so, and values are judged as before in ${version}`, () => {
    const source = withSchemas(yaml(schemas), version)
    const { text, diagnostics } = fromOpenApi(source, { tidy: true })
    assert.match(roundTrip(source), /spelling/)
    assert.doesNotMatch(text, /spelling/)
    assert.deepEqual(codesOf(diagnostics), ['tidied'])
    assert.match(diagnostics[0].message, /(requiredOrder|nullAt) \(\d\)/)
    assert.notDeepEqual(openApiOf(text), source)
    assert.deepEqual(verdicts(openApiOf(text)), verdicts(source))
  })
}

test('tidy warns where constraints beside a 3.0 reference begin to apply', () => {
  const { diagnostics } = fromOpenApi(withSchemas({ A: str, B: { ...ref('A'), maxLength: 1 } }, '3.0.3'), { tidy: true })
  assert.deepEqual(codesOf(diagnostics), ['tidied', 'siblings-apply'])
})

test('after tidy, the generics that were found get hints and come back', () => {
  const { text } = fromOpenApi(withSchemas({ ...THINGS, ...family((thing) => `${thing}Page`) }), { tidy: true })
  assert.deepEqual(yaml(fromOpenApi(toOpenApi(text).text, { noInfer: true }).text), yaml(text))
})
