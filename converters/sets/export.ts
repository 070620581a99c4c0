import { renameInstances } from '../../formats/openapi/read/refold.ts'
import { bundle, type SetFile } from '../../formats/openapi/sets/bundle.ts'
import { counterpart, translate, type Layout } from '../../formats/openapi/sets/layout.ts'
import { unmount, unmounted } from '../../formats/openapi/sets/mount.ts'
import { locateAll } from '../../formats/text/source.ts'
import { cloneJson } from '../../lib/json/clone.ts'
import { addNew, mapValues } from '../../lib/collections/collections.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { failOnError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { folderOf, withoutExtension } from '../../lib/model-set/file-path.ts'
import { mapAt, type Fields, type JsonMap } from '../../lib/json/json.ts'
import { withSuffixes } from '../../lib/naming/names.ts'
import { documentOf } from '../document.ts'
import type { Format, WriteOptions } from '../options.ts'
import type { TrustFile, TrustSet } from './load-trust.ts'
import { pinPointers } from './pin-pointers.ts'
import { LOANS, writeLoans } from './loans.ts'
import { changeLinks } from './normalize.ts'

export interface ExportOptions extends WriteOptions {
  /** Makes one document of the whole set. */
  readonly bundle?: boolean
  /** Whether the objects written remember where they stand in the Trust files. */
  readonly trace?: boolean
}

export interface OpenApiOutput {
  readonly value: JsonMap
  readonly format: Format
}

export interface Exported {
  /** By path. The root is first. */
  readonly documents: ReadonlyMap<string, OpenApiOutput>
  readonly diagnostics: readonly Diagnostic[]
}

/** Converts a set to OpenAPI: expand and write each file, then join them or give each the shape that it had. */
export function exportSet(set: TrustSet, options: ExportOptions): Exported {
  const findings: Finding[] = []
  const written = writeEach(set, options, findings)
  const diagnostics = [...set.diagnostics, ...locateAll([...set.sources.values()], findings)]
  failOnError(diagnostics)
  const names = openApiNames(set, options.bundle ? undefined : options.format)
  const layout: Layout = mapValues(set.files, ({ preamble }, path) => counterpart(names.get(path)!, preamble.part ?? [], 'as'))
  return { documents: (options.bundle ? asOneFile : asManyFiles)(set, written, layout, options), diagnostics }
}

type Written = ReadonlyMap<string, JsonMap>

/** Hints need a root to stand in, which a part of a bundle or a bare schema does not have. */
function isPlain({ root, files }: TrustSet, path: string, options: ExportOptions): boolean {
  return Boolean(options.plain || files.get(path)!.preamble.part?.length || (options.bundle && path !== root))
}

function writeEach(set: TrustSet, options: ExportOptions, findings: Finding[]): Written {
  const models = mapValues(set.files, ({ api }) => api)
  return mapValues(pinPointers(models, options.target), (api, path) => {
    const file = set.files.get(path)!
    const document = documentOf(api, { ...options, plain: isPlain(set, path, options) }, findings)
    if (options.bundle && path === set.root) return document
    const part = asPart(document, file)
    findings.push(...outsidePart(part, file, set.sources.get(path)!.value))
    return part
  })
}

function asOneFile(set: TrustSet, written: Written, layout: Layout, options: ExportOptions): Exported['documents'] {
  const { format = 'yaml', target, trace } = options
  const joined = written.size === 1 ? written.get(set.root)! : bundleAll(set, written, layout)
  // In another version a hint may no longer hold.
  const value = written.size === 1 || target ? joined : renameInstances(joined, trace)
  return new Map([[`${withoutExtension(set.root)}.${format}`, { value, format }]])
}

function asManyFiles(set: TrustSet, written: Written, layout: Layout, options: ExportOptions): Exported['documents'] {
  const hintedName = (path: string): string | undefined => (isPlain(set, path, options) ? undefined : layout.get(path)!.name)
  const documents = [...written].map(([path, document]): [string, OpenApiOutput] => {
    const { preamble, loans } = set.files.get(path)!
    const { name } = layout.get(path)!
    const listed = isPlain(set, path, options) ? undefined : writeLoans(loans, path, hintedName)
    if (listed && !document.has(LOANS)) (document as Fields).set(LOANS, listed)
    const mounts = preamble.part ?? []
    if (written.size === 1 && mounts.length === 0) return [name, { value: document, format: formatOf(name) }]
    const linked = changeLinks(cloneJson(document) as Fields, (uri) => translate(uri, path, layout))
    return [name, { value: unmount(linked, mounts), format: formatOf(name) }]
  })
  return new Map(documents)
}

/** Bundles the files under their OpenAPI names, so that the result is the same as for the OpenAPI set. */
function bundleAll({ root, files }: TrustSet, written: Written, layout: Layout): JsonMap {
  const nameOf = (path: string): string => layout.get(path)!.name
  const mounted: Layout = new Map(
    [...files].map(([path, { preamble }]) => [nameOf(path), counterpart(nameOf(path), preamble.part ?? [], 'at')]),
  )
  const renamed = [...written].map(([path, document]): [string, SetFile] => {
    const change = (uri: string): string => translate(translate(uri, path, layout), nameOf(path), mounted)
    return [nameOf(path), { document: changeLinks(cloneJson(document) as Fields, change), isPart: !files.get(path)!.isWhole }]
  })
  return bundle(nameOf(root), new Map(renamed))
}

/** A part lacks what the writer adds to make a document whole. */
function asPart(document: JsonMap, { api, preamble }: TrustFile): JsonMap {
  if (!preamble.part) return document
  const part = document as Fields
  part.delete('openapi')
  if (!api.paths && mapAt(part, 'paths')?.size === 0) part.delete('paths')
  return part
}

/** Operations that were added beside what a part stands for have no place in its file, and nothing would refer to them. */
function outsidePart(document: JsonMap, { preamble: { part = [] } }: TrustFile, within: JsonMap): Finding[] {
  if (part.length === 0 || !document.has('paths')) return []
  return [...(mapAt(unmounted(document, part), 'paths')?.keys() ?? [])].map((route) => ({
    diagnostic: problem('outside-part', route),
    within,
    path: ['ops', route],
  }))
}

function formatOf(name: string): Format {
  return /\.json$/i.test(name) ? 'json' : 'yaml'
}

/** A file gets the name that it had, unless another format is asked for. */
function openApiNames({ files }: TrustSet, format: Format | undefined): Map<string, string> {
  const taken = new Set<string>()
  return mapValues(files, ({ preamble }, path) => {
    const had = preamble.file === undefined ? `${withoutExtension(path)}.yaml` : folderOf(path) + preamble.file
    const wanted = format === undefined || format === formatOf(had) ? had : `${withoutExtension(had)}.${format}`
    const stem = withoutExtension(wanted)
    for (const name of withSuffixes(stem, path.slice(folderOf(path).length), wanted.slice(stem.length)))
      if (addNew(taken, name)) return name
    return wanted
  })
}
