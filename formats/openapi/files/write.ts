import { addNew, mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { isError } from '../../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { sourceOf } from '../../../lib/diagnostics/trace.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { mapAt, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { folderOf, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { linkSet, type LinkedSet, type ModelFile, type ModelSet } from '../../../lib/model-set/model-set.ts'
import { withSuffixes } from '../../../lib/naming/names.ts'
import type { TextFormat } from '../../text/print.ts'
import { renameInstances } from '../read/refold.ts'
import { keepPointers } from '../target/keep-pointers.ts'
import { writeInVersion, type VersionOptions } from '../target/write-in-version.ts'
import { BORROWED, writeBorrowed } from './borrowed.ts'
import { bundle, type SetFile } from './bundle.ts'
import { counterpart, translate, type Counterparts } from './counterparts.ts'
import { changeLinks } from './one-document.ts'
import { toOwnPlaces, withoutPlaced } from './placement.ts'

export interface SetOptions extends VersionOptions {
  readonly format?: TextFormat
  /** Makes one document of the whole set. */
  readonly bundle?: boolean
}

export interface OpenApiFile {
  readonly value: JsonMap
  readonly format: TextFormat
}

/** By path. The root is first. */
export type OpenApiFiles = ReadonlyMap<string, OpenApiFile>

/** Expands and writes each model, then joins the documents or gives each the shape that it had. After an error there are none. */
export function writeOpenApiSet(models: ModelSet, options: SetOptions, findings: Finding[]): OpenApiFiles {
  const set = linkSet(models)
  const written = writeEach(set, options, findings)
  if (findings.some(({ diagnostic }) => isError(diagnostic))) return new Map()
  const names = openApiNames(set, options.bundle ? undefined : options.format)
  const counterparts: Counterparts = mapValues(set.files, ({ part = [] }, path) => counterpart(names.get(path)!, part, 'as'))
  return (options.bundle ? asOneFile : asManyFiles)(set, written, counterparts, options)
}

type Written = ReadonlyMap<string, JsonMap>

/** Hints need a root to stand in, which a part of a bundle or a bare schema does not have. */
function isPlain({ root, files }: ModelSet, path: string, options: SetOptions): boolean {
  return Boolean(options.plain || files.get(path)!.part?.length || (options.bundle && path !== root))
}

function writeEach(set: LinkedSet, options: SetOptions, findings: Finding[]): Written {
  const models = mapValues(set.files, ({ linked }) => linked.api)
  return mapValues(keepPointers(models, options.target), (api, path) => {
    const file = set.files.get(path)!
    const document = writeInVersion(api, { ...options, plain: isPlain(set, path, options) }, findings)
    if (options.bundle && path === set.root) return document
    const part = asPart(document, file)
    findings.push(...outsidePart(part, file))
    return part
  })
}

function asOneFile(set: ModelSet, written: Written, counterparts: Counterparts, options: SetOptions): OpenApiFiles {
  const { format = 'yaml', target, trace } = options
  const joined = written.size === 1 ? written.get(set.root)! : bundleAll(set, written, counterparts)
  // In another version a hint may no longer hold.
  const value = written.size === 1 || target ? joined : renameInstances(joined, trace)
  return new Map([[`${withoutExtension(set.root)}.${format}`, { value, format }]])
}

function asManyFiles(set: LinkedSet, written: Written, counterparts: Counterparts, options: SetOptions): OpenApiFiles {
  const hintedName = (path: string): string | undefined =>
    isPlain(set, path, options) ? undefined : counterparts.get(path)!.name
  const documents = [...written].map(([path, document]): [string, OpenApiFile] => {
    const {
      part: placements = [],
      linked: { borrowed },
    } = set.files.get(path)!
    const { name } = counterparts.get(path)!
    const listed = isPlain(set, path, options) ? undefined : writeBorrowed(borrowed, path, hintedName)
    if (listed && !document.has(BORROWED)) (document as Fields).set(BORROWED, listed)
    if (written.size === 1 && placements.length === 0) return [name, { value: document, format: formatOf(name) }]
    const linked = changeLinks(cloneJson(document) as Fields, (uri) => translate(uri, path, counterparts))
    return [name, { value: toOwnPlaces(linked, placements), format: formatOf(name) }]
  })
  return new Map(documents)
}

/** Bundles the files under their OpenAPI names, so that the result is the same as for the OpenAPI set. */
function bundleAll({ root, files }: ModelSet, written: Written, counterparts: Counterparts): JsonMap {
  const nameOf = (path: string): string => counterparts.get(path)!.name
  const placed: Counterparts = new Map(
    [...files].map(([path, { part }]) => [nameOf(path), counterpart(nameOf(path), part ?? [], 'at')]),
  )
  const renamed = [...written].map(([path, document]): [string, SetFile] => {
    const change = (uri: string): string => translate(translate(uri, path, counterparts), nameOf(path), placed)
    return [nameOf(path), { document: changeLinks(cloneJson(document) as Fields, change), isPart: !files.get(path)!.isWhole }]
  })
  return bundle(nameOf(root), new Map(renamed))
}

/** A part lacks what the writer adds to make a document whole. */
function asPart(document: JsonMap, { api, part: placements }: ModelFile): JsonMap {
  if (!placements) return document
  const part = document as Fields
  part.delete('openapi')
  if (!api.paths && mapAt(part, 'paths')?.size === 0) part.delete('paths')
  return part
}

/** Operations that were added beside what a part stands for have no place in its file, and nothing would refer to them. */
function outsidePart(document: JsonMap, { api, part = [] }: ModelFile): Finding[] {
  if (part.length === 0 || !document.has('paths')) return []
  return [...(mapAt(withoutPlaced(document, part), 'paths')?.keys() ?? [])].map((route) => ({
    diagnostic: problem('outside-part', route),
    within: sourceOf(api),
    path: ['ops', route],
  }))
}

function formatOf(name: string): TextFormat {
  return /\.json$/i.test(name) ? 'json' : 'yaml'
}

/** A file gets the name that it had, unless another format is asked for. */
function openApiNames({ files }: ModelSet, format: TextFormat | undefined): Map<string, string> {
  const taken = new Set<string>()
  return mapValues(files, ({ file }, path) => {
    const had = file === undefined ? `${withoutExtension(path)}.yaml` : folderOf(path) + file
    const wanted = format === undefined || format === formatOf(had) ? had : `${withoutExtension(had)}.${format}`
    const stem = withoutExtension(wanted)
    for (const name of withSuffixes(stem, path.slice(folderOf(path).length), wanted.slice(stem.length)))
      if (addNew(taken, name)) return name
    return wanted
  })
}
