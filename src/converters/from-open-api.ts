import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { parseOpenApi } from './input.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import { modelOfOpenApi } from './open-api.ts'
import { enforceStrict, type InputOptions, type StrictOption } from './options.ts'
import { writeTrust } from './trust.ts'

/** Options of `fromOpenApi`. */
export interface FromOpenApiOptions extends InputOptions, StrictOption {}

/** A Trust file. */
export interface TrustResult {
  readonly text: string
  readonly diagnostics: readonly Diagnostic[]
}

/** Converts one OpenAPI document, as YAML or JSON text or as an object, to Trust. */
export function fromOpenApi(input: string | OpenApiDocument | object, options: FromOpenApiOptions = {}): TrustResult {
  const { api, diagnostics } = modelOfOpenApi(parseOpenApi(input, options.file))
  enforceStrict(diagnostics, options)
  return { text: writeTrust(api), diagnostics }
}
