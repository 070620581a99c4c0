// How the API sits in a Hono app.
import { Hono, type Context, type Handler } from 'hono'
import { routePath } from 'hono/route'
import type { StatusCode } from 'hono/utils/http-status'
import type { Outgoing } from './problem.js'

/**
 * An app with one handler for all requests, which stays behind whatever is added later. Hono runs handlers in the order in
 * which they came, so middleware that a user adds would otherwise never run.
 */
export function appEndingIn(handler: Handler): Hono {
  const app = new Hono()
  const last = { basePath: '/', path: '/*', method: 'ALL', handler }

  // An app that serves by itself asks its router, which takes no more routes after the first request.
  const { router } = app
  let isComplete = false
  app.router = {
    name: router.name,
    add: (method, path, entry) => router.add(method, path, entry),
    match(method, path) {
      if (!isComplete) router.add(last.method, last.path, [handler, last])
      isComplete = true
      return router.match(method, path)
    },
  }

  // An app that is mounted in another has this list copied.
  const { routes } = app
  routes.push(last)
  routes.push = (...added) => {
    routes.splice(-1, 0, ...added)
    return routes.length
  }
  return app
}

/** The segments of a path, without those of the prefix under which the app is mounted. */
export function segmentsBelowMount(context: Context, path: string): string[] {
  const mount = routePath(context)
  if (mount === '/*') return path.slice(1).split('/')
  const segments = path.split('/').slice(mount.split('/').length - 1)
  return segments.length > 0 ? segments : ['']
}

/** It goes through the context, so that the headers that middleware has set are kept. */
export function toResponse(context: Context, { status, headers, body }: Outgoing): Response {
  if (!(body instanceof Blob)) return context.newResponse(body, status as StatusCode, headers)
  return context.newResponse(body.stream(), status as StatusCode, { ...headers, 'content-length': String(body.size) })
}
