import { fail, problem } from '../lib/diagnostics/catalogue.ts'
import { LIMITS } from '../lib/diagnostics/limits.ts'

/** Where the other files of a set come from. A path has `/` between its steps and none at its start. */
export interface Files {
  /** The text of a file, `missing` if there is none, or `outside` if it may not be read. */
  readonly read: (path: string) => { readonly text: string } | 'missing' | 'outside'
  /** What diagnostics call a file. */
  readonly nameOf: (path: string) => string
}

/** Files that have just been made, to convert them back without a disk. */
export function inMemory(texts: ReadonlyMap<string, string>): Files {
  return { read: (path) => (texts.has(path) ? { text: texts.get(path)! } : 'missing'), nameOf: (path) => path }
}

export function checkFileCount(amount: number, file: string | undefined): void {
  if (amount > LIMITS.files)
    fail(problem('limit', 'The set is larger than', LIMITS.files, 'file', 'Join some of the files.'), file)
}
