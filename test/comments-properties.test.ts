import assert from 'node:assert/strict'
import fc from 'fast-check'
import { parse } from 'yaml'
import { formatTrust, fromOpenApi, readTrust, toOpenApi, writeTrust } from '../converters/index.ts'
import { hasEachOnce, hasSameValue, placesOfComments, sprinkle } from './support/comments.ts'
import { yaml } from './support/convert.ts'
import { schemaDocument, wholeDocument } from './support/open-api-arbitrary.ts'
import { holds } from './support/property.ts'
import { routeDocument } from './support/route-arbitrary.ts'
import { test } from './support/test.ts'
import { trustFile } from './support/trust-arbitrary.ts'

const choices = fc.array(fc.nat(4), { minLength: 7, maxLength: 23 })
const anyDocument = fc.oneof(schemaDocument, wholeDocument, routeDocument)

test('each comment of OpenAPI comes to Trust and back once, changes no value, and then stays where it is', () =>
  holds(fc.tuple(anyDocument, choices, fc.boolean()), 150, ([document, chosen, short]) => {
    const plain = toOpenApi(document).text
    const { text, paths } = sprinkle(plain, chosen)
    const trust = fromOpenApi(text, { short }).text
    hasEachOnce(trust, paths.keys())
    // The short form keeps an enum with comments as a list.
    if (!short) hasSameValue(trust, fromOpenApi(plain).text)
    const back = toOpenApi(trust).text
    hasEachOnce(back, paths.keys())
    hasSameValue(back, toOpenApi(fromOpenApi(plain, { short }).text).text)
    assert.equal(toOpenApi(fromOpenApi(back, { short }).text).text, back)
  }))

test('each comment of Trust comes to OpenAPI and back once, also from a trait or a generic', () =>
  holds(fc.tuple(trustFile, choices, fc.boolean(), fc.boolean()), 60, ([file, chosen, short, isPlain]) => {
    const plain = writeTrust(readTrust(JSON.stringify(file)).api, { short })
    const { text, paths } = sprinkle(plain, chosen)
    const written = toOpenApi(text, { plain: isPlain }).text
    hasEachOnce(written, paths.keys())
    hasSameValue(written, toOpenApi(plain, { plain: isPlain }).text)
    const trust = fromOpenApi(written, { short }).text
    hasEachOnce(trust, paths.keys())
    const again = toOpenApi(trust).text
    assert.equal(toOpenApi(fromOpenApi(again, { short }).text).text, again)
  }))

test('each comment is kept by tidy and by a target', () =>
  holds(fc.tuple(anyDocument, choices, fc.constantFrom('3.0', '3.1', '3.2')), 60, ([document, chosen, target]) => {
    const plain = toOpenApi(document).text
    const { text, paths } = sprinkle(plain, chosen)
    for (const convert of [(input) => fromOpenApi(input, { tidy: true }), (input) => toOpenApi(input, { target })]) {
      hasEachOnce(convert(text).text, paths.keys())
      hasSameValue(convert(text).text, convert(plain).text)
    }
  }))

test('from OpenAPI to OpenAPI, each comment stays on its entry', () =>
  holds(fc.tuple(anyDocument, choices), 60, ([document, chosen]) => {
    const { text, paths } = sprinkle(toOpenApi(document).text, chosen)
    const places = placesOfComments(toOpenApi(text).text)
    for (const [comment, path] of paths) if (path) assert.deepEqual(places.get(comment), path, `${comment}\n${text}`)
  }))

test('fmt keeps each comment once in either format, and a second run changes nothing', () =>
  holds(fc.tuple(trustFile, choices, fc.boolean(), fc.boolean()), 40, ([file, chosen, wasShort, short]) => {
    const plain = formatTrust(writeTrust(readTrust(JSON.stringify(file)).api, { short: wasShort })).text
    const { text, paths } = sprinkle(plain, chosen)
    const formatted = formatTrust(text, { short }).text
    hasEachOnce(formatted, paths.keys())
    assert.deepEqual(toOpenApi(formatted).document, toOpenApi(plain).document)
    assert.equal(JSON.stringify(parse(formatted)), JSON.stringify(yaml(formatted)))
    assert.equal(formatTrust(formatted).text, formatted)
    const places = placesOfComments(formatted)
    if (short === wasShort) for (const [comment, path] of paths) if (path) assert.deepEqual(places.get(comment), path, text)
  }))

const valueAt = (text, path) => path.reduce((value, key) => value[key], yaml(text))

const NODE = new RegExp(
  String.raw`^(paths\t/[^\t]*\t(get|put|post|delete)(\tparameters\t\d+|\tresponses\t\w+|\trequestBody)?` +
    String.raw`|components\t(parameters|responses)\t[^\t]*|components\tschemas\t[^\t]*(\tproperties\t[^\t]*)*)$`,
)

test('a comment on a schema, a property, an operation, a param or a response comes back on that node', () =>
  holds(fc.tuple(anyDocument, choices, fc.boolean()), 200, ([document, chosen, short]) => {
    const { text, paths } = sprinkle(toOpenApi(document).text, chosen)
    const trust = fromOpenApi(text, { short, noInfer: true }).text
    const places = placesOfComments(toOpenApi(trust).text)
    for (const [comment, path] of paths) {
      if (!path || !NODE.test(path.join('\t'))) continue
      // Trust leaves a 204 and the params of a path unsaid where it can, and their comments go to what is around them.
      const place = places.get(comment)!
      if (place.length < path.length && (path[4] === '204' || (short && valueAt(text, path).in === 'path'))) continue
      assert.deepEqual(place, path, `${comment}\n${text}\n${trust}`)
    }
  }))
