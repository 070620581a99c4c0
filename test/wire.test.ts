// Runs each case of corpus/wire through the TypeScript client and server that are generated for it, over real sockets.
import assert from 'node:assert/strict'
import { test } from './support/test.ts'
import { isFor, readCases } from './support/wire/cases.ts'
import { compile, packagesOf, projectWith } from './support/wire/programs.ts'
import { failuresOf } from './support/wire/run.ts'
import { startRecorders } from './support/wire/sockets.ts'
import { typescriptPeers } from './support/wire/typescript.ts'
import { usageOf } from './support/wire/usage.ts'

const recorders = await startRecorders()
const cases = readCases(recorders, process.env.WIRE_CASES).filter((one) => isFor(one, 'typescript'))

/** All cases are in one project, which is compiled while they run. */
let project
function prepare() {
  if (project) return project
  const files = cases.map((one) => ({
    ...packagesOf(one.name, one.description, one.config),
    [`${one.name}/usage.ts`]: usageOf(one),
  }))
  const folder = projectWith(Object.assign({}, ...files))
  return (project = { folder, errors: compile(folder) })
}

for (const wireCase of cases) {
  test(wireCase.name, async () => {
    const failures = await failuresOf(wireCase, 'typescript', [await typescriptPeers(prepare().folder, wireCase)], recorders)
    assert.ok(failures.length === 0, failures.join('\n'))
  })
}

test('all generated code compiles, and so do the values of the cases', async () => {
  recorders.close()
  const errors = await prepare().errors
  assert.ok(errors.length === 0, errors.join('\n'))
})
