// A generated schema accepts what its source accepts, or a warning says where it does not. Ajv is the judge.
import assert from 'node:assert/strict'
import { meaningfulDocument } from './support/meaning-arbitrary.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'
import { comparable, verdictsOn } from './support/zod-judge.ts'

for (const version of ['3.0.3', '3.1.0']) {
  for (const addsTypes of [true, false]) {
    test(`${version}, ${addsTypes ? 'with' : 'without'} types: zod agrees with Ajv, and gives back the value`, () => {
      let [all, unwarned] = [0, 0]
      holds(meaningfulDocument(version), 80, (document) => {
        const { verdicts, text } = verdictsOn(comparable(document, addsTypes), 30)
        for (const { name, value, expected, result, isWarned } of verdicts) {
          const story = `${name} on ${JSON.stringify(value)}: Ajv says ${expected}\n${text}`
          if (!isWarned) assert.equal(result.success, expected, story)
          if (result.success) assert.deepEqual(result.data[name], value, story)
          all++
          if (!isWarned) unwarned++
        }
      })
      // A warning on everything would pass the above.
      assert.ok(unwarned > all * (addsTypes ? 0.5 : 0.25), `${unwarned} of ${all}`)
    })
  }
}
