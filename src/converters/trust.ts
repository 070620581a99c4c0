import { diagnose } from '../formats/text/source.ts'
import { readDocument } from '../formats/trust/read/document.ts'
import { printTrust, writeDocument } from '../formats/trust/write/document.ts'
import type { Api } from '../lib/ast/api.ts'
import { checkModel } from '../lib/check-model.ts'
import { failOnError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { findingOf } from '../lib/diagnostics/finding.ts'
import { parseTrust, stemOf, type Document } from './input.ts'
import type { InputOptions, Model } from './options.ts'

/** Reads the text of a Trust file into the AST. Throws `ApifoldError` with all of the file's mistakes. */
export function readTrust(input: string | object, options: InputOptions = {}): Model {
  const document = parseTrust(input, options.file)
  const { diagnostics } = modelOfTrust(document)
  // Read again, so that the nodes that a caller gets do not hold on to the source.
  return { api: readDocument(document.value, { stem: stemOf(document.file), trace: false }).api, diagnostics }
}

/** The model of a Trust file, whose nodes know where they stand in it. */
export function modelOfTrust(document: Document): Model {
  const { api, findings } = readDocument(document.value, { stem: stemOf(document.file), trace: true })
  const diagnostics: Diagnostic[] = diagnose(document, [...findings, ...checkModel(api).map(findingOf)])
  failOnError(diagnostics)
  return { api, diagnostics }
}

/** Writes the AST as the text of a Trust file. */
export function writeTrust(api: Api): string {
  return printTrust(writeDocument(api))
}
