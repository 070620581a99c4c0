// What the runtime of generated TypeScript does to values: JSON, codecs, styles, forms and streams.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { decode, encode } from '../generators/typescript/runtime/shared/convert.ts'
import { formDecode, percentDecode, percentEncode } from '../generators/typescript/runtime/shared/escape.ts'
import { parseJson, printJson } from '../generators/typescript/runtime/shared/json.ts'
import { readPayload, writePayload } from '../generators/typescript/runtime/shared/payload.ts'
import { readPairs, readText, splitPairs } from '../generators/typescript/runtime/shared/read-styles.ts'
import { readStream } from '../generators/typescript/runtime/shared/streams.ts'
import { joinPairs, writePairs, writeText } from '../generators/typescript/runtime/shared/styles.ts'
import { test } from './support/test.ts'

const SEEDED = { seed: 11, numRuns: 150 }
const text = fc.string({ unit: fc.constantFrom(...'a1 ,.;=&+%/?#|[]"\\é'.split(''), '🌳'), minLength: 1 })

test('JSON keeps every digit of an integer, and leaves strings and fractions alone', () => {
  const json =
    '{"a":9007199254740993,"b":[-9223372036854775808,9007199254740991],"c":"\\"12345678901234567890","d":0.1234567890123456}'
  const value = {
    a: 9007199254740993n,
    b: [-9223372036854775808n, 9007199254740991],
    c: '"12345678901234567890',
    d: 0.1234567890123456,
  }
  assert.deepEqual(parseJson(json), value)
  assert.equal(printJson(value), json)
  assert.throws(() => parseJson('{12345678901234567890:1}'), SyntaxError)
})

test('`__proto__` and `toString` are keys like any other', () => {
  const json = '{"__proto__":{"n":12345678901234567890},"toString":1,"constructor":2}'
  const codec = { fields: { ['__proto__']: { fields: { n: 'int64' } } } } as const
  assert.equal(printJson(encode(codec, decode(codec, parseJson(json)))), json)
  const source = { values: splitPairs('a[__proto__][x]=1&a[constructor][prototype][x]=1', '&', formDecode), decode: formDecode }
  const read = readPairs(source, { name: 'a', style: 'deepObject', text: 'any' })
  assert.equal(printJson(read), '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}')
  assert.equal('x' in {}, false)
})

test('an integer is never rounded in silence', () => {
  assert.throws(() => decode('int', 9007199254740993n), /int64: bigint/)
  assert.throws(() => encode('int', 2 ** 53), /int64: bigint/)
  assert.throws(() => encode('int64', 2 ** 53), /bigint/)
  assert.throws(() => encode('dec', NaN), RangeError)
  assert.deepEqual(decode({ tuple: ['int64', 'dec', 'same'] }, [1, 10n ** 20n, 10n ** 20n]), [1n, 1e20, 10n ** 20n])
})

test('encoding omits, unwraps mapped classes inside unions, and changes nothing that it was given', () => {
  class Pet {
    dto
    constructor(dto) {
      this.dto = dto
    }
    static of = (dto) => new Pet(dto)
    to = () => this.dto
  }
  const pet = { mapped: Pet, dto: { fields: { age: 'int64' }, omit: ['id'] } } as const
  const tagged = { tag: 'kind', cases: [[['pet'], pet]] } as const
  const untagged = {
    anyOf: [
      { is: 'object', codec: 'same' },
      { is: 'object', has: ['age'], codec: pet },
    ],
  } as const
  for (const codec of [tagged, untagged]) {
    const dto = Object.freeze({ kind: 'pet', id: 1, age: 2n })
    assert.deepEqual(encode({ list: codec }, Object.freeze([new Pet(dto), null])), [{ kind: 'pet', age: 2n }, null])
    assert.deepEqual((decode(codec, { kind: 'pet', age: 2 }) as Pet).dto, { kind: 'pet', age: 2n })
    assert.deepEqual(decode(codec, { kind: 'new' }), { kind: 'new' })
  }
})

