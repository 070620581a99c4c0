// All that a language needs to print a client or a server.
import type { Api, Location } from '../../lib/ast/api.ts'
import type { Position, SecurityScheme } from '../../lib/ast/resolved.ts'
import type { Type } from '../../lib/ast/type.ts'
import type { Json } from '../../lib/json/json.ts'
import type { Doc, Model, Shape } from './shape.ts'

export const ROLES = ['client', 'server'] as const
export type Role = (typeof ROLES)[number]

export interface Plan {
  readonly title: string
  readonly version: string
  readonly doc: Doc
  /** By name. */
  readonly models: ReadonlyMap<string, Model>
  readonly groups: readonly Group[]
  readonly servers: readonly Server[]
  readonly schemes: ReadonlyMap<string, SecurityScheme>
  /** The resolved model, in which each `type` of the plan has its references. */
  readonly api: Api
}

/** The operations that have the same first tag. */
export interface Group {
  /** In PascalCase, and distinct in more than case. It is empty for a client's operations that have no tag. */
  readonly name: string
  readonly doc: Doc
  readonly operations: readonly Operation[]
}

export interface Server {
  readonly url: string
  readonly variables: ReadonlyMap<string, { readonly default: string; readonly values?: readonly string[] }>
  readonly doc: Doc
}

export interface Operation {
  /** In PascalCase, and distinct within its group. */
  readonly name: string
  /** Distinct among all operations, for the names of types. */
  readonly fullName: string
  readonly method: string
  /** The template as the description has it, with any `?` and `#`. Each of its variables is among `params`. */
  readonly path: string
  readonly params: readonly Param[]
  readonly body?: Body
  /** Exact statuses come first, then ranges, then `default`. */
  readonly responses: readonly Response[]
  /** The ways to be allowed the call, of which one is enough. Each has the scopes for all its schemes. */
  readonly security: readonly ReadonlyMap<string, readonly string[]>[]
  /** Only where they are not those of the API. */
  readonly servers?: readonly Server[]
  /** It is served, and not listed. */
  readonly isInternal: boolean
  readonly doc: Doc
  readonly source?: Position
}

/** A value with its resolved type, from which a sample can be made. */
export interface Value {
  readonly shape: Shape
  readonly type?: Type
  /** The first that the description gives beside the type. */
  readonly example?: Json
}

/** How a value is written as text. With `mediaType` it is written as that, and has no style. */
export interface Styled {
  readonly style?: string
  readonly explode?: boolean
  readonly allowReserved?: boolean
  readonly mediaType?: string
}

/** A param of a request, or a header of a response. */
export interface Param extends Value, Styled {
  readonly name: string
  readonly location: Location
  readonly required: boolean
  /** What a server takes if the param is absent. */
  readonly default?: Json
  readonly doc: Doc
}

export interface Body {
  readonly required: boolean
  /** At least one. The one to prefer is first. */
  readonly contents: readonly Content[]
  readonly doc: Doc
}

export interface Response {
  /** `404`, `4XX` or `default`. */
  readonly status: string
  /** Whether a call returns it. `default` is both a success and an error where there is no other success. */
  readonly isSuccess: boolean
  readonly isError: boolean
  /** The description has no success for the operation, and this one stands for whatever a client gets all the same. */
  readonly isImplied?: boolean
  /** Those that can be read and written. The one to prefer is first. */
  readonly contents: readonly Content[]
  /** All that are declared. */
  readonly mediaTypes: readonly string[]
  readonly headers: readonly Param[]
  readonly doc: Doc
}

/**
 * How a payload becomes bytes. `lines` is JSON Lines and `sequence` is RFC 7464. `events` are server-sent events whose data is
 * the value, and `event-objects` those whose value has `data`, `event`, `id` and `retry`, as in OpenAPI 3.2.
 */
export type Encoding = 'json' | 'text' | 'bytes' | 'form' | 'multipart' | 'lines' | 'sequence' | 'events' | 'event-objects'

/** A payload in one media type. For a stream, `shape` is that of one item. */
export interface Content extends Value {
  /** As it is declared, so it may have parameters or be a range such as `image/*`. */
  readonly mediaType: string
  readonly encoding: Encoding
  /** For a form: the fields for which the description says how they are written. */
  readonly parts?: ReadonlyMap<string, Styled>
}

export function isStream({ encoding }: Content): boolean {
  return encoding === 'lines' || encoding === 'sequence' || encoding === 'events' || encoding === 'event-objects'
}
