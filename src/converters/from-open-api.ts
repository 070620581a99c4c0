import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { inferGenerics } from '../lib/generics/infer.ts'
import { tidy } from '../lib/tidy.ts'
import { inferTraits } from '../lib/traits/infer.ts'
import { parseOpenApi } from './input.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import { modelOfOpenApi } from './open-api.ts'
import { enforceStrict, type InputOptions, type Model, type StrictOption } from './options.ts'
import { writeTrust } from './trust.ts'

/** How an imported model is folded. */
export interface FoldOptions {
  /** Drops all `spelling`. The OpenAPI then means the same, but may be spelled otherwise. */
  readonly tidy?: boolean
  /** Looks for no generics and traits beyond those that hints name. */
  readonly noInfer?: boolean
  /** `false` is the same as `noInfer: true`. */
  readonly infer?: boolean
}

/** Options of `fromOpenApi`. */
export interface FromOpenApiOptions extends InputOptions, FoldOptions, StrictOption {}

/** A Trust file. */
export interface TrustResult {
  readonly text: string
  readonly diagnostics: readonly Diagnostic[]
}

/** Converts one OpenAPI document, as YAML or JSON text or as an object, to Trust. */
export function fromOpenApi(input: string | OpenApiDocument | object, options: FromOpenApiOptions = {}): TrustResult {
  const { api, diagnostics } = fold(modelOfOpenApi(parseOpenApi(input, options.file)), options)
  enforceStrict(diagnostics, options)
  return { text: writeTrust(api), diagnostics }
}

export function fold(model: Model, options: FoldOptions): Model {
  const tidied = options.tidy ? tidy(model.api) : { api: model.api, diagnostics: [] }
  const diagnostics = [...model.diagnostics, ...tidied.diagnostics]
  if (options.noInfer || options.infer === false) return { api: tidied.api, diagnostics }
  // Hints would change the OpenAPI, which only `tidy` allows.
  const hints = options.tidy ?? false
  return { api: inferTraits(inferGenerics(tidied.api, hints), hints), diagnostics }
}
