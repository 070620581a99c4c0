import { addNew, mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { isError } from '../../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { sourceOf } from '../../../lib/diagnostics/trace.ts'
import { mapAt, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { folderOf, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { linkSet, openApiPathOf, type LinkedSet, type ModelFile, type ModelSet } from '../../../lib/model-set/model-set.ts'
import { withSuffixes } from '../../../lib/naming/names.ts'
import type { TextFormat } from '../../text/print.ts'
import { renameInstances } from '../read/refold.ts'
import { namesItself } from '../references/own-name.ts'
import { References } from '../references/references.ts'
import { renameFiles, toOpenApiNames, type Shapes } from '../references/respell.ts'
import { keepPointers } from '../target/keep-pointers.ts'
import { writeAllInVersion, type VersionOptions } from '../target/write-in-version.ts'
import { BORROWED, writeBorrowed } from './borrowed.ts'
import { bundle, type SetFile } from './bundle.ts'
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
  const names = openApiNames(set, undefined)
  const shapes: Shapes = mapValues(set.files, ({ part = [] }, path) => ({ name: names.get(path)!, placements: part }))
  const written = writeEach(set, shapes, options, findings)
  if (findings.some(({ diagnostic }) => isError(diagnostic))) return new Map()
  return options.bundle ? asOneFile(set, written, shapes, options, findings) : asManyFiles(set, written, shapes, options)
}

type Written = ReadonlyMap<string, JsonMap>

/** Hints need a root to stand in, which a part of a bundle or a bare schema does not have. */
function isPlain({ root, files }: ModelSet, path: string, options: SetOptions): boolean {
  return Boolean(options.plain || files.get(path)!.part?.length || (options.bundle && path !== root))
}

function writeEach(set: LinkedSet, shapes: Shapes, options: SetOptions, findings: Finding[]): Written {
  const models = mapValues(set.files, ({ linked }) => linked.api)
  const kept = keepPointers(models, options.target, { shapes, findings })
  const files = mapValues(kept, (api, path) => ({ api, plain: isPlain(set, path, options) }))
  return mapValues(writeAllInVersion(files, options, findings), (document, path) => {
    const file = set.files.get(path)!
    if (options.bundle && path === set.root) return document
    const part = asPart(document, file)
    findings.push(...outsidePart(part, file))
    return part
  })
}

/** Whether the set is one document whose references name no file of the set. */
function standsAlone({ root, mayNameItself }: ModelSet, written: Written, shapes: Shapes): boolean {
  const names = mayNameItself ? [root, shapes.get(root)!.name] : []
  return written.size === 1 && !names.some((name) => namesItself(written.get(root)!, name))
}

function asOneFile(set: ModelSet, written: Written, shapes: Shapes, options: SetOptions, findings: Finding[]): OpenApiFiles {
  const { format = 'yaml', target, trace } = options
  const joined = standsAlone(set, written, shapes) ? written.get(set.root)! : bundleAll(set, written, shapes, findings)
  // In another version a hint may no longer hold.
  const value = written.size === 1 || target ? joined : renameInstances(joined, trace)
  return new Map([[`${withoutExtension(set.root)}.${format}`, { value, format }]])
}

function asManyFiles(set: LinkedSet, written: Written, shapes: Shapes, options: SetOptions): OpenApiFiles {
  const names = openApiNames(set, options.format)
  const fileOf = (path: string, value: JsonMap): [string, OpenApiFile] => [
    names.get(path)!,
    { value, format: formatOf(names.get(path)!) },
  ]
  if (!set.files.get(set.root)!.part?.length && standsAlone(set, written, shapes))
    return new Map([fileOf(set.root, written.get(set.root)!)])
  const placed = toOpenApiNames(written, shapes)
  const renames = new Map([...shapes].map(([path, { name }]) => [name, names.get(path)!]))
  if ([...renames].some(([had, name]) => had !== name)) renameFiles(new References(placed), renames)
  const hintedName = (path: string): string | undefined => (isPlain(set, path, options) ? undefined : names.get(path))
  const documents = [...set.files].map(([path, { linked }]) => {
    const { document, placements } = placed.get(shapes.get(path)!.name)!
    const listed = isPlain(set, path, options) ? undefined : writeBorrowed(linked.borrowed, path, hintedName)
    if (listed && !document.has(BORROWED)) document.set(BORROWED, listed)
    return fileOf(path, toOwnPlaces(document, placements))
  })
  return new Map(documents)
}

/** Bundles the files under their OpenAPI names, so that the result is the same as for the OpenAPI set. */
function bundleAll({ files }: ModelSet, written: Written, shapes: Shapes, findings: Finding[]): JsonMap {
  const placed = toOpenApiNames(written, shapes)
  const entries = [...shapes].map(([path, { name }]): [string, SetFile] => [
    name,
    { ...placed.get(name)!, isPart: !files.get(path)!.isWhole },
  ])
  return bundle(new Map(entries), { findings })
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
  return mapValues(files, (file, path) => {
    const had = openApiPathOf(path, file)
    const wanted = format === undefined || format === formatOf(had) ? had : `${withoutExtension(had)}.${format}`
    const stem = withoutExtension(wanted)
    for (const name of withSuffixes(stem, path.slice(folderOf(path).length), wanted.slice(stem.length)))
      if (addNew(taken, name)) return name
    return wanted
  })
}
