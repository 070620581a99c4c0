import type { DiffResult } from '../converters/diff-result.ts'
import { diffFiles, type DiffFilesOptions } from '../converters/disk/diff.ts'
import { groupBy } from '../lib/collections/collections.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { startConversion } from './conversion.ts'
import { markdownOf } from './diff-reports/markdown.ts'
import { sarifOfChanges } from './diff-reports/sarif.ts'
import { textOf } from './diff-reports/text.ts'
import { headline, report } from './report.ts'
import { ClosedPipe, printable, printResult, say } from './terminal.ts'

type Inputs = { readonly old: string; readonly new: string }

const REPORTS = {
  text: textOf,
  markdown: markdownOf,
  json: jsonOf,
  sarif: (result: DiffResult, inputs: Inputs): string => jsonOf(sarifOfChanges(result, inputs)),
}

/** Exit code 1 is the verdict, so that no failure can be taken for one: each has 2. */
export function run(
  old: string,
  next: string,
  { format, ...options }: DiffFilesOptions & { readonly format: keyof typeof REPORTS },
): void {
  try {
    startConversion(next)('Comparing with')
    const result = diffFiles(old, next, options)
    process.exitCode = result.ok ? 0 : 1
    reportWarnings(result.diagnostics, format === 'text' || format === 'markdown')
    printResult(REPORTS[format](result, { old, new: next }))
  } catch (error) {
    if (error instanceof ClosedPipe) throw error
    report(error instanceof ApifoldError ? error.diagnostics : [problem('internal', String(error))], 0)
    process.exitCode = 2
  }
}

/** One line for each kind of warning, since a large description has hundreds, and they are not what was asked for. */
function reportWarnings(diagnostics: readonly Diagnostic[], listsUnmatched: boolean): void {
  const isUnmatched = ({ code }: Diagnostic): boolean => code === 'stale-ignore'
  if (!listsUnmatched) say(...diagnostics.filter(isUnmatched).map(headline))
  const warnings = diagnostics.filter((one) => one.severity === 'warning' && !isUnmatched(one))
  for (const [first, ...others] of groupBy(warnings, ({ code }) => code).values())
    say(headline(first!) + (others.length > 0 ? ` (and ${others.length} more, which "--format json" lists)` : ''))
}

/** `JSON.stringify` leaves some characters that steer a terminal. Their escapes mean the same in JSON. */
function jsonOf(value: object): string {
  return `${JSON.stringify(value, null, 2).replace(/[^\n -~]+/g, printable)}\n`
}
