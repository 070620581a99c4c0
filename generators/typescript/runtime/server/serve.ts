// Takes a request through its operation: security, validation, the service and the answer.
import type { Fields } from '../shared/objects.js'
import { checkAccept } from './accept.js'
import { readBody, type Limits } from './body.js'
import type { Incoming } from './incoming.js'
import { readParams } from './params.js'
import { Problem, type Fault, type Outgoing } from './problem.js'
import { respond } from './respond.js'
import type { Api, Route } from './route.js'
import type { Match } from './router.js'
import { admit, type Authenticate } from './security.js'
import { Reply, type Context } from './service.js'

export interface Endpoint {
  readonly route: Route
  readonly run: (args: Fields, context: Context) => unknown
}

export interface Settings extends Limits {
  readonly api: Api
  readonly authenticate: Authenticate
  readonly onError: (error: unknown, request: Request) => unknown
}

/** Of several operations on one route, the first for which the request is valid gets it. */
export async function serve(matches: readonly Match<Endpoint>[], incoming: Incoming, settings: Settings): Promise<Outgoing> {
  const report = (error: unknown): void => void tell(settings, error, incoming.request)
  try {
    let refusal: Problem | undefined
    for (const match of matches) {
      let call: [Fields, Context]
      try {
        call = await prepare(match, incoming, settings)
      } catch (error) {
        if (!(error instanceof Problem)) throw error
        if (!refusal || distanceOf(error) < distanceOf(refusal)) refusal = error
        continue
      }
      const { route, run } = match.target
      const result = await run(...call)
      return respond(route, result instanceof Reply ? result : new Reply(route.status, result), incoming.header('accept'), report)
    }
    throw refusal
  } catch (error) {
    if (error instanceof Problem) return error.toOutgoing()
    report(error)
    return new Problem(500).toOutgoing()
  }
}

async function prepare({ target, values }: Match<Endpoint>, incoming: Incoming, settings: Settings): Promise<[Fields, Context]> {
  const { route } = target
  const { api, authenticate } = settings
  const auth = route.security?.length ? await admit(route.security, api, incoming, authenticate) : {}
  checkAccept(route, incoming.header('accept'))
  const faults: Fault[] = []
  const args = readParams({ api, route, incoming, values }, faults)
  if (route.body?.length) Object.assign(args, await readBody(route, incoming, settings, faults))
  if (faults.length > 0) throw new Problem(400, { faults })
  return [args, { request: incoming.request, auth }]
}

/** If no operation takes a request, the caller hears from the one that it came nearest to. */
function distanceOf({ status, details }: Problem): number {
  return status === 401 ? 0 : (details.faults?.length ?? Number.MAX_SAFE_INTEGER)
}

/** A failure of `onError` itself must not take the server down. */
async function tell({ onError }: Settings, error: unknown, request: Request): Promise<void> {
  try {
    await onError(error, request)
  } catch (failure) {
    console.error(failure)
  }
}
