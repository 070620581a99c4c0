// Sends a request through the middleware, and again if that is safe and may help.
import type { Deadline } from './deadline.js'
import type { CallOptions, Options } from './options.js'
import { follow, type Send } from './redirects.js'
import { requestOf, type Draft } from './request.js'

const IDEMPOTENT = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'PUT', 'DELETE'])
const TRANSIENT = new Set([408, 429, 502, 503, 504])
const DEFAULT_RETRIES = 2
const FIRST_BACKOFF = 250
const MAX_BACKOFF = 8_000
const MAX_WAIT = 60_000

export async function send(draft: Draft, client: Options, call: CallOptions, deadline: Deadline): Promise<Response> {
  const canRepeat = IDEMPOTENT.has(draft.method) && !(draft.body instanceof ReadableStream)
  const retries = canRepeat ? (call.retries ?? client.retries ?? DEFAULT_RETRIES) : 0
  const middleware = [...(client.middleware ?? []), ...(call.middleware ?? [])]
  const isManual = (call.redirect ?? client.redirect) === 'manual'

  // An error of the middleware's own is not worth a retry, so those of the network are kept apart.
  const networkErrors = new Set<unknown>()
  const transmit: Send = async (request) => {
    try {
      return await (client.fetch ?? fetch)(request)
    } catch (error) {
      const safe = withoutSecrets(error, draft)
      networkErrors.add(safe)
      throw safe
    }
  }

  for (let attempt = 0; ; attempt++) {
    const original = requestOf(draft, deadline.signal)
    const last: Send = (request) =>
      isManual ? transmit(new Request(request, { redirect: 'manual' })) : follow(request, original, draft, transmit)
    const run = middleware.reduceRight<Send>((next, each) => async (request) => each(request, next), last)
    const mayWait = (wait: number): boolean => attempt < retries && wait <= MAX_WAIT && wait < deadline.remaining
    let wait = Math.min(FIRST_BACKOFF * 2 ** attempt, MAX_BACKOFF) * (1 - Math.random() / 2)
    try {
      const response = await deadline.race(run(original))
      wait = retryAfter(response) ?? wait
      if (!TRANSIENT.has(response.status) || !mayWait(wait)) return response
      response.body?.cancel().catch(() => {})
    } catch (error) {
      if (!networkErrors.has(error) || !mayWait(wait)) throw error
    }
    await deadline.sleep(wait)
  }
}

/** In milliseconds. The header has seconds or a date. */
function retryAfter(response: Response): number | undefined {
  const text = response.headers.get('Retry-After') ?? ''
  const wait = /^\d+(?:\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0)
}

/** Some platforms put the URL in a network error, and its query may have a key. */
function withoutSecrets(error: unknown, { credentials }: Draft): unknown {
  const secrets = credentials.filter((each) => each.in === 'query').map(({ value }) => value)
  if (!secrets.some((secret) => mentions(error, secret, 4))) return error
  const message = error instanceof Error ? error.message : 'The request failed.'
  return new TypeError(secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message))
}

function mentions(value: unknown, secret: string, depth: number): boolean {
  if (typeof value === 'string') return value.includes(secret)
  if (value instanceof Request || value instanceof URL) return mentions('url' in value ? value.url : value.href, secret, 0)
  if (typeof value !== 'object' || value === null || depth === 0) return false
  return Object.getOwnPropertyNames(value).some((key) => mentions(Reflect.get(value, key), secret, depth - 1))
}
