// Looks for the description that a file is a part of.
import { readdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { Input } from '../../formats/input.ts'
import { ApifoldError } from '../../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { mayBePart } from '../lint/part.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { load } from '../pipeline/pipeline.ts'
import { isPassedOver } from './open.ts'
import { isInside, toKey } from './paths.ts'
import { Disk } from './read.ts'

/** The search is for a better message, and must not take longer than a lint. */
const MOST_TRIED = 10
const HAS_INFO = /^info:|"info"\s*:/m
const NAMES_A_FILE = /(\$ref"?|src):\s*["']?[\w.]|^(parts|files):/m

/** The name of a root that leads to a file. It looks in the file's folder, and in those above it up to the current one or `root`. */
export function rootOf(input: string, root: string | undefined): string | undefined {
  const disk = new Disk(input, root)
  let tried = 0
  for (const path of filesAround(resolve(input), ['.', root ?? '.'])) {
    const key = toKey(path)
    const isRoot = unlessFaulty(() => {
      const file = disk.peek(key)
      if (typeof file === 'string' || !HAS_INFO.test(file.text) || !NAMES_A_FILE.test(file.text) || ++tried > MOST_TRIED)
        return false
      const candidate = new Input(file.text, disk.nameOf(key))
      if (mayBePart(candidate.parsed(LIMITS.trustNesting).value)) return false
      return load(candidate, ANY_FORMAT, key, new Disk(path, root)).sources.has(toKey(input))
    })
    if (isRoot) return disk.nameOf(key)
    if (tried >= MOST_TRIED) break
  }
  return undefined
}

function* filesAround(input: string, tops: readonly string[]): Generator<string> {
  for (let folder = dirname(input); ; folder = dirname(folder)) {
    const names = namesIn(folder).filter((name) => /\.(ya?ml|json)$/i.test(name) && !isPassedOver(name))
    yield* names.map((name) => join(folder, name)).filter((path) => path !== input)
    if (dirname(folder) === folder || !tops.some((top) => isInside(resolve(top), dirname(folder)))) return
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).toSorted()
  } catch {
    return []
  }
}

/** A file that the user did not name may hold anything. */
function unlessFaulty(test: () => boolean): boolean {
  try {
    return test()
  } catch (error) {
    if (error instanceof ApifoldError) return false
    throw error
  }
}
