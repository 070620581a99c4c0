import { dialectOf, type Api, type Dialect } from '../../../lib/ast/api.ts'
import { findingOf, traceBack, type Finding } from '../../../lib/diagnostics/finding.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import { writeDocument, type WriteOptions } from '../write/document.ts'
import { retargetDocument } from './document.ts'
import { retargetModel } from './model.ts'

export interface VersionOptions extends WriteOptions {
  /** By default the model's own version. */
  readonly target?: Dialect
}

/** The OpenAPI of a sound model, in the version asked for. What goes wrong or gets lost is added to `findings`. */
export function writeInVersion(api: Api, options: VersionOptions, findings: Finding[]): JsonMap {
  const [from, to] = [dialectOf(api.version) ?? '3.1', options.target]
  const moves = to !== undefined && to !== from
  const written = writeDocument(moves ? retargetModel(api, to) : api, { plain: options.plain, trace: options.trace || moves })
  findings.push(...written.faults.map(findingOf))
  if (!moves) return written.document
  const { document, findings: losses } = retargetDocument(written.document, from, to)
  for (const loss of losses) findings.push(traceBack(loss, written.document))
  return document
}
