import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ApifoldError, failOnError } from '../../lib/diagnostics/diagnostic.ts'
import { commit } from './generate-commit.ts'
import { MANIFEST } from './generate-manifest.ts'
import { survey, type Survey } from './generate-survey.ts'
import { causeOf } from './paths.ts'
import type { Writable } from './write.ts'

/** What it takes to bring an output folder up to date. Paths are relative to it. */
export interface Regeneration {
  /** Whether it takes nothing. */
  readonly ok: boolean
  /** The files that are missing or differ. */
  readonly written: readonly string[]
  /** The files of an earlier run that are no longer wanted. */
  readonly removed: readonly string[]
}

/**
 * Brings a folder up to date with generated code. It replaces and removes only what an earlier run wrote and nobody has edited
 * since. Anything else that is in the way throws `ApifoldError`, and the folder is then as it was.
 */
export function writeGenerated(result: Writable, outputDir: string): Regeneration {
  const changes = surveyOrFail(result, outputDir)
  failOnError(changes.conflicts)
  commit(changes, outputDir)
  return summaryOf(changes)
}

/** Says where a folder differs from generated code, and writes nothing. */
export function checkGenerated(result: Writable, outputDir: string): Regeneration {
  return summaryOf(surveyOrFail(result, outputDir))
}

function surveyOrFail(result: Writable, outputDir: string): Survey {
  try {
    return survey(result, outputDir)
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException
    if (error instanceof ApifoldError || code === undefined) throw error
    return fail(problem('cannot-read', causeOf(error)), path ?? outputDir)
  }
}

/** The manifest changes with any other file, and is worth naming only where it changes alone. */
function summaryOf({ write, remove }: Survey): Regeneration {
  const total = write.size + remove.length
  return { ok: total === 0, written: [...write.keys()].filter((path) => path !== MANIFEST || total === 1), removed: remove }
}
