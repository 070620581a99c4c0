import type { KeywordsOf } from './keywords.ts'
import type { SecurityRequirement, SecurityScheme, Serialization } from './resolved.ts'
import type { Def, Node, Target, Type } from './type.ts'

/** Stands for a param, header, body, response, media type or callback that is defined elsewhere. */
export interface Reference extends Node<KeywordsOf<'reference'>> {
  readonly kind: 'reference'
  readonly target: Target
}

/** How one property or part of a form body is encoded. */
export interface Encoding extends Node<KeywordsOf<'encoding'>>, Encodings, Serialization {
  readonly kind: 'encoding'
  readonly headers?: Headers
}

export interface Encodings {
  readonly encoding?: ReadonlyMap<string, Encoding>
  readonly prefixEncoding?: readonly Encoding[]
  readonly itemEncoding?: Encoding
}

/** A payload in one media type. */
export interface Media extends Node<KeywordsOf<'media'>>, Encodings {
  readonly kind: 'media'
  readonly type?: Type
  /** The payload is a stream of values of `type`. */
  readonly stream?: boolean
  /** The type of each item, where `type` describes the whole payload. */
  readonly itemType?: Type
}

/** Payloads by media type. */
export type Content = ReadonlyMap<string, Media | Reference>

export type Headers = ReadonlyMap<string, Header | Reference>

export const LOCATIONS = ['query', 'path', 'header', 'cookie', 'querystring'] as const

export type Location = (typeof LOCATIONS)[number]

/** A parameter. It lacks `name` or `location` only where the source is malformed. */
export interface Param extends Node<KeywordsOf<'param'>>, Serialization {
  readonly kind: 'parameter'
  readonly name?: string
  readonly location?: Location
  readonly required: boolean
  readonly type?: Type
  readonly content?: Content
  /** Set by `resolve` on the headers `Accept`, `Content-Type` and `Authorization`, which OpenAPI ignores as params. */
  readonly ignored?: boolean
}

/** A header of a response or of a part. */
export interface Header extends Node<KeywordsOf<'param'>>, Serialization {
  readonly kind: 'header'
  readonly required: boolean
  readonly type?: Type
  readonly content?: Content
  /** Set by `resolve` on `Content-Type`, which OpenAPI ignores here. */
  readonly ignored?: boolean
}

/** The body of a request. */
export interface Body extends Node<KeywordsOf<'body'>> {
  readonly kind: 'body'
  readonly required: boolean
  readonly content?: Content
}

/** A response. Without `keywords.description`, the status's reason phrase describes it. */
export interface Response extends Node<KeywordsOf<'response'>> {
  readonly kind: 'response'
  readonly content?: Content
  readonly headers?: Headers
}

export type Params = readonly (Param | Reference)[]

export type Responses = ReadonlyMap<string, Response | Reference>

/** What operations and traits have in common. Their own params and responses replace those of their `traits`. */
export interface Exchange {
  readonly traits?: readonly Target[]
  readonly params?: Params
  readonly responses?: Responses
}

/** A named set of params and responses, and perhaps `security`, for operations to share. */
export interface Trait extends Node<KeywordsOf<'trait'>>, Exchange {
  readonly kind: 'trait'
  /** For the main response of an operation: its first with a status 2xx. */
  readonly headers?: Headers
}

/** One method of one path. */
export interface Operation extends Node<KeywordsOf<'operation'>>, Exchange {
  readonly kind: 'operation'
  /** As it is sent: `GET`, `PURGE`. */
  readonly method: string
  /** The operationId. */
  readonly name?: string
  readonly body?: Body | Reference
  /** Set by `resolve`: the ways to be allowed this call, of which one is enough. Empty if there is no security. */
  readonly security?: readonly SecurityRequirement[]
  readonly responseExtensions?: KeywordsOf<'none'>
  readonly callbacks?: ReadonlyMap<string, Paths | Reference>
}

/** The operations of one path, and what holds for all of them. */
export interface PathItem extends Node<KeywordsOf<'pathItem'>> {
  readonly kind: 'pathItem'
  /** A path item elsewhere that this one continues. */
  readonly target?: Target
  /** Only traits that have nothing but params; any other is mixed by each operation. */
  readonly traits?: readonly Target[]
  readonly params?: Params
  readonly operations: readonly Operation[]
}

/** Path items by path, or a callback's by expression. */
export interface Paths extends Node<KeywordsOf<'none'>> {
  readonly kind: 'paths'
  readonly items: ReadonlyMap<string, PathItem>
}

/** The reusable things that have no section of their own in `Api`. */
export interface Components extends Node<KeywordsOf<'components'>> {
  readonly callbacks?: ReadonlyMap<string, Paths | Reference>
  readonly pathItems?: ReadonlyMap<string, PathItem>
  readonly mediaTypes?: Content
}

/** A whole API description: the root of the AST. */
export interface Api extends Node<KeywordsOf<'api'>> {
  readonly kind: 'api'
  /** The version of OpenAPI, such as `3.1.0`. */
  readonly version: string
  readonly traits?: ReadonlyMap<string, Trait>
  readonly paths?: Paths
  readonly webhooks?: ReadonlyMap<string, PathItem>
  readonly defs?: ReadonlyMap<string, Def>
  readonly params?: ReadonlyMap<string, Param | Reference>
  readonly bodies?: ReadonlyMap<string, Body | Reference>
  readonly responses?: Responses
  readonly headers?: Headers
  readonly components?: Components
  /** Set by `resolve`. */
  readonly resolved?: boolean
  /** Set by `resolve`: the sound schemes of `components`, with references followed. */
  readonly securitySchemes?: ReadonlyMap<string, SecurityScheme>
}

/** The places that a `Target` can name something in. */
export type Section = 'defs' | 'params' | 'bodies' | 'responses' | 'headers' | 'traits' | 'ops'

/** A line of OpenAPI versions that share one dialect. */
export type Dialect = '3.0' | '3.1' | '3.2'

export const DIALECTS: readonly Dialect[] = ['3.0', '3.1', '3.2']

export function dialectOf(version: string): Dialect | undefined {
  return /^3\.[012](?!\d)/.exec(version)?.[0] as Dialect | undefined
}

/** The methods that have a field of their own in a path item. */
export function fixedMethods(dialect: Dialect): readonly string[] {
  return dialect === '3.2' ? METHODS : METHODS_BEFORE_QUERY
}

const METHODS_BEFORE_QUERY = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH', 'TRACE']
const METHODS = [...METHODS_BEFORE_QUERY, 'QUERY']

/** Whether OpenAPI 3.2 can list `method` under `additionalOperations`, and Trust can tell it from its own words. */
export function isAdditionalMethod(method: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(method) && method !== 'ALL' && !METHODS.includes(method.toUpperCase())
}
