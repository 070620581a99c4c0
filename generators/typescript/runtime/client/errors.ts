// What a call throws. Neither error holds the request or its URL, where credentials may be.

interface Failure<Status, Data> {
  readonly operation: string
  readonly status: Status
  readonly headers: Headers
  readonly data: Data
  readonly isDeclared: boolean
}

/** The server answered with a status outside 2xx. */
export class ApiError<Status extends number = number, Data = unknown> extends Error {
  override readonly name = 'ApiError'
  /** The method and the path's template, such as `GET /trees/{id}`. */
  readonly operation: string
  readonly status: Status
  readonly headers: Headers
  /** The body. Unless `isDeclared`, it is whatever could be made of it: JSON, text, a `Blob` or undefined. */
  readonly data: Data
  /** Whether the operation declares this status, and the body was read as declared. */
  readonly isDeclared: boolean

  constructor({ operation, status, headers, data, isDeclared }: Failure<Status, Data>) {
    super(`${operation} was answered with status ${status}.`)
    this.operation = operation
    this.status = status
    this.headers = headers
    this.data = data
    this.isDeclared = isDeclared
  }
}

/** The server's answer cannot be read as the operation declares it. */
export class ResponseError extends Error {
  override readonly name = 'ResponseError'
  /** A copy of the answer, whose body can still be read unless it was a stream or broke off. */
  readonly response: Response

  constructor(operation: string, response: Response, cause: unknown) {
    super(`The answer to ${operation} cannot be read. ${cause instanceof Error ? cause.message : String(cause)}`, { cause })
    this.response = response
  }
}
