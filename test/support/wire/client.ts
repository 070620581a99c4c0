// Runs the steps of a wire case through a generated client.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { Callback } from './cases.ts'
import { assertRequest } from './messages.ts'
import { isSuccess } from './usage.ts'
import { argumentsOf, fromProgram, toProgram } from './values.ts'

/** A client that can reach only `origins`, of which the first is its own. */
function clientOf(module, { baseUrl, timeout, ...options }, origins) {
  return module.createClient({
    ...toProgram(options),
    baseUrl: baseUrl === null ? undefined : (baseUrl ?? origins[0]),
    timeout: (timeout ?? 20) * 1000,
    fetch(request) {
      assert.ok(origins.includes(new URL(request.url).origin), `${request.url} is no server of this test`)
      return fetch(request)
    },
  })
}

/** Gives a function that makes the call of a step, and judges what that returns or throws. */
export function callerOf(module, wireCase, origins) {
  const shared = clientOf(module, wireCase.options ?? {}, origins)
  return async (step, gate, isRaw) => {
    const client = step.options ? clientOf(module, { ...wireCase.options, ...step.options }, origins) : shared
    const method = step.call.split('.').reduce((group, name) => group[name], client)
    const args = toProgram(argumentsOf(step.args, step.call, wireCase))
    let result
    try {
      const answer = await (isRaw ? method.raw : method)(args, step.callOptions)
      if (isRaw) assert.equal(answer.status, step.response.status)
      result = await fromProgram(isRaw ? answer.data : answer, step.result, gate)
    } catch (error) {
      if (error instanceof assert.AssertionError || (!step.raises && !(error instanceof module.ApiError))) throw error
      for (const secret of secretsOf(wireCase)) assert.ok(!inspect(error, { depth: 9 }).includes(secret), `${secret} is shown`)
      return assertFailure(error, step, module)
    }
    assert.ok(isSuccess(step.response) && !step.raises, `the call must fail, and gave ${inspect(result)}`)
    assert.deepEqual(result, step.result)
  }
}

function secretsOf({ options }): string[] {
  const values = Object.values<any>(options?.auth ?? {}).map((one) =>
    one instanceof Callback ? one.value : (one.password ?? one),
  )
  return [...values, ...values.map(encodeURIComponent)]
}

async function assertFailure(error, { raises, mentions, response, result }, { ApiError, ResponseError }) {
  assert.ok(error instanceof Error)
  if (mentions) assert.ok(error.message.includes(mentions), error.message)
  if (raises === 'unreadable') {
    assert.ok(error instanceof ResponseError, error)
    return assert.equal((error as any).response.status, response.status)
  }
  if (raises === 'timeout') return assert.equal(error.name, 'TimeoutError')
  if (raises) return assert.ok(!(error instanceof ApiError || error instanceof ResponseError), error)
  const { status, data } = error as any
  assert.deepEqual({ status, data: await fromProgram(data, result) }, { status: response.status, data: result })
  assert.ok(!isSuccess(response), error)
}

/** Gives a function that runs a step against the recording servers. */
export function againstRecorders(module, wireCase, recorders) {
  const call = callerOf(module, wireCase, [recorders.origin, recorders.other])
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
