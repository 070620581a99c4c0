// The runtime of generated Python writes and reads text as that of TypeScript does, also text that is not well formed.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { formDecode, percentDecode, percentEncode, RESERVED, verbatim } from '../generators/typescript/runtime/shared/escape.ts'
import { readPayload } from '../generators/typescript/runtime/shared/payload.ts'
import { readPairs, readText, splitPairs } from '../generators/typescript/runtime/shared/read-styles.ts'
import { readStream } from '../generators/typescript/runtime/shared/streams.ts'
import { joinPairs, writePairs, writeText } from '../generators/typescript/runtime/shared/styles.ts'
import { pathOf } from './support/convert.ts'
import { pythonProgram } from './support/python.ts'
import { test } from './support/test.ts'

/** Each job is the name of a function in test/python/read_and_write.py, and its arguments. */
function inPython(jobs) {
  const env = { ...process.env, PYTHONPATH: pathOf('generators/python') }
  const options = { env, input: JSON.stringify(jobs), encoding: 'utf8', maxBuffer: 1 << 28 } as const
  return JSON.parse(execFileSync(pythonProgram('python'), ['-B', pathOf('test/python/read_and_write.py')], options))
}

async function assertAlike(name, arbitraries, inTypeScript) {
  const samples = fc.sample(fc.tuple(...arbitraries), { seed: 12, numRuns: 2000 })
  const results = inPython(samples.map((args) => [name, ...args]))
  for (const [index, args] of samples.entries()) {
    const run = async () => JSON.parse(JSON.stringify({ value: await inTypeScript(...args) }))
    assert.deepEqual([args, results[index]], [args, await run().catch(() => ({ fails: true }))])
  }
}

const textOf = (pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 9, size: 'max' })

const word = textOf([...'a ,.;=&+%/?#|[]"\'~*é\n'.split(''), '%2C', '🌳'])
const scalar = fc.oneof(word, fc.constantFrom(true, false, null, 0, 1, -2.5, 1e21))
const holding = (item) => fc.oneof(fc.array(item, { maxLength: 3 }), fc.dictionary(word, item, { maxKeys: 3 }))

const scalarType = fc.constantFrom('string', 'number', 'boolean', 'any')
const typeAround = (item) =>
  fc.oneof(
    fc.record({ list: item }),
    fc.record({ fields: fc.record({ a: item, b: item }), rest: item }, { requiredKeys: ['fields'] }),
    fc.record({ anyOf: fc.array(item, { minLength: 2, maxLength: 3 }) }),
  )
const textType = fc.oneof(scalarType, typeAround(scalarType), typeAround(typeAround(scalarType)))

const named = fc.record({
  name: fc.constant('a'),
  style: fc.constantFrom('simple', 'label', 'matrix', 'form', 'spaceDelimited', 'pipeDelimited', 'deepObject'),
  explode: fc.boolean(),
  mediaType: fc.constantFrom(undefined, undefined, undefined, 'application/json', 'text/plain'),
  text: textType,
})

const sent = textOf(
  '&a= &a= &b= ;a= a b , , . = | + % %2C %20 %FF é 1 -2.5 ٣ true True NaN [1] {"a":1} &a[b]= &a[0]= &a[]='.split(' '),
)

test('each style writes the same text', () => {
  const escapes = { verbatim, percent: percentEncode, ...RESERVED }
  const values = fc.oneof(scalar, holding(scalar), holding(holding(scalar)))
  return assertAlike('write', [values, named, fc.constantFrom(...Object.keys(escapes))], (value, styled, escape) => [
    writeText('a', value, styled, escapes[escape]),
    joinPairs(writePairs('a', value, styled, escapes[escape]), '&'),
  ])
})

test('each style reads the same value', () =>
  assertAlike('read', [sent, named, fc.constantFrom('query', 'path', 'header')], (text, styled, place) =>
    place === 'query'
      ? readPairs({ values: splitPairs(text, '&', formDecode), decode: formDecode }, styled)
      : readText(text, styled, place === 'path' ? percentDecode : verbatim),
  ))

test('text, JSON and forms are read as the same value', () => {
  const contents = fc.record({ type: fc.constant('text/plain'), as: fc.constantFrom('text', 'json', 'form'), text: textType })
  return assertAlike('read_body', [sent, contents], (text, content) => readPayload(Buffer.from(text), content.type, content))
})

test('a stream gives the same items wherever its chunks end', () => {
  const stream = textOf('data: |data:1|data|id: é|retry: 5|\n|\n|\n\n|\n\n|\r|\r\n|\x1e|1|[|]|"é"|data: [DONE]'.split('|'))
  const contents = fc.record({
    as: fc.constantFrom('lines', 'sequence', 'events', 'event-objects'),
    text: fc.constantFrom('string', undefined),
  })
  return assertAlike('read_stream', [stream, contents, fc.constantFrom(1, 3, 99)], async (text, content) => {
    const items: unknown[] = []
    for await (const item of readStream([Buffer.from(text)], content)) items.push(item)
    return items
  })
})

test('what only Python would take for JSON or for a character set is refused', () => {
  const json = { as: 'json', type: 'application/json' }
  const texts = ['NaN', '[-Infinity]', '1e999', '"\\ud800"', '9'.repeat(5000), '['.repeat(100_000)]
  const results = inPython([
    ...texts.map((text) => ['read_body', text, json]),
    ['read_body', '"\\ud83c\\udf33"', json],
    ['read_body', '\\x41', { as: 'text', type: 'text/plain; charset=unicode_escape' }],
  ])
  assert.deepEqual(results, [...texts.map(() => ({ fails: true })), { value: '🌳' }, { value: '\\x41' }])
})

test("the platform's parser reads our multipart forms", async () => {
  const content = { as: 'multipart', type: 'multipart/form-data', text: { fields: { photo: 'bytes' } } }
  const [{ value }] = inPython([['write_body', { 'a "b"': 'é', photo: 'x\r\n--', meta: { n: 1 }, sharp: true }, content]])
  const form = await new Response(value[1], { headers: { 'content-type': value[0] } }).formData()
  assert.deepEqual([form.get('a "b"'), form.get('meta'), form.get('sharp')], ['é', '{"n":1}', 'true'])
  assert.equal(await (form.get('photo') as File).text(), 'x\r\n--')
})
