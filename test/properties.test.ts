import assert from 'node:assert/strict'
import fc from 'fast-check'
import { load, YAML11_SCHEMA } from 'js-yaml'
import { parse } from 'yaml'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { comesBack, openApi, roundTrip } from './support/convert.ts'
import { schemaDocument, wholeDocument } from './support/open-api-arbitrary.ts'
import { byName, holds, ODD_NAMES, oddText } from './support/property.ts'
import { test } from './support/test.ts'
import { trustFile } from './support/trust-arbitrary.ts'

test('promise 1 holds on generated schemas', () => holds(schemaDocument, 1500, roundTrip))

test('promise 1 holds on generated documents', () => holds(wholeDocument, 700, roundTrip))

test('promise 2 holds on generated Trust files', () => holds(trustFile, 120, (file) => comesBack(JSON.stringify(file))))

test('promise 2 holds on imported files', () =>
  holds(fc.oneof(schemaDocument, wholeDocument), 300, (document) => comesBack(fromOpenApi(document, { noInfer: true }).text)))

test('promise 1 holds on OpenAPI with hints', () =>
  holds(trustFile, 60, (file) => roundTrip(toOpenApi(JSON.stringify(file), { format: 'json' }).text)))

test('other YAML readers see the same text in what is written', () => {
  const key = fc.oneof(oddText, fc.constantFrom(...ODD_NAMES))
  const value = fc.oneof(oddText, fc.array(oddText, { maxLength: 2 }), byName(key, oddText, 2))
  const readers = [load, (text) => load(text, { schema: YAML11_SCHEMA }), parse, (text) => parse(text, { version: '1.1' })]
  holds(byName(key, value), 500, (data) => {
    const trust = fromOpenApi(openApi({ 'x-data': data })).text
    for (const text of [trust, toOpenApi(trust).text]) {
      for (const reader of readers) assert.equal(JSON.stringify(reader(text)['x-data']), JSON.stringify(data), text)
    }
  })
})
