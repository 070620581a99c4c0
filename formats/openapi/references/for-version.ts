// 3.0 has no `$id`, anchors or `$dynamicRef`, and only 3.2 has `$self`. What depends on them becomes plain before they go.
import { dialectOf, type Api, type Dialect } from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isString, valueAt, type Fields } from '../../../lib/json/json.ts'
import { declaringTypes } from '../../../lib/model-set/declared.ts'
import { resolveUri } from '../../../lib/model-set/uri.ts'
import { NamedSchemas } from '../read/named-schemas.ts'
import { readDocument } from '../read/refold.ts'
import { writeDocument } from '../write/document.ts'
import { bindDynamic } from './bind.ts'
import { isDynamic, isScoped, linksInSet, writePlainly, type SetLink } from './links.ts'
import { mentionsIn } from './mentions.ts'
import { References } from './references.ts'
import { nameSchemes, requirementUris } from './requirements.ts'
import { toModelNames, toOpenApiNames, type Shapes } from './respell.ts'

export interface PlainOptions {
  /** The OpenAPI files of the models. By default each is a whole document under its model's name. */
  readonly shapes?: Shapes
  /** Takes a warning for each `$dynamicRef` that cannot be settled. */
  readonly findings?: Finding[]
}

/** The models of a set, with no reference that needs what the version `to` lacks. */
export function withPlainReferences(
  models: ReadonlyMap<string, Api>,
  to: Dialect,
  { shapes = mapValues(models, (_, name) => ({ name, placements: [] })), findings = [] }: PlainOptions,
): ReadonlyMap<string, Api> {
  if (![...models.values()].some((api) => mayNeedMore(api, to, models.size))) return models
  const written = mapValues(models, (api) => writeDocument(api, { trace: true }))
  // Writing them again will report these.
  if ([...written.values()].some(({ faults }) => faults.length > 0)) return models
  const files = toOpenApiNames(
    mapValues(written, ({ document }) => document),
    shapes,
  )
  const references = new References(files)
  const hasSchemes = [...files.keys()].some((file) => requirementUris(references, file).length > 0)
  const hasSelf = [...files.keys()].some((file) => references.resourcesOf(file).hasOwnBase)
  if (!hasSchemes && !(to === '3.0' ? references.declaresAny() : hasSelf)) return models
  if (hasSchemes) nameSchemes(references)
  const links = linksInSet(references)
  for (const file of files.keys()) rebaseMentions(references, file)
  if (to === '3.0' || links.some((link) => needsAllPlain(link, references))) makeAllPlain(references, links, to, findings)
  else dropSelf(references, links)
  const names = new Map([...shapes].map(([path, { name }]) => [name, path]))
  const documents = toModelNames(new References(files, to === '3.0' ? to : '3.1'), names, () => undefined)
  const namedSchemas = new NamedSchemas(documents)
  return mapValues(
    documents,
    (document, file) => readDocument(document, { trace: true, set: { file, documents, namedSchemas } }).api,
  )
}

function mayNeedMore(api: Api, to: Dialect, fileCount: number): boolean {
  const from = dialectOf(api.version)
  if (from === '3.2' && to !== '3.2' && (api.keywords.$self !== undefined || fileCount > 1)) return true
  return to === '3.0' && from !== '3.0' && (api.extra?.has('$id') === true || declaringTypes(api).length > 0)
}

/**
 * Whether 3.1 can say a reference only when all are plain. Inside a schema with an `$id`, nothing but `$self` can name a
 * document, and a `$dynamicRef` that became a pointer would no longer be dynamic.
 */
function needsAllPlain(link: SetLink, references: References): boolean {
  const { found, uri } = link
  if (!found || uri.startsWith('#')) return false
  if (!isScoped(link, references)) return isDynamic(link)
  return found.resource.path.length === 0 && references.resourcesOf(found.resource.file).hasOwnBase
}

function makeAllPlain(references: References, links: readonly SetLink[], to: Dialect, findings: Finding[]): void {
  for (const link of links) writePlainly(link, references)
  bindDynamic(references, links, findings)
  // On the way to 3.0, the pass over the document keeps these as extensions.
  for (const file of to === '3.0' ? [] : references.files.keys()) {
    for (const { value } of references.resourcesOf(file).declaring())
      for (const key of ['$id', '$anchor', '$dynamicAnchor']) (value as Fields).delete(key)
  }
}

/** The references outside any `$id` start from `$self`, and so do the outermost `$id`s. */
function dropSelf(references: References, links: readonly SetLink[]): void {
  for (const link of links) if (!isScoped(link, references) && !link.uri.startsWith('#')) writePlainly(link, references)
  for (const [file, { document }] of references.files) {
    const self = document.get('$self')
    for (const { path, value } of isString(self) ? references.resourcesOf(file).declaring() : []) {
      const id = valueAt(value, ['$id'])
      const isOutermost = references.around({ file, path: path.slice(0, -1) }).path.length === 0
      if (isString(id) && isOutermost && !id.startsWith('#')) (value as Fields).set('$id', resolveUri(self as string, id))
    }
  }
}

function rebaseMentions(references: References, file: string): void {
  const site = { file, path: [] }
  const { dialect, hasOwnBase } = references.resourcesOf(file)
  for (const { holder, key, uri, role } of mentionsIn(references.files.get(file)!.document, dialect)) {
    if (uri.startsWith('#') || role === 'server' || role === 'data') continue
    const found = role === 'operation' ? references.find(uri, site) : undefined
    if (found && (hasOwnBase || references.resourcesOf(found.resource.file).hasOwnBase))
      holder.set(key, references.pointerTo(found, file))
    else if (hasOwnBase) holder.set(key, references.rebase(uri, site, file))
  }
}
