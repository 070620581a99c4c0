import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseSource } from '../../formats/text/source.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { isRelative, resolveFile } from '../../lib/model-set/file-path.ts'
import { isMap, listAt, isString, type Json } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { splitUri } from '../../lib/json/pointer.ts'
import { asTrust, looksLikeTrust, parseEither, parseOpenApi, parseTrust, type Document, type Input } from '../input.ts'
import { checkFileCount } from '../sets/files.ts'
import { loadOpenApi, type OpenApiSet } from '../sets/load-open-api.ts'
import { loadTrust, type TrustSet } from '../sets/load-trust.ts'
import { fromKey, toKey } from './paths.ts'
import { Disk, isFolder, STDIN } from './read.ts'

/** Options of everything that reads from a disk. */
export interface RootOption {
  /** A folder below which references may be read, beside the current one and the input's. */
  readonly root?: string
}

export interface Opened<T> {
  readonly sets: readonly T[]
  readonly disk: Disk
  /** The input, where that is a folder, as a key with a `/` at its end. */
  readonly folder?: string
}

export function openOpenApi(input: string, { root }: RootOption): Opened<OpenApiSet> {
  const disk = new Disk(input, root)
  const { text, key, name } = disk.readInput(input)
  return { sets: [loadOpenApi(parseOpenApi(text, name), key, disk)], disk }
}

/** A Trust file with all that it refers to, or each description in a folder. */
export function openTrust(input: string, { root }: RootOption): Opened<TrustSet> {
  const disk = new Disk(input, root)
  if (input === STDIN || !isFolder(input)) {
    const { text, key, name } = disk.readInput(input)
    return { sets: [loadTrust(parseTrust(text, name), key, disk)], disk }
  }
  const found = trustFilesIn(input, disk)
  const sets: TrustSet[] = []
  const reached = new Set<string>()
  for (const [key, source] of rootsFirst(found)) {
    if (reached.has(key)) continue
    disk.inputs.add(fromKey(key))
    sets.push(loadTrust(source, key, disk))
    for (const path of sets.at(-1)!.sources.keys()) reached.add(path)
  }
  if (sets.length === 0) fail(problem('several-roots', []), input)
  return { sets, disk, folder: `${toKey(input)}/` }
}

export interface Root {
  readonly input: Input
  readonly key: string
  readonly disk: Disk
}

/** A file of either kind, or each description in a folder of Trust files. */
export function openEither(input: string, options: RootOption): Root[] {
  if (input !== STDIN && isFolder(input)) {
    return openTrust(input, options).sets.map(({ root: key, sources }) => ({
      input: { kind: 'trust', source: sources.get(key)! },
      key,
      disk: new Disk(input, options.root),
    }))
  }
  const disk = new Disk(input, options.root)
  const { text, key, name } = disk.readInput(input)
  return [{ input: parseEither(text, name), key, disk }]
}

function trustFilesIn(folder: string, disk: Disk): Map<string, Document> {
  const found = new Map<string, Document>()
  const folders = [folder]
  let seen = 0
  for (const current of folders) {
    for (const entry of readdirSync(current, { withFileTypes: true }).toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
      if (entry.isDirectory()) folders.push(join(current, entry.name))
      const key = toKey(join(current, entry.name))
      const file = /\.ya?ml$/i.test(entry.name) ? disk.peek(key) : 'missing'
      if (typeof file === 'string') continue
      checkFileCount(++seen, folder)
      const source = parseSource(file.text, disk.nameOf(key), LIMITS.trustNesting)
      if (looksLikeTrust(source.value) || (entry.name.endsWith('.yml') && isBareRoot(source.value)))
        found.set(key, asTrust(source))
    }
  }
  return found
}

/** The root of a set may have nothing but a list of files. */
function isBareRoot(value: Json): boolean {
  return isMap(value) && value.has('openapi') && !value.has('paths') && (value.has('files') || value.has('file'))
}

/** Files that nothing refers to come first, then whole documents, so that each part is reached from its root. */
function rootsFirst(files: ReadonlyMap<string, Document>): [string, Document][] {
  const referred = new Set<string>()
  for (const [key, { value }] of files) {
    const note = (uri: Json): void => {
      const [file] = splitUri(isString(uri) ? uri : '')
      if (file !== '' && isRelative(file)) referred.add(resolveFile(key, file))
    }
    const search = (node: Json, name?: string | number): void => {
      if (name === 'src' || name === '$ref') note(node)
      if (typeof node === 'object' && node !== null && 'forEach' in node) node.forEach(search)
    }
    search(value)
    for (const listed of [...listAt(value, 'parts'), ...listAt(value, 'files')]) note(listed)
  }
  const rank = ([key, { value }]: [string, Document]): number =>
    (value.has('part') || value.has('partOf') ? 4 : 0) +
    (referred.has(key) ? 2 : 0) +
    (value.has('ops') || value.has('parts') ? 0 : 1)
  return [...files].toSorted((a, b) => rank(a) - rank(b))
}
