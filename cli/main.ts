import { CommanderError } from 'commander'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError } from '../lib/diagnostics/diagnostic.ts'
import { createProgram } from './program.ts'
import { report } from './report.ts'
import { clearProgress, ClosedPipe } from './terminal.ts'

/** 0 on success, 1 for a fault in the input, 2 for a wrong call. */
function exitCodeFor(error: unknown): number {
  if (error instanceof ClosedPipe) return Number(process.exitCode ?? 0)
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
  report(error instanceof ApifoldError ? error.diagnostics : [problem('internal', String(error))])
  return 1
}

createProgram()
  .parseAsync()
  .then(clearProgress, (error: unknown) => {
    process.exitCode = exitCodeFor(error)
  })
