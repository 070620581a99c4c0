import { bundle, type SetFile } from '../../formats/openapi/sets/bundle.ts'
import { counterpart, translate, type Layout } from '../../formats/openapi/sets/layout.ts'
import { isWholeDocument, mount, unmount } from '../../formats/openapi/sets/mount.ts'
import { isSwagger, upgradeSwagger } from '../../formats/openapi/swagger/upgrade.ts'
import { linksIn } from '../../formats/openapi/walk.ts'
import { cloneJson } from '../../lib/json/clone.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import { traceBack, type Finding } from '../../lib/diagnostics/finding.ts'
import type { Fields, JsonMap } from '../../lib/json/json.ts'
import type { OpenApiSet } from './load-open-api.ts'
import { LOANS } from './loans.ts'

/** Changes each reference of a document, in place. */
export function changeLinks(document: Fields, change: (uri: string) => string): Fields {
  for (const { holder, key, uri } of linksIn(document)) holder.set(key, change(uri))
  return document
}

export function layoutOf({ files }: OpenApiSet, nameOf: (path: string) => string): Layout {
  return mapValues(files, ({ mounts }, path) => counterpart(nameOf(path), mounts, 'at'))
}

/** The set as one document, in the version that it has. */
export function bundled(set: OpenApiSet): JsonMap {
  const { source, mounts } = set.files.get(set.root)!
  if (set.files.size === 1) return source.value
  const layout = layoutOf(set, (path) => path)
  const files = mapValues(set.files, (file, path): SetFile => {
    const document = changeLinks(mount(file.source.value, file.mounts), (uri) => translate(uri, path, layout))
    return { document, isPart: !isWholeDocument(file.source.value) }
  })
  const joined = bundle(set.root, files)
  // A bundle has no other file to borrow from.
  ;(joined as Fields).delete(LOANS)
  if (!isSwagger(source.value)) return joined
  const back: Layout = new Map([[set.root, counterpart(set.root, mounts, 'as')]])
  return unmount(
    changeLinks(cloneJson(joined) as Fields, (uri) => translate(uri, set.root, back)),
    mounts,
  )
}

/** A document as OpenAPI 3, with the findings of an upgrade placed in the input. */
export function asVersion3(document: JsonMap): { document: JsonMap; findings: Finding[] } {
  if (!isSwagger(document)) return { document, findings: [] }
  const upgraded = upgradeSwagger(document)
  return { document: upgraded.document, findings: upgraded.findings.map((finding) => traceBack(finding, document)) }
}
