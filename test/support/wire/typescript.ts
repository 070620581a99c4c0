// The TypeScript client and server of a wire case, which run in this process.
import assert from 'node:assert/strict'
import { inspect, isDeepStrictEqual } from 'node:util'
import { getRequestListener } from '@hono/node-server'
import { Callback } from './cases.ts'
import type { Client } from './client.ts'
import { load } from './programs.ts'
import type { Server } from './server.ts'
import { listen, newGate } from './sockets.ts'
import { replyOf, serviceOf } from './usage.ts'
import { argumentsOf, fromProgram, scribbleOn, toProgram } from './values.ts'

const NAMES = { name: 'TypeScript', language: 'typescript' }

/** `project` is a folder with the case's packages. */
export async function typescriptPeers(project, wireCase) {
  const [client, server] = await Promise.all(
    ['client', 'server'].map((role) => load(project, `${wireCase.name}/${role}/index.ts`)),
  )
  return { clients: [clientOf(client, wireCase)], servers: [await startServer(server, wireCase)] }
}

function clientOf(module, wireCase): Client {
  const open: Client['open'] = (options, origins) => {
    const sent: string[] = []
    const client = module.createClient({
      ...toProgram(options),
      timeout: options.timeout * 1000,
      fetch(request) {
        assert.ok(origins.includes(new URL(request.url).origin), `${request.url} is no server of this test`)
        sent.push(request.url)
        return fetch(request)
      },
    })
    return async (step, gate, isRaw) => {
      const method = step.call.split('.').reduce((group, name) => group[name], client)
      const args = toProgram(argumentsOf(step.args, step.call, wireCase))
      sent.length = 0
      try {
        const answer = await (isRaw ? method.raw : method)(args, step.callOptions)
        return {
          ...(isRaw && { status: answer.status }),
          data: await fromProgram(isRaw ? answer.data : answer, step.result, gate),
        }
      } catch (error) {
        if (!(error instanceof Error) || error instanceof assert.AssertionError) throw error
        const shown = { message: error.message, shown: inspect(error, { depth: 9 }) }
        const { status, data, response } = error as any
        if (error instanceof module.ApiError)
          return { ...shown, raised: 'status', status, data: await fromProgram(data, step.result) }
        if (error instanceof module.ResponseError) return { ...shown, raised: 'unreadable', status: response.status }
        return { ...shown, raised: error.name === 'TimeoutError' ? 'timeout' : sent.length > 0 ? 'network' : 'argument' }
      }
    }
  }
  return { ...NAMES, open }
}

/** An object that has a member of any name. */
const anyMember = (memberOf) => new Proxy({}, { get: (_, name) => memberOf(name) })

function authenticatorOf({ options, scopes: granted }) {
  return async ({ scheme, scopes, token, key, username, password }) => {
    const known = options.auth[scheme]
    const isKnown = isDeepStrictEqual(token ?? key ?? { username, password }, known instanceof Callback ? known.value : known)
    return isKnown && scopes.every((scope) => granted.includes(scope))
  }
}

async function startServer(module, wireCase): Promise<Server> {
  let current
  const callOf = (step) => ({ method: serviceOf(step.call), args: argumentsOf(step.received, step.call, wireCase) })
  const methodOf = (group, name) => async (args) => {
    const { step, calls, gate } = current
    calls.push({ method: [group, name], args: await fromProgram(args, argumentsOf(step.received, step.call, wireCase)) })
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
  const begin = async (step) => {
    const { calls, errors, gate } = (current = { step, calls: [], errors: [], gate: newGate() })
    return { gate, end: async () => ({ calls, errors, wasForced: gate.wasForced }) }
  }
  return { ...NAMES, ...(await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }))), callOf, begin }
}
