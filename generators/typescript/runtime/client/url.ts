// The URL of a call: its server, its path and its query.
import { encode } from '../shared/convert.js'
import { formDecode, percentEncode, RESERVED, type Escape } from '../shared/escape.js'
import { writeForm } from '../shared/form.js'
import { essenceOf } from '../shared/media.js'
import { isAbsent, own, type Fields } from '../shared/objects.js'
import type { Param } from '../shared/operation.js'
import { joinPairs, writePairs, writeText, type Pair } from '../shared/styles.js'
import { paramFor, splitTemplate, VARIABLE } from '../shared/template.js'
import { toText } from '../shared/text.js'
import type { Api, CallOptions, ClientOperation, Options } from './options.js'

const DOT_SEGMENT = /(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i

/** The wire value of a param. */
export function argumentFor(param: Param, args: Fields): unknown {
  return encode(param.codec, own(args, param.key ?? param.name))
}

export function baseOf(api: Api, operation: ClientOperation, client: Options, call: CallOptions): URL {
  const chosen = call.baseUrl ?? (call.server === undefined ? client.baseUrl : undefined)
  const text = String(chosen ?? serverUrl(api, operation, client, call))
  const page = (globalThis as { location?: { href: string } }).location?.href
  const base = parseUrl(text, page)
  if (base === undefined || base.host === '') {
    throw new TypeError(
      chosen === undefined
        ? 'The description names no server with an absolute URL. Give the client a `baseUrl`.'
        : 'The `baseUrl` has to be an absolute URL, such as https://api.example.com/v1.',
    )
  }
  if (base.username !== '' || base.password !== '') throw new TypeError("A server's URL cannot hold credentials. Use `auth`.")
  return base
}

/** Unlike `new URL`, it throws no error that holds the text. */
export function parseUrl(text: string, base: string | undefined): URL | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

function serverUrl(api: Api, operation: ClientOperation, client: Options, call: CallOptions): string {
  const listed = operation.servers ?? api.servers ?? []
  const servers = listed.length > 0 ? listed : [{ url: '/' }]
  // A client's choice is among the servers of the API, so it says nothing of an operation's own.
  const index = call.server ?? (operation.servers ? undefined : client.server) ?? 0
  const server = servers[index]
  if (server === undefined) throw new RangeError(`There is no server ${index}. The last is ${servers.length - 1}.`)
  return server.url.replace(VARIABLE, (_, name: string) => {
    const value = own(call.variables, name) ?? own(client.variables as Fields | undefined, name) ?? own(server.variables, name)
    if (value === undefined) throw new TypeError(`The server's variable ${name} has no value. Give it in \`variables\`.`)
    return toText(value)
  })
}

/** `secrets` are the credentials that go in the query. */
export function urlOf(base: URL, operation: ClientOperation, args: Fields, secrets: readonly Pair[]): string {
  const template = splitTemplate(operation.path)
  const expand = (text: string): string => text.replace(VARIABLE, (_, name: string) => pathValue(name, operation, args))
  const segments = template.path.split('/').map((segment) => {
    const expanded = expand(segment)
    if (expanded !== segment && DOT_SEGMENT.test(expanded)) {
      throw new TypeError(`The value of ${segment} in ${operation.path} cannot be "." or "..", which would change the path.`)
    }
    return expanded
  })
  const given = (operation.params ?? []).flatMap((param) => queryOf(param, args))
  const nameOf = (piece: string): string => formDecode(piece.split('=', 1)[0] ?? '')
  const fixed = expand(template.query)
    .split('&')
    .filter((piece) => !given.some((other) => nameOf(other) === nameOf(piece)))
  const query = [base.search.slice(1), ...fixed, ...given, joinPairs(secrets, '&')].filter((piece) => piece !== '').join('&')
  const root = `${base.protocol}//${base.host}${base.pathname.replace(/\/+$/, '')}`
  return root + segments.join('/') + (query === '' ? '' : `?${query}`)
}

function pathValue(variable: string, operation: ClientOperation, args: Fields): string {
  const param = paramFor(operation.params, variable) ?? { name: variable, in: 'path' }
  const value = argumentFor(param, args)
  const escape = param.allowReserved ? RESERVED.path : percentEncode
  const keepSlashes: Escape = (text) => text.split('/').map(escape).join('/')
  const text = isAbsent(value) ? '' : writeText(param.name, value, param, variable.endsWith('+') ? keepSlashes : escape)
  if (text === '') throw new TypeError(`The value of {${variable}} in ${operation.path} cannot be missing or empty.`)
  return text
}

function queryOf(param: Param, args: Fields): string[] {
  if (param.in !== 'query' && param.in !== 'querystring') return []
  const value = argumentFor(param, args)
  if (param.in === 'query') {
    return writePairs(param.name, value, param, param.allowReserved ? RESERVED.query : percentEncode).map((pair) =>
      pair.join('='),
    )
  }
  if (value === undefined) return []
  const isForm = essenceOf(param.mediaType ?? '') === 'application/x-www-form-urlencoded'
  return [isForm ? writeForm(value, {}) : percentEncode(toText(value, param.mediaType))]
}
