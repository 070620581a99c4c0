// Joins an API and its services into a Hono app.
import type { Context, Hono, Next } from 'hono'
import { own } from '../shared/objects.js'
import { after, type Eventual } from './eventual.js'
import { appEndingIn, segmentsBelowMount, toResponse } from './hono.js'
import { Incoming } from './incoming.js'
import { Problem, type Outgoing } from './problem.js'
import type { Api, Route, Sample } from './route.js'
import { Router } from './router.js'
import type { Authenticate } from './security.js'
import { serve, type Endpoint, type Settings } from './serve.js'
import { Reply } from './service.js'

const MEGABYTE = 1024 * 1024

export interface AppOptions {
  /** Without it, an operation that has security answers 401. A server with samples then accepts any credential. */
  readonly authenticate?: Authenticate | undefined
  /** Hears of each failure in a service, for which the caller gets a bare 500. By default the error is logged. */
  readonly onError?: ((error: unknown, request: Request) => unknown) | undefined
  /** The most bytes in JSON, text, a form or one item of a stream. By default 1 MB. */
  readonly maxBodySize?: number | undefined
  /** The most bytes in a file or a multipart form, which are held in memory. By default 32 MB. */
  readonly maxUploadSize?: number | undefined
  /**
   * Serves the description at `/openapi.json` and a page to explore it at `/docs`, unless an operation has that path. It is off
   * by default, and on in a server with samples.
   */
  readonly docs?: boolean | undefined
}

export function buildApp(api: Api, services: object = {}, options: AppOptions = {}): Hono {
  const isMock = api.samples !== undefined
  const settings: Settings = {
    api,
    authenticate: options.authenticate ?? (() => isMock),
    onError: options.onError ?? ((error) => console.error(error)),
    maxBodySize: options.maxBodySize ?? MEGABYTE,
    maxUploadSize: options.maxUploadSize ?? 32 * MEGABYTE,
  }
  const router = new Router<Endpoint>()
  for (const [group, routes] of Object.entries(api.groups)) {
    const samples = own(api.samples, group)
    for (const route of routes()) router.add(route, endpointOf(route, memberOf(services, group), own(samples, route.name)))
  }

  function handle(context: Context, next: Next): Eventual<Response> {
    const incoming = new Incoming(context.req)
    const segments = segmentsBelowMount(context, incoming.path)
    const matches = router.find(incoming.request.method, segments, incoming)
    if (matches.length === 0) return handleOther(context, next, incoming, segments)
    return after(serve(matches, incoming, settings), (outgoing) => toResponse(context, outgoing))
  }

  async function handleOther(context: Context, next: Next, incoming: Incoming, segments: string[]): Promise<Response> {
    const { method } = incoming.request
    const wantsDocs = (options.docs ?? isMock) && (method === 'GET' || method === 'HEAD')
    const page = wantsDocs ? await pageAt(segments.join('/'), api) : undefined
    if (page) return toResponse(context, page)

    // An app in which this one is mounted may have a route of its own here.
    await next()
    const allowed = context.res.status === 404 ? router.methodsAt(segments, incoming) : []
    if (allowed.length > 0) {
      context.res = toResponse(context, new Problem(405, { headers: { Allow: allowed.join(', ') } }).toOutgoing())
    }
    return context.res
  }

  const app = appEndingIn(handle)
  app.notFound((context) => toResponse(context, new Problem(404).toOutgoing()))
  return app
}

function endpointOf(route: Route, service: unknown, sample: Sample | undefined): Endpoint {
  const run: Endpoint['run'] = (args, context) => {
    const method = memberOf(service, route.name)
    if (typeof method === 'function') return Reflect.apply(method, service, [args, context]) as unknown
    if (sample) return new Reply(sample.status, sample.data, { headers: sample.headers, contentType: sample.type })
    throw new Problem(501)
  }
  return { route, run }
}

/** A member may come from a class, but what every object has does not count. */
function memberOf(object: unknown, name: string): unknown {
  if (object === undefined || object === null) return undefined
  const member: unknown = Reflect.get(object, name)
  const isBuiltIn = name === 'constructor' ? !Object.hasOwn(object, name) : member === Reflect.get(Object.prototype, name)
  return isBuiltIn ? undefined : member
}

async function pageAt(path: string, api: Api): Promise<Outgoing | undefined> {
  if (path === 'openapi.json')
    return { status: 200, headers: { 'Content-Type': 'application/json' }, body: await api.description() }
  if (path === 'docs') return { status: 200, headers: { 'Content-Type': 'text/html; charset=utf-8' }, body: await api.explorer() }
  return undefined
}
