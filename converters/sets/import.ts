import { Lineage } from '../../formats/openapi/read/lineage.ts'
import { readDocument } from '../../formats/openapi/read/refold.ts'
import { counterpart, translate, type Layout } from '../../formats/openapi/sets/layout.ts'
import { isWholeDocument, mount } from '../../formats/openapi/sets/mount.ts'
import { isSwagger } from '../../formats/openapi/swagger/upgrade.ts'
import type { Output } from '../../formats/text/output.ts'
import { locateAll } from '../../formats/text/source.ts'
import { EXTENSION } from '../../formats/trust/notation.ts'
import type { Preamble } from '../../formats/trust/preamble.ts'
import { printTrust, writeDocument } from '../../formats/trust/write/document.ts'
import type { Api } from '../../lib/ast/api.ts'
import { NO_KEYWORDS } from '../../lib/ast/keywords.ts'
import { addNew, mapValues } from '../../lib/collections/collections.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { traceBack, type Finding } from '../../lib/diagnostics/finding.ts'
import { baseName, folderOf, referenceTo, withoutExtension } from '../../lib/model-set/file-path.ts'
import { inferGenerics } from '../../lib/generics/infer.ts'
import { mapAt, type JsonMap } from '../../lib/json/json.ts'
import { Names, withSuffixes } from '../../lib/naming/names.ts'
import { splitByTag } from '../../lib/model-set/split.ts'
import { filesReferredTo } from '../../lib/ast/rewrite-targets.ts'
import { Tidier } from '../../lib/spelling/tidy.ts'
import { inferTraits } from '../../lib/traits/infer.ts'
import type { FoldOptions, Layout as FileLayout } from '../options.ts'
import { sourcesOf, type OpenApiSet } from './load-open-api.ts'
import { settleLoans } from './loans.ts'
import { asVersion3, bundled, changeLinks, layoutOf } from './normalize.ts'

export interface ImportOptions extends FoldOptions {
  readonly layout?: FileLayout
  /** Makes one Trust file of the whole set. */
  readonly bundle?: boolean
}

export interface Imported {
  /** Trust text by path. The root is first. */
  readonly texts: ReadonlyMap<string, Output>
  readonly generics: number
  readonly traits: number
  readonly diagnostics: readonly Diagnostic[]
}

interface TrustFile {
  readonly api: Api
  readonly preamble?: Preamble
}

/** Converts a set to Trust: read, fold, lay out, print. */
export function importSet(set: OpenApiSet, options: ImportOptions): Imported {
  const findings: Finding[] = []
  const tidier = options.tidy ? new Tidier() : undefined
  const fold = (api: Api): Api => infer(tidier?.tidy(api) ?? api, options)
  const isOne =
    set.files.size === 1 || options.bundle || options.layout === 'tag' || sourcesOf(set).some(({ value }) => isSwagger(value))
  const files = isOne
    ? layOut(fold(readBundled(set, findings)), withoutExtension(set.root) + EXTENSION, options.layout)
    : importEach(set, fold, findings)
  const models = [...files.values()].map(({ api }) => api)
  return {
    texts: mapValues(files, ({ api, preamble }) => printTrust(writeDocument(api, preamble))),
    generics: models.reduce((total, api) => total + [...(api.defs?.values() ?? [])].filter((def) => def.params).length, 0),
    traits: models.reduce((total, api) => total + (api.traits?.size ?? 0), 0),
    diagnostics: [...set.diagnostics, ...locateAll(sourcesOf(set), findings), ...(tidier?.diagnostics() ?? [])],
  }
}

function infer(api: Api, options: FoldOptions): Api {
  if (options.noInfer || options.infer === false) return api
  // Hints would change the OpenAPI, which only `tidy` allows.
  const hints = options.tidy ?? false
  return inferTraits(inferGenerics(api, hints), hints)
}

export function readBundled(set: OpenApiSet, findings: Finding[], trace = false): Api {
  const { document, findings: upgrade } = asVersion3(bundled(set))
  const { api, findings: stale } = readDocument(document, { trace })
  findings.push(...upgrade, ...stale.map((finding) => traceBack(finding, document)))
  return api
}

