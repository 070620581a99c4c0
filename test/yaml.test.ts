// Our own parser of plain YAML, held to js-yaml.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { dump } from 'js-yaml'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { parsePlainYaml } from '../formats/text/parse-yaml-plain.ts'
import { parseAnyYaml } from '../formats/text/parse-yaml.ts'
import { fingerprint } from '../lib/json/equal.ts'
import { openApi, read } from './support/convert.ts'
import { byName, holds, oddText } from './support/property.ts'
import { test } from './support/test.ts'

/** Whether the plain parser takes a text. If it does, js-yaml must read the same from it. */
function takes(text) {
  const plain = parsePlainYaml({ text, maxDepth: 50, problems: [] })
  if (!plain) return false
  const problems = []
  const full = parseAnyYaml({ text, maxDepth: 50, problems })
  assert.deepEqual(
    [fingerprint(plain.value), plain.comment, problems],
    [fingerprint(full.value), full.comment, []],
    JSON.stringify(text),
  )
  return true
}

test('it takes what apifold writes, and what people write', () => {
  const written = ['examples/orchard.yaml', 'corpus/written/json-schema-3.1.yaml', 'corpus/cases/ref-into-paths.yaml'].map(read)
  const trust = written.map((text) => fromOpenApi(text).text)
  for (const text of [
    ...written,
    ...trust,
    ...trust.map((one) => toOpenApi(one).text),
    '---\na:\n- b # c\n-   d: |+\n      e\n\n    f:',
  ])
    assert.ok(takes(text), text)
})

test('it agrees on generated values, in our layout and in that of js-yaml', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      oddText,
      fc.integer(),
      fc.array(tie('value'), { maxLength: 2 }),
      byName(oddText, tie('value'), 2),
    ),
  }))
  let taken = 0
  holds(value, 600, (data) => {
    const trust = fromOpenApi(openApi({ 'x-data': data })).text
    for (const text of [trust, toOpenApi(trust).text, dump({ data }, { seqNoIndent: true })]) taken += Number(takes(text))
  })
  assert.ok(taken > 1200, String(taken))
})

test('it agrees on lines made of what matters to YAML', () => {
  const pieces = [
    'a',
    'b: ',
    'c:',
    '- ',
    '-',
    ' ',
    ' #',
    '#',
    ':',
    ', ',
    ',',
    '{',
    '}',
    '[',
    ']',
    "'",
    '"',
    '\\',
    '|',
    '|-',
    '|2+',
    '>',
    '1',
    '~',
    '?',
    '\t',
    '<<',
    '--',
    '..',
    '{d: e}',
    "'f'",
    '&',
    '%',
  ]
  const line = fc.tuple(
    fc.nat(4),
    fc.constantFrom('k: ', 'l:', 'm: ', '- ', '- n: ', 'o: |', ''),
    fc.array(fc.constantFrom(...pieces), { maxLength: 4 }),
  )
  let taken = 0
  holds(fc.tuple(fc.array(line, { maxLength: 4 }), fc.constantFrom('', '\n')), 15_000, ([lines, end]: any) => {
    taken += Number(
      takes(`r:\n${lines.map(([indent, lead, rest]) => ' '.repeat(indent) + lead + rest.join('')).join('\n')}${end}`),
    )
  })
  assert.ok(taken > 3000, String(taken))
})
