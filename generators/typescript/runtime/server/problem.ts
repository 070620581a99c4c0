// The answers that the server gives by itself, as problem details (RFC 9457).
import type { ZodType } from 'zod'
import type { Param } from '../shared/operation.js'

const MAX_FAULTS = 100
const TITLES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  500: 'Internal Server Error',
  501: 'Not Implemented',
} as const

/** A response before it is handed to Hono. */
export interface Outgoing {
  readonly status: number
  readonly headers: Record<string, string | string[]>
  readonly body: string | Blob | ReadableStream<Uint8Array> | null
}

export interface Place {
  readonly in: Param['in'] | 'body'
  /** The name of a param. */
  readonly name?: string
  /** Where in the value, as a JSON Pointer. */
  readonly pointer?: string
}

export interface Fault extends Place {
  readonly detail: string
}

interface Details {
  readonly detail?: string
  readonly faults?: readonly Fault[]
  readonly headers?: Readonly<Record<string, string>>
}

/** It is thrown to refuse a request. It is no `Error`, since nobody needs its stack. */
export class Problem {
  readonly status: keyof typeof TITLES
  readonly details: Details

  constructor(status: keyof typeof TITLES, details: Details = {}) {
    this.status = status
    this.details = details
  }

  toOutgoing(): Outgoing {
    const { status } = this
    const { detail, faults, headers } = this.details
    const body = JSON.stringify({ title: TITLES[status], status, detail, errors: faults?.slice(0, MAX_FAULTS) })
    return { status, headers: { ...headers, 'Content-Type': 'application/problem+json' }, body }
  }
}

/** The program's value for one of the wire. What is wrong with it is added to `faults`. */
export function validate(schema: ZodType | undefined, value: unknown, place: Place, faults: Fault[]): unknown {
  if (schema === undefined) return value
  try {
    const result = schema.safeParse(value)
    if (result.success) return result.data
    for (const { path, message } of result.error.issues) {
      const keys = path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`)
      const pointer = (place.pointer ?? '') + keys.join('')
      faults.push({ ...place, ...(pointer !== '' && { pointer }), detail: message })
    }
  } catch (error) {
    // Zod throws a TypeError for a wrong value whose property `length` cannot be compared with a number.
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error
    faults.push({ ...place, detail: error instanceof RangeError ? 'It is nested too deeply.' : 'It cannot be checked.' })
  }
  return undefined
}

export function unreadable(place: Place, error: unknown): Fault {
  return { ...place, detail: `It cannot be read. ${error instanceof Error ? error.message : ''}`.trim() }
}
