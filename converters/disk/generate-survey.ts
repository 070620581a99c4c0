// Compares generated files with what an output folder holds. Nothing here writes.
import { readdirSync, readFileSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import { addNew, groupBy } from '../../lib/collections/collections.ts'
import { fail, problem, quote } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { hashOf, isPlainPath, MANIFEST, printManifest, readManifest } from './generate-manifest.ts'
import type { Changes } from './generate-commit.ts'
import { isFolder, realPath } from './read.ts'
import type { Writable } from './write.ts'

export interface Survey extends Changes {
  /** Why the changes may not be made. */
  readonly conflicts: readonly Diagnostic[]
}

export function survey({ files, inputs = [] }: Writable, folder: string): Survey {
  checkPaths(files.map(({ path }) => path))
  const earlier = isFolder(folder) ? readManifest(folder) : new Map<string, string>()
  const wanted = new Map(files.map(({ path, text }) => [path, Buffer.from(text)]))
  const hashes = new Map([...wanted].map(([path, bytes]) => [path, hashOf(bytes)]))
  const tree = new Tree(folder)
  const read = new Set(inputs.map(realPath))
  const conflicts = new Map<string, Diagnostic>()
  const refuse = (path: string, diagnostic: Diagnostic): void => {
    if (!conflicts.has(path)) conflicts.set(path, { ...diagnostic, file: join(folder, path) })
  }
  const checkOurs = (path: string, hash: string, fate: 'replaced' | 'removed'): void => {
    if (read.has(realPath(join(folder, path)))) refuse(path, problem('in-the-way', 'An input', path))
    else if (!earlier.has(path)) refuse(path, problem('in-the-way', 'A file that apifold did not write', path))
    else if (earlier.get(path) !== hash) refuse(path, problem('edited-output', fate))
  }

  const remove = new Set([...earlier.keys()].filter((path) => !wanted.has(path) && tree.isFile(path)))
  for (const path of remove) checkOurs(path, tree.hashOf(path), 'removed')
  const emptied = tree.emptiedBy(remove, [...wanted.keys()])
  const write = new Map<string, Buffer>()
  for (const [path, bytes] of wanted) {
    const hash = tree.isFile(path) ? tree.hashOf(path) : undefined
    if (hash === hashes.get(path)) continue
    write.set(path, bytes)
    const obstacle = hash === undefined && tree.obstacleTo(path, (other) => remove.has(other) || emptied.has(other))
    if (obstacle) refuse(obstacle.path, problem('in-the-way', obstacle.what, path))
    if (hash !== undefined) checkOurs(path, hash, 'replaced')
  }
  const manifest = Buffer.from(printManifest(hashes))
  // It is last, so that a run that is cut off leaves a list that the next one can work with.
  if (!tree.isFile(MANIFEST) || tree.hashOf(MANIFEST) !== hashOf(manifest)) write.set(MANIFEST, manifest)
  return { write, remove: [...remove], emptied: [...emptied], conflicts: [...conflicts.values()] }
}

function fold(name: string): string {
  return name.normalize('NFC').toLowerCase()
}

/** The files may come from any caller. */
function checkPaths(paths: readonly string[]): void {
  const seen = new Set<string>()
  const refuse = (cause: string): never => fail(problem('cannot-write', cause, 'Give each file a plain path of its own.'))
  for (const path of paths) {
    if (!isPlainPath(path)) refuse(`${quote(path)} is no plain path below the output folder`)
    if (!addNew(seen, fold(path))) refuse(`${quote(path)} differs from another path in case at most`)
  }
}

/** `a/b/c` has `a` and `a/b`. */
function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))
}

/** A folder as its listings show it. So a name has its exact case on every disk, and no link is followed. */
class Tree {
  private readonly root: string
  private readonly listings = new Map<string, Map<string, Dirent[]>>()

  constructor(root: string) {
    this.root = root
  }

  isFile(path: string): boolean {
    return this.entryAt(path)?.isFile() === true
  }

  hashOf(path: string): string {
    return hashOf(readFileSync(join(this.root, path)))
  }

  /** The folders that hold nothing once some files are gone, the deepest first. */
  emptiedBy(removed: ReadonlySet<string>, wanted: readonly string[]): Set<string> {
    const needed = new Set(wanted.flatMap(foldersOf))
    const emptied = new Set<string>()
    for (const folder of [...new Set([...removed].flatMap(foldersOf))].toSorted((a, b) => b.length - a.length)) {
      const paths = [...this.listingOf(folder).values()].flat().map(({ name }) => `${folder}/${name}`)
      if (!needed.has(folder) && paths.every((path) => removed.has(path) || emptied.has(path))) emptied.add(folder)
    }
    return emptied
  }

  /** What keeps a new file from its place. A name that differs only in case does, since many disks take the two as one. */
  obstacleTo(file: string, isLeaving: (path: string) => boolean): { path: string; what: string } | undefined {
    for (const step of [...foldersOf(file), file]) {
      const start = step.slice(0, step.lastIndexOf('/') + 1)
      for (const entry of this.entriesLike(step)) {
        const path = start + entry.name
        if (isLeaving(path) || (path === step && step !== file && entry.isDirectory())) continue
        const kind = entry.isSymbolicLink() ? 'A link' : entry.isDirectory() ? 'A folder' : 'A file'
        return { path, what: path === step ? kind : `${kind} whose name differs only in case` }
      }
    }
    return undefined
  }

  private entryAt(path: string): Dirent | undefined {
    return this.entriesLike(path).find(({ name }) => name === path.slice(path.lastIndexOf('/') + 1))
  }

  private entriesLike(path: string): readonly Dirent[] {
    const cut = path.lastIndexOf('/')
    return this.listingOf(path.slice(0, Math.max(0, cut))).get(fold(path.slice(cut + 1))) ?? []
  }

  /** By the name in lower case. What is no folder has no entries. */
  private listingOf(folder: string): Map<string, Dirent[]> {
    let listing = this.listings.get(folder)
    if (!listing) {
      const exists = folder === '' ? isFolder(this.root) : this.entryAt(folder)?.isDirectory()
      const entries = exists ? readdirSync(join(this.root, folder), { withFileTypes: true }) : []
      this.listings.set(folder, (listing = groupBy(entries, ({ name }) => fold(name))))
    }
    return listing
  }
}
