import type { DiffResult } from '../converters/diff-result.ts'
import { diffFiles, type DiffFilesOptions } from '../converters/disk/diff.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError } from '../lib/diagnostics/diagnostic.ts'
import { startConversion } from './conversion.ts'
import { markdownOf } from './diff-reports/markdown.ts'
import { sarifOfChanges } from './diff-reports/sarif.ts'
import { textOf } from './diff-reports/text.ts'
import { report } from './report.ts'
import { ClosedPipe, printable, printResult } from './terminal.ts'

type Inputs = { readonly old: string; readonly new: string }

const REPORTS = {
  text: textOf,
  markdown: markdownOf,
  json: jsonOf,
  sarif: (result: DiffResult, inputs: Inputs): string => jsonOf(sarifOfChanges(result, inputs)),
}

const WARNINGS_PER_CODE = 2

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
    // Text and Markdown list the ids that match nothing themselves.
    const isListed = format === 'text' || format === 'markdown'
    const stale = result.diagnostics.filter(({ code }) => code === 'stale-ignore')
    const warnings = result.diagnostics.filter(({ code, severity }) => code !== 'stale-ignore' && severity !== 'note')
    report(warnings, WARNINGS_PER_CODE)
    if (!isListed) report(stale)
    printResult(REPORTS[format](result, { old, new: next }))
  } catch (error) {
    if (error instanceof ClosedPipe) throw error
    report(error instanceof ApifoldError ? error.diagnostics : [problem('internal', String(error))], WARNINGS_PER_CODE)
    process.exitCode = 2
  }
}

/** `JSON.stringify` leaves some characters that steer a terminal. Their escapes mean the same in JSON. */
function jsonOf(value: object): string {
  return `${JSON.stringify(value, null, 2).replace(/[^\n -~]+/g, printable)}\n`
}
