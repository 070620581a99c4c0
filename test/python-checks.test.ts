// The checks of a generated Python server give the verdicts of JSON Schema. Ajv and JavaScript's own patterns are the judges.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { parse } from 'yaml'
import { generate } from '../converters/generate.ts'
import { flagsOf } from '../generators/plan/patterns.ts'
import { pythonPattern } from '../generators/python/schemas/patterns.ts'
import { FORMATS } from '../generators/typescript/runtime/checks/formats.ts'
import { printJson } from '../generators/typescript/runtime/shared/json.ts'
import { pathOf, ref } from './support/convert.ts'
import { meaningfulDocument } from './support/meaning-arbitrary.ts'
import { pythonProgram } from './support/python.ts'
import { test } from './support/test.ts'
import { VERDICTS } from './support/verdicts.ts'
import { comparable, judgedSamples, withAllUses } from './support/zod-judge.ts'

/** Each job is the name of a function in test/python/judge_values.py, and its arguments. */
function inPython(jobs) {
  const env = { ...process.env, PYTHONPATH: pathOf('generators/python') }
  const options = { env, input: printJson(jobs), encoding: 'utf8', maxBuffer: 1 << 28 } as const
  return JSON.parse(execFileSync(pythonProgram('python'), ['-B', pathOf('test/python/judge_values.py')], options))
}

const samplesOf = <T>(arbitrary: fc.Arbitrary<T>, runs) =>
  fc.sample(arbitrary, { seed: Number(process.env.FUZZ_SEED ?? 2031), numRuns: runs * Number(process.env.FUZZ_TIMES ?? 1) })

/** The `_schemas.py` of a server that takes `AllUses`. */
function schemasOf(document) {
  const post = { requestBody: { content: { 'application/json': { schema: ref('AllUses') } } }, responses: {} }
  const text = printJson({ ...withAllUses(document), paths: { '/all': { post } } })
  const { files, diagnostics } = generate(text, { language: 'python', role: 'server' })
  return { source: files.find(({ path }) => path.endsWith('/_schemas.py'))!.text, diagnostics }
}

/** In the YAML, `@A` is a reference to A. */
function schemasOfYaml(text) {
  const schemas = parse(`{${text.replace(/@(\w+)/g, "{$$ref: '#/components/schemas/$1'}")}}`, { intAsBigInt: true })
  return schemasOf({ openapi: '3.1.0', info: { title: 'T', version: '1' }, components: { schemas } })
}

const judging = (text, values) => ['judge', schemasOfYaml(text).source, values.map((X) => ({ X }))]

for (const version of ['3.0.3', '3.1.0']) {
  test(`${version}: the checks agree with Ajv`, () => {
    const cases = samplesOf(meaningfulDocument(version), 100).map((given, index) => {
      const document = comparable(given, index % 4 > 0)
      const { source, diagnostics } = schemasOf(document)
      return { source, samples: judgedSamples(document, diagnostics, 30).filter(({ isWarned }) => !isWarned) }
    })
    const results = inPython(
      cases.map(({ source, samples }) => ['judge', source, samples.map((one) => ({ [one.name]: one.value }))]),
    )
    for (const [at, { source, samples }] of cases.entries())
      for (const [index, { name, value, expected }] of samples.entries())
        assert.equal(
          results[at][index].length === 0,
          expected,
          `${name} on ${JSON.stringify(value)}: ${results[at][index]}\n${source}`,
        )
    const verdicts = cases.flatMap(({ samples }) => samples.map(({ expected }) => expected))
    for (const verdict of [true, false]) assert.ok(verdicts.filter((one) => one === verdict).length > 500)
  })
}

