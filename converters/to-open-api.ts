import { Input } from '../formats/input.ts'
import { openApiResult } from './open-api-result.ts'
import { checkWriteOptions, enforceStrict, withOptionWarnings, WRITE_OPTIONS } from './options.ts'
import type { InputOptions, OpenApiResult, WriteOptions } from './options.ts'
import { ANY_OR_TRUST } from './pipeline/formats.ts'
import { load, writeAsOpenApi } from './pipeline/pipeline.ts'
import { updateOpenApi, type UpdateResult } from './update/text.ts'

/** Options of `toOpenApi`. */
export interface ToOpenApiOptions extends InputOptions, WriteOptions {}

/** Options of `toOpenApi` for an update. */
export interface UpdateOptions extends ToOpenApiOptions {
  /** The text of an OpenAPI document. The result is that text, changed only where its value differs. */
  readonly update: string
}

const OPTIONS = [...WRITE_OPTIONS, 'file', 'update']

/** Converts one Trust, OpenAPI or Swagger file to OpenAPI 3. Throws `ApifoldError` with all of the file's mistakes. */
export function toOpenApi(input: string | object, options: UpdateOptions): UpdateResult
export function toOpenApi(input: string | object, options?: ToOpenApiOptions): OpenApiResult
export function toOpenApi(input: string | object, options: Partial<UpdateOptions> = {}): OpenApiResult {
  checkWriteOptions(options)
  const description = load(new Input(input, options.file), ANY_OR_TRUST)
  if (options.update !== undefined)
    return withOptionWarnings(updateOpenApi(description, options.update, options), options, OPTIONS)
  const { documents, commentsFor, diagnostics } = writeAsOpenApi(description, { ...options, bundle: true })
  enforceStrict(diagnostics, options)
  const [path, { value }] = [...documents][0]!
  const result = openApiResult(value, options.format, diagnostics, commentsFor(path))
  return withOptionWarnings(result, options, OPTIONS)
}
