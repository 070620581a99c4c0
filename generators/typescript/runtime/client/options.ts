// What a client and a single call can be told.
import type { Awaitable } from '../shared/objects.js'
import type { Operation, Scheme, Server } from '../shared/operation.js'

/** What all the operations of an API share. */
export interface Api {
  readonly servers?: readonly Server[]
  readonly schemes?: Readonly<Record<string, Scheme>>
}

export interface ClientOperation extends Operation {
  /** By default `application/json`, if any response has content. */
  readonly accept?: string
  /** Only where they are not those of the API. */
  readonly servers?: readonly Server[]
}

/** A value, or a function that gives it for each call that needs it. The function is told the scopes that the call asks for. */
type Provided<Value> = Value | undefined | ((scopes: readonly string[]) => Awaitable<Value | undefined>)

/** A token or an API key. */
export type Secret = Provided<string>

export type BasicAuth = Provided<{ readonly username: string; readonly password: string }>

/** Runs around each attempt of a call. It may change the request, change the response, or answer by itself. */
export type Middleware = (request: Request, next: (request: Request) => Promise<Response>) => Promise<Response>

/** What can be set for a client, and again for one call. */
interface Settings<Variables> {
  /** Where to send requests, in place of the servers that the description names. */
  readonly baseUrl?: string | URL | undefined
  /** Which of the description's servers to use, counting from 0. */
  readonly server?: number | undefined
  /** Values for the variables in the server's URL. */
  readonly variables?: Variables | undefined
  readonly headers?: Readonly<Record<string, string | undefined>> | Headers | undefined
  /** The first is outermost, and those of a client are outside those of a call. */
  readonly middleware?: readonly Middleware[] | undefined
  /** The milliseconds that a call may take with all its retries, or until its stream begins. By default 60,000; 0 is no limit. */
  readonly timeout?: number | undefined
  /** How many times an idempotent call is repeated after a network failure, or 408, 429, 502, 503 or 504. By default 2. */
  readonly retries?: number | undefined
  /** With `manual`, a redirect is not followed, and is an `ApiError`. */
  readonly redirect?: 'follow' | 'manual' | undefined
}

export interface Options<Auth = object, Variables = object> extends Settings<Variables> {
  /** Credentials, by the name of their security scheme. */
  readonly auth?: Auth | undefined
  /** Sends a request, in place of the global `fetch`. */
  readonly fetch?: ((request: Request) => Awaitable<Response>) | undefined
}

export interface CallOptions extends Settings<Readonly<Record<string, string | undefined>>> {
  /** Cancels the call, or the stream that it gave. */
  readonly signal?: AbortSignal | undefined
}

export interface Connection {
  readonly api: Api
  /** A function, so that logging a client shows no credential. */
  readonly options: () => Options
}

export function connect(api: Api, options: Options): Connection {
  return { api, options: () => options }
}
