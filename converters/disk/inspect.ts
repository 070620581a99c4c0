import { dirname } from 'node:path'
import type { Description } from '../../formats/format.ts'
import type { Input } from '../../formats/input.ts'
import { ApifoldError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { checkDescription, type CheckResult } from '../check.ts'
import { lintDescription, orItsDiagnostics, resultOf, type LintResult } from '../lint/lint.ts'
import { partProblem } from '../lint/part.ts'
import { withOptionWarnings, type Model, type StrictOption } from '../options.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { diagnosticsOf, modelOf } from '../pipeline/pipeline.ts'
import { rememberSource, resolveModel } from '../resolve.ts'
import { addSizes } from '../size.ts'
import { onlyDescription, open, type RootOption } from './open.ts'
import { fromKey } from './paths.ts'
import { STDIN } from './read.ts'
import { rootOf } from './root-of.ts'
import { findRuleset, loadRuleset } from './ruleset.ts'

/** Like `check`, for an OpenAPI or Trust file with the files that it refers to, or for a folder of Trust files. */
export function checkFiles(input: string, options: RootOption = {}): CheckResult {
  const results = open(input, ANY_FORMAT, options).descriptions.map(checkDescription)
  const result = results.reduce((all, one) => ({
    ...all,
    ok: all.ok && one.ok,
    sizes: { openApi: addSizes(all.sizes.openApi, one.sizes.openApi), trust: addSizes(all.sizes.trust, one.sizes.trust) },
    diagnostics: [...all.diagnostics, ...one.diagnostics],
  }))
  return withOptionWarnings(result, options, ['root'])
}

/** Options of `lintFiles`. */
export interface LintFilesOptions extends RootOption, StrictOption {
  /** A Spectral ruleset file. By default `.spectral.yaml` in the current folder or the input's, or else `spectral:oas`. */
  readonly ruleset?: string
}

/** Like `lint`, for an OpenAPI or Trust file with the files that it refers to, or for a folder of Trust files. */
export async function lintFiles(input: string, options: LintFilesOptions = {}): Promise<LintResult> {
  const lintOne = async (description: Description): Promise<Diagnostic[]> => {
    const file = options.ruleset ?? findRuleset(dirname(fromKey(description.root)))
    return lintDescription(description, file === undefined ? undefined : await loadRuleset(file))
  }
  const refuseParts = (given: Input): void => {
    const part = partProblem(given, input === STDIN ? undefined : () => rootOf(input, options.root))
    if (part) throw new ApifoldError([part])
  }
  const lintAll = async (): Promise<Diagnostic[]> =>
    (await Promise.all(open(input, ANY_FORMAT, options, refuseParts).descriptions.map(lintOne))).flat()
  return withOptionWarnings(resultOf(await orItsDiagnostics(lintAll), options), options, ['ruleset', 'strict', 'root'])
}

/** The AST of an OpenAPI or Trust file, with the files that it refers to joined in. With `resolved`, as `resolve` gives it. */
export function readFiles(input: string, options: RootOption & { readonly resolved?: boolean } = {}): Model {
  const description = onlyDescription(open(input, ANY_FORMAT, options))
  const findings: Finding[] = []
  const model = modelOf(description, findings)
  const api = options.resolved ? resolveModel(model, findings, description) : rememberSource(model, description)
  return withOptionWarnings({ api, diagnostics: diagnosticsOf(description, findings) }, options, ['resolved', 'root'])
}
