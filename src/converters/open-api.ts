import { readDocument } from '../formats/openapi/read/refold.ts'
import { writeDocument } from '../formats/openapi/write/document.ts'
import { toPlain } from '../formats/text/plain.ts'
import { printJson } from '../formats/text/print-json.ts'
import { printYaml } from '../formats/text/print-yaml.ts'
import { diagnose, locate, type Source } from '../formats/text/source.ts'
import type { Api } from '../lib/ast/api.ts'
import { checkModel } from '../lib/check-model.ts'
import { failOnError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { findingOf } from '../lib/diagnostics/finding.ts'
import type { JsonMap } from '../lib/json.ts'
import { parseOpenApi, type Document } from './input.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import { checkWriteOptions, type Format, type InputOptions, type Model, type OpenApiResult, type WriteOptions } from './options.ts'

/** Reads OpenAPI, as YAML or JSON text or as an object, into the AST. It looks for no generics or traits beyond its hints. */
export function readOpenApi(input: string | OpenApiDocument | object, options: InputOptions = {}): Model {
  return modelOfOpenApi(parseOpenApi(input, options.file))
}

export function modelOfOpenApi(document: Document): Model {
  const { api, findings } = readDocument(document.value)
  return { api, diagnostics: diagnose(document, findings) }
}

/** Writes the AST as OpenAPI, with generics and traits expanded. Throws `ApifoldError` if the model is not sound. */
export function writeOpenApi(api: Api, options: WriteOptions = {}): OpenApiResult {
  checkWriteOptions(options)
  failOnError(checkModel(api).map((fault) => fault.diagnostic))
  const { value, diagnostics } = documentOf(api, options)
  return resultOf(value, diagnostics, options)
}

export interface Written {
  readonly value: JsonMap
  readonly diagnostics: readonly Diagnostic[]
}

/** The OpenAPI of a sound model. `source` is the Trust file in which diagnostics are placed. */
export function documentOf(api: Api, options: WriteOptions, source?: Source): Written {
  const { document, faults } = writeDocument(api, options)
  const diagnostics = source ? locate(source, faults.map(findingOf)) : faults.map((fault) => fault.diagnostic)
  failOnError(diagnostics)
  return { value: document, diagnostics }
}

export function printOpenApi(value: JsonMap, format: Format = 'yaml'): string {
  return format === 'json' ? printJson(value) : printYaml(value, { flowWidth: 0 })
}

export function resultOf(value: JsonMap, diagnostics: readonly Diagnostic[], options: WriteOptions): OpenApiResult {
  let document: OpenApiDocument | undefined
  return {
    text: printOpenApi(value, options.format),
    // Built on first use: most callers want only the text.
    get document() {
      return (document ??= toPlain(value) as OpenApiDocument)
    },
    diagnostics,
  }
}
