// Ajv is the judge of samples and of our own verdicts, and the engine of JavaScript that of our patterns.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { readOpenApi, resolve } from '../converters/index.ts'
import { isDeparture } from '../corpus/judge/resolved.ts'
import { travellingJudge } from '../corpus/judge/travelling.ts'
import { fromPlain, toPlain } from '../formats/text/plain.ts'
import { refTo } from '../lib/ast/queries.ts'
import { accepts } from '../lib/samples/accepts.ts'
import { matches } from '../lib/samples/pattern.ts'
import { Samples } from '../lib/samples/samples.ts'
import { meaningfulDocument } from './support/meaning-arbitrary.ts'
import { byName, holds } from './support/property.ts'
import { test } from './support/test.ts'

const scalar = fc.constantFrom('a', 'b', 'ab', 'aabb', '', 0, 1, 2, 2.5, 6, true, null)
const around = (inner) => fc.oneof(scalar, fc.array(inner, { maxLength: 3 }), byName(fc.constantFrom('a', 'b', 'k', 'z'), inner))
const VALUES = fc.sample(around(around(scalar)), { seed: 2031, numRuns: 60 })

for (const version of ['3.0.3', '3.1.0']) {
  test(`${version}: verdicts are Ajv's, and a type that accepts some value nearly always gets a valid sample`, () => {
    let [satisfiable, valid, verdicts, unsure] = [0, 0, 0, 0]
    holds(meaningfulDocument(version), 100, (document) => {
      const { api, diagnostics } = resolve(readOpenApi(document).api)
      // Ajv departs from the specification on which properties an `if` has evaluated.
      const isDisputed = ['"if"', '"unevaluatedProperties"'].every((key) => JSON.stringify(document).includes(key))
      if (isDisputed || diagnostics.some(isDeparture)) return
      const judge = travellingJudge(document)
      for (const name of Object.keys(document.components.schemas)) {
        const { value, isValid } = new Samples(api).of(refTo(name), 'response')
        const judged = [toPlain(value), ...VALUES].map((one) => ({ one, theirs: judge(name, one) }))
        if (judged.some(({ theirs }) => theirs === undefined)) continue
        if (isValid) assert.ok(judged[0].theirs, `${name}: ${JSON.stringify(judged[0].one)}`)
        for (const { one, theirs } of judged) {
          const ours = accepts(api, refTo(name), fromPlain(one, 100))
          assert.equal(ours ?? theirs, theirs, `${name}: ${JSON.stringify(one)}`)
          verdicts++
          unsure += Number(ours === undefined)
        }
        satisfiable += Number(judged.some(({ theirs }) => theirs))
        valid += Number(isValid)
      }
    })
    assert.ok(satisfiable > 100 && valid > satisfiable * 0.99, `${valid} of ${satisfiable}`)
    assert.ok(unsure < verdicts * 0.01, `${unsure} of ${verdicts}`)
  })
}

const { pattern } = fc.letrec<any>((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '\\d', '\\w', '\\1'),
    fc.tuple(fc.constantFrom('(', '(?:'), tie('pattern')).map(([open, inner]: any) => `${open}${inner})`),
  ),
  term: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    fc.constantFrom('a', '^', '$', '\\b'),
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '*?', '{2}', '{1,3}?'))
        .map((parts) => parts.join('')),
    },
    fc.tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('atom')).map(([open, inner]: any) => `${open}${inner})`),
  ),
  pattern: fc
    .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.join('')).join('|')),
}))

test('a pattern matches what it matches in JavaScript', () => {
  let sure = 0
  holds(fc.tuple(pattern, fc.string({ unit: fc.constantFrom('a', 'b', '1', ' '), maxLength: 5 })), 1500, ([source, text]) => {
    const ours = matches(`^(?:${source})$`, text)
    if (ours !== undefined) assert.equal(ours, new RegExp(`^(?:${source})$`).test(text))
    sure += Number(ours !== undefined)
  })
  assert.ok(sure > 1400)
})
