import { Input } from '../formats/input.ts'
import type { Api } from '../lib/ast/api.ts'
import { loadAlone } from './diff-gaps.ts'
import { ignoredIds } from './diff-ignore.ts'
import { diffLoaded, loadBoth, type DiffResult } from './diff-result.ts'
import { checkChoice, FAIL_ON, modelIn, withOptionWarnings, type FailOn } from './options.ts'

/** Options of `diff`. */
export interface DiffOptions {
  /** The level from which a change makes `ok` false. By default `breaking`. */
  readonly failOn?: FailOn
  /** The ids of accepted changes, or the text of a file that lists them. */
  readonly ignore?: string | readonly string[]
  /** The inputs' names, for places and diagnostics. Nothing is read from them. */
  readonly oldFile?: string
  readonly newFile?: string
}

/**
 * Compares two descriptions by meaning. Each is one OpenAPI, Swagger or Trust document, as text or as an object, or its AST.
 * Throws `ApifoldError` if either cannot be read.
 */
export function diff(old: string | Api | object, next: string | Api | object, options: DiffOptions = {}): DiffResult {
  checkChoice('failOn', options.failOn, FAIL_ON)
  const ids = ignoredIds(options.ignore)
  const given = { old, new: next }
  const inputs = loadBoth((side) => modelIn(given[side]) ?? loadAlone(new Input(given[side], options[`${side}File`])))
  return withOptionWarnings(diffLoaded(inputs, ids, options.failOn), options, ['failOn', 'ignore', 'oldFile', 'newFile'])
}
