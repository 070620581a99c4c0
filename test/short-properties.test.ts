import assert from 'node:assert/strict'
import fc from 'fast-check'
import { load, YAML11_SCHEMA } from 'js-yaml'
import { parse } from 'yaml'
import { ApifoldError, fromOpenApi, readTrust, toOpenApi, writeTrust } from '../converters/index.ts'
import { equal } from '../lib/json/equal.ts'
import { codesOf, comesBack, failureOf, roundTrip } from './support/convert.ts'
import { schemaDocument, wholeDocument } from './support/open-api-arbitrary.ts'
import { holds } from './support/property.ts'
import { routeDocument } from './support/route-arbitrary.ts'
import { test } from './support/test.ts'
import { trustFile } from './support/trust-arbitrary.ts'

const SHORT = { short: true }
const anyDocument = fc.oneof(schemaDocument, wholeDocument, routeDocument)

test('promise 1 holds in the short form on schemas', () => holds(schemaDocument, 800, (document) => roundTrip(document, SHORT)))

test('promise 1 holds in the short form on documents', () => holds(wholeDocument, 400, (document) => roundTrip(document, SHORT)))

test('promise 1 holds in the short form on routes', () => holds(routeDocument, 600, (document) => roundTrip(document, SHORT)))

test('promise 2 holds in the short form', () =>
  holds(trustFile, 100, (file) => {
    const { api } = readTrust(JSON.stringify(file))
    const text = writeTrust(api, SHORT)
    assert.ok(equal(readTrust(text).api, api), `another model came back:\n${text}`)
    comesBack(text, SHORT)
  }))

test('both formats give the same model of a document', () =>
  holds(anyDocument, 300, (document) => {
    const [long, short] = [false, true].map((isShort) => fromOpenApi(document, { noInfer: true, short: isShort }).text)
    assert.ok(equal(readTrust(long).api, readTrust(short).api), `${long}\n${short}`)
  }))

test('other YAML readers take the short form, also as YAML 1.1', () =>
  holds(anyDocument, 150, (document) => {
    const { text } = fromOpenApi(document, SHORT)
    const expected = JSON.stringify(load(text))
    assert.equal(JSON.stringify(load(text, { schema: YAML11_SCHEMA })), expected, text)
    assert.equal(JSON.stringify(parse(text, { version: '1.1' })), expected, text)
  }))

const withType = (text) => ({ trust: 2, defs: { A: 'str', 'P<K, V>': 'map<seq<K> | V>', X: text } })
const TOKENS = ['A', 'P', 'str', 'int', 'null', 'seq', 'map', 'enum', 'uuid', 'o.yml#', ...`<<>>(),||  '"\\[]?#.1é\n`.split('')]

test('any text is read as a type, or refused with a diagnostic', () =>
  holds(fc.string({ unit: fc.constantFrom(...TOKENS), maxLength: 10, size: 'max' }), 3000, (text) => {
    try {
      const { api } = readTrust(withType(text))
      assert.ok(api.defs.has('X'))
    } catch (error) {
      assert.ok(error instanceof ApifoldError, String(error))
    }
  }))

const typeText = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('A', 'str', 'str(uuid)', 'int(int32)', 'struct', 'obj', 'enum<a | b c>', "enum<'a|b' | '1'>", 'enum<1 | 2>'),
    tie('type').map((one: string) => `seq<${one}>`),
    tie('type').map((one: string) => `(${one}) | null`),
    fc
      .tuple(fc.constantFrom('P<#, #>', '# | (#)', 'map<#>'), tie('type'), tie('type'))
      .map(([form, a, b]) => form.replace('#', a).replace('#', b)),
  ),
})).type

test('a type that is written as text reads the same once it has been written again', () =>
  holds(typeText, 400, (text) => {
    const source = JSON.stringify(withType(text))
    for (const short of [true, false])
      assert.equal(toOpenApi(writeTrust(readTrust(source).api, { short })).text, toOpenApi(source).text)
  }))

for (const opening of ['seq<', '(', 'P<A, ']) {
  test(`a type text is bounded in depth: ${opening}`, () => {
    assert.deepEqual(codesOf(failureOf(() => readTrust(withType(opening.repeat(100_000))))), ['bad-type'])
  })
}
