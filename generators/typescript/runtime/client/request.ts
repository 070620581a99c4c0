// Turns the arguments of a call into what is sent.
import { headerValue, percentEncode, RESERVED, verbatim } from '../shared/escape.js'
import { contentFor, isRange, JSON_TYPE, typeOf } from '../shared/media.js'
import { own, type Fields } from '../shared/objects.js'
import type { Param } from '../shared/operation.js'
import { writePayload, type Payload } from '../shared/payload.js'
import { joinPairs, writePairs, writeText, type Pair } from '../shared/styles.js'
import { toText } from '../shared/text.js'
import { credentialsFor, type Credential } from './credentials.js'
import type { CallOptions, ClientOperation, Connection } from './options.js'
import { argumentFor, baseOf, urlOf } from './url.js'

/** A request that can be made more than once. */
export interface Draft {
  readonly method: string
  readonly url: string
  readonly headers: Headers
  readonly body: Payload['body'] | null
  readonly credentials: readonly Credential[]
  /** The names of the headers that are params of the operation, in lower case. */
  readonly paramHeaders: readonly string[]
}

export async function draftOf(
  connection: Connection,
  operation: ClientOperation,
  args: Fields,
  call: CallOptions,
): Promise<Draft> {
  const client = connection.options()
  const base = baseOf(connection.api, operation, client, call)
  const payload = payloadOf(operation, args)
  const credentials = await credentialsFor(connection.api, operation.security, client.auth)
  const secretsIn = (place: Param['in']): Pair[] =>
    credentials.filter((each) => each.in === place).map(({ name, value }) => [name, value])
  // Some descriptions have a key as a param too, and it must not be sent twice.
  const isKey = (param: Param): boolean =>
    secretsIn(param.in).some(([name]) => name === param.name || name === percentEncode(param.name))
  const params = (operation.params ?? []).filter((param) => !isKey(param))
  const paramsIn = (place: Param['in']): Param[] => params.filter((param) => param.in === place)

  const headers = new Headers()
  const layers: (readonly Pair<string | undefined>[])[] = [
    [['Accept', acceptOf(operation)]],
    entriesOf(client.headers),
    paramsIn('header').map((param) => [param.name, headerOf(param, args)]),
    [['Content-Type', payload?.type]],
    secretsIn('header'),
    entriesOf(call.headers),
  ]
  for (const [name, value] of layers.flat()) if (value !== undefined) headers.set(name, headerValue(name, value))
  addCookies(headers, [...paramsIn('cookie').flatMap((param) => cookiesOf(param, args)), ...secretsIn('cookie')])

  return {
    method: operation.method,
    url: urlOf(base, { ...operation, params }, args, secretsIn('query')),
    headers,
    body: payload?.body ?? null,
    credentials,
    paramHeaders: paramsIn('header').map(({ name }) => name.toLowerCase()),
  }
}

export function requestOf({ method, url, headers, body }: Draft, signal: AbortSignal): Request {
  const init = { method, headers, body, signal, ...(body instanceof ReadableStream && { duplex: 'half' as const }) }
  return new Request(url, init)
}

function acceptOf({ accept, responses }: ClientOperation): string | undefined {
  return accept ?? (Object.values(responses).some((contents) => contents.length > 0) ? JSON_TYPE : undefined)
}

function entriesOf(headers: CallOptions['headers'] = {}): Pair<string | undefined>[] {
  if (!(headers instanceof Headers)) return Object.entries(headers)
  const entries: Pair[] = []
  headers.forEach((value, name) => entries.push([name, value]))
  return entries
}

function headerOf(param: Param, args: Fields): string | undefined {
  const value = argumentFor(param, args)
  if (value === undefined || (value === null && param.mediaType === undefined)) return undefined
  return writeText(param.name, value, param)
}

function cookiesOf(param: Param, args: Fields): Pair[] {
  const escape = param.style === 'cookie' ? verbatim : param.allowReserved ? RESERVED.cookie : percentEncode
  return writePairs(param.name, argumentFor(param, args), param, escape)
}

function addCookies(headers: Headers, cookies: readonly Pair[]): void {
  if (cookies.length === 0) return
  const broken = cookies.find((cookie) => cookie.join('').includes(';'))
  if (broken) throw new TypeError(`The cookie ${broken[0]} cannot hold a semicolon, which would start another.`)
  const given = headers.get('Cookie')
  headers.set('Cookie', headerValue('Cookie', (given ? `${given}; ` : '') + joinPairs(cookies, '; ')))
}

function payloadOf({ body: contents = [] }: ClientOperation, args: Fields): Payload | undefined {
  const [first] = contents
  const body = own(args, 'body')
  if (first === undefined || body === undefined) return undefined
  const chosen = contents.length > 1 ? own(args, 'contentType') : undefined
  if (chosen === undefined) return writePayload(body, first)
  const type = toText(chosen)
  const content = contentFor(contents, type)
  if (!content) throw new TypeError(`The contentType ${type} is not one of ${contents.map(typeOf).join(', ')}.`)
  return writePayload(body, isRange(typeOf(content)) ? { ...content, type } : content)
}
