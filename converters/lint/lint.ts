import { isRuleCode } from '../../formats/openapi/rules/catalogue.ts'
import { linksIn } from '../../formats/openapi/walk.ts'
import { locateAll, type Source } from '../../formats/text/source.ts'
import { addNew } from '../../lib/collections/collections.ts'
import { ApifoldError, isError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { traceBack, type Finding } from '../../lib/diagnostics/finding.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { pointerTo } from '../../lib/json/pointer.ts'
import { nameOf, parseEither, type Input } from '../input.ts'
import type { InputOptions, StrictOption } from '../options.ts'
import { exportSet, type Exported } from '../sets/export.ts'
import type { Files } from '../sets/files.ts'
import { loadOpenApi, sourcesOf, type OpenApiSet } from '../sets/load-open-api.ts'
import { loadTrust, type TrustSet } from '../sets/load-trust.ts'
import { bundled } from '../sets/normalize.ts'
import type { Run } from './engine.ts'
import { ownFindings } from './own-rules.ts'

/** Options of `lint`. */
export interface LintOptions extends InputOptions, StrictOption {
  /** A Spectral ruleset as a JavaScript object, in place of `spectral:oas`. It may set the severity of our rules too. */
  readonly ruleset?: object
}

/** What lint found. */
export interface LintResult {
  /** Whether there is no error, and with `strict` no warning either. */
  readonly ok: boolean
  readonly diagnostics: readonly Diagnostic[]
}

/** A description as one OpenAPI document, whose objects know where they stand in `sources`. */
export interface Subject {
  readonly document: JsonMap
  readonly sources: readonly Source[]
  /** From reading it. */
  readonly diagnostics: readonly Diagnostic[]
}

export function subjectOfOpenApi(set: OpenApiSet): Subject {
  return { document: bundled(set), sources: sourcesOf(set), diagnostics: set.diagnostics }
}

/** `exported` is the set as it has just been written, traced and in its own version. If that is one whole document, it serves. */
export function subjectOfTrust(set: TrustSet, exported?: Exported): Subject {
  const isWhole = exported?.documents.size === 1 && !set.files.get(set.root)!.preamble.part
  const { documents, diagnostics } = isWhole ? exported : exportSet(set, { bundle: true, plain: true, trace: true })
  return { document: [...documents.values()][0]!.value, sources: [...set.sources.values()], diagnostics }
}

/** Lints OpenAPI or Trust with Spectral's rules and ours. Input that cannot be read gives diagnostics too, and throws nothing. */
export async function lint(input: string | object, options: LintOptions = {}): Promise<LintResult> {
  const diagnostics = await orItsDiagnostics(() => {
    const parsed = parseEither(input, options.file)
    return lintInput(parsed, nameOf(parsed.source), undefined, { ruleset: options.ruleset })
  })
  return resultOf(diagnostics, options)
}

export function resultOf(diagnostics: readonly Diagnostic[], { strict }: StrictOption): LintResult {
  return {
    ok: !diagnostics.some((diagnostic) => isError(diagnostic) || (strict && diagnostic.severity === 'warning')),
    diagnostics,
  }
}

export async function orItsDiagnostics(work: () => Promise<readonly Diagnostic[]>): Promise<readonly Diagnostic[]> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof ApifoldError) return error.diagnostics
    throw error
  }
}

export async function lintInput(
  { kind, source }: Input,
  root: string,
  files: Files | undefined,
  run: Run,
): Promise<Diagnostic[]> {
  const subject =
    kind === 'trust' ? subjectOfTrust(loadTrust(source, root, files)) : subjectOfOpenApi(loadOpenApi(source, root, files))
  const found = place(subject, await findingsOf(subject, run))
  // Where a reference to another file leads nowhere, only reading has seen it.
  const read = subject.diagnostics.filter(({ code }) => code !== 'comments-dropped' && code !== 'repeated-name')
  const missing = read.map((one): Diagnostic => (one.code === 'dangling-reference' ? { ...one, severity: 'error' } : one))
  return [...missing.filter((one) => !isSaidByRule(one)), ...found]
}

/** Whether a diagnostic from reading is about a local pointer, which our rule on references reports as well. */
export function isSaidByRule({ code, message }: Diagnostic): boolean {
  return code === 'dangling-reference' && message.startsWith('The reference "#')
}

/** The findings of Spectral's rules and ours, with no lines yet. */
export async function findingsOf({ document }: Subject, run: Run): Promise<Finding[]> {
  const { runSpectral } = await import('#spectral')
  const { findings, severityOf } = await runSpectral(document, run)
  const own = ownFindings(document).flatMap((finding) => {
    const { diagnostic, path } = finding
    const severity = isRuleCode(diagnostic.code) ? severityOf(diagnostic.code, path, diagnostic.severity) : diagnostic.severity
    return severity ? [{ ...finding, diagnostic: { ...diagnostic, severity } }] : []
  })
  return [...own, ...withoutRepeats(findings, own, document)]
}

/** Spectral's rules that say what one of ours says, at the same object. */
const TWINS = new Map([
  ['operation-operationId-unique', ['duplicate-operation-id']],
  ['path-params', ['path-variable-undeclared']],
  ['no-$ref-siblings', ['ref-siblings', 'nullable-ignored']],
])

/** Also drops what Spectral says of a `$ref` that is the name of a property, or stands in an example. */
function withoutRepeats(findings: readonly Finding[], own: readonly Finding[], document: JsonMap): Finding[] {
  const objectOf = ({ diagnostic, path }: Finding): string =>
    pointerTo(diagnostic.code.startsWith('path-') ? path : path.slice(0, -1))
  const said = new Set(own.map((finding) => finding.diagnostic.code + objectOf(finding)))
  const hasSiblings = findings.some(({ diagnostic }) => diagnostic.code === 'no-$ref-siblings')
  const references = new Set(hasSiblings ? linksIn(document, { kind: 'anyDocument' }).map(({ path }) => pointerTo(path)) : [])
  return findings.filter((finding) => {
    const { code } = finding.diagnostic
    if (code === 'no-$ref-siblings' && !references.has(objectOf(finding))) return false
    return !TWINS.get(code)?.some((twin) => said.has(twin + objectOf(finding)))
  })
}

/** Finds the lines of findings, in the files that the user wrote. */
export function place({ document, sources }: Subject, findings: readonly Finding[]): Diagnostic[] {
  const placed = locateAll(
    sources,
    findings.map((finding) => traceBack(finding, document)),
  )
  // Each expansion of a generic or a trait repeats what is wrong with it.
  const seen = new Set<string>()
  return placed.filter(({ code, file, line, column, message, pointer }) =>
    addNew(seen, JSON.stringify([code, file, line ?? pointer, column, message])),
  )
}