const PAGE = 'Page: {type: object, properties: {items: {type: array, items: {type: integer}}}}'
const IN_PYTHON: typeof VERDICTS = [
  ['{type: integer, minimum: 0}', [1, 10n ** 400n], [true, false, 1.5, '1']],
  ['{enum: [1, false, [0]]}', [1, false, [0]], [true, 0, [false]]],
  ['{type: array, uniqueItems: true}', [[1, true, 0, false, null]], [[[1], [1]]]],
  ['{type: number, multipleOf: 0.5}', [1e308, 10n ** 400n], [1e-300]],
  [`{allOf: [@Page], properties: {n: {type: string}}}, ${PAGE}`, [{ items: [1], n: 'a' }], [{ items: ['a'] }, { n: 1 }]],
]

test('the checks are exact where Python is not', () => {
  const rows = [...VERDICTS, ...IN_PYTHON]
  const results = inPython(rows.map(([text, accepted, refused]) => judging(`X: ${text}`, [...accepted, ...refused])))
  for (const [index, [text, accepted, refused]] of rows.entries())
    assert.deepEqual(
      [text, results[index].map((faults) => faults.length === 0)],
      [text, [...accepted.map(() => true), ...refused.map(() => false)]],
    )
})

test('the faults of a union are those of the variant that was meant', () => {
  const variants = `A: {type: object, required: [k, a], properties: {k: {const: 1}, a: {type: string}}},
    B: {type: object, required: [k], properties: {k: {const: true}}}`
  const jobs = [
    judging(`${variants}, X: {oneOf: [@A, @B], discriminator: {propertyName: k}}`, [{ k: 1, a: 1 }, { k: '1' }, { k: true }]),
    judging(`${variants}, X: {anyOf: [{type: string}, @A]}`, [{ k: 1 }, 1]),
  ]
  assert.deepEqual(inPython(jobs), [
    [['/X/a: It has to be a string.'], ['/X/k: It has to be 1 or true.'], []],
    [['/X/a: It is required.'], ['/X: It has to be a string or an object.']],
  ])
})

test('a recursive union takes no exponential time, and a value that is too deep is a fault, also under "not"', () => {
  const union = schemasOfYaml(`X: {oneOf: [@A, @B]}, A: {type: object, required: [a], properties: {x: @X}},
    B: {type: object, required: [b], properties: {x: @X}}`).source
  const negated = schemasOfYaml('X: {not: @A}, A: {type: object, properties: {x: @A}}').source
  const [valid, invalid, ...deep] = inPython([
    ['judge_nested', union, 80, { b: 1 }],
    ['judge_nested', union, 80, {}],
    ['judge_nested', union, 5000, { b: 1 }],
    ['judge_nested', negated, 5000, {}],
  ])
  assert.deepEqual(
    [valid, invalid.length > 0, deep],
    [[], true, [[': It is nested too deeply.'], [': It is nested too deeply.']]],
  )
})

const PIECES =
  String.raw`a b A 1 - é 😀 _ & ~ . ^ $ | | * + ? +? {2} {1,2} {,2} { } ( ( ) ) ) (?: (?= (?! (?<= (?<! (?<n> \k<n> \1
  [ [ [^ ] ] ] [] [^] [a-z] [\w-.] [&&] [+--] \d \D \w \W \s \S \b \B \n \t \v \0 \cJ \x41 \u00e9 \u{1F600} \ud83d\ude00 \- \_ \/ \e
  \p{L} \P{L} \p{Lu} \p{Number} \p{ASCII} (a|b) (a)? (?<=a|bb) (?<!^|a)`.split(/\s+/)
const textOf = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' })