function layOut(api: Api, root: string, layout: FileLayout | undefined): Map<string, TrustFile> {
  if (layout !== 'tag') return new Map([[root, { api }]])
  const models = [...splitByTag(api, baseName(root), EXTENSION)]
  const parts = models.slice(1).map(([name]) => referenceTo('', name))
  const preambleOf = (index: number): Preamble => (index === 0 ? { parts } : { partOf: referenceTo('', baseName(root)) })
  return new Map(models.map(([name, model], index) => [folderOf(root) + name, { api: model, preamble: preambleOf(index) }]))
}

/** One Trust file for each file, in the same folder. */
function importEach(set: OpenApiSet, fold: (api: Api) => Api, findings: Finding[]): Map<string, TrustFile> {
  const names = trustNames(set)
  const documents = normalizeAll(set, names)
  const lineage = new Lineage(documents)
  const version = set.files.get(set.root)!.source.value.get('openapi')
  const files = new Map<string, TrustFile>()
  for (const [path, { source, mounts }] of set.files) {
    const name = names.get(path)!
    const isPart = path !== set.root && !isWholeDocument(source.value)
    const document = documents.get(name)!
    const stated = isPart && version !== undefined ? new Map([['openapi', version], ...document]) : document
    const read = readDocument(stated, { set: { file: name, documents, lineage } })
    findings.push(...read.findings.map((finding) => traceBack(finding, document)))
    // A part is never given `paths`, so one that is empty has to stand in the file.
    const api: Api =
      isPart && mapAt(document, 'paths')?.size === 0
        ? { ...read.api, paths: { kind: 'paths', items: new Map(), keywords: NO_KEYWORDS } }
        : read.api
    const file = withoutExtension(name) + '.yaml' === path ? undefined : baseName(path)
    files.set(name, { api: fold(api), preamble: { part: isPart ? mounts : undefined, file } })
  }
  const hinted = new Map([...set.files].flatMap(([path, { mounts }]) => (mounts.length > 0 ? [] : [[names.get(path)!, path]])))
  const settled = settleLoans(
    mapValues(files, ({ api }) => api),
    names,
    (name) => hinted.get(name),
  )
  return withUnreachedListed(
    mapValues(files, (file, name) => ({ ...file, api: settled.get(name)! })),
    names.get(set.root)!,
  )
}

/** Names stay distinct on a disk that ignores case. The root keeps its stem. */
function trustNames({ root, files }: OpenApiSet): Map<string, string> {
  const names = new Names()
  const order = [root, ...[...files.keys()].filter((path) => path !== root).toSorted()]
  return new Map(order.map((path) => [path, names.take(withSuffixes(withoutExtension(path), baseName(path), EXTENSION))]))
}

/** Each file with its content at the usual places, and with references that name Trust files, where those translate back. */
function normalizeAll(set: OpenApiSet, names: ReadonlyMap<string, string>): Map<string, JsonMap> {
  const forth = layoutOf(set, (path) => names.get(path)!)
  const back: Layout = new Map([...set.files].map(([path, { mounts }]) => [names.get(path)!, counterpart(path, mounts, 'as')]))
  const documents = new Map<string, JsonMap>()
  for (const [path, { source, mounts }] of set.files) {
    const name = names.get(path)!
    const change = (uri: string): string => {
      const written = [translate(uri, path, forth), uri].find((candidate) => translate(candidate, name, back) === uri)
      return written ?? fail(problem('ambiguous-reference', uri), source.file)
    }
    documents.set(name, changeLinks(mount(source.value, mounts), change))
  }
  return documents
}

/** A file that only an example or an `extra` refers to would not be found on the way back, so the root lists it. */
function withUnreachedListed(files: Map<string, TrustFile>, root: string): Map<string, TrustFile> {
  const reached = new Set<string>()
  const reach = (start: string): void => {
    const queue = [start]
    for (const file of queue)
      if (files.has(file) && addNew(reached, file)) queue.push(...filesReferredTo(files.get(file)!.api, file).keys())
  }
  reach(root)
  const listed: string[] = []
  for (const file of files.keys()) {
    if (!reached.has(file)) listed.push(file)
    reach(file)
  }
  const { api, preamble } = files.get(root)!
  return files.set(root, { api, preamble: { ...preamble, files: listed.map((file) => referenceTo(root, file)) } })
}
