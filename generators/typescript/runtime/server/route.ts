// How the generated files describe a server.
import type { ZodType } from 'zod'
import type { Content, Operation, Param, Scheme, TextType } from '../shared/operation.js'

export interface RouteParam extends Param {
  readonly required?: boolean
  readonly text?: TextType
  /** It takes the wire's value and gives the program's. */
  readonly schema?: ZodType
  /** A wire value. */
  readonly default?: unknown
}

export interface RouteContent extends Content {
  /** For a stream, that of one item. */
  readonly schema?: ZodType
}

export interface Route extends Operation<RouteParam, RouteContent> {
  /** The method of the service. */
  readonly name: string
  /** The status of a plain return value. */
  readonly status: number
  readonly isBodyRequired?: boolean
  /** The headers of the responses, by the same keys. */
  readonly headers?: Readonly<Record<string, readonly Param[]>>
}

/** An answer in wire values, with text for bytes and an array for a stream. */
export interface Sample {
  readonly status: number
  readonly type?: string
  readonly data?: unknown
  readonly headers?: Readonly<Record<string, unknown>>
}

export interface Api {
  readonly schemes?: Readonly<Record<string, Scheme>>
  readonly groups: Readonly<Record<string, () => readonly Route[]>>
  /** The description, as JSON. */
  readonly description: () => Promise<string>
  /** A page that fetches `openapi.json` from beside itself. */
  readonly explorer: () => Promise<string>
  /** By group and method, the answer of an operation that has no service. */
  readonly samples?: Readonly<Record<string, Readonly<Record<string, Sample>>>>
}