test('each style reads back what it wrote, whatever the text', () => {
  const typed = fc.oneof(
    fc.tuple(text, fc.constant('string')),
    fc.tuple(fc.array(text, { minLength: 1 }), fc.constant({ list: 'string' })),
    fc.tuple(fc.array(fc.constantFrom(1.5, -2, 1e21), { minLength: 1 }), fc.constant({ list: 'number' })),
    fc.tuple(
      fc.tuple(text, fc.boolean()).map(([a, b]) => ({ a, 'b c': b })),
      fc.constant({ fields: { a: 'string', 'b c': 'boolean' } }),
    ),
  )
  const property = fc.property(typed, fc.boolean(), ([value, type], explode) => {
    for (const style of ['simple', 'label', 'matrix', 'form', 'deepObject']) {
      const named: any = { name: 'x y', style, explode, text: type }
      const query = joinPairs(writePairs(named.name, value, named, percentEncode), '&')
      const read = ['form', 'deepObject'].includes(style)
        ? readPairs({ values: splitPairs(query, '&', formDecode), decode: formDecode }, named)
        : readText(writeText(named.name, value, named, percentEncode), named, percentDecode)
      assert.deepEqual(read, value, style)
    }
  })
  fc.assert(property, SEEDED)
})

const ALBUM: any = {
  type: 'multipart/form-data',
  as: 'multipart',
  text: { fields: { 'a "b"': 'string', photos: { list: 'bytes' }, meta: { fields: { n: 'number' } }, sharp: 'boolean' } },
}
const BYTES = new Uint8Array([0, 255, 13, 10, 45, 45, 128])

test("the platform's parser reads our multipart forms, and ours reads the platform's", async () => {
  const { type, body } = writePayload(
    { 'a "b"': 'é', photos: [new File([BYTES], 'é.png', { type: 'image/png' })], meta: { n: 1 }, sharp: true },
    ALBUM,
  )
  const form = await new Response(body, { headers: { 'content-type': type } }).formData()
  assert.deepEqual([form.get('a "b"'), form.get('meta'), form.get('sharp')], ['é', '{"n":1}', 'true'])

  const theirs = new Response(form)
  const { photos, ...others }: any = readPayload(
    new Uint8Array(await theirs.arrayBuffer()),
    theirs.headers.get('content-type')!,
    ALBUM,
  )
  assert.deepEqual(others, { 'a "b"': 'é', meta: { n: 1 }, sharp: true })
  assert.deepEqual([photos.length, photos[0].name, photos[0].type], [1, 'é.png', 'image/png'])
  assert.deepEqual(new Uint8Array(await photos[0].arrayBuffer()), BYTES)
  assert.throws(() => readPayload(new TextEncoder().encode('--b\r\n\r\n'), 'multipart/form-data; boundary=b', ALBUM), SyntaxError)
})

const STREAMS: [content: any, wire: string, items: unknown[]][] = [
  [{ as: 'lines' }, '{"a":"é"}\r\n\n2\n3', [{ a: 'é' }, 2, 3]],
  [{ as: 'sequence' }, '\x1e{\n "a": 1\n}\n\x1e2\n\x1e[1,\n2]\n\x1e3\n', [{ a: 1 }, 2, [1, 2], 3]],
  [{ as: 'events' }, ': hi\r\n\r\ndata: [1,\r\ndata:2]\r\n\r\nevent: ping\n\ndata: [DONE]\n\n', [[1, 2]]],
  [{ as: 'events', text: 'string' }, '\ufeffdata:  a\rdata\r\rdata: cut off', [' a\n']],
  [{ as: 'event-objects' }, 'event: add\nid: 7\nretry: 5\ndata: 1\n\n', [{ event: 'add', id: '7', retry: 5, data: '1' }]],
]

test('a stream gives the same items wherever its chunks end', async () => {
  for (const [content, wire, expected] of STREAMS) {
    const bytes = new TextEncoder().encode(wire)
    for (const chunks of [[bytes], [...bytes].map((byte) => Uint8Array.of(byte))]) {
      const items: unknown[] = []
      for await (const item of readStream(chunks, content)) items.push(item)
      assert.deepEqual(items, expected, wire)
    }
  }
})
