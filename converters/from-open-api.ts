import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { nameOf, parseOpenApi } from './input.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import { enforceStrict, type FoldOptions, type InputOptions, type StrictOption } from './options.ts'
import { importSet } from './sets/import.ts'
import { loadOpenApi } from './sets/load-open-api.ts'

/** Options of `fromOpenApi`. */
export interface FromOpenApiOptions extends InputOptions, FoldOptions, StrictOption {}

/** A Trust file. */
export interface TrustResult {
  readonly text: string
  readonly diagnostics: readonly Diagnostic[]
}

/** Converts one OpenAPI document, as YAML or JSON text or as an object, to Trust. Swagger 2.0 is upgraded on the way. */
export function fromOpenApi(input: string | OpenApiDocument | object, options: FromOpenApiOptions = {}): TrustResult {
  const source = parseOpenApi(input, options.file)
  const { texts, diagnostics } = importSet(loadOpenApi(source, nameOf(source)), { ...options, layout: undefined })
  enforceStrict(diagnostics, options)
  return { text: String([...texts.values()][0]), diagnostics }
}
