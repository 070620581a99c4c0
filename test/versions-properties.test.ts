// Promise 4 for `--tidy` and `--target`, on generated schemas and values.
import fc from 'fast-check'
import { fromOpenApi, toOpenApi } from '../converters/index.ts'
import { meaningfulDocument } from './support/meaning-arbitrary.ts'
import { nullHeavyDocument } from './support/null-arbitrary.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'
import { assertValid } from './support/validate.ts'
import { assertNone, baselineOf, narrowings, silentChanges } from './support/versions.ts'

for (const [version, targets] of [
  ['3.0.3', ['3.1', '3.2']],
  ['3.1.0', ['3.0', '3.2']],
] as const) {
  const documents = fc.oneof(meaningfulDocument(version), nullHeavyDocument(version))

  test(`a target of ${version} is valid, accepts no less, and warns where it accepts more`, () =>
    holds(documents, 120, (source) => {
      const baseline = baselineOf(source)
      for (const target of targets) {
        const result = toOpenApi(source, { target })
        assertValid(result.document)
        assertNone(silentChanges(baseline, result), `silent in ${target}`, source, result)
        assertNone(narrowings(baseline, result, target === '3.0'), `narrower in ${target}`, source, result)
      }
    }))

  test(`--tidy of ${version} is valid, and changes no verdict without a warning`, () =>
    holds(documents, 120, (source) => {
      const { text, diagnostics } = fromOpenApi(source, { tidy: true })
      const result = { document: toOpenApi(text).document, diagnostics }
      assertValid(result.document)
      assertNone(silentChanges(baselineOf(source), result), 'silent', source, result)
    }))
}
