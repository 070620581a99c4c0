// The tests of a generated client against a generated mock server, over real sockets. Ajv judges what passes between them.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, request as forward, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { GeneratedFile } from 'apifold/generate'
import { buildSync } from 'esbuild'
import type { Plain } from '../judge/judge.ts'
import { judgeTraffic, type Exchange, type Message } from './traffic.ts'
import { writeInto } from './project.ts'

export interface Trial {
  passed: number
  skipped: number
  /** The bodies on which Ajv had a verdict. */
  judged: number
  failures: string[]
}

/** One file that plain Node runs. */
function bundle(project: string, folder: string, entries: readonly string[]): string {
  const outfile = join(project, `${folder}.mjs`)
  const stdin = {
    contents: entries.map((entry) => `import ${JSON.stringify(`./${entry}`)}`).join('\n'),
    resolveDir: join(project, folder),
  }
  buildSync({ stdin, outfile, bundle: true, platform: 'node', format: 'esm', ignoreAnnotations: true, logLevel: 'error' })
  return outfile
}

/** Runs `use` with the URL of the mock server that was generated into `folder`, and stops the server afterwards. */
export async function withMockServer<T>(project: string, folder: string, use: (url: string) => Promise<T>): Promise<T> {
  const server = spawn(process.execPath, [bundle(project, folder, ['main.ts'])], {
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

function runTests(file: string, url: string): Promise<string> {
  const options = { env: { ...process.env, SERVER_BASE_URL: url, NODE_TEST_CONTEXT: undefined }, maxBuffer: 1 << 28 }
  return new Promise((resolve) =>
    execFile(process.execPath, ['--test-reporter=tap', file], options, (_, stdout, stderr) => resolve(stdout + stderr)),
  )
}

/** `code` was generated from `document` with `autoImplement`. It is written below `folder`. */
export async function tryOut(
  document: Plain,
  code: Record<'client' | 'server', readonly GeneratedFile[]>,
  project: string,
  folder: string,
): Promise<Trial> {
  for (const [role, files] of Object.entries(code)) writeInto(project, `${folder}/${role}`, files)
  const tests = bundle(
    project,
    `${folder}/client`,
    code.client.map(({ path }) => path).filter((path) => path.endsWith('.test.ts')),
  )
  const seen: Exchange[] = []
  const report = await withMockServer(project, `${folder}/server`, (server) =>
    withTap(server, seen, (url) => runTests(tests, url)),
  )
  const count = (word: string): number => Number(new RegExp(`^# ${word} (\\d+)`, 'm').exec(report)?.[1] ?? 0)
  const failed = [...report.matchAll(/^not ok \d+ - (.*)\n[^]*?^ {2}error: ((?:[|>]-?\n.*)?.*)/gm)].map(
    ([, name, error]) => `${name}: ${error}`,
  )
  const { judged, failures } = judgeTraffic(document, seen)
  const unexplained = count('pass') === 0 || count('fail') > failed.length ? [report.slice(-500)] : []
  return { passed: count('pass'), skipped: count('skipped'), judged, failures: [...failed, ...unexplained, ...failures] }
}
