// The tests of a generated client against a generated mock server, over real sockets. Ajv judges what passes between them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, request as forward, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { GeneratedFile } from 'apifold/generate'
import type { Plain } from '../judge/judge.ts'
import { judgeTraffic, type Exchange, type Message } from './traffic.ts'
import { writeInto } from './project.ts'
import { runnerOf, type Report } from './runners.ts'

export interface Trial extends Report {
  /** The bodies on which Ajv had a verdict. */
  judged: number
}

/** Runs `use` with the URL of the mock server that was generated into `folder`, and stops the server afterwards. */
export async function withMockServer<T>(project: string, folder: string, use: (url: string) => Promise<T>): Promise<T> {
  const cwd = join(project, folder)
  const [program, ...args] = runnerOf(cwd).server(cwd)
  const server = spawn(program, args, {
    cwd,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [line] = (await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])) as [unknown]
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line))?.[0]
    if (url === undefined) throw new Error('The mock server did not start.')
    return await use(url)
  } finally {
    server.kill()
  }
}

async function messageOf(message: IncomingMessage): Promise<Message> {
  return { type: message.headers['content-type'], body: Buffer.concat(await message.toArray()) }
}

/** Runs `use` with the URL of a proxy to `target`, which adds each exchange to `seen`. */
async function withTap<T>(target: string, seen: Exchange[], use: (url: string) => Promise<T>): Promise<T> {
  const proxy = createServer((incoming, outgoing) => {
    const pass = async (): Promise<void> => {
      const { method = '', url = '', headers } = incoming
      const request = await messageOf(incoming)
      const [answer] = (await once(forward(target, { method, path: url, headers }).end(request.body), 'response')) as [
        IncomingMessage,
      ]
      const response = await messageOf(answer)
      seen.push({ method, url, status: answer.statusCode!, request, response })
      outgoing.writeHead(answer.statusCode!, answer.rawHeaders).end(response.body)
    }
    pass().catch(() => outgoing.destroy())
  }).listen(0, '127.0.0.1')
  await once(proxy, 'listening')
  try {
    return await use(`http://127.0.0.1:${(proxy.address() as AddressInfo).port}`)
  } finally {
    proxy.close().closeAllConnections()
  }
}

/** `code` was generated from `document` with `autoImplement`, each role in any language. It is written below `folder`. */
export async function tryOut(
  document: Plain,
  code: Record<'client' | 'server', readonly GeneratedFile[]>,
  project: string,
  folder: string,
): Promise<Trial> {
  for (const [role, files] of Object.entries(code)) writeInto(project, `${folder}/${role}`, files)
  const client = join(project, folder, 'client')
  const seen: Exchange[] = []
  const report = await withMockServer(project, `${folder}/server`, (server) =>
    withTap(server, seen, (url) => runnerOf(client).test(client, url)),
  )
  const { judged, failures } = judgeTraffic(document, seen)
  return { ...report, judged, failures: [...report.failures, ...failures] }
}
