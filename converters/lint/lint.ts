import type { Description } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import { looksLikeTrust } from '../../formats/kinds.ts'
import { NO_TARGET } from '../../formats/openapi/files/load.ts'
import { isRuleCode } from '../../formats/openapi/rules/catalogue.ts'
import { linksIn } from '../../formats/openapi/walk.ts'
import { locateAll, type Source } from '../../formats/text/source.ts'
import { inTrustWords } from '../../formats/trust/advice/rules.ts'
import { formatOf } from '../../formats/trust/notation.ts'
import { addNew } from '../../lib/collections/collections.ts'
import { ApifoldError, isError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { traceBack, type Finding } from '../../lib/diagnostics/finding.ts'
import { isMap, type JsonMap } from '../../lib/json/json.ts'
import { pointerTo } from '../../lib/json/pointer.ts'
import { withOptionWarnings, type InputOptions, type StrictOption } from '../options.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { load, writeAsOpenApi, type OpenApiOutput } from '../pipeline/pipeline.ts'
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

/** `output` is the description as it has just been written, traced and in its own version. If that is one whole document, it serves. */
export function subjectOf(description: Description, output?: OpenApiOutput): Subject {
  const sources = [...description.sources.values()]
  if (description.asOneDocument) return { document: description.asOneDocument(), sources, diagnostics: description.diagnostics }
  const isWhole = output?.documents.size === 1 && !description.models({ findings: [] }).files.get(description.root)!.part
  const { documents, diagnostics } = isWhole ? output : writeAsOpenApi(description, { bundle: true, plain: true, trace: true })
  return { document: [...documents.values()][0]!.value, sources, diagnostics }
}

/** Lints OpenAPI or Trust with Spectral's rules and ours. Input that cannot be read gives diagnostics too, and throws nothing. */
export async function lint(input: string | object, options: LintOptions = {}): Promise<LintResult> {
  const diagnostics = await orItsDiagnostics(() =>
    lintDescription(load(new Input(input, options.file), ANY_FORMAT), { ruleset: options.ruleset }),
  )
  return withOptionWarnings(resultOf(diagnostics, options), options, ['ruleset', 'strict', 'file'])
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

export async function lintDescription(description: Description, run: Run): Promise<Diagnostic[]> {
  const subject = subjectOf(description)
  const found = place(subject, await findingsOf(subject, run))
  // Where a reference to another file leads nowhere, only reading has seen it.
  const read = subject.diagnostics.filter(
    ({ code }) => code !== 'comments-dropped' && code !== 'repeated-name' && code !== 'nullable-key',
  )
  const missing = read.map((one): Diagnostic => (one.code === 'dangling-reference' ? { ...one, severity: 'error' } : one))
  const said = new Set(found.map(placeOf))
  return [...missing.filter((one) => !isSaidByRule(one) && !said.has(placeOf(one))), ...found]
}

function placeOf({ code, file, line, column, pointer }: Diagnostic): string {
  return JSON.stringify([code, file, line ?? pointer, column])
}

/** Whether a diagnostic from reading is about a local reference, which our rule on references reports as well. */
export function isSaidByRule({ code, message }: Diagnostic): boolean {
  const isLocal = code === 'dangling-reference' && message.startsWith('The reference "#')
  return isLocal && Object.values(NO_TARGET).some((cause) => message.includes(cause))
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
  return placed.filter((one) => addNew(seen, placeOf(one) + one.message)).map((one) => inWordsOfFile(one, sources))
}

function inWordsOfFile(diagnostic: Diagnostic, sources: readonly Source[]): Diagnostic {
  const value = isRuleCode(diagnostic.code) ? sources.find(({ file }) => file === diagnostic.file)?.value : undefined
  return isMap(value) && looksLikeTrust(value) ? inTrustWords(diagnostic, formatOf(value) === 2) : diagnostic
}
