import { dialectOf, type Api, type Dialect } from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { findingOf, traceBack, type Finding } from '../../../lib/diagnostics/finding.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import { writeDocument, type WriteOptions } from '../write/document.ts'
import { dropWarningsOfDetour } from './bodies.ts'
import { retargetDocuments } from './document.ts'
import { retargetModel } from './model.ts'

export interface VersionOptions extends WriteOptions {
  /** By default the model's own version. */
  readonly target?: Dialect
}

/** The OpenAPI of a sound model, in the version asked for. What goes wrong or gets lost is added to `findings`. */
export function writeInVersion(api: Api, options: VersionOptions, findings: Finding[]): JsonMap {
  return writeAllInVersion(new Map([['', { api, plain: options.plain }]]), options, findings).get('')!
}

/** The same for the models of a set, the root first. They move together, since a change in one file may matter in another. */
export function writeAllInVersion(
  files: ReadonlyMap<string, { readonly api: Api; readonly plain?: boolean }>,
  { target: to, trace }: VersionOptions,
  findings: Finding[],
): Map<string, JsonMap> {
  const written = mapValues(files, ({ api, plain }) => {
    const from = dialectOf(api.version) ?? '3.1'
    const moves = to !== undefined && to !== from
    const { document, faults } = writeDocument(moves ? retargetModel(api, to) : api, { plain, trace: trace || moves })
    findings.push(...faults.map(findingOf))
    return { document, from }
  })
  if (to === undefined || [...written.values()].every(({ from }) => from === to))
    return mapValues(written, ({ document }) => document)
  const documents = mapValues(retargetDocuments(written, to), ({ document, findings: losses }, path) => {
    for (const loss of losses) findings.push(traceBack(loss, written.get(path)!.document))
    return document
  })
  dropWarningsOfDetour(findings)
  return documents
}
