// Changes a folder all at once or not at all.
import { chmodSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { causeOf } from './paths.ts'

/** Paths are relative to the folder. */
export interface Changes {
  readonly write: ReadonlyMap<string, Buffer>
  readonly remove: readonly string[]
  /** The folders that `remove` leaves empty, the deepest first. */
  readonly emptied: readonly string[]
}

/** New files are written in full aside, and old ones are moved aside. So each step can be taken back if a later one fails. */
export function commit({ write, remove, emptied }: Changes, folder: string): void {
  if (write.size + remove.length === 0) return
  const undo: (() => void)[] = []
  let current = folder
  const at = (path: string): string => (current = join(folder, path))
  const move = (from: string, to: string): void => {
    renameSync(from, to)
    undo.push(() => renameSync(to, from))
  }
  const makeFolder = (path: string): void => {
    if (existsSync(path) && statSync(path).isDirectory()) return
    if (dirname(path) !== path) makeFolder(dirname(path))
    mkdirSync(path)
    undo.push(() => rmdirSync(path))
  }
  try {
    makeFolder(resolve(folder))
    const aside = mkdtempSync(join(folder, '.apifold-'))
    const dropAside = (): void => rmSync(aside, { recursive: true, force: true })
    undo.push(dropAside)
    const staged = [...write].map(([path, bytes], index) => {
      at(path)
      writeFileSync(join(aside, `new-${index}`), bytes)
      return { path, fresh: join(aside, `new-${index}`), old: join(aside, `old-${index}`) }
    })
    remove.forEach((path, index) => move(at(path), join(aside, `removed-${index}`)))
    for (const path of emptied) {
      const { mode } = statSync(at(path))
      rmdirSync(at(path))
      undo.push(() => mkdirSync(join(folder, path), { mode }))
    }
    for (const { path, fresh, old } of staged) {
      makeFolder(dirname(resolve(at(path))))
      if (existsSync(at(path))) {
        chmodSync(fresh, statSync(at(path)).mode)
        move(at(path), old)
      }
      move(fresh, at(path))
    }
    // The work is done, even if the system will not let go of an old file.
    attempt([dropAside])
  } catch (error) {
    const outcome = attempt(undo.toReversed()) ? undefined : 'The folder is half written'
    fail(problem('cannot-write', causeOf(error), 'Choose another output folder, or make room in this one.', outcome), current)
  }
}

/** It stops at a step that fails, so that the old files are not deleted with the folder that they were moved to. */
function attempt(steps: readonly (() => void)[]): boolean {
  try {
    for (const step of steps) step()
    return true
  } catch {
    return false
  }
}
