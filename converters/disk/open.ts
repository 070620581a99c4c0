import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { checkFileCount, type Files } from '../../formats/files.ts'
import type { Description } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import { parseSource, type Document } from '../../formats/text/source.ts'
import { asTrust } from '../../formats/trust/files/document.ts'
import { isTrustFile, rootsFirst } from '../../formats/trust/files/folder.ts'
import { loadTrust } from '../../formats/trust/files/load.ts'
import { describeTrust } from '../../formats/trust/format.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import type { Accepted } from '../pipeline/formats.ts'
import { load } from '../pipeline/pipeline.ts'
import { fromKey, toKey } from './paths.ts'
import { Disk, isFolder, STDIN } from './read.ts'

/** Options of everything that reads from a disk. */
export interface RootOption {
  /** A folder below which references may be read, beside the current one and the input's. */
  readonly root?: string
}

export interface Opened {
  readonly descriptions: readonly Description[]
  readonly disk: Disk
  /** The input, where that is a folder, as a key with a `/` at its end. */
  readonly folder?: string
}

/** A file with all that it refers to, or each description in a folder of Trust files. `vet` may refuse a file first. */
export function open(input: string, accepted: Accepted, { root }: RootOption, vet?: (file: Input) => void): Opened {
  const disk = new Disk(input, root)
  const takesFolder = !('only' in accepted) || accepted.only === 'trust'
  if (takesFolder && input !== STDIN && isFolder(input))
    return { descriptions: descriptionsIn(input, disk), disk, folder: `${toKey(input)}/` }
  const { text, key, name } = disk.readInput(input)
  const file = new Input(text, name)
  vet?.(file)
  return { descriptions: [load(file, accepted, key, disk)], disk }
}

/** For work that cannot take several descriptions. */
export function onlyDescription({ descriptions, disk }: Pick<Opened, 'descriptions'> & { readonly disk: Files }): Description {
  const names = descriptions.map(({ root }) => disk.nameOf(root))
  return names.length === 1 ? descriptions[0]! : fail(problem('several-roots', names))
}

function descriptionsIn(folder: string, disk: Disk): Description[] {
  return descriptionsAmong(trustFilesIn(folder, disk), disk, folder, (key) => disk.inputs.add(fromKey(key)))
}

/** Loads each of the Trust files of a folder that no other one has brought in. */
export function descriptionsAmong(
  found: ReadonlyMap<string, Document>,
  files: Files,
  folder: string,
  onRoot?: (key: string) => void,
): Description[] {
  const descriptions: Description[] = []
  const reached = new Set<string>()
  for (const [key, source] of rootsFirst(found)) {
    if (reached.has(key)) continue
    onRoot?.(key)
    descriptions.push(describeTrust(loadTrust(source, key, files)))
    for (const path of descriptions.at(-1)!.sources.keys()) reached.add(path)
  }
  return descriptions.length > 0 ? descriptions : fail(problem('several-roots', []), folder)
}

/** Whether a search for Trust files leaves out a file or a folder of this name. */
export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules'
}

export function trustFilesIn(folder: string, disk: Disk): Map<string, Document> {
  const found = new Map<string, Document>()
  const folders = [folder]
  let seen = 0
  for (const current of folders) {
    for (const entry of readdirSync(current, { withFileTypes: true }).toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isPassedOver(entry.name)) continue
      if (entry.isDirectory()) folders.push(join(current, entry.name))
      const key = toKey(join(current, entry.name))
      const file = /\.ya?ml$/i.test(entry.name) ? disk.peek(key) : 'missing'
      if (typeof file === 'string') continue
      checkFileCount(++seen, folder)
      const source = parseSource(file.text, disk.nameOf(key), LIMITS.trustNesting)
      if (isTrustFile(entry.name, source.value)) found.set(key, asTrust(source))
    }
  }
  return found
}
