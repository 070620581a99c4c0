import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders } from 'node:http'
import type { AddressInfo } from 'node:net'

export interface Heard {
  method: string
  url: string
  headers: IncomingHttpHeaders
  body: string
}

/** Runs `use` with the URL of a server on 127.0.0.1, and stops the server afterwards. */
export async function withListener(listener, use: (url: string) => unknown) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  } finally {
    server.close()
    server.closeAllConnections()
  }
}

/** The same, with a record of each request. `answer` gets the response, the request and how many came before it. */
export function withRecorder(answer, use: (url: string, heard: Heard[]) => unknown) {
  const heard: Heard[] = []
  const listener = async (request, response) => {
    const { method, url, headers } = request
    heard.push({ method, url, headers, body: Buffer.concat(await request.toArray()).toString() })
    answer(response, heard.at(-1), heard.length - 1)
  }
  return withListener(listener, (url) => use(url, heard))
}

/** What a promise is rejected with. */
export function rejectionOf(promise: Promise<unknown>): Promise<any> {
  return promise.then(
    (value) => Promise.reject(new Error(`It gave ${JSON.stringify(value)} and did not fail.`)),
    (error) => error,
  )
}
