import { resolve } from 'node:path'
import { lintFiles, type LintFilesOptions } from '../converters/disk/inspect.ts'
import { errorsFirst } from '../converters/lint/lint.ts'
import { fromPlain } from '../formats/text/plain.ts'
import { printJson } from '../formats/text/print-json.ts'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { stagesFor } from './conversion.ts'
import { textOf } from './lint-text.ts'
import { sarifOf } from './sarif.ts'
import { printResult } from './terminal.ts'

export async function run(
  inputs: readonly string[],
  { format, all, ...options }: LintFilesOptions & { readonly format: string; readonly all?: boolean },
): Promise<void> {
  const found: (readonly Diagnostic[])[] = []
  for (const input of inputs) {
    stagesFor(input)('Working (a large description takes a minute or more): linting')
    const { ok, diagnostics } = await lintFiles(input, options)
    if (diagnostics.some((one) => isCovered(one, inputs))) continue
    if (!ok) process.exitCode = 1
    found.push(diagnostics)
  }
  const diagnostics = errorsFirst(found.flat())
  if (format === 'text') printResult(textOf(diagnostics, all))
  else printResult(String(printJson(fromPlain(format === 'sarif' ? sarifOf(diagnostics) : diagnostics, Infinity))))
}

/** A part has been linted if its root is among the inputs, as in `lint *.yaml`. */
function isCovered({ code, related }: Diagnostic, inputs: readonly string[]): boolean {
  return (
    code === 'lint-the-root' && inputs.some((input) => related?.file !== undefined && resolve(input) === resolve(related.file))
  )
}
