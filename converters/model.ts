import { locateAll } from '../formats/text/source.ts'
import { readDocument } from '../formats/trust/read/document.ts'
import { printTrust, writeDocument } from '../formats/trust/write/document.ts'
import type { Api } from '../lib/ast/api.ts'
import { checkModel } from '../lib/check/check-model.ts'
import { failOnError } from '../lib/diagnostics/diagnostic.ts'
import { findingOf, type Finding } from '../lib/diagnostics/finding.ts'
import { withoutExtension } from '../lib/model-set/file-path.ts'
import { documentOf, resultOf } from './document.ts'
import { nameOf, parseOpenApi, parseTrust } from './input.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import {
  checkWriteOptions,
  enforceStrict,
  type InputOptions,
  type Model,
  type OpenApiResult,
  type WriteOptions,
} from './options.ts'
import { readBundled } from './sets/import.ts'
import { loadOpenApi } from './sets/load-open-api.ts'
import { loadTrust } from './sets/load-trust.ts'
import { pinPointers } from './sets/pin-pointers.ts'

/** Reads OpenAPI, as YAML or JSON text or as an object, into the AST. It looks for no generics or traits beyond its hints. */
export function readOpenApi(input: string | OpenApiDocument | object, options: InputOptions = {}): Model {
  const source = parseOpenApi(input, options.file)
  const findings: Finding[] = []
  const api = readBundled(loadOpenApi(source, nameOf(source)), findings)
  return { api, diagnostics: [...source.diagnostics, ...locateAll([source], findings)] }
}

/** Writes the AST as OpenAPI, with generics and traits expanded. Throws `ApifoldError` if the model is not sound. */
export function writeOpenApi(api: Api, options: WriteOptions = {}): OpenApiResult {
  checkWriteOptions(options)
  const findings = checkModel(api).map(findingOf)
  failOnError(findings.map(({ diagnostic }) => diagnostic))
  const value = documentOf(pinPointers(new Map([['api', api]]), options.target).get('api')!, options, findings)
  const diagnostics = findings.map(({ diagnostic }) => diagnostic)
  failOnError(diagnostics)
  enforceStrict(diagnostics, options)
  return resultOf(value, options.format, diagnostics)
}

/** Reads one Trust file into the AST. Throws `ApifoldError` with all of the file's mistakes. */
export function readTrust(input: string | object, options: InputOptions = {}): Model {
  const source = parseTrust(input, options.file)
  const { diagnostics } = loadTrust(source, nameOf(source))
  // Read again, so that the nodes that a caller gets do not hold on to the source.
  return { api: readDocument(source.value, { stem: withoutExtension(nameOf(source)), trace: false }).api, diagnostics }
}

/** Writes the AST as the text of a Trust file. */
export function writeTrust(api: Api): string {
  return String(printTrust(writeDocument(api)))
}
