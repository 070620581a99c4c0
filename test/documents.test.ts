// Promise 1 on whole documents, with the source read by another YAML library.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { parse } from 'yaml'
import { takeCensus } from '../corpus/census.ts'
import { compareJson } from '../corpus/compare.ts'
import { check, fromOpenApi, readOpenApi, toOpenApi } from '../converters/index.ts'
import { codesOf, openApi, pathOf, read, roundTrip, withSchemas, yaml } from './support/convert.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

function documentsIn(folder) {
  const names = readdirSync(pathOf(folder), { recursive: true, encoding: 'utf8' }).filter((name) => /\.(yaml|json)$/.test(name))
  return names.map((name) => [name, read(`${folder}/${name}`)]).filter(([, text]) => /openapi"?: *['"]?3/.test(text))
}

const EXAMPLES = 'node_modules/@readme/oas-examples'

for (const [folder, least] of [
  [`${EXAMPLES}/3.0`, 80],
  [`${EXAMPLES}/3.1`, 24],
  ['corpus/cases', 19],
  ['corpus/written', 2],
] as const) {
  test(`each document in ${folder} comes back identical`, () => {
    const documents = documentsIn(folder)
    assert.ok(documents.length >= least)
    for (const [name, text] of documents) {
      const trust = name.endsWith('.json') ? roundTrip(text) : fromOpenApi(text).text
      assert.deepEqual(parse(toOpenApi(trust).text, { intAsBigInt: true }), parse(text, { intAsBigInt: true, merge: true }), name)
      assert.deepEqual(takeCensus(readOpenApi(text).api).misplaced, [], name)
    }
  })
}

test('the documents written for 3.1 and 3.2 are valid, and need no extra', async () => {
  for (const [, text] of documentsIn('corpus/written')) {
    await assertOfficial(yaml(text.replace("'#/components/schemas/Tree/$defs/Leaf'", "'#/components/schemas/Tree'")))
    assert.doesNotMatch(fromOpenApi(text).text, /extra:/)
  }
})

test('numbers keep their digits in YAML and in JSON', () => {
  const digits = ['9223372036854775807', '-9223372036854775808', '1.10', '1.0', '1e400', '1E+2', '-0', '0.1000000000000000055511']
  const trust = roundTrip(`{"openapi": "3.1.0", "paths": {}, "x-numbers": [${digits.join()}]}`)
  assert.ok(trust.includes(`[${digits.join(', ')}]`))
  const back = toOpenApi(fromOpenApi(toOpenApi(trust).text).text, { format: 'json' }).text
  assert.ok(back.replace(/\s/g, '').includes(`[${digits.join()}]`))
})

test('an object may hold a bigint', () => {
  assert.match(fromOpenApi(withSchemas({ A: { maximum: 9223372036854775807n } })).text, /maximum: 9223372036854775807/)
})

test('paths, methods, properties and schemas keep their order, numeric names too', () => {
  const text =
    '{"openapi":"3.1.0","paths":{"/z":{"post":{},"get":{}},"/a":{}},"components":{"schemas":{"9":{"properties":{"b":{},"2":{},"1":{}}},"3":{}}}}'
  assert.equal(toOpenApi(fromOpenApi(text).text, { format: 'json' }).text.replace(/\s/g, ''), text)
})

test("a note says so when JSON has no place for the source's comments", () => {
  const source = "openapi: 3.1.0\npaths: {}\nx-a: 'no # comment'\nx-b: |\n  # none\n"
  assert.deepEqual(toOpenApi(source, { format: 'json' }).diagnostics, [])
  assert.deepEqual(codesOf(toOpenApi(`${source}x-c: 1 # one\n`, { format: 'json' }).diagnostics), ['comments-dropped'])
})

test('the comparison forgives key order and nothing else', () => {
  assert.deepEqual(compareJson('{"a":1,"b":[2]}', '{"b":[2],"a":1}'), [])
  const unequal = [
    ['1.10', '1.1'],
    ['1', '"1"'],
    ['[1,2]', '[2,1]'],
    ['{}', '[]'],
    ['{"a":null}', '{}'],
    ['{"__proto__":1}', '{}'],
    ['[]', '[null]'],
  ]
  for (const [a, b] of unequal) assert.notDeepEqual(compareJson(a, b), [], `${a} ${b}`)
  assert.deepEqual(compareJson('{"a/b":{"s":1}}', '{"a/b":{"s":"x"}}'), [{ pointer: '/a~1b/s', before: '1', after: '"x"' }])
})

test('the census tells sound keys under extra from malformed ones', () => {
  const census = takeCensus({
    kind: 'str',
    extra: new Map<string, unknown>([
      ['minLength', 1],
      ['maxLength', 'x'],
      ['colour', 1],
    ]),
  })
  assert.deepEqual(census, { vars: 0, undefinedKeys: 1, malformed: 1, misplaced: ['str.minLength'] })
})

test('check gives the sizes, or each difference in its place', () => {
  const sound = check(read('examples/orchard.yaml'))
  assert.deepEqual([sound.ok, sound.kind, sound.sizes.openApi.bytes], [true, 'openapi', read('examples/orchard.yaml').length])
  assert.ok(sound.sizes.trust.lines < sound.sizes.openApi.lines / 2)
  const stale = check(JSON.stringify(openApi({ components: { schemas: { A: { 'x-trust': { instance: 'Gone' } } } } }), null, 1))
  const { line, pointer } = stale.diagnostics.find(({ code }) => code === 'difference')!
  assert.deepEqual([stale.ok, line, pointer], [false, 11, '/components/schemas/A/x-trust'])
  assert.equal(check('defs: {é😀: {type: str}}').sizes.trust.bytes, 27)
})
