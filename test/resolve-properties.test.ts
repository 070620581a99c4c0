// A resolved model accepts what its source accepts, or a warning says where it does not. Ajv is the judge.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { readOpenApi, resolve, toOpenApi, writeAst, writeOpenApi, writeTrust } from '../converters/index.ts'
import { Baseline } from '../corpus/judge/changes.ts'
import { schemasOf } from '../corpus/judge/judge.ts'
import { documentOfResolved, isDeparture } from '../corpus/judge/resolved.ts'
import { meaningfulDocument } from './support/meaning-arbitrary.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'
import { assertOfficial } from './support/validate.ts'

for (const version of ['3.0.3', '3.1.0']) {
  test(`${version}: no verdict changes without a warning, in the AST or once it is written`, () => {
    let [verdicts, unwarned] = [0, 0]
    holds(meaningfulDocument(version), 250, (document) => {
      const baseline = new Baseline(schemasOf(document), 30)
      const { api, diagnostics } = resolve(readOpenApi(document).api)
      const pointers = diagnostics.filter(isDeparture).map(({ pointer }) => pointer)
      const forms: any[] = [documentOfResolved(writeAst(api)), writeOpenApi(api).document, toOpenApi(writeTrust(api)).document]
      for (const form of forms) {
        const [change] = baseline.changesIn(schemasOf(form), pointers).filter(({ isWarned }) => !isWarned)
        assert.equal(change, undefined, `${JSON.stringify(change)}\n${JSON.stringify(form.components)}`)
      }
      verdicts += baseline.verdicts.length
      unwarned += pointers.length === 0 ? baseline.verdicts.length : 0
    })
    // A warning on everything would pass the above.
    assert.ok(unwarned > verdicts * 0.4, `${unwarned} of ${verdicts}`)
  })

  test(`${version}: a resolved model is written as valid OpenAPI`, async () => {
    for (const document of fc.sample(meaningfulDocument(version), { seed: 2031, numRuns: 100 }))
      await assertOfficial(writeOpenApi(resolve(readOpenApi(document).api).api).document)
  })
}
