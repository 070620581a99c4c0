import { lintFiles, type LintFilesOptions } from '../converters/disk/inspect.ts'
import { fromPlain } from '../formats/text/plain.ts'
import { printJson } from '../formats/text/print-json.ts'
import { addNew } from '../lib/collections/collections.ts'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { count } from '../lib/naming/words.ts'
import { stagesFor } from './conversion.ts'
import { headline, linesOf } from './report.ts'
import { sarifOf } from './sarif.ts'
import { printable, printResult } from './terminal.ts'

export async function run(
  inputs: readonly string[],
  { format, ...options }: LintFilesOptions & { readonly format: string },
): Promise<void> {
  const found: (readonly Diagnostic[])[] = []
  for (const input of inputs) {
    stagesFor(input)('Working (a large description takes a minute or more): linting')
    const { ok, diagnostics } = await lintFiles(input, options)
    if (!ok) process.exitCode = 1
    found.push(diagnostics)
  }
  const diagnostics = found.flat()
  if (format === 'text') printResult(textOf(diagnostics))
  else printResult(String(printJson(fromPlain(format === 'sarif' ? sarifOf(diagnostics) : diagnostics, Infinity))))
}

/** The line and the remedy stand with the first finding of each rule, and with every error. */
function textOf(diagnostics: readonly Diagnostic[]): string {
  const seen = new Set<string>()
  const lines = diagnostics.flatMap((one) =>
    addNew(seen, one.code) || one.severity === 'error' ? linesOf(one) : [headline(one)],
  )
  const total = (severity: string): string => count(diagnostics.filter((one) => one.severity === severity).length, severity)
  return [...lines, `${total('error')}, ${total('warning')}.`].map((line) => `${printable(line)}\n`).join('')
}
