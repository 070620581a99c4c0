// A generated server against routes written by hand. Each has its own process, and this one sends the requests.
import assert from 'node:assert/strict'
import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { load, type Call } from './load.ts'
import { here, median } from './measure.ts'
import { bundled, generated } from './program.ts'
import { out } from './scratch.ts'
import { TREE } from './server/common.js'

const ROUNDS = 5
const REQUESTS = 10_000

const CALLS: Record<string, Call> = {
  'GET with three params, for ten objects': { method: 'GET', path: '/orchards/7/trees?limit=10&kind=apple', status: 200 },
  'POST with a JSON body': { method: 'POST', path: '/orchards/7/trees', body: JSON.stringify(TREE), status: 201 },
}

interface Server {
  readonly name: string
  readonly child: ChildProcess
  readonly port: number
}

/** Answers in a second of the clock, and in a second of the server's CPU, which other programs disturb less. */
interface Rate {
  readonly clock: number
  readonly cpu: number
}

export async function server(): Promise<void> {
  const entry = join(generated('server', here('server/api.yaml')), 'index.ts')
  const servers = [await start('by-hand', entry), await start('generated', entry)]
  try {
    for (const [title, call] of Object.entries(CALLS)) {
      assert.deepEqual(await answerOf(servers[1], call), await answerOf(servers[0], call))
      printRates(title, servers, await ratesOf(servers, call))
    }
  } finally {
    for (const { child } of servers) child.kill()
  }
}

async function start(name: string, entry: string): Promise<Server> {
  const file = out(`${name}.mjs`)
  writeFileSync(file, bundled({ entryPoints: [here(`server/${name}.js`)], platform: 'node', alias: { trees_server: entry } }))
  const child = fork(file, { execArgv: [] })
  const [port] = await once(child, 'message')
  return { name, child, port }
}

async function answerOf({ port }: Server, { method, path, body }: Call): Promise<unknown> {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method,
    body,
    headers: { 'Content-Type': 'application/json' },
  })
  return response.json()
}

/** The medians of rounds in which the servers take turns, after one that warms them up. */
async function ratesOf(servers: readonly Server[], call: Call): Promise<Rate[]> {
  for (const { port } of servers) await load(port, call, 3 * REQUESTS)
  const runs: Rate[][] = servers.map(() => [])
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, one] of servers.entries()) runs[index].push(await rateOf(one, call))
  return runs.map((rates) => ({ clock: median(rates.map(({ clock }) => clock)), cpu: median(rates.map(({ cpu }) => cpu)) }))
}

async function rateOf({ child, port }: Server, call: Call): Promise<Rate> {
  const cpuSoFar = async (): Promise<number> => {
    child.send('cpu')
    return (await once(child, 'message'))[0]
  }
  const [before, began] = [await cpuSoFar(), performance.now()]
  await load(port, call, REQUESTS)
  return { clock: REQUESTS / ((performance.now() - began) / 1000), cpu: REQUESTS / ((await cpuSoFar()) - before) }
}

function printRates(title: string, servers: readonly Server[], rates: readonly Rate[]): void {
  console.log(`\nA server: ${title}`)
  rates.forEach((rate, index) => {
    const figure = (key: keyof Rate): string =>
      `${(rate[key] / rates[0][key]).toFixed(2).padStart(6)} x (${rate[key].toFixed(0)})`
    console.log(`  ${servers[index].name.padEnd(42)}${figure('clock')} a second, ${figure('cpu')} a second of CPU`)
  })
}
