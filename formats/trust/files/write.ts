import type { Api } from '../../../lib/ast/api.ts'
import { filesReferredTo } from '../../../lib/ast/rewrite-targets.ts'
import { addNew, mapValues } from '../../../lib/collections/collections.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import { baseName, folderOf, referenceTo, resolveFile } from '../../../lib/model-set/file-path.ts'
import { MODEL_EXTENSION, type ModelSet } from '../../../lib/model-set/model-set.ts'
import { scopesOf, type Scope } from '../../../lib/model-set/scope.ts'
import { splitByTag } from '../../../lib/model-set/split.ts'
import type { KeepsList } from '../short/print-type.ts'
import { writeDocument } from '../write/document.ts'
import type { Preamble } from './preamble.ts'

export const LAYOUTS = ['default', 'tag'] as const
export type Layout = (typeof LAYOUTS)[number]

interface TrustFile {
  readonly api: Api
  readonly preamble: Preamble
}

export interface SetOptions {
  /** The layout `tag` needs a set of one model. */
  readonly layout?: Layout
  readonly isShort?: boolean
  readonly keepsList?: KeepsList
}

/** Trust documents by path, with the root first. */
export function writeTrustSet(set: ModelSet, { layout, isShort, keepsList }: SetOptions = {}): Map<string, JsonMap> {
  const files = layout === 'tag' ? byTag(set) : asTheyAre(set)
  const scopes = scopesOf(mapValues(set.files, ({ api }) => api))
  // A reader joins the parts, so every `src` among them leads to the one model.
  const joined: Scope = {
    api: set.files.get(set.root)!.api,
    other: (src) => (files.has(resolveFile(set.root, src)) ? joined : undefined),
  }
  return mapValues(files, ({ api, preamble }, path) =>
    writeDocument(api, { isShort, keepsList, preamble, scope: layout === 'tag' ? joined : scopes.get(path) }),
  )
}

function byTag({ root, files }: ModelSet): Map<string, TrustFile> {
  const models = [...splitByTag(files.get(root)!.api, baseName(root), MODEL_EXTENSION)]
  const parts = models.slice(1).map(([name]) => referenceTo('', name))
  const preambleOf = (index: number): Preamble => (index === 0 ? { parts } : { partOf: referenceTo('', baseName(root)) })
  return new Map(models.map(([name, api], index) => [folderOf(root) + name, { api, preamble: preambleOf(index) }]))
}

function asTheyAre({ root, files, mayNameItself }: ModelSet): Map<string, TrustFile> {
  // Only references that name files need those names to come back.
  if (files.size === 1 && !mayNameItself) return mapValues(files, ({ api }) => ({ api, preamble: {} }))
  return withUnreachedListed(
    mapValues(files, ({ api, part, file }) => ({ api, preamble: { part, file } })),
    root,
  )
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
