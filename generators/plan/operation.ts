import type { Operation as Declared, PathItem } from '../../lib/ast/api.ts'
import { serversOf } from '../../lib/ast/servers.ts'
import { isStatus } from '../../lib/ast/status.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { equal } from '../../lib/json/equal.ts'
import type { Json } from '../../lib/json/json.ts'
import { BYTES, planContents, type Planning } from './content.ts'
import { docOf } from './docs.ts'
import { planHeaders, planParams } from './params.ts'
import type { Body, Operation, Response, Role, Server } from './plan.ts'

/** Where an operation stands, and for whom it is planned. */
export interface Site {
  readonly path: string
  readonly item: PathItem
  readonly role: Role
  /** Those of the API. */
  readonly servers: readonly Json[] | undefined
}

export function planOperation(
  declared: Declared,
  { path, item, role, servers }: Site,
  cx: Planning,
): Omit<Operation, 'name' | 'fullName'> {
  const { method, keywords, source } = declared
  const own = keywords.servers?.length && !equal(keywords.servers, servers) ? planServers(keywords.servers) : undefined
  const responses = planResponses(declared, cx)
  const params = planParams(declared, path, cx)
  // The styles `label` and `matrix` bring a mark of their own.
  const isJoined = params.some(
    ({ name, location, style }) => location === 'path' && style === 'simple' && path.includes(`}{${name}}`),
  )
  if (isJoined && role === 'server')
    cx.warn(problem('not-usable', 'route', path, 'the server cannot tell where one variable ends and the next begins'), source)
  return {
    method,
    path: path.startsWith('/') ? path : `/${path}`,
    params,
    body: planBody(declared, cx),
    responses: role === 'client' ? withSuccess(responses) : responses,
    security: declared.security?.map(({ schemes }) => new Map(schemes.map(({ name, scopes }) => [name, scopes]))) ?? [],
    servers: own,
    isInternal: (keywords['x-internal'] ?? item.keywords['x-internal']) === true,
    doc: docOf(keywords),
    source,
  }
}

function planBody({ body, source }: Declared, cx: Planning): Body | undefined {
  if (body?.kind === 'reference')
    cx.warn(problem('left-out', 'request body', body.target.uri ?? body.target.name, 'its reference leads nowhere'), source)
  if (body?.kind !== 'body') return undefined
  const { contents } = planContents(body.content, body.source, cx)
  return contents.length > 0 ? { required: body.required, contents, doc: docOf(body.keywords) } : undefined
}

function planResponses({ method, responses = new Map(), source }: Declared, cx: Planning): Response[] {
  const byStatus = new Map(
    [...responses].map(([written, response]) => [written === 'default' ? written : written.toUpperCase(), response]),
  )
  const hasSuccess = [...byStatus.keys()].some((status) => isStatus(status) && status.startsWith('2'))
  const planned = [...byStatus].flatMap(([status, response]): Response[] => {
    if (!isStatus(status)) cx.warn(problem('left-out', 'response', status, 'that is no status'), response.source ?? source)
    else if (response.kind === 'reference') cx.warn(problem('type-unknown', response.target.uri ?? response.target.name), source)
    if (!isStatus(status)) return []
    const own = response.kind === 'response' ? response : undefined
    const hasBody = method !== 'HEAD' && !/^(1..|20[45]|304)$/.test(status)
    const isSuccess = status.startsWith('2') || (status === 'default' && !hasSuccess)
    const { contents, mediaTypes } = planContents(hasBody ? own?.content : undefined, own?.source, cx)
    return [
      {
        status,
        isSuccess,
        isError: !status.startsWith('2'),
        contents,
        mediaTypes,
        headers: planHeaders(own?.headers ?? [], cx),
        doc: docOf(own?.keywords ?? {}),
      },
    ]
  })
  return inPrecedence(planned)
}

function inPrecedence(responses: readonly Response[]): Response[] {
  const rank = ({ status }: Response): number => (status === 'default' ? 2 : status.endsWith('X') ? 1 : 0)
  return responses.toSorted((a, b) => rank(a) - rank(b))
}

/** A client follows a redirect, and then has whatever is there. */
function withSuccess(responses: Response[]): Response[] {
  if (responses.some(({ isSuccess }) => isSuccess)) return responses
  const redirects = responses.some(({ status }) => status.startsWith('3'))
  const contents = redirects ? [{ mediaType: '*/*', encoding: 'bytes', shape: BYTES } as const] : []
  const mediaTypes = contents.map(({ mediaType }) => mediaType)
  return inPrecedence([
    ...responses,
    { status: '2XX', isSuccess: true, isError: false, isImplied: true, contents, mediaTypes, headers: [], doc: {} },
  ])
}

export function planServers(servers?: readonly Json[]): Server[] {
  return serversOf(servers).map(({ url, variables, description }) => ({ url, variables, doc: { text: description } }))
}
