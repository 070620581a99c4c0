import { Input } from '../formats/input.ts'
import { keepPointers } from '../formats/openapi/target/keep-pointers.ts'
import { writeInVersion } from '../formats/openapi/target/write-in-version.ts'
import { modelOfFile } from '../formats/trust/read/complete.ts'
import { readDocument } from '../formats/trust/read/document.ts'
import { printTrust, writeDocument } from '../formats/trust/write/document.ts'
import type { Api } from '../lib/ast/api.ts'
import { checkModel } from '../lib/check/check-model.ts'
import { failOnError } from '../lib/diagnostics/diagnostic.ts'
import { findingOf, type Finding } from '../lib/diagnostics/finding.ts'
import { withoutExtension } from '../lib/model-set/file-path.ts'
import { asWritable } from '../lib/resolve/write-back.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import { openApiResult } from './open-api-result.ts'
import { checkWriteOptions, enforceStrict, withOptionWarnings, WRITE_OPTIONS } from './options.ts'
import type { InputOptions, Model, OpenApiResult, WriteOptions } from './options.ts'
import { diagnosticsOf, load, modelOf } from './pipeline/pipeline.ts'
import { rememberSource } from './resolve.ts'

/** Reads OpenAPI, as YAML or JSON text or as an object, into the AST. It looks for no generics or traits beyond its hints. */
export function readOpenApi(input: string | OpenApiDocument | object, options: InputOptions = {}): Model {
  const description = load(new Input(input, options.file), { only: 'openapi' })
  const findings: Finding[] = []
  const api = rememberSource(modelOf(description, findings, false), description)
  return withOptionWarnings({ api, diagnostics: diagnosticsOf(description, findings) }, options, ['file'])
}

/** Writes the AST as OpenAPI, with generics and traits expanded. Throws `ApifoldError` if the model is not sound. */
export function writeOpenApi(model: Api, options: WriteOptions = {}): OpenApiResult {
  checkWriteOptions(options)
  const api = asWritable(model)
  const findings = checkModel(api).map(findingOf)
  failOnError(findings.map(({ diagnostic }) => diagnostic))
  const value = writeInVersion(keepPointers(new Map([['api', api]]), options.target, { findings }).get('api')!, options, findings)
  const diagnostics = findings.map(({ diagnostic }) => diagnostic)
  failOnError(diagnostics)
  enforceStrict(diagnostics, options)
  return withOptionWarnings(openApiResult(value, options.format, diagnostics), options, WRITE_OPTIONS)
}

/** Reads one Trust file into the AST. Throws `ApifoldError` with all of the file's mistakes. */
export function readTrust(input: string | object, options: InputOptions = {}): Model {
  const description = load(new Input(input, options.file), { only: 'trust' })
  const { root, sources, diagnostics } = description
  // Read again, so that the nodes that a caller gets are plain data.
  const api = modelOfFile(readDocument(sources.get(root)!.value, { stem: withoutExtension(root), trace: false }))
  return withOptionWarnings({ api: rememberSource(api, description), diagnostics }, options, ['file'])
}

/** Writes the AST as the text of a Trust file: in format 1, or with `short` in the short form. */
export function writeTrust(api: Api, options: { readonly short?: boolean } = {}): string {
  return String(printTrust(writeDocument(asWritable(api), { isShort: options.short })))
}
