// What a service takes and gives.
import type { Awaitable } from '../shared/objects.js'
import type { ErrorStatus, StatusOf, SuccessStatus } from '../shared/status.js'

/** What a service is told besides its arguments. */
export interface Context {
  /** Its body has been read. Its `signal` tells when the caller has gone. */
  readonly request: Request
  /** What `authenticate` returned, by the name of each security scheme that let the request in. */
  readonly auth: Readonly<Record<string, unknown>>
}

export interface ReplyOptions {
  /** A header that the response declares is written in its style. A list for `Set-Cookie` sets several. */
  readonly headers?: Readonly<Record<string, unknown>> | undefined
  /** One of the media types of the response. By default it is chosen by the data and the request's `Accept`. */
  readonly contentType?: string | undefined
}

/** An answer with its status. */
export class Reply<Status extends number = number, Data = unknown> {
  readonly [Symbol.toStringTag] = 'Reply'
  readonly status: Status
  readonly data: Data
  // Being private, this keeps an object that merely looks like a reply from passing for one.
  readonly #options: ReplyOptions

  constructor(status: Status, data: Data, options: ReplyOptions = {}) {
    this.status = status
    this.data = data
    this.#options = options
  }

  get options(): ReplyOptions {
    return this.#options
  }
}

/** Answers with any status that the operation declares, or with headers. */
export function reply<Status extends number>(status: Status): Reply<Status, undefined>
export function reply<Status extends number, Data>(status: Status, data: Data, options?: ReplyOptions): Reply<Status, Data>
export function reply(status: number, data?: unknown, options?: ReplyOptions): Reply {
  return new Reply(status, data, options)
}

type ReplyOf<Responses> = {
  [Key in keyof Responses]: Reply<StatusOf<Key, keyof Responses, SuccessStatus | ErrorStatus>, Responses[Key]>
}[keyof Responses]

/** A wrong reply must not pass for a body just because all the fields of that are optional. */
type Plain<Body> = unknown extends Body
  ? Body
  : Body extends object
    ? Reply<never, never> extends Body
      ? Body & { [Symbol.toStringTag]?: never }
      : Body
    : Body

/** A method of a service. It returns the body of the operation's main success, or a `reply` for one of its `Responses`. */
export type Handler<Args, Main, Responses> = (args: Args, context: Context) => Awaitable<Plain<Main> | ReplyOf<Responses>>
