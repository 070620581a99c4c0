// Clients and servers that run in a program of another language. The protocol is in corpus/wire/README.md.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { Bytes, Callback, Stream } from './cases.ts'
import type { Client } from './client.ts'
import type { Server } from './server.ts'
import { replyOf, serviceOf } from './usage.ts'
import { argumentsOf, isObject, mapValues } from './values.ts'

const PATIENCE = 60_000

/** A value of a case as JSON. */
function tagged(value) {
  if (typeof value === 'bigint') return { '!int64': String(value) }
  if (value instanceof Bytes) return { '!bytes': value.data.toString('hex'), name: value.name, type: value.type }
  if (value instanceof Callback) return { '!callback': value.value }
  if (value instanceof Stream) return { '!stream': value.items.map(tagged) }
  if (Array.isArray(value)) return value.map(tagged)
  return isObject(value) ? mapValues(value, tagged) : value
}

/** What a program has, as a case would write it. An integer and a file keep the details that `like` states. */
function untagged(value, like?) {
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map((item, index) => untagged(item, like?.[index]))
  if ('!int64' in value) {
    const integer = BigInt(value['!int64'])
    return typeof like !== 'bigint' && BigInt(Number(integer)) === integer ? Number(integer) : integer
  }
  if ('!bytes' in value) return new Bytes(Buffer.from(value['!bytes'], 'hex'), like?.name && value.name, like?.type && value.type)
  if ('!stream' in value) return new Stream(untagged(value['!stream'], like?.items))
  return mapValues(value, (item, key) => untagged(item, like?.[key]))
}

/** Starts a program that answers one command at a time. It ends when its input does. */
export function startProgram(file, args, options) {
  const child = spawn(file, args, { ...options, stdio: ['pipe', 'pipe', 'inherit'] })
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  child.stdin.on('error', () => {})
  const tell = (command) => void child.stdin.write(`${JSON.stringify(tagged(command))}\n`)
  async function ask(command, onItem?) {
    tell(command)
    const timer = setTimeout(() => child.kill(), PATIENCE)
    try {
      for (;;) {
        const { value, done } = await lines.next()
        assert.ok(!done, `the program has ended, or did not answer "${command.do}"`)
        const answer = JSON.parse(value)
        assert.ok(!answer.fault, answer.fault)
        if (!answer.item) return answer
        onItem()
      }
    } finally {
      clearTimeout(timer)
    }
  }
  return { ask, tell, stop: () => child.kill() }
}

/** One kind of client or server in a language. `spell` gives the name of a group, a method or an argument there. */
export interface Remote {
  readonly name: string
  readonly language: string
  readonly program: ReturnType<typeof startProgram>
  readonly module: string
  readonly mode: string
  readonly spell: (name: string, location?: string) => string
}

export function remoteClient({ name, language, program, module, mode, spell }: Remote, wireCase): Client {
  const open: Client['open'] = (options, origins) => {
    let opened
    return async (step, gate, raw) => {
      const { client } = await (opened ??= program.ask({ do: 'open', module, mode, options, origins }))
      const method = step.call.split('.').map((part) => spell(part))
      const args = argumentsOf(step.args, step.call, wireCase, spell)
      const { callOptions, untyped } = step
      const outcome = await program.ask({ do: 'call', client, method, args, callOptions, raw, untyped }, gate.open)
      // Where a language has one value for null and for no body, the step says which is meant.
      const isEmpty = outcome.data === null && step.result === undefined
      return { ...outcome, data: isEmpty ? undefined : untagged(outcome.data, step.result) }
    }
  }
  return { name, language, open }
}

export async function remoteServer({ name, language, program, module, mode, spell }: Remote, wireCase): Promise<Server> {
  const { options, scopes, serveDescription } = wireCase
  const { origin } = await program.ask({ do: 'serve', module, mode, auth: options?.auth, scopes, serveDescription })
  const argsOf = (step) => argumentsOf(step.received, step.call, wireCase, spell)
  const callOf = (step) => ({ method: serviceOf(step.call).map((part) => spell(part)), args: argsOf(step) })
  async function begin(step) {
    const { data, fails } = step.reply
    const replied = replyOf(step)
    await program.ask({ do: 'begin', data, fails, status: replied?.status, ...replied?.options, untyped: step.untyped })
    let isOver = false
    async function end() {
      isOver = true
      const report = await program.ask({ do: 'end' })
      return { ...report, calls: report.calls.map((call) => untagged(call, { args: argsOf(step) })) }
    }
    return { gate: { open: () => isOver || program.tell({ do: 'release' }) }, end }
  }
  return { name, language, origin, callOf, begin, close: () => program.ask({ do: 'stop', origin }) }
}
