import { retargetDocument } from '../formats/openapi/target/document.ts'
import { retargetModel } from '../formats/openapi/target/model.ts'
import { writeDocument } from '../formats/openapi/write/document.ts'
import type { Output } from '../formats/text/output.ts'
import { toPlain } from '../formats/text/plain.ts'
import { printJson } from '../formats/text/print-json.ts'
import { printYaml } from '../formats/text/print-yaml.ts'
import { dialectOf, type Api } from '../lib/ast/api.ts'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { findingOf, traceBack, type Finding } from '../lib/diagnostics/finding.ts'
import type { JsonMap } from '../lib/json/json.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import type { Format, OpenApiResult, WriteOptions } from './options.ts'

/** The OpenAPI of a sound model, in the version asked for. What goes wrong or gets lost is added to `findings`. */
export function documentOf(api: Api, options: WriteOptions & { readonly trace?: boolean }, findings: Finding[]): JsonMap {
  const [from, to] = [dialectOf(api.version) ?? '3.1', options.target]
  const moves = to !== undefined && to !== from
  const written = writeDocument(moves ? retargetModel(api, to) : api, { plain: options.plain, trace: options.trace || moves })
  findings.push(...written.faults.map(findingOf))
  if (!moves) return written.document
  const { document, findings: losses } = retargetDocument(written.document, from, to)
  for (const loss of losses) findings.push(traceBack(loss, written.document))
  return document
}

export function printOpenApi(value: JsonMap, format: Format = 'yaml'): Output {
  return format === 'json' ? printJson(value) : printYaml(value, { flowWidth: 0 })
}

export function resultOf(value: JsonMap, format: Format | undefined, diagnostics: readonly Diagnostic[]): OpenApiResult {
  let document: OpenApiDocument | undefined
  return {
    text: String(printOpenApi(value, format)),
    // Built on first use: most callers want only the text.
    get document() {
      return (document ??= toPlain(value) as OpenApiDocument)
    },
    diagnostics,
  }
}
