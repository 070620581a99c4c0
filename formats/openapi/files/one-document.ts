import { bundle, type SetFile } from './bundle.ts'
import { counterpart, translate, type Counterparts } from '../references/counterparts.ts'
import { isWholeDocument, toUsualPlaces, toOwnPlaces } from './placement.ts'
import { isSwagger, upgradeSwagger } from '../swagger/upgrade.ts'
import { changeLinks } from '../references/respell.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { traceBack, type Finding } from '../../../lib/diagnostics/finding.ts'
import type { Fields, JsonMap } from '../../../lib/json/json.ts'
import type { OpenApiSet } from './load.ts'
import { BORROWED } from './borrowed.ts'

/** The set as one document, in the version that it has. */
export function bundled(set: OpenApiSet, findings: Finding[] = []): JsonMap {
  const { source, placements } = set.files.get(set.root)!
  if (set.files.size === 1 && !set.namesItself) return source.value
  const files = mapValues(set.files, (file): SetFile => ({
    document: toUsualPlaces(file.source.value, file.placements),
    placements: file.placements,
    isPart: !isWholeDocument(file.source.value),
  }))
  const joined = bundle(files, { findings, isChecked: true })
  // A bundle has no other file to borrow from.
  ;(joined as Fields).delete(BORROWED)
  if (!isSwagger(source.value)) return joined
  const back: Counterparts = new Map([[set.root, counterpart(set.root, placements, 'as')]])
  return toOwnPlaces(
    changeLinks(cloneJson(joined) as Fields, (uri) => translate(uri, set.root, back)),
    placements,
  )
}

/** A document as OpenAPI 3, with the findings of an upgrade placed in the input. */
export function asVersion3(document: JsonMap): { document: JsonMap; findings: Finding[] } {
  if (!isSwagger(document)) return { document, findings: [] }
  const upgraded = upgradeSwagger(document)
  return { document: upgraded.document, findings: upgraded.findings.map((finding) => traceBack(finding, document)) }
}
