// Sends one request over and over. It uses bare sockets, since an HTTP client costs more than the servers that it would measure.
import { connect } from 'node:net'

export interface Call {
  readonly method: string
  readonly path: string
  readonly body?: string
  readonly status: number
}

const CONNECTIONS = 40

/** Throws at an answer with another status. */
export async function load(port: number, call: Call, requests: number): Promise<void> {
  await Promise.all(Array.from({ length: CONNECTIONS }, () => repeat(port, call, requests / CONNECTIONS)))
}

function requestOf({ method, path, body }: Call): string {
  const content = body === undefined ? [] : ['Content-Type: application/json', `Content-Length: ${Buffer.byteLength(body)}`]
  return [`${method} ${path} HTTP/1.1`, 'Host: 127.0.0.1', 'Accept: application/json', ...content, '', body ?? ''].join('\r\n')
}

function isWhole(answer: string): boolean {
  const headEnd = answer.indexOf('\r\n\r\n')
  const length = /^content-length: (\d+)/im.exec(answer)?.[1]
  return headEnd >= 0 && (length === undefined ? answer.endsWith('\r\n0\r\n\r\n') : answer.length >= headEnd + 4 + Number(length))
}

function repeat(port: number, call: Call, times: number): Promise<void> {
  const request = Buffer.from(requestOf(call))
  const socket = connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1')
  let [answer, count] = ['', 0]
  socket.write(request)
  return new Promise((resolve, reject) => {
    socket.on('error', reject).on('close', () => (count < times ? reject(new Error('The server hung up.')) : resolve()))
    socket.on('data', (chunk: string) => {
      if (!isWhole((answer += chunk))) return
      if (!answer.startsWith(`HTTP/1.1 ${call.status} `)) socket.destroy(new Error(`A wrong answer: ${answer}`))
      else if (++count < times) socket.write(request)
      else socket.end()
      answer = ''
    })
  })
}