test('a translated pattern matches what it does in JavaScript', () => {
  const patterns = samplesOf(textOf(PIECES, 6), 12_000).filter((pattern) => flagsOf(pattern) !== undefined)
  const translated = patterns.filter((pattern) => pythonPattern(pattern) !== undefined)
  assert.ok(translated.length > patterns.length * 0.85, `${translated.length} of ${patterns.length}`)
  const all = fc.sample(textOf([...'aabbA1-é٣_&,e {}\n\r\t\x1c\x85\xa0\u2028\ufeff'.split(''), '😀'], 4), {
    seed: 1,
    numRuns: 80,
  })
  // Without the flag `u` JavaScript counts halves of characters, and V8 looks between them even with it.
  const textsFor = (pattern) =>
    flagsOf(pattern) && !/\\B|\(\?<?!/.test(pattern) ? all : all.filter((text) => !text.includes('😀'))
  const results = inPython(translated.map((pattern) => ['search', pythonPattern(pattern), textsFor(pattern)]))
  for (const [at, pattern] of translated.entries()) {
    const regex = new RegExp(pattern, flagsOf(pattern))
    const differing = textsFor(pattern).filter((text, index) => regex.test(text) !== results[at][index])
    assert.deepEqual([pattern, differing], [pattern, []])
  }
})

test('a pattern that Python cannot say draws one warning, and refuses nothing', () => {
  const patterns = [String.raw`\p{Script=Greek}`, '(?<=a+)b', String.raw`(?:(a)|b)+\1c`, 'a{99999999999}', '(']
  const fields = patterns.map((pattern, index) => `f${index}: {type: string, pattern: '${pattern}'}`)
  const { source, diagnostics } = schemasOfYaml(`X: {type: object, properties: {${fields.join()}}}`)
  assert.equal(diagnostics.filter(({ code }) => code === 'not-checked').length, patterns.length)
  assert.deepEqual(inPython([['judge', source, [{ X: Object.fromEntries(fields.map((_, index) => [`f${index}`, ''])) }]]]), [
    [[]],
  ])
})

const WELL_FORMED = String.raw`2024-02-29 0000-02-29 23:59:60Z 1998-12-31t15:59:60.1-08:00 P1Y2M3DT4H5M6.5S a.b@c.d "a\"b"@[IPv6:::1]
  a@[10.0.0.1] 12345678-1234-0234-1234-123456789ABC a-b.c. 10.0.0.255 ::ffff:10.0.0.1 1:2:3:4:5:6:7:8 a://[::1]/%20?b#c /a~0/~1 YWJjYQ==`

test('formats have the verdicts that they have in TypeScript', () => {
  const change = fc.tuple(fc.nat(40), fc.nat(2), textOf('0129:.-T@a=%#~ \n٣ſ'.split(''), 2))
  const texts = samplesOf(fc.tuple(fc.constantFrom(...WELL_FORMED.split(/\s+/)), change), 6000).map(
    ([text, [at, length, added]]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + length),
  )
  const results = inPython(Object.keys(FORMATS).map((name) => ['has_format', name, texts]))
  for (const [at, [name, isValid]] of Object.entries(FORMATS).entries()) {
    assert.ok(results[at].includes(true), name)
    assert.deepEqual([name, texts.filter((text, index) => isValid(text) !== results[at][index])], [name, []])
  }
})

test('a generic is judged with its arguments, and a field of the other direction is not judged', () => {
  const description = `trust: 2
ops: {POST /all: {req: AllUses}}
defs:
  AllUses: {vars: {words?: Tree<str>, pairs?: 'Pair<int, Tree<bool>>', child?: Child}}
  Tree<T>: {vars: {value: T, children?: seq<Tree<T>>}}
  Pair<A, B>: {vars: {first: A, second?: B, swapped?: 'Pair<B, A>'}}
  Parent: {vars: {id: {type: int, readOnly: true}, name: str}}
  Child: {mix: [Parent], vars: {age: int}}
`
  const { files } = generate(description, { language: 'python', role: 'server' })
  const source = files.find(({ path }) => path.endsWith('/_schemas.py'))!.text
  assert.match(source, /"param": 1/)
  const values = [
    { words: { value: 'a', children: [{ value: 'b' }, { value: 1 }] } },
    { pairs: { first: 1, second: { value: true }, swapped: { first: { value: 1 }, second: 1, swapped: { first: 'a' } } } },
    { child: { id: 'a', age: 1 } },
  ]
  assert.deepEqual(inPython([['judge', source, values]]), [
    [
      ['/words/children/1/value: It has to be a string.'],
      ['/pairs/swapped/first/value: It has to be a boolean.', '/pairs/swapped/swapped/first: It has to be an integer.'],
      ['/child/name: It is required.'],
    ],
  ])
})
