import { statSync } from 'node:fs'
import type { FilesResult } from '../converters/disk/convert.ts'
import { chunksOf, writeFiles } from '../converters/disk/write.ts'
import type { RuleSummary } from '../converters/lint/preflight.ts'
import type { OpenApiOutput } from '../converters/pipeline/pipeline.ts'
import type { Description } from '../formats/format.ts'
import { isRuleCode, RULES } from '../formats/openapi/rules/catalogue.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, placeOf, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { count } from '../lib/naming/words.ts'
import { report } from './report.ts'
import { uninterrupted } from './signals.ts'
import { printResult, say, showProgress } from './terminal.ts'
import { tuneForOneRun } from './tuning.ts'

const LARGE_INPUT = 200_000

/** Gives a way to name each stage of the work on an input, which says nothing where that is over at once. */
export function stagesFor(input: string): (stage: string) => void {
  return sizeOf(input) >= LARGE_INPUT ? (stage) => showProgress(`${stage} ${input} ...`) : () => {}
}

/** Like `stagesFor`, for a conversion, which also gets V8 set for it. */
export function startConversion(input: string): (stage: string) => void {
  if (sizeOf(input) >= LARGE_INPUT) tuneForOneRun()
  return stagesFor(input)
}

function sizeOf(input: string): number {
  try {
    const stats = statSync(input)
    return stats.isFile() ? stats.size : Infinity
  } catch {
    return Infinity
  }
}

const MOST_RULES = 10

/** Runs the preflight and prints its summary. With `strict`, an error ends the conversion. Gives a test for what it has said. */
export async function runPreflight(
  descriptions: readonly Description[],
  strict: boolean | undefined,
  outputs: readonly OpenApiOutput[] = [],
): Promise<(diagnostic: Diagnostic) => boolean> {
  const [{ preflight }, { isSaidByRule, subjectOf }] = await Promise.all([
    import('../converters/lint/preflight.ts'),
    import('../converters/lint/lint.ts'),
  ])
  const subjects = descriptions.map((description, index) => subjectOf(description, outputs[index]))
  const summaries = (await Promise.all(subjects.map(preflight))).flat()
  const total = (severity: string): number =>
    summaries.reduce((sum, summary) => sum + (summary.severity === severity ? summary.total : 0), 0)
  if (summaries.length > 0) {
    say(
      `lint: ${count(total('error'), 'error')} and ${count(total('warning'), 'warning')}. "apifold lint" lists all, and --no-lint skips this.`,
    )
    say(
      ...summaries.slice(0, MOST_RULES).flatMap(linesOf),
      ...(summaries.length > MOST_RULES ? [`  and ${count(summaries.length - MOST_RULES, 'more rule')}`] : []),
    )
  }
  if (strict && total('error') > 0) throw new ApifoldError([problem('lint-failed', total('error'))])
  return isSaidByRule
}

function linesOf({ code, severity, total, shown }: RuleSummary): string[] {
  const shorten = (text: string): string => (text.length > 200 ? `${text.slice(0, 197)}...` : text)
  return [
    `  ${code} (${count(total, severity)})`,
    ...shown.map((diagnostic) => `    ${placeOf(diagnostic)}: ${shorten(diagnostic.message)}`),
    // A rule's general remedy is in the docs. One that was made for the place shows what to write.
    ...shown.slice(0, 1).flatMap(({ remedy }) => (isRuleCode(code) && remedy !== RULES[code].remedy ? [`    ${remedy}`] : [])),
  ]
}

/** Reports, and then writes into the folder or to standard output. Gives the words for where the result went. */
export async function deliver(
  result: FilesResult,
  outputDir: string | undefined,
  isSaid?: (diagnostic: Diagnostic) => boolean,
): Promise<string> {
  report(result.diagnostics.filter((diagnostic) => !isSaid?.(diagnostic)))
  if (outputDir === undefined) {
    for (const chunk of chunksOf(result.files[0]!)) printResult(chunk)
    return 'Converted'
  }
  const [first, ...others] = await uninterrupted(() => writeFiles(result, outputDir))
  return `Wrote ${first}${others.length > 0 ? ` and ${count(others.length, 'more file')}` : ''}`
}
