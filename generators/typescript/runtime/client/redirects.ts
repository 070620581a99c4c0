// Follows redirects, and lets no credential cross to another origin. Left to itself, `fetch` holds back only `Authorization`.
import { formDecode } from '../shared/escape.js'
import type { Draft } from './request.js'
import { parseUrl } from './url.js'

const MAX_REDIRECTS = 20
const REDIRECTS = new Set([301, 302, 303, 307, 308])
/** Any other header may be a credential, such as one that middleware added. */
const HARMLESS = /^(?:accept(?:-.+)?|content-(?:type|language|encoding)|if-.+|range|cache-control|user-agent)$/

export type Send = (request: Request) => Promise<Response>

/** `original` is the request as it was before middleware, whose body the draft still has. */
export async function follow(first: Request, original: Request, draft: Draft, send: Send): Promise<Response> {
  if (first.redirect !== 'follow') return send(first)
  if (isBrowser()) return followInBrowser(first, draft, send)
  const isStream = draft.body instanceof ReadableStream
  let body = first === original || isStream ? draft.body : first.body && (await first.clone().blob())
  let request = new Request(first, { redirect: 'manual' })
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await send(request)
    const location = REDIRECTS.has(response.status) ? response.headers.get('Location') : null
    const url = location === null ? undefined : parseUrl(location, request.url)
    const becomesGet = response.status === 303 ? request.method !== 'HEAD' : response.status < 303 && request.method === 'POST'
    if (!url || !/^https?:$/.test(url.protocol) || (isStream && body !== null && !becomesGet)) return response
    await response.body?.cancel()

    const isElsewhere = url.origin !== new URL(request.url).origin
    const headers = new Headers()
    request.headers.forEach((value, name) => {
      if ((!isElsewhere || HARMLESS.test(name)) && !(becomesGet && name.startsWith('content-'))) headers.set(name, value)
    })
    if (url.origin !== new URL(first.url).origin) url.search = withoutSecrets(url.search, draft)
    url.username = url.password = ''
    if (becomesGet) body = null
    const method = becomesGet ? 'GET' : request.method
    request = new Request(url, { method, headers, body, signal: first.signal, redirect: 'manual' })
  }
  throw new TypeError(`The server redirected more than ${MAX_REDIRECTS} times.`)
}

/** A server may repeat the query in the place that it points to. */
function withoutSecrets(search: string, { credentials }: Draft): string {
  const secrets = credentials.filter((each) => each.in === 'query').map(({ value }) => formDecode(value))
  const isSecret = (piece: string): boolean => secrets.includes(formDecode(piece.slice(piece.indexOf('=') + 1)))
  return search
    .slice(1)
    .split('&')
    .filter((piece) => !isSecret(piece))
    .join('&')
}

/** Only a browser keeps a script from setting cookies, and only a browser hides where a redirect leads. */
function isBrowser(): boolean {
  return !new Request('http://localhost', { headers: { Cookie: 'a=b' } }).headers.has('Cookie')
}

async function followInBrowser(request: Request, draft: Draft, send: Send): Promise<Response> {
  let hasSecret = draft.credentials.some((each) => each.in !== 'cookie' && each.name.toLowerCase() !== 'authorization')
  request.headers.forEach((_value, name) => {
    hasSecret ||= name !== 'authorization' && !HARMLESS.test(name) && !draft.paramHeaders.includes(name)
  })
  if (!hasSecret) return send(request)
  // In this mode the browser follows a redirect within the page's origin, and fails on any other.
  if (new URL(request.url).origin === (globalThis as { origin?: string }).origin) {
    return send(new Request(request, { mode: 'same-origin' }))
  }
  const response = await send(new Request(request, { redirect: 'manual' }))
  if (response.type !== 'opaqueredirect') return response
  throw new TypeError('The server redirected a request that has credentials, and a browser does not tell where to.')
}
