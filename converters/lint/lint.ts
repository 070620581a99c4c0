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
import { type Finding } from '../../lib/diagnostics/finding.ts'
import { isMap, type JsonMap } from '../../lib/json/json.ts'
import { pointerTo } from '../../lib/json/pointer.ts'
import { withOptionWarnings, type InputOptions, type StrictOption } from '../options.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { load, writeAsOpenApi, type OpenApiOutput } from '../pipeline/pipeline.ts'
import type { Run } from './engine.ts'
import { Judge } from './judge.ts'
import { ownFindings } from './own-rules.ts'
import { partProblem } from './part.ts'
import { withRemedy } from './remedies.ts'
import { inOwnFiles, openApiFiles, withoutJoined } from './set.ts'
import { ruleBehind, twinOf } from './twins.ts'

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

/** A description as one OpenAPI document, whose objects know where they stand in its files. */
export interface Subject {
  readonly document: JsonMap
  readonly description: Description
  /** From reading it. */
  readonly diagnostics: readonly Diagnostic[]
}

/** `output` is the description as it has just been written, traced and in its own version. If that is one whole document, it serves. */
export function subjectOf(description: Description, output?: OpenApiOutput): Subject {
  if (description.asOneDocument)
    return { document: description.asOneDocument(), description, diagnostics: description.diagnostics }
  const isWhole = output?.documents.size === 1 && !description.models({ findings: [] }).files.get(description.root)!.part
  const { documents, diagnostics } = isWhole ? output : writeAsOpenApi(description, { bundle: true, plain: true, trace: true })
  return { document: [...documents.values()][0]!.value, description, diagnostics }
}

/** Lints OpenAPI or Trust with Spectral's rules and ours. Input that cannot be read gives diagnostics too, and throws nothing. */
export async function lint(input: string | object, options: LintOptions = {}): Promise<LintResult> {
  const diagnostics = await orItsDiagnostics(async () => {
    const given = new Input(input, options.file)
    const part = partProblem(given)
    return part ? [part] : lintDescription(load(given, ANY_FORMAT), options.ruleset)
  })
  return withOptionWarnings(resultOf(diagnostics, options), options, ['ruleset', 'strict', 'file'])
}

export function resultOf(diagnostics: readonly Diagnostic[], { strict }: StrictOption): LintResult {
  return {
    ok: !diagnostics.some((diagnostic) => isError(diagnostic) || (strict && diagnostic.severity === 'warning')),
    diagnostics: errorsFirst(diagnostics),
  }
}

/** Errors, then warnings, then notes, each in the order given. */
export function errorsFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return ['error', 'warning', 'note'].flatMap((wanted) => diagnostics.filter(({ severity }) => severity === wanted))
}

export async function orItsDiagnostics(work: () => Promise<readonly Diagnostic[]>): Promise<readonly Diagnostic[]> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof ApifoldError) return error.diagnostics
    throw error
  }
}

/** `ruleset` is a team's, as a JavaScript object. Its `source` is the file that it was loaded from. */
export async function lintDescription(description: Description, ruleset?: object): Promise<Diagnostic[]> {
  const team = ruleset && (await import('#spectral')).openTeam(ruleset, [...description.sources.keys()])
  const subject = subjectOf(description)
  const { document } = subject
  const seen = openApiFiles(description, document)
  const judge = team && new Judge(team, description, document, seen)
  const sift = (findings: readonly Finding[]): readonly Finding[] => {
    const real = seen.size > 1 ? withoutJoined(findings, document, [...seen.values()][0]!.value) : findings
    return judge?.weigh(real) ?? real
  }
  const findings = await findingsOf(subject, { ruleset: team?.standard }, sift)
  const found = place(subject, findings, await judge?.findings())
  // Where a reference to another file leads nowhere, only reading has seen it.
  const read = subject.diagnostics.filter(
    ({ code }) => code !== 'comments-dropped' && code !== 'repeated-name' && code !== 'nullable-key',
  )
  const asError = (one: Diagnostic): Diagnostic[] =>
    judge?.weighDangling({ ...one, severity: 'error' }) ?? [{ ...one, severity: 'error' }]
  const missing = read.flatMap((one) => (one.code === 'dangling-reference' ? asError(one) : [one]))
  const said = new Set(found.map(placeOf))
  return [...missing.filter((one) => !isSaidByRule(one) && !ruleBehind(one) && !said.has(placeOf(one))), ...found]
}

function placeOf({ code, file, line, column, pointer }: Diagnostic): string {
  return JSON.stringify([code, file, line ?? pointer, column])
}

/** Whether a diagnostic from reading is about a local reference, which our rule on references reports as well. */
export function isSaidByRule({ code, message }: Diagnostic): boolean {
  const isLocal = code === 'dangling-reference' && message.startsWith('The reference "#')
  return isLocal && Object.values(NO_TARGET).some((cause) => message.includes(cause))
}

/** The findings of Spectral's rules and ours, with no lines yet. `sift` may drop some, and change their severity. */
export async function findingsOf({ document }: Subject, run: Run, sift = (all: readonly Finding[]) => all): Promise<Finding[]> {
  const { runSpectral } = await import('#spectral')
  const { findings } = await runSpectral(document, run)
  const own = sift(ownFindings(document))
  return [...own, ...withoutRepeats(sift(findings), own, document).map(withRemedy)]
}

/** Also drops what Spectral says of a `$ref` that is the name of a property, or stands in an example. */
function withoutRepeats(findings: readonly Finding[], own: readonly Finding[], document: JsonMap): Finding[] {
  const objectOf = ({ diagnostic, path }: Finding): string =>
    pointerTo(diagnostic.code.startsWith('path-') ? path : path.slice(0, diagnostic.code.includes('discriminator') ? 2 : -1))
  const said = new Set(own.map((finding) => `${twinOf(finding, document)}${objectOf(finding)}`))
  const hasSiblings = findings.some(({ diagnostic }) => diagnostic.code === 'no-$ref-siblings')
  const references = new Set(hasSiblings ? linksIn(document, { kind: 'anyDocument' }).map(({ path }) => pointerTo(path)) : [])
  return findings.filter((finding) => {
    const { code } = finding.diagnostic
    if (code === 'no-$ref-siblings' && !references.has(objectOf(finding))) return false
    return !said.has(code + objectOf(finding))
  })
}

/** Finds the lines of findings, in the files that the user wrote. Those in `traced` already know their file. */
export function place(
  { document, description }: Subject,
  findings: readonly Finding[],
  traced: readonly Finding[] = [],
): Diagnostic[] {
  const sources = [...description.sources.values()]
  const placed = locateAll(sources, [...inOwnFiles(description, document, findings), ...traced])
  // Each expansion of a generic or a trait repeats what is wrong with it.
  const seen = new Set<string>()
  return placed.filter((one) => addNew(seen, placeOf(one) + one.message)).map((one) => inWordsOfFile(one, sources))
}

function inWordsOfFile(diagnostic: Diagnostic, sources: readonly Source[]): Diagnostic {
  const value = isRuleCode(diagnostic.code) ? sources.find(({ file }) => file === diagnostic.file)?.value : undefined
  return isMap(value) && looksLikeTrust(value) ? inTrustWords(diagnostic, formatOf(value) === 2) : diagnostic
}
