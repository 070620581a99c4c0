// What the generated tests use to try a client against a running server.
import type { ZodType } from 'zod'
import type { Fields } from '../shared/objects.js'
import type { Content, Scheme } from '../shared/operation.js'
import { hasNoBody, keyFor } from '../shared/status.js'
import { isStream } from '../shared/streams.js'
import { choose, labelOf } from './answer.js'
import { call, origins } from './method.js'
import type { Api, Options } from './options.js'
import { parseUrl } from './url.js'

/** A stream may never end, so only its start is checked. */
const MAX_ITEMS = 20
const STREAM_TIME = 2_000

/** Options for a client that calls one server and no other, with made-up credentials. */
export function trialOptions(baseUrl: string | undefined, { schemes = {} }: Api): Options<never, never> {
  const origin = baseUrl ? parseUrl(baseUrl, undefined)?.origin : undefined
  if (origin === undefined || !origin.startsWith('http')) {
    throw new Error('Set SERVER_BASE_URL to the URL of the server to test, such as http://127.0.0.1:3000.')
  }
  const sampleFor = ({ type }: Scheme): unknown => (type === 'basic' ? { username: 'sample', password: 'sample' } : 'sample')
  return {
    baseUrl,
    auth: Object.fromEntries(Object.entries(schemes).map(([name, scheme]) => [name, sampleFor(scheme)])) as never,
    retries: 0,
    redirect: 'manual',
    fetch(request) {
      if (new URL(request.url).origin !== origin) throw new Error('These tests call only SERVER_BASE_URL.')
      return fetch(request)
    },
  }
}

/** Calls a method with wire values. It throws unless the answer is a declared success that passes the schema of its status. */
export async function checkCall(method: object, args: Fields, schemas: Readonly<Record<string, ZodType>>): Promise<void> {
  const origin = origins.get(method)
  if (!origin) throw new TypeError('This is not a method of a client.')
  const [connection, operation] = origin
  const label = labelOf(operation)
  const asOnWire = (content: Content): Content => ({ ...content, codec: 'same' })
  const responses = Object.fromEntries(Object.entries(operation.responses).map(([key, list]) => [key, list.map(asOnWire)]))
  const { status, headers, data } = await call(connection, { ...operation, responses }, args)

  const key = keyFor(responses, status)
  const hasSuccess = Object.keys(responses).some((each) => each.startsWith('2'))
  if (hasSuccess && !key?.startsWith('2')) throw new Error(`${label} does not declare the status ${status}.`)
  const contents = responses[key ?? ''] ?? []
  const content = choose(contents, headers.get('Content-Type') ?? '')
  if (!content || hasNoBody(status) || operation.method === 'HEAD') return
  const empty = content.as === 'bytes' ? new Blob([]) : content.as === 'text' ? '' : undefined
  const values = isStream(content) ? await firstItems(data as AsyncIterable<unknown>) : [data === undefined ? empty : data]
  // The schema is that of the preferred media type.
  const schema = content === contents[0] ? schemas[key ?? ''] : undefined
  const issues = values.flatMap((value) => schema?.safeParse(value).error?.issues ?? [])
  if (issues.length === 0) return
  const lines = issues.map(({ path, message }) => `\n  /${path.map(String).join('/')}: ${message}`)
  throw new Error(`The answer to ${label} does not fit its schema.${lines.join('')}`)
}

async function firstItems(stream: AsyncIterable<unknown>): Promise<unknown[]> {
  const timer = setTimeout(() => void stream[Symbol.asyncIterator]().return?.(), STREAM_TIME)
  const items: unknown[] = []
  try {
    for await (const item of stream) if (items.push(item) === MAX_ITEMS) break
    return items
  } finally {
    clearTimeout(timer)
  }
}
