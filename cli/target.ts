import type { Command } from 'commander'
import { targetOf, type Target } from '../converters/pipeline/generate.ts'
import { ApifoldError } from '../lib/diagnostics/diagnostic.ts'

/** A language that there is not makes a wrong call, as any other wrong argument does. */
export function targetOrExit(language: string, role: string, command: Command): Target {
  try {
    return targetOf({ language, role })
  } catch (error) {
    if (!(error instanceof ApifoldError)) throw error
    return command.error(`error: ${error.message}`)
  }
}
