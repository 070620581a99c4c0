import { closeSync, fchmodSync, lstatSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Output } from '../../formats/text/output.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ApifoldError } from '../../lib/diagnostics/diagnostic.ts'
import { causeOf, isInside } from './paths.ts'
import { realPath } from './read.ts'

/** A file that a conversion made. */
export interface OutputFile {
  /** Relative to the output folder, with `/` between its steps. */
  readonly path: string
  readonly text: string
  /** What is written in the place of `text`, for a file that is not UTF-8. */
  readonly bytes?: Uint8Array
}

const OUTPUTS = new WeakMap<OutputFile, Output>()

/** A file whose text becomes one string only if somebody asks for that. Writing it needs no second copy in memory. */
export function outputFile(path: string, output: Output): OutputFile {
  const file = {
    path,
    get text() {
      return String(output)
    },
  }
  OUTPUTS.set(file, output)
  return file
}

export function chunksOf(file: OutputFile): readonly string[] {
  return OUTPUTS.get(file)?.pieces() ?? [file.text]
}

/** What `writeFiles` needs of a conversion. */
export interface Writable {
  readonly files: readonly OutputFile[]
  /** The files that were read. None of them is ever replaced. */
  readonly inputs?: readonly string[]
}

/**
 * Writes the files of a conversion into a folder, and gives their paths. Each is first written in full beside its place, and
 * only then are all renamed, so a failure leaves the folder as it was.
 */
export function writeFiles({ files, inputs = [] }: Writable, outputDir: string): string[] {
  const created: string[] = []
  let current = outputDir
  try {
    const read = new Set(inputs.map(identityOf))
    const targets = files.map(({ path }) => (current = checkTarget(join(outputDir, path), outputDir, read)))
    const temporaries = files.map((file, index) => {
      current = targets[index]!
      const temporary = join(dirname(current), `.apifold-${process.pid}-${index}.tmp`)
      created.push(mkdirSync(dirname(current), { recursive: true }) ?? temporary, temporary)
      writeNew(temporary, file.bytes ? [file.bytes] : chunksOf(file), statSync(current, { throwIfNoEntry: false })?.mode)
      return temporary
    })
    temporaries.forEach((temporary, index) => renameSync(temporary, (current = targets[index]!)))
    return targets
  } catch (error) {
    for (const path of created) rmSync(path, { recursive: true, force: true })
    if (error instanceof ApifoldError) throw error
    return fail(problem('cannot-write', causeOf(error), 'Choose another output folder, or make room in this one.'), current)
  }
}

function writeNew(path: string, chunks: readonly (string | Uint8Array)[], mode: number | undefined): void {
  const descriptor = openSync(path, 'wx', mode)
  try {
    // The umask has no say in the mode of a file that is replaced.
    if (mode !== undefined) fchmodSync(descriptor, mode)
    for (const chunk of chunks) writeFileSync(descriptor, chunk)
  } finally {
    closeSync(descriptor)
  }
}

/** The same for two names of one file, be they links or spellings that the disk takes as one. */
function identityOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false })
  return stats && `${stats.dev}:${stats.ino}`
}

function checkTarget(target: string, outputDir: string, inputs: ReadonlySet<string | undefined>): string {
  const refuse = (cause: string, remedy: string): never => fail(problem('cannot-write', cause, remedy), target)
  if (!isInside(resolve(outputDir), resolve(target)) || !isInside(realOrPlanned(outputDir), realOrPlanned(dirname(target)))) {
    refuse('this file would be outside the output folder', 'Remove the link that leads out, or choose another folder.')
  }
  const identity = realPath(target) === undefined ? undefined : identityOf(target)
  if (identity !== undefined && inputs.has(identity))
    refuse('this output would replace an input', 'Choose another output folder.')
  if (identity !== undefined && lstatSync(target).isDirectory())
    refuse('a folder has the name of this output', 'Move the folder away.')
  return target
}

/** Where a path leads once the links in its existing part are followed. */
export function realOrPlanned(path: string): string {
  const absolute = resolve(path)
  return realPath(absolute) ?? join(realOrPlanned(dirname(absolute)), absolute.slice(dirname(absolute).length))
}
