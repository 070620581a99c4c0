// Runs the steps of a wire case through a generated client of any language.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { Callback } from './cases.ts'
import { assertRequest } from './messages.ts'
import { isSuccess } from './usage.ts'

/** What a call gave. A failure has `raised`, which is `status` or a word of a step's `raises`, and all that it shows in a log. */
export interface Outcome {
  status?: number
  data?: unknown
  raised?: string
  message?: string
  shown?: string
}

export interface Client {
  readonly name: string
  readonly language: string
  /** Makes a client that can reach only `origins`, and gives a function that calls it. Each item of a stream opens `gate`. */
  open(options, origins: string[]): (step, gate, isRaw: boolean) => Promise<Outcome>
}

/** Gives a function that makes the call of a step, and judges what that returns or throws. The first origin is the client's own. */
export function callerOf(client: Client, wireCase, origins) {
  const open = (more?) => {
    const { baseUrl = origins[0], timeout = 20, ...options } = { ...wireCase.options, ...more }
    return client.open({ ...options, timeout, ...(baseUrl !== null && { baseUrl }) }, origins)
  }
  const shared = open()
  return async (step, gate, isRaw) => {
    const outcome = await (step.options ? open(step.options) : shared)(step, gate, isRaw)
    if (outcome.raised) return assertFailure(outcome, step, wireCase)
    assert.ok(isSuccess(step.response) && !step.raises, `the call must fail, and gave ${inspect(outcome.data)}`)
    if (isRaw) assert.equal(outcome.status, step.response.status)
    assert.deepEqual(outcome.data, step.result)
  }
}

function secretsOf({ options }): string[] {
  const values = Object.values<any>(options?.auth ?? {}).map((one) =>
    one instanceof Callback ? one.value : (one.password ?? one),
  )
  return [...values, ...values.map(encodeURIComponent)]
}

function assertFailure({ raised, status, data, message = '', shown = '' }: Outcome, step, wireCase) {
  const { raises, mentions, response, result } = step
  assert.ok(raised === (raises ?? (isSuccess(response) ? undefined : 'status')), `it failed (${raised}): ${shown}`)
  for (const secret of secretsOf(wireCase)) assert.ok(!shown.includes(secret), `${secret} is shown`)
  if (mentions) assert.ok(message.includes(mentions), message)
  if (raised === 'unreadable') assert.equal(status, response.status)
  if (raised === 'status') assert.deepEqual({ status, data }, { status: response.status, data: result })
}

/** Gives a function that runs a step against the recording servers. */
export function againstRecorders(client: Client, wireCase, recorders) {
  const call = callerOf(client, wireCase, [recorders.origin, recorders.other])
  return async (step) => {
    const exchanges = step.raises === 'argument' ? [] : [...step.before, step]
    const { requests, gate } = recorders.play(exchanges.map(({ response }) => response))
    const start = performance.now()
    await call(step, gate, false)
    assert.ok(performance.now() - start >= (step.takes ?? 0) * 1000, 'the call did not wait')
    assert.ok(!gate.wasForced, 'the client gave no item before the stream ended')
    // A call that times out on a busy machine may not have arrived.
    if (step.raises === 'timeout') return
    assert.equal(requests.length, exchanges.length, `it sent ${inspect(requests.map(({ line }) => line))}`)
    for (const [index, { request }] of exchanges.entries()) if (request) assertRequest(requests[index], request)
  }
}
