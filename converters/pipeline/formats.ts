import type { Format } from '../../formats/format.ts'
import { openApiFormat } from '../../formats/openapi/format.ts'
import { trustFormat } from '../../formats/trust/format.ts'

/** Every format that apifold reads. The first that recognizes an input gets it. */
export const FORMATS = {
  trust: trustFormat,
  openapi: openApiFormat,
} as const satisfies Record<string, Format>

export type FormatName = keyof typeof FORMATS

/** What a caller takes: one format, or any, with the one for an input that none recognizes. */
export type Accepted = { readonly only: FormatName } | { readonly otherwise: FormatName }

export const ANY_FORMAT: Accepted = { otherwise: 'openapi' }

/** For `to-open-api`. A file with only `info` and the like is as much Trust as OpenAPI, and counts as Trust there. */
export const ANY_OR_TRUST: Accepted = { otherwise: 'trust' }
