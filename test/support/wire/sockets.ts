// The plain HTTP peers of generated code, all on 127.0.0.1.
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { chunksOf, headersOf } from './messages.ts'

/** Serves on a free port. The server does not keep the process alive. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1').unref()
  await once(server, 'listening')
  return {
    origin: `http://127.0.0.1:${(server.address() as { port: number }).port}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}

/** Holds back the end of a stream until its reader has the beginning, so that a reader or a writer that buffers is found out. */
export function newGate() {
  let open!: () => void
  const opened = new Promise<boolean>((resolve) => (open = () => resolve(false)))
  const gate = {
    open,
    wasForced: false,
    async pass() {
      gate.wasForced = await Promise.race([opened, sleep(5000, true, { ref: false })])
    },
  }
  return gate
}

/** Two servers that keep the requests which they get, and give the responses of a script in turn. */
export async function startRecorders() {
  let script = { responses: [] as any[], requests: [] as any[], gate: newGate() }
  const record = (at) => async (incoming, outgoing) => {
    const { responses, requests, gate } = script
    requests.push({ at, line: `${incoming.method} ${incoming.url}`, headers: incoming.headers, body: await buffer(incoming) })
    const response = responses[requests.length - 1] ?? { status: 400 }
    if (response === 'never') return
    if (response === 'hang up') return incoming.socket.destroy()
    outgoing.writeHead(response.status, headersOf(response))
    const chunks = chunksOf(response)
    const last = chunks.pop()
    for (const chunk of chunks) {
      outgoing.write(chunk)
      await sleep(10)
    }
    if (chunks.length > 0) await gate.pass()
    outgoing.end(last)
  }
  const [first, second] = [await listen(record('origin')), await listen(record('other'))]
  return {
    origin: first.origin,
    other: second.origin,
    play: (responses) => (script = { responses, requests: [], gate: newGate() }),
    close: () => [first, second].forEach((server) => server.close()),
  }
}

/** Sends a request exactly as it is written. `onData` is called when a piece of the answer's body arrives. */
export async function send(origin, message, onData) {
  const [method, path] = message.line.split(' ')
  const [body] = chunksOf(message)
  const length = body && !message.headers?.['transfer-encoding'] ? { 'content-length': body.length } : {}
  const outgoing = request(origin, { method, path, headers: { ...length, ...headersOf(message) }, agent: false })
  // A server that refuses a body may close the connection before it has read all of it.
  outgoing.on('error', () => {}).end(body)
  const [incoming] = await once(outgoing, 'response')
  const chunks: Buffer[] = []
  for await (const chunk of incoming) {
    chunks.push(chunk)
    onData()
  }
  return { status: incoming.statusCode, headers: incoming.headers, body: Buffer.concat(chunks) }
}
