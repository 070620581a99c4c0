import { Input } from '../formats/input.ts'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import { enforceStrict, FOLD_OPTIONS, withOptionWarnings, type InputOptions, type StrictOption } from './options.ts'
import type { FoldOptions } from './pipeline/fold.ts'
import { load, writeAsTrust } from './pipeline/pipeline.ts'

/** Options of `fromOpenApi`. */
export interface FromOpenApiOptions extends InputOptions, FoldOptions, StrictOption {}

/** A Trust file. */
export interface TrustResult {
  readonly text: string
  readonly diagnostics: readonly Diagnostic[]
}

/** Converts one OpenAPI document, as YAML or JSON text or as an object, to Trust. Swagger 2.0 is upgraded on the way. */
export function fromOpenApi(input: string | OpenApiDocument | object, options: FromOpenApiOptions = {}): TrustResult {
  const description = load(new Input(input, options.file), { only: 'openapi' })
  const { texts, diagnostics } = writeAsTrust(description, { ...options, layout: undefined })
  enforceStrict(diagnostics, options)
  return withOptionWarnings({ text: String([...texts.values()][0]), diagnostics }, options, [...FOLD_OPTIONS, 'strict', 'file'])
}
