// Runs the steps of a wire case through a generated server of any language.
import assert from 'node:assert/strict'
import { assertHeaders, assertPayload } from './messages.ts'
import { send } from './sockets.ts'

/** A running server whose services keep their arguments, and reply as the current step says. */
export interface Server {
  readonly name: string
  readonly language: string
  readonly origin: string
  /** The call that a step has to cause, in the language's names. */
  callOf(step): { method: string[]; args: object }
  /** Gives the gate at which the reply waits if it is a stream, and a function that tells what has happened since. */
  begin(step): Promise<{ gate: { open(): void }; end: () => Promise<{ calls: object[]; errors: unknown[]; wasForced: boolean }> }>
  close(): unknown
}

/** Has `ask` send the request of a step, and judges what the service got. */
export async function during(server: Server, step, ask) {
  const { gate, end } = await server.begin(step)
  try {
    await ask(gate)
  } catch (error) {
    throw (await end()).errors[0] ?? error
  }
  const { calls, errors, wasForced } = await end()
  if (!step.begun) assert.deepEqual(calls, step.call ? [server.callOf(step)] : [])
  assert.equal(errors.length, step.response.status === 500 ? 1 : 0, `the server reported: ${errors.join('\n') || 'no failure'}`)
  assert.ok(!wasForced, 'no item arrived before the stream ended')
}

/** Gives a function that runs a step with a plain request. */
export function withPlainRequests(server: Server) {
  return (step) =>
    during(server, step, async (gate) => {
      const answer = await send(server.origin, step.request, gate.open)
      const text = answer.body.toString()
      const statuses = [step.refused ?? step.response.status].flat()
      assert.ok(statuses.includes(answer.status), `${statuses.join(' or ')} was expected, not ${answer.status} ${text}`)
      if (step.mentions) assert.ok(text.includes(step.mentions), text)
      if (step.omits) assert.ok(!text.includes(step.omits), text)
      if (step.refused) assertProblem(answer, step)
      else assertPayload(answer, step.response)
    })
}

function assertProblem({ status, headers, body }, { response, faults }) {
  assertHeaders(headers, { 'content-type': 'application/problem+json', ...response.headers })
  const problem = JSON.parse(body.toString())
  assert.equal(problem.status, status)
  if (status !== 400) return
  assert.ok(problem.errors.length > 0 && problem.errors.every(({ detail }) => detail))
  const places = problem.errors.map((fault) => [fault.in, fault.name ?? fault.pointer].filter(Boolean).join(' '))
  if (faults) assert.deepEqual(new Set(places), new Set(faults))
}
