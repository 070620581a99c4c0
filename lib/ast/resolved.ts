// What `resolve` adds to the AST, apart from the fields that hold types.
import type { Json } from '../json/json.ts'

/** Where a node stands in its source. An input that was given as an object has no lines. */
export interface Position {
  readonly file?: string
  /** Counted from 1, as is `column`. */
  readonly line?: number
  readonly column?: number
  /** The place in that file as a JSON pointer. */
  readonly pointer: string
}

/** One table of a discriminator that has a def among its variants. */
export interface VariantOf {
  /** The def that has the table. Absent for an inline union. */
  readonly name?: string
  /** The property that holds the tag. */
  readonly var: string
  readonly tag: Json
}

/** How a value is written into a path, a query, a header, a cookie or a form, with OpenAPI's defaults filled in. */
export interface Serialization {
  /** Set by `resolve`, unless the value is sent as a media type. */
  readonly style?: string
  /** Set by `resolve` together with `style`. */
  readonly explode?: boolean
}

/** One flow of OAuth 2. */
export interface OAuthFlow {
  /** The flow's key in OpenAPI, such as `clientCredentials`. */
  readonly type: string
  readonly authorizationUrl?: string
  readonly deviceAuthorizationUrl?: string
  readonly tokenUrl?: string
  readonly refreshUrl?: string
  readonly scopes: readonly { readonly name: string; readonly description: string }[]
}

/** What a scheme of one type says. `scheme` is in lower case. */
export type SecurityDetails =
  | { readonly type: 'apiKey'; readonly location: 'query' | 'header' | 'cookie'; readonly name: string }
  | { readonly type: 'http'; readonly scheme: string; readonly bearerFormat?: string }
  | { readonly type: 'oauth2'; readonly flows: readonly OAuthFlow[]; readonly oauth2MetadataUrl?: string }
  | { readonly type: 'openIdConnect'; readonly openIdConnectUrl: string }
  | { readonly type: 'mutualTLS' }

/** A way to authenticate. */
export type SecurityScheme = SecurityDetails & {
  readonly kind: 'securityScheme'
  readonly description?: string
  readonly deprecated?: boolean
  readonly source?: Position
}

/** One way to be allowed a call: all its schemes at once. With none, the call needs no credentials. */
export interface SecurityRequirement {
  readonly schemes: readonly {
    readonly name: string
    readonly scopes: readonly string[]
    /** Absent where the name leads to no sound scheme. Such a requirement cannot be met. */
    readonly scheme?: SecurityScheme
  }[]
}
