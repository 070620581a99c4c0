// What the generated checks of every language must say, where a careless one differs from JSON Schema.

export const BIG = 2n ** 53n + 1n
const json = JSON.parse

/** A schema, values that it accepts, and values that it refuses. */
export const VERDICTS: [string, unknown[], unknown[]][] = [
  ['{type: string, minLength: 2, maxLength: 2}', ['😀😀', 'ab'], ['😀', 'abc', { length: { toString: 1 } }]],
  ['{minLength: 2, maxLength: 2}', ['😀😀', 1, [], null], ['😀', 'abc']],
  ['{type: string, pattern: "^.$"}', ['😀'], ['ab']],
  ['{type: string, pattern: "a/b"}', ['xa/by'], ['ab']],
  [String.raw`{type: string, pattern: '^\_[\w-.]'}`, ['_-'], ['a']],
  [String.raw`{type: string, pattern: "'\n\u2028"}`, ["'\n\u2028"], ["'"]],
  ['{type: number, multipleOf: 0.01}', [0.07, 19.99, 1e21, BIG], [0.075, 0.1 + 0.2]],
  ['{type: integer, multipleOf: 3}', [9007199254740990], [9007199254740991]],
  ['{type: number, maximum: 9007199254740992}', [BIG - 1n, 1.5], [BIG]],
  ['{type: number}', [BIG], ['1', true]],
  ['{type: integer, format: int32}', [2 ** 31 - 1, -(2 ** 31)], [2 ** 31, 1.5, BIG]],
  ['{not: {type: integer}}', [1.5, 'a'], [1, BIG, 1e30]],
  ['{oneOf: [{type: integer}, {type: number}]}', [1.5], [1, BIG]],
  [
    '{type: array, uniqueItems: true}',
    [[1, '1', [1], { a: 1 }, { a: '1' }]],
    [json('[{"a":1,"b":2},{"b":2,"a":1}]'), [1e21, 10n ** 21n]],
  ],
  ['{enum: [{a: [1]}, 9007199254740993, x]}', [{ a: [1] }, BIG, 'x'], [{ a: [] }, BIG - 1n, '9007199254740993']],
  ['{enum: [__proto__, b]}', ['__proto__'], ['constructor']],
  ['{type: object, properties: {constructor: {type: string}, toString: {type: string}}}', [{}], [{ constructor: 1 }]],
  [
    '{type: object, properties: {__proto__: {type: string}}, required: [__proto__]}',
    [json('{"__proto__":"a"}')],
    [{}, json('{"__proto__":1}')],
  ],
  ['{type: object, additionalProperties: {type: string}}', [{ constructor: 'a' }], [json('{"__proto__":1}'), []]],
  ['{type: object, properties: {a: {}}, additionalProperties: false}', [{}], [json('{"__proto__":1}')]],
  ['{type: object, properties: {a: {}}, required: [a, valueOf]}', [{ a: null, valueOf: 1 }], [{ valueOf: 1 }, { a: 1 }]],
  [
    '{type: object, properties: {ab: {minimum: 1}}, patternProperties: {^a: {type: integer}}, additionalProperties: false}',
    [{ ab: 1, ac: 0 }],
    [{ ab: 'a' }, { ab: 0 }, { b: 1 }],
  ],
  ['{type: object, propertyNames: {maxLength: 1}}', [{ a: 1 }], [{ ab: 1 }]],
  ['{type: array, prefixItems: [{}, {type: string}], minItems: 1, items: false}', [[1], [1, 'a']], [[], [1, 1], [1, 'a', 1]]],
  ['{type: object, properties: {a: {type: integer, default: 1}}, maxProperties: 0}', [{}], [{ a: 1 }]],
  ['{type: array, uniqueItems: true, items: {type: object, properties: {a: {default: 1}}}}', [[{}, { a: 1 }]], [[{}, {}]]],
  ['{type: object, const: {a: 1}, patternProperties: {^a: {type: string}}}', [], [{ a: 1 }]],
  ['{type: object, oneOf: [@A]}, A: {type: "null"}', [], [null, {}]],
  ['{anyOf: [{type: integer, minimum: 1}, {type: number}]}', [1, 1e20, BIG], ['1']],
  ['{format: date}', ['2024-02-29', 1], ['2023-02-29']],
  [
    '{type: string, format: date-time}',
    ['1998-12-31t15:59:60.1-08:00', '2031-01-01 00:00:00z'],
    ['2031-01-01T00:00:00', '2031-01-01T10:00:60Z'],
  ],
  ['{type: string, format: time}', ['23:59:60Z', '08:30:06+02:00'], ['24:00:00Z', '08:30']],
  ['{type: string, format: duration}', ['P1DT2H', 'P2W'], ['P', 'PT', 'P1H']],
  ['{type: string, format: uuid}', ['12345678-1234-0234-1234-123456789ABC'], ['12345678']],
  ['{type: string, format: email}', ['a@localhost', '"a b"@c.d', 'a@[IPv6:::1]', 'a=b@c.d'], ['a', 'a..b@c.d', '@c.d', 'a@']],
  ['{type: string, format: uri}', ['urn:a:b', 'mailto:a@b', 'a://[::1]/%20?b#c'], ['/a', 'a://b c', 'a:%2']],
  ['{type: string, format: ipv4}', ['10.0.0.1'], ['256.0.0.1']],
  ['{type: string, format: ipv6}', ['::', '::ffff:10.0.0.1', '1:2:3:4:5:6:7::'], [':::', '1::2::3', '1:2', '10.0.0.1']],
  ['{type: string, format: byte}', ['', 'YQ==', 'YWJj'.repeat(1e6)], ['YQ=', 'a b=', '=YQ=']],
  ['{type: string, format: constructor}', ['a'], [1]],
]
