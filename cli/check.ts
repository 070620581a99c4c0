import { checkFiles } from '../converters/disk/inspect.ts'
import type { RootOption } from '../converters/disk/open.ts'
import { ApifoldError, isError } from '../lib/diagnostics/diagnostic.ts'
import { count } from '../lib/naming/words.ts'
import { stagesFor } from './conversion.ts'
import { report, showSizes } from './report.ts'
import { printable, printResult } from './terminal.ts'

/** Goes on after an input that fails, so that one run shows all. */
export function run(inputs: readonly string[], flags: RootOption): void {
  for (const input of inputs) if (!checkOne(input, flags)) process.exitCode = 1
}

function checkOne(input: string, flags: RootOption): boolean {
  stagesFor(input)('Checking')
  try {
    const { ok, sizes, diagnostics } = checkFiles(input, flags)
    report(diagnostics)
    printResult(
      `${printable(input)}: ${ok ? `comes back identical. ${showSizes(sizes)}` : count(diagnostics.filter(isError).length, 'difference')}.\n`,
    )
    return ok
  } catch (error) {
    if (!(error instanceof ApifoldError)) throw error
    report(error.diagnostics)
    return false
  }
}
