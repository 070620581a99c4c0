import { parseTrust } from './input.ts'
import { documentOf, resultOf } from './open-api.ts'
import { checkWriteOptions, enforceStrict, type InputOptions, type OpenApiResult, type WriteOptions } from './options.ts'
import { modelOfTrust } from './trust.ts'

/** Options of `toOpenApi`. */
export interface ToOpenApiOptions extends InputOptions, WriteOptions {}

/** Converts one Trust file to OpenAPI. Throws `ApifoldError` with all of the file's mistakes. */
export function toOpenApi(input: string | object, options: ToOpenApiOptions = {}): OpenApiResult {
  checkWriteOptions(options)
  const document = parseTrust(input, options.file)
  const model = modelOfTrust(document)
  const written = documentOf(model.api, options, document)
  const diagnostics = [...model.diagnostics, ...written.diagnostics]
  enforceStrict(diagnostics, options)
  return resultOf(written.value, diagnostics, options)
}
