import type { Description } from '../../formats/format.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ignoredIds, type IgnoredId } from '../diff-ignore.ts'
import { diffLoaded, loadBoth, type DiffResult } from '../diff-result.ts'
import { checkChoice, FAIL_ON, withOptionWarnings, type FailOn } from '../options.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { inRef, openInRef } from './git-open.ts'
import { onlyDescription, open, type RootOption } from './open.ts'
import { Disk, STDIN } from './read.ts'

/** Options of `diffFiles`. */
export interface DiffFilesOptions extends RootOption {
  /** The level from which a change makes `ok` false. By default `breaking`. */
  readonly failOn?: FailOn
  /** The path of a file that lists the ids of accepted changes, or the ids themselves. */
  readonly ignore?: string | readonly string[]
}

/** Like `diff`. Each side is a file with those that it refers to, a folder of Trust files, or either as `<git-ref>:<path>`. */
export function diffFiles(old: string, next: string, options: DiffFilesOptions = {}): DiffResult {
  checkChoice('failOn', options.failOn, FAIL_ON)
  if ([old, next, options.ignore].filter((input) => input === STDIN).length > 1)
    fail(problem('bad-input', 'Standard input can be read only once', 'Give "-" for one input, and files for the others.'))
  const ids = idsIn(options.ignore)
  const inputs = loadBoth((side) => openSide(side === 'old' ? old : next, options))
  return withOptionWarnings(diffLoaded(inputs, ids, options.failOn), options, ['failOn', 'ignore', 'root'])
}

function openSide(input: string, options: RootOption): Description {
  if (/^https?:\/\//i.test(input))
    fail(problem('bad-input', 'This is a URL, and apifold never fetches anything', 'Save it as a file, and name that.'), input)
  const stored = inRef(input)
  return stored ? openInRef(stored, options) : onlyDescription(open(input, ANY_FORMAT, options))
}

function idsIn(ignore: DiffFilesOptions['ignore']): IgnoredId[] {
  if (typeof ignore !== 'string') return ignoredIds(ignore)
  const { text, name } = new Disk(ignore, undefined).readInput(ignore)
  return ignoredIds(text, name)
}
