// Takes a request through its operation: security, validation, the service and the answer.
import type { Fields } from '../shared/objects.js'
import { checkAccept } from './accept.js'
import { readBody, type Limits } from './body.js'
import { after, attempt, type Eventual } from './eventual.js'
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

/** A request that an operation has taken. */
interface Call {
  readonly endpoint: Endpoint
  readonly args: Fields
  readonly context: Context
}

export function serve(matches: readonly Match<Endpoint>[], incoming: Incoming, settings: Settings): Eventual<Outgoing> {
  const report = (error: unknown): void => void tell(settings, error, incoming.request)
  const answer = ({ endpoint: { route, run }, args, context }: Call): Eventual<Outgoing> =>
    after(run(args, context), (result) =>
      respond(route, result instanceof Reply ? result : new Reply(route.status, result), incoming.header('accept'), report),
    )
  const only = matches.length === 1 ? matches[0] : undefined
  return attempt(
    () => after(only ? prepare(only, incoming, settings) : firstValid(matches, incoming, settings), answer),
    (error) => {
      if (error instanceof Problem) return error.toOutgoing()
      report(error)
      return new Problem(500).toOutgoing()
    },
  )
}

/** Of several operations on one route, the first for which the request is valid gets it. */
async function firstValid(matches: readonly Match<Endpoint>[], incoming: Incoming, settings: Settings): Promise<Call> {
  let refusal: Problem | undefined
  for (const match of matches) {
    try {
      return await prepare(match, incoming, settings)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      if (!refusal || distanceOf(error) < distanceOf(refusal)) refusal = error
    }
  }
  throw refusal
}

function prepare({ target: endpoint, values }: Match<Endpoint>, incoming: Incoming, settings: Settings): Eventual<Call> {
  const { route } = endpoint
  const { api, authenticate } = settings
  const read = (auth: Fields): Eventual<Call> => {
    checkAccept(route, incoming.header('accept'))
    const faults: Fault[] = []
    const args = readParams({ api, route, incoming, values }, faults)
    return after(route.body?.length ? readBody(route, incoming, settings, faults) : undefined, (body) => {
      if (faults.length > 0) throw new Problem(400, { faults })
      return { endpoint, args: Object.assign(args, body), context: { request: incoming.request, auth } }
    })
  }
  return route.security?.length ? admit(route.security, api, incoming, authenticate).then(read) : read({})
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
