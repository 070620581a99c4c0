// Changes a folder all at once or not at all.
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { addNew } from '../../lib/collections/collections.ts'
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
    const staged = stage(write, aside, at)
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

interface Staged {
  readonly path: string
  readonly fresh: string
  readonly old: string
}

/** Writes files aside. A folder at the top that is new is built whole there, so one move puts all its files in place. */
function stage(write: Changes['write'], aside: string, at: (path: string) => string): Staged[] {
  const staged = new Map<string, Staged>()
  const folders = new Set<string>()
  for (const [path, bytes] of write) {
    const top = path.split('/', 1)[0]!
    const unit = staged.has(top) || !lstatSync(at(top), { throwIfNoEntry: false }) ? top : path
    if (!staged.has(unit))
      staged.set(unit, { path: unit, fresh: join(aside, `new-${staged.size}`), old: join(aside, `old-${staged.size}`) })
    const file = staged.get(unit)!.fresh + path.slice(unit.length)
    at(path)
    if (unit !== path && addNew(folders, dirname(file))) mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, bytes)
  }
  return [...staged.values()]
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
