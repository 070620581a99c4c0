// How the generated files tell the runtime what goes on the wire.
import type { Codec } from './codec.js'

/** What a value is that arrives as text. Where this says nothing, it is a string. */
export type TextType =
  | 'string'
  | 'number'
  | 'boolean'
  /** A file in a multipart form. */
  | 'bytes'
  /** Any JSON value. */
  | 'any'
  | { readonly list: TextType }
  /** `fields` has all that the object names. `rest` is absent if it may have no others. */
  | { readonly fields: Readonly<Record<string, TextType>>; readonly rest?: TextType }
  /** The first that fits. A string is last. */
  | { readonly anyOf: readonly TextType[] }

export type Style = 'simple' | 'label' | 'matrix' | 'form' | 'cookie' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject'

/** How a value is written as text. */
export interface Styled {
  /** By default `simple` in a path or a header, and `form` in a query or a cookie. */
  readonly style?: Style
  /** By default true for the styles `form` and `cookie`. */
  readonly explode?: boolean
  readonly allowReserved?: boolean
  /** The value is written as this media type, and has no style. For a part of a form it may be a list with commas. */
  readonly mediaType?: string
}

/** A param of a request, or a header of a response. */
export interface Param extends Styled {
  readonly name: string
  readonly in: 'path' | 'query' | 'header' | 'cookie' | 'querystring'
  /** Its key among the arguments, where that is not `name`. */
  readonly key?: string
  readonly codec?: Codec
}

/**
 * `lines` is JSON Lines and `sequence` is RFC 7464. `events` are server-sent events whose data is the value, and
 * `event-objects` those whose value has `data`, `event`, `id` and `retry`. A stream is an `AsyncIterable` of its items.
 */
export type Encoding = 'json' | 'text' | 'bytes' | 'form' | 'multipart' | 'lines' | 'sequence' | 'events' | 'event-objects'

/** A payload in one media type. */
export interface Content {
  /** As it is declared, so it may have parameters or be a range such as `image/*`. By default `application/json`. */
  readonly type?: string
  /** By default `json`. */
  readonly as?: Encoding
  readonly codec?: Codec
  /** For `text`, `form` and `multipart`, on the side that reads them. The data of `events` is JSON unless this is `string`. */
  readonly text?: TextType
  /** The fields of a form for which the description says how they are written. A `style` there is always stated. */
  readonly parts?: Readonly<Record<string, Styled>>
}

/** By scheme, the scopes that it must have. All the schemes are needed at once, and with none anybody may call. */
export type Requirement = Readonly<Record<string, readonly string[]>>

/** `other` is any HTTP scheme but these two, whose name is then put before the credential. OAuth and OpenID are `bearer`. */
export type Scheme =
  | { readonly type: 'apiKey'; readonly in: 'header' | 'query' | 'cookie'; readonly name: string }
  | { readonly type: 'basic' | 'bearer' | 'mutualTLS' }
  | { readonly type: 'other'; readonly name: string }

export interface Server {
  /** It may be relative, and may have variables in braces. */
  readonly url: string
  /** The default of each variable. */
  readonly variables?: Readonly<Record<string, string>>
}

/** `P` and `C` are the params and payloads of the request, of which a server has to know more. */
export interface Operation<P extends Param = Param, C extends Content = Content> {
  readonly method: string
  /** The template as the description has it. It may have a `?` and a `#`. A variable `{name+}` may hold slashes. */
  readonly path: string
  readonly params?: readonly P[]
  /** The one to prefer is first. With several, the argument `contentType` is the `type` of one. */
  readonly body?: readonly C[]
  /** By status, range (`4XX`) or `default`. The list is empty where there is no body. */
  readonly responses: Readonly<Record<string, readonly Content[]>>
  /** One of these is enough. */
  readonly security?: readonly Requirement[]
}

/** The arguments of an operation that takes none. */
export type NoArgs = Record<string, never>
