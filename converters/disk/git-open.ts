// Opens `<git-ref>:<path>`, as `open` does a path on the disk.
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path'
import { checkFileCount, type Files } from '../../formats/files.ts'
import type { Description } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import { parseSource, tooLarge, type Document } from '../../formats/text/source.ts'
import { asTrust } from '../../formats/trust/files/document.ts'
import { isTrustFile } from '../../formats/trust/files/folder.ts'
import { addNew } from '../../lib/collections/collections.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { ANY_FORMAT } from '../pipeline/formats.ts'
import { load } from '../pipeline/pipeline.ts'
import { Tree } from './git-tree.ts'
import { Git } from './git.ts'
import { descriptionsAmong, isPassedOver, onlyDescription, type RootOption } from './open.ts'
import { fromKey, isInside, toKey } from './paths.ts'
import { realPath } from './read.ts'

export interface InRef {
  readonly ref: string
  readonly path: string
}

const DRIVE = sep === '/' ? /^[a-z]:[\\/]/i : /^([a-z]:|[\\/])/i

/** Undefined for what names a file on the disk. A colon in braces belongs to the ref, as in `main@{10:00}:api.yml`. */
export function inRef(input: string): InRef | undefined {
  const [, ref, path] = /^((?:[^:{]|\{[^}]*\})*):(.*)$/s.exec(input) ?? []
  if (ref === undefined || DRIVE.test(input) || /^\.{0,2}\//.test(ref) || existsSync(input)) return undefined
  return { ref, path: path! }
}

export function openInRef({ ref, path }: InRef, { root }: RootOption): Description {
  const input = `${ref}:${path}`
  const git = new Git(input)
  const prefix = git.prefix()
  const top = resolve(prefix.replace(/[^/]+/g, '..'))
  const tree = new Tree(git, ref)
  // As in git, a path starts at the top unless it starts with a dot. One that is not there may still be meant from here.
  const starts = /^\.\.?([\\/]|$)/.test(path) || isAbsolute(path) ? ['.'] : [top, '.']
  const found =
    starts.map((start) => resolve(start, path)).find((one) => tree.realPath(pathIn(top, one)) !== undefined) ??
    fail(problem('not-in-ref', ref, 'it does not exist there', 'Check its name, and whether it had another in that ref.'), input)
  const real = tree.realPath(pathIn(top, found))!
  const isFolder = tree.entries.get(real)!.kind === 'folder'
  const folders = ['.', isFolder ? found : dirname(found), ...(root === undefined ? [] : [realPath(root) ?? root])]
  const files = filesOf(tree, top, folders)
  if (!isFolder) return load(new Input(tree.textOf(real), files.nameOf(toKey(found))), ANY_FORMAT, toKey(found), files)
  const descriptions = descriptionsAmong(trustFilesIn(real, tree, top, files), files, input)
  return onlyDescription({ descriptions, disk: files })
}

function pathIn(top: string, path: string): string {
  return relative(top, path).replaceAll(sep, '/')
}

/** Each file has the key that it would have if the ref were checked out, and may be read if it then could be. */
function filesOf(tree: Tree, top: string, folders: readonly string[]): Files {
  const allowed = folders.map((folder) => resolve(top, tree.realPath(pathIn(top, folder)) ?? resolve(folder)))
  const seen = new Set<string>()
  let size = 0
  const nameOf = (key: string): string => tree.nameOf(pathIn(top, fromKey(key)))
  const read: Files['read'] = (key) => {
    const real = tree.realPath(pathIn(top, fromKey(key)))
    if (real === undefined || tree.entries.get(real)!.kind !== 'file') return 'missing'
    if (!allowed.some((folder) => isInside(folder, resolve(top, real)))) return 'outside'
    const text = tree.textOf(real)
    if (addNew(seen, key) && (size += text.length) > LIMITS.size) fail(tooLarge(), nameOf(key))
    return { text }
  }
  return { read, nameOf }
}

function trustFilesIn(folder: string, tree: Tree, top: string, files: Files): Map<string, Document> {
  const found = new Map<string, Document>()
  const start = folder && `${folder}/`
  let seen = 0
  for (const path of tree.entries.keys()) {
    if (!path.startsWith(start) || !/\.ya?ml$/i.test(path) || path.slice(start.length).split('/').some(isPassedOver)) continue
    const key = toKey(resolve(top, path))
    const file = files.read(key)
    if (typeof file === 'string') continue
    checkFileCount(++seen, tree.nameOf(folder))
    const source = parseSource(file.text, files.nameOf(key), LIMITS.trustNesting)
    if (isTrustFile(posix.basename(path), source.value)) found.set(key, asTrust(source))
  }
  return found
}
