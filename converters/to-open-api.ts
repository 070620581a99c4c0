import { resultOf } from './document.ts'
import { nameOf, parseTrust } from './input.ts'
import { checkWriteOptions, enforceStrict, type InputOptions, type OpenApiResult, type WriteOptions } from './options.ts'
import { exportSet } from './sets/export.ts'
import { loadTrust } from './sets/load-trust.ts'

/** Options of `toOpenApi`. */
export interface ToOpenApiOptions extends InputOptions, WriteOptions {}

/** Converts one Trust file to OpenAPI. Throws `ApifoldError` with all of the file's mistakes. */
export function toOpenApi(input: string | object, options: ToOpenApiOptions = {}): OpenApiResult {
  checkWriteOptions(options)
  const source = parseTrust(input, options.file)
  const { documents, diagnostics } = exportSet(loadTrust(source, nameOf(source)), { ...options, bundle: true })
  enforceStrict(diagnostics, options)
  return resultOf([...documents.values()][0]!.value, options.format, diagnostics)
}
