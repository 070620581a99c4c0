// The parts of OpenAPI 3.0 to 3.2 that the page reads.

type ByName<T> = Record<string, T>

export interface Part {
  $ref?: string
  summary?: string
  description?: string
  deprecated?: boolean
}

export interface Schema extends Part {
  [keyword: string]: unknown
  type?: string | string[]
  title?: string
  format?: string
  enum?: unknown[]
  examples?: unknown[]
  properties?: ByName<Schema>
  patternProperties?: ByName<Schema>
  additionalProperties?: Schema | boolean
  required?: string[]
  items?: Schema
  prefixItems?: Schema[]
  allOf?: Schema[]
  oneOf?: Schema[]
  anyOf?: Schema[]
  discriminator?: { propertyName: string; mapping?: ByName<string> }
}

export interface Styled {
  style?: string
  explode?: boolean
  allowReserved?: boolean
  contentType?: string
}

export interface Media extends Part {
  schema?: Schema
  itemSchema?: Schema
  example?: unknown
  examples?: ByName<Part & { value?: unknown; dataValue?: unknown }>
  encoding?: ByName<Styled>
}

/** A body or a response. */
export interface Message extends Part {
  required?: boolean
  content?: ByName<Media>
  headers?: ByName<Media & Message>
}

export interface Param extends Media, Message, Styled {
  name: string
  in: string
}

export interface Scheme extends Part {
  type?: string
  scheme?: string
  name?: string
  in?: string
}

export interface Operation extends Part {
  operationId?: string
  tags?: string[]
  parameters?: Param[]
  requestBody?: Message
  responses?: ByName<Message>
  security?: ByName<string[]>[]
}

export interface PathItem extends Part {
  [method: string]: unknown
  parameters?: Param[]
  additionalOperations?: ByName<Operation>
}

export interface Description {
  info?: Part & { title?: string; version?: string }
  tags?: { name: string }[]
  paths?: ByName<PathItem>
  security?: Operation['security']
  components?: { securitySchemes?: ByName<Scheme> }
}

/** An operation with what it takes from its path and from the root. */
export interface Endpoint extends Operation {
  method: string
  path: string
  parameters: Param[]
}

/** A request while it is put together. Each text in `path`, `query` and `cookies` is already encoded. */
export interface Draft {
  path: string
  query: string[]
  cookies: string[]
  headers: Headers
  body?: BodyInit
}
