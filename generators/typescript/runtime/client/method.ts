// The methods of a client.
import type { Fields } from '../shared/objects.js'
import type { NoArgs } from '../shared/operation.js'
import type { ErrorStatus, StatusOf, SuccessStatus } from '../shared/status.js'
import { labelOf, readAnswer, type Answer } from './answer.js'
import { Deadline } from './deadline.js'
import { ApiError } from './errors.js'
import type { CallOptions, ClientOperation, Connection } from './options.js'
import { draftOf } from './request.js'
import { send } from './send.js'

const DEFAULT_TIMEOUT = 60_000

/** The arguments may be left out if none is required. */
type Inputs<Args> = NoArgs extends Args ? [args?: Args, options?: CallOptions] : [args: Args, options?: CallOptions]

/** `void` cannot be tested for, so beside other types it is `undefined`. */
type Data<Declared> = [Declared] extends [void]
  ? Declared
  : unknown extends Declared
    ? Declared
    : Declared extends void
      ? undefined
      : Declared

type AnswerOf<Successes> = {
  [Key in keyof Successes]: Answer<StatusOf<Key, keyof Successes, SuccessStatus>, Successes[Key]>
}[keyof Successes]

type ErrorOf<Errors> = { [Key in keyof Errors]: ApiError<StatusOf<Key, keyof Errors, ErrorStatus>, Errors[Key]> }[keyof Errors]

/** An operation. `Successes` and `Errors` have the type of each body, by status, range or `default`. */
export interface Method<Args, Successes, Errors = {}> {
  /** Gives the body of a 2xx answer, and throws an `ApiError` for any other. */
  (...inputs: Inputs<Args>): Promise<Data<Successes[keyof Successes]>>
  /** The same call, which gives the status and the headers too. */
  readonly raw: (...inputs: Inputs<Args>) => Promise<AnswerOf<Successes>>
  /** Whether something thrown is one of the errors that this operation declares. Its `status` then tells the type of its `data`. */
  readonly isError: (error: unknown) => error is ErrorOf<Errors>
}

/** What each method was made from, for the tests that call it with wire values. */
export const origins = new WeakMap<object, readonly [Connection, ClientOperation]>()

export function method<Args, Successes, Errors>(
  connection: Connection,
  operation: ClientOperation,
): Method<Args, Successes, Errors> {
  const raw = (args?: Fields, options?: CallOptions): Promise<Answer> => call(connection, operation, args, options)
  const plain = async (args?: Fields, options?: CallOptions): Promise<unknown> => (await raw(args, options)).data
  const isError = (error: unknown): boolean =>
    error instanceof ApiError && error.isDeclared && error.operation === labelOf(operation)
  origins.set(plain, [connection, operation])
  return Object.assign(plain, { raw, isError }) as unknown as Method<Args, Successes, Errors>
}

export async function call(
  connection: Connection,
  operation: ClientOperation,
  args: Fields = {},
  options: CallOptions = {},
): Promise<Answer> {
  const client = connection.options()
  const deadline = new Deadline(labelOf(operation), options.timeout ?? client.timeout ?? DEFAULT_TIMEOUT, options.signal)
  try {
    const draft = await deadline.race(draftOf(connection, operation, args, options))
    return await readAnswer(await send(draft, client, options, deadline), operation, deadline)
  } catch (error) {
    deadline.release()
    throw error
  }
}
