// Runs a wire case for one language: its clients and servers against plain peers, and against those that are generated.
import { isFor } from './cases.ts'
import { againstRecorders, callerOf, type Client } from './client.ts'
import { during, withPlainRequests, type Server } from './server.ts'

/** Tells of each step that fails, and closes the servers. Clients and servers of other languages only meet those of `language`. */
export async function failuresOf(wireCase, language, peers: { clients: Client[]; servers: Server[] }[], recorders) {
  const [clients, servers] = [peers.flatMap((one) => one.clients), peers.flatMap((one) => one.servers)]
  const isOwn = (peer) => peer.language === language
  const failures: string[] = []
  async function run(way, involved, steps, runStep) {
    for (const step of [...wireCase.calls, ...steps].filter((one) => involved.every((peer) => isFor(one, peer.language))))
      await runStep(step).catch((error) => failures.push(`${step.label} (${way}): ${error.message ?? error}`))
  }
  try {
    for (const client of clients.filter(isOwn))
      await run(`${client.name} client`, [client], wireCase.client, againstRecorders(client, wireCase, recorders))
    for (const server of servers.filter(isOwn))
      await run(`${server.name} server`, [server], wireCase.server, withPlainRequests(server))
    for (const server of servers) {
      for (const client of clients.filter((one) => isOwn(one) || isOwn(server))) {
        const call = callerOf(client, wireCase, [server.origin])
        const runStep = (step) => during(server, step, (gate) => call(step, gate, true))
        await run(`${client.name} client, ${server.name} server`, [client, server], [], runStep)
      }
    }
  } finally {
    for (const server of servers) await server.close()
  }
  return failures
}
