// Runs each case of corpus/wire through the TypeScript client and server that are generated for it, over real sockets.
import assert from 'node:assert/strict'
import { test } from './support/test.ts'
import { readCases } from './support/wire/cases.ts'
import { againstRecorders, callerOf } from './support/wire/client.ts'
import { compile, load, packagesOf, projectWith } from './support/wire/programs.ts'
import { startServer, withPlainRequests } from './support/wire/server.ts'
import { startRecorders } from './support/wire/sockets.ts'
import { usageOf } from './support/wire/usage.ts'

const recorders = await startRecorders()
const cases = readCases(recorders, process.env.WIRE_CASES)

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

/** Runs all steps, and tells of each that fails. */
async function failuresOf(way, steps, run) {
  const failures: string[] = []
  for (const step of steps) await run(step).catch((error) => failures.push(`${step.label} (${way}): ${error.message ?? error}`))
  return failures
}

for (const wireCase of cases) {
  test(wireCase.name, async () => {
    const { name, calls } = wireCase
    const client = await load(prepare().folder, `${name}/client/index.ts`)
    const server = await startServer(await load(prepare().folder, `${name}/server/index.ts`), wireCase)
    try {
      const call = callerOf(client, wireCase, [server.origin])
      const failures = [
        ...(await failuresOf('client', [...calls, ...wireCase.client], againstRecorders(client, wireCase, recorders))),
        ...(await failuresOf('server', [...calls, ...wireCase.server], withPlainRequests(server))),
        ...(await failuresOf('both', calls, (step) => server.during(step, (gate) => call(step, gate, true)))),
      ]
      assert.ok(failures.length === 0, failures.join('\n'))
    } finally {
      server.close()
    }
  })
}

test('all generated code compiles, and so do the values of the cases', async () => {
  recorders.close()
  const errors = await prepare().errors
  assert.ok(errors.length === 0, errors.join('\n'))
})
