// Runs each case of corpus/wire through the Python clients and servers that are generated for it, and those against TypeScript's.
import assert from 'node:assert/strict'
import { test } from './support/test.ts'
import { isFor, readCases } from './support/wire/cases.ts'
import { packagesOf, projectWith } from './support/wire/programs.ts'
import { startPython } from './support/wire/python.ts'
import { failuresOf } from './support/wire/run.ts'
import { startRecorders } from './support/wire/sockets.ts'
import { typescriptPeers } from './support/wire/typescript.ts'

const recorders = await startRecorders()
const cases = readCases(recorders, process.env.WIRE_CASES).filter((one) => isFor(one, 'python'))

let python

for (const wireCase of cases) {
  test(wireCase.name, async () => {
    python ??= startPython(cases)
    try {
      const { name, description, config, calls } = wireCase
      const isShared = calls.length > 0 && isFor(wireCase, 'typescript')
      const others = isShared ? [typescriptPeers(projectWith(packagesOf(name, description, config)), wireCase)] : []
      const failures = await failuresOf(wireCase, 'python', await Promise.all([python.peersOf(wireCase), ...others]), recorders)
      assert.ok(failures.length === 0, failures.join('\n'))
    } finally {
      if (wireCase === cases.at(-1)) for (const stop of [python.stop, recorders.close]) stop()
    }
  })
}
