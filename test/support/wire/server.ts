// Runs the steps of a wire case through a generated server.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { getRequestListener } from '@hono/node-server'
import { Callback } from './cases.ts'
import { assertHeaders, assertPayload } from './messages.ts'
import { listen, newGate, send } from './sockets.ts'
import { replyOf, serviceOf } from './usage.ts'
import { argumentsOf, fromProgram, scribbleOn, toProgram } from './values.ts'

/** An object that has a member of any name. */
const anyMember = (memberOf) => new Proxy({}, { get: (_, name) => memberOf(name) })

function authenticatorOf({ options, scopes: granted }) {
  return async ({ scheme, scopes, token, key, username, password }) => {
    const known = options.auth[scheme]
    const isKnown = isDeepStrictEqual(token ?? key ?? { username, password }, known instanceof Callback ? known.value : known)
    return isKnown && scopes.every((scope) => granted.includes(scope))
  }
}

/** Serves the app, with services that keep their arguments and reply as the current step says. */
export async function startServer(module, wireCase) {
  let current
  const methodOf = (group, name) => async (args) => {
    const { step, calls, gate } = current
    const expected = argumentsOf(step.received, step.call, wireCase)
    calls.push({ method: [group, name], args: await fromProgram(args, expected) })
    scribbleOn(args)
    if (step.reply.fails) throw new Error(step.reply.fails)
    const data = toProgram(step.reply.data, gate)
    const replied = replyOf(step)
    return replied ? module.reply(replied.status, data, replied.options) : data
  }
  const app = module.createApp(
    anyMember((group) => anyMember((name) => methodOf(group, name))),
    {
      authenticate: wireCase.scopes && authenticatorOf(wireCase),
      docs: wireCase.serveDescription,
      onError: (error) => current.errors.push(error),
    },
  )
  const server = await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }))

  /** Has `ask` send the request of a step, and judges what the service got. */
  async function during(step, ask) {
    const { calls, errors, gate } = (current = { step, calls: [], errors: [], gate: newGate() })
    try {
      await ask(gate)
    } catch (error) {
      throw errors[0] ?? error
    }
    const expected = step.call ? [{ method: serviceOf(step.call), args: argumentsOf(step.received, step.call, wireCase) }] : []
    if (!step.begun) assert.deepEqual(calls, expected)
    assert.equal(errors.length, step.response.status === 500 ? 1 : 0)
    assert.ok(!gate.wasForced, 'no item arrived before the stream ended')
  }
  return { ...server, during }
}

/** Gives a function that runs a step with a plain request. */
export function withPlainRequests(server) {
  return (step) =>
    server.during(step, async (gate) => {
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
