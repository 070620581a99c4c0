import type { OpenAPIV3, OpenAPIV3_1 } from 'openapi-types'

type Operation = OpenAPIV3_1.OperationObject

type PathItem32 = OpenAPIV3_1.PathItemObject & {
  query?: Operation
  additionalOperations?: Record<string, Operation>
}

/** OpenAPI 3.2, as far as it adds to the structure of 3.1. */
type Document32 = Omit<OpenAPIV3_1.Document, 'paths' | 'webhooks' | 'components' | 'tags'> & {
  $self?: string
  paths?: Record<string, PathItem32 | undefined>
  webhooks?: Record<string, PathItem32 | OpenAPIV3_1.ReferenceObject>
  components?: OpenAPIV3_1.ComponentsObject & {
    mediaTypes?: Record<string, OpenAPIV3_1.MediaTypeObject | OpenAPIV3_1.ReferenceObject>
  }
  tags?: (OpenAPIV3_1.TagObject & { summary?: string; parent?: string; kind?: string })[]
}

/** An OpenAPI 3.0, 3.1 or 3.2 document as plain objects. */
export type OpenApiDocument = OpenAPIV3.Document | OpenAPIV3_1.Document | Document32
