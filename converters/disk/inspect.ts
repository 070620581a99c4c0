import { dirname } from 'node:path'
import { readDocument } from '../../formats/openapi/read/refold.ts'
import { locateAll, type Source } from '../../formats/text/source.ts'
import type { Api } from '../../lib/ast/api.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { findingOf, type Finding } from '../../lib/diagnostics/finding.ts'
import { checkInput, type CheckResult } from '../check.ts'
import { lintInput, orItsDiagnostics, resultOf, type LintResult } from '../lint/lint.ts'
import { findRuleset, loadRuleset } from './ruleset.ts'
import type { Model, StrictOption } from '../options.ts'
import { resolveWithFaults } from '../resolve.ts'
import { exportSet } from '../sets/export.ts'
import { readBundled } from '../sets/import.ts'
import { loadOpenApi, sourcesOf } from '../sets/load-open-api.ts'
import { loadTrust } from '../sets/load-trust.ts'
import { addSizes } from '../size.ts'
import { openEither, type Root, type RootOption } from './open.ts'
import { fromKey } from './paths.ts'

/** Like `check`, for an OpenAPI or Trust file with the files that it refers to, or for a folder of Trust files. */
export function checkFiles(input: string, options: RootOption = {}): CheckResult {
  const results = openEither(input, options).map((root) => checkInput(root.input, root.key, root.disk))
  return results.reduce((all, one) => ({
    ...all,
    ok: all.ok && one.ok,
    sizes: { openApi: addSizes(all.sizes.openApi, one.sizes.openApi), trust: addSizes(all.sizes.trust, one.sizes.trust) },
    diagnostics: [...all.diagnostics, ...one.diagnostics],
  }))
}

/** Options of `lintFiles`. */
export interface LintFilesOptions extends RootOption, StrictOption {
  /** A Spectral ruleset file. By default `.spectral.yaml` in the current folder or the input's, or else `spectral:oas`. */
  readonly ruleset?: string
}

/** Like `lint`, for an OpenAPI or Trust file with the files that it refers to, or for a folder of Trust files. */
export async function lintFiles(input: string, options: LintFilesOptions = {}): Promise<LintResult> {
  const lintRoot = async ({ input: parsed, key, disk }: Root): Promise<Diagnostic[]> => {
    const file = options.ruleset ?? findRuleset(dirname(fromKey(key)))
    return lintInput(parsed, key, disk, { path: fromKey(key), ruleset: file === undefined ? undefined : await loadRuleset(file) })
  }
  return resultOf(
    await orItsDiagnostics(async () => (await Promise.all(openEither(input, options).map(lintRoot))).flat()),
    options,
  )
}

/** The AST of an OpenAPI or Trust file, with the files that it refers to joined in. With `resolved`, as `resolve` gives it. */
export function readFiles(input: string, options: RootOption & { readonly resolved?: boolean } = {}): Model {
  const roots = openEither(input, options)
  if (roots.length > 1)
    fail(
      problem(
        'several-roots',
        roots.map(({ key, disk }) => disk.nameOf(key)),
      ),
    )
  const findings: Finding[] = []
  const { api, sources, diagnostics } = modelOf(roots[0]!, findings)
  const resolution = options.resolved ? resolveWithFaults(api, sources[0]?.file) : { api, faults: [] }
  return {
    api: resolution.api,
    diagnostics: [...diagnostics, ...locateAll(sources, [...findings, ...resolution.faults.map(findingOf)])],
  }
}

function modelOf(
  { input, key, disk }: Root,
  findings: Finding[],
): { api: Api; sources: readonly Source[]; diagnostics: readonly Diagnostic[] } {
  if (input.kind === 'openapi') {
    const set = loadOpenApi(input.source, key, disk)
    return { api: readBundled(set, findings, true), sources: sourcesOf(set), diagnostics: set.diagnostics }
  }
  const set = loadTrust(input.source, key, disk)
  const sources = [...set.sources.values()]
  if (set.files.size === 1) return { api: set.files.get(key)!.api, sources, diagnostics: set.diagnostics }
  const { documents, diagnostics } = exportSet(set, { bundle: true, trace: true })
  return { api: readDocument([...documents.values()][0]!.value, { trace: true }).api, sources, diagnostics }
}
