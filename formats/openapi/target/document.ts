import type { Dialect } from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { mapAt, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { nullJudge } from './accepts-null.ts'
import { followerOf } from './follow.ts'
import { keepWider } from './keep-wider.ts'
import { inlineMediaTypes } from './media-types.ts'
import { warnOfLostOperations } from './operation-links.ts'
import { DocumentPass } from './pass.ts'
import { linksIn } from '../walk.ts'

/** A document that was written from `retargetModel`, with the version that its model had. */
export interface Written {
  readonly document: JsonMap
  readonly from: Dialect
}

export interface Retargeted {
  readonly document: JsonMap
  /** Their paths are those in the document as given. */
  readonly findings: Finding[]
}

/** Changes the keywords of a document. What the target cannot say stays as an extension, with a warning. */
export function retargetDocument(document: JsonMap, from: Dialect, to: Dialect): Retargeted {
  return retargetDocuments(new Map([['', { document, from }]]), to).get('')!
}

/**
 * The same for documents that refer to each other, by the paths that their references use. The root is first. What a schema
 * gives up in one file then counts in the others, and requirements find the root's security schemes.
 */
export function retargetDocuments(files: ReadonlyMap<string, Written>, to: Dialect): Map<string, Retargeted> {
  const copies = mapValues(files, ({ document, from }) => {
    const root = cloneJson(document) as Fields
    if (from === '3.2' && to !== from) inlineMediaTypes(root)
    return { root, from, links: linksIn(root) }
  })
  const [follow, widened] = [followerOf(copies), new Set<JsonMap>()]
  const [ofRoot] = mapValues(copies, ({ root }) => mapAt(root, 'components', 'securitySchemes')).values()
  const passes = mapValues(copies, ({ root, from, links }) => {
    const schemes = new Map([...(ofRoot ?? []), ...(mapAt(root, 'components', 'securitySchemes') ?? [])])
    return new DocumentPass({ root, to, schemes, follow, widened }, from, links)
  })
  const all = [...passes.values()]
  // What is shelved stays as it was, unless a reference leads there.
  const reached = new Set<JsonMap>([...copies.values()].map(({ root }) => root))
  for (const start of reached) for (const pass of all) pass.change(start, reached)
  warnOfLostOperations(passes)
  const acceptsNull = nullJudge(follow)
  for (const pass of all) pass.checkNulls(acceptsNull)
  const schemas = all.flatMap((pass) => pass.schemas)
  keepWider(schemas, widened, follow)
  return mapValues(passes, (pass) => ({ document: pass.finish(), findings: pass.findings }))
}
