import { readFiles } from '../converters/disk/inspect.ts'
import type { RootOption } from '../converters/disk/open.ts'
import { writeAst } from '../converters/resolve.ts'
import { stagesFor } from './conversion.ts'
import { report } from './report.ts'
import { printResult } from './terminal.ts'

export function run(input: string, flags: RootOption & { readonly resolved?: boolean }): void {
  stagesFor(input)('Reading')
  const { api, diagnostics } = readFiles(input, flags)
  const text = writeAst(api, flags)
  report(diagnostics.filter(({ code }) => code !== 'comments-dropped'))
  printResult(text)
}
