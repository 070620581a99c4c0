import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ApifoldError, failOnError } from '../../lib/diagnostics/diagnostic.ts'
import { commit } from './generate-commit.ts'
import { MANIFEST } from './generate-manifest.ts'
import { survey, type Survey } from './generate-survey.ts'
import { folderFor } from './generate-versions.ts'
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

/** Generated code. That of a version belongs in the folder of that name in the output folder. */
interface Generated extends Writable {
  readonly version?: string
}

/**
 * Brings a folder up to date with generated code. It replaces and removes only what an earlier run wrote and nobody has edited
 * since. Anything else that is in the way throws `ApifoldError`, and the folder is then as it was.
 */
export function writeGenerated(result: Generated, outputDir: string): Regeneration {
  const { changes, folder } = surveyOf(result, outputDir)
  failOnError(changes.conflicts)
  commit(changes, folder)
  return summaryOf(changes, result)
}

/** Says where a folder differs from generated code, and writes nothing. */
export function checkGenerated(result: Generated, outputDir: string): Regeneration {
  return summaryOf(surveyOf(result, outputDir).changes, result)
}

function surveyOf(result: Generated, outputDir: string): { readonly changes: Survey; readonly folder: string } {
  return readingFolder(outputDir, () => {
    const folder = folderFor(outputDir, result.version)
    return { changes: survey(result, folder), folder }
  })
}

/** Turns an error of the file system into an `ApifoldError`. */
export function readingFolder<T>(folder: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException
    if (error instanceof ApifoldError || code === undefined) throw error
    return fail(problem('cannot-read', causeOf(error)), path ?? folder)
  }
}

/** The manifest changes with any other file, and is worth naming only where it changes alone. */
function summaryOf({ write, remove }: Survey, { version }: Generated): Regeneration {
  const total = write.size + remove.length
  const written = [...write.keys()].filter((path) => path !== MANIFEST || total === 1)
  const fromOutput = (path: string): string => (version === undefined ? path : `${version}/${path}`)
  return { ok: total === 0, written: written.map(fromOutput), removed: remove.map(fromOutput) }
}
