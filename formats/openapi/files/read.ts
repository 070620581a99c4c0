import type { Api } from '../../../lib/ast/api.ts'
import { NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { traceBack } from '../../../lib/diagnostics/finding.ts'
import { mapAt, type JsonMap } from '../../../lib/json/json.ts'
import { baseName, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { MODEL_EXTENSION, type ModelFile, type ModelSet } from '../../../lib/model-set/model-set.ts'
import { Names, withSuffixes } from '../../../lib/naming/names.ts'
import type { Reading } from '../../format.ts'
import { NamedSchemas } from '../read/named-schemas.ts'
import { readDocument } from '../read/refold.ts'
import { References } from '../references/references.ts'
import { toModelNames } from '../references/respell.ts'
import { isSwagger } from '../swagger/upgrade.ts'
import { returnBorrowed } from './borrowed.ts'
import { sourcesOf, type OpenApiSet } from './load.ts'
import { asVersion3, bundled } from './one-document.ts'
import { isWholeDocument, toUsualPlaces } from './placement.ts'

/** The models of a set. Swagger is upgraded as one document, and so gives one model. */
export function readSet(set: OpenApiSet, reading: Reading): ModelSet {
  const isOne = set.files.size === 1 || reading.joined || sourcesOf(set).some(({ value }) => isSwagger(value))
  return isOne ? readJoined(set, reading) : readEach(set, reading)
}

function readJoined(set: OpenApiSet, { findings, joined, trace, fold }: Reading): ModelSet {
  const { value } = set.files.get(set.root)!.source
  // A file that is to come back as it is keeps the references that name it.
  const keepsName = set.namesItself && !joined && !isSwagger(value)
  const { document, findings: upgrade } = asVersion3(keepsName ? value : bundled(set, findings))
  const { api, findings: stale } = readDocument(document, { trace })
  findings.push(...upgrade, ...stale.map((finding) => traceBack(finding, document)))
  const root = withoutExtension(set.root) + MODEL_EXTENSION
  // Standard input has a name with no extension.
  const file = withoutExtension(set.root) === set.root ? undefined : ownName(set.root, root)
  const folded = fold?.(new Map([[root, api]])).get(root) ?? api
  return { root, files: new Map([[root, { api: folded, file, isWhole: true }]]), mayNameItself: keepsName }
}

/** The name of an OpenAPI file, where the name of its model does not imply it. */
function ownName(path: string, modelName: string): string | undefined {
  return `${withoutExtension(modelName)}.yaml` === path ? undefined : baseName(path)
}

/** One model for each file, in the same folder. */
function readEach(set: OpenApiSet, { findings, trace, fold = (models) => models }: Reading): ModelSet {
  const names = modelNames(set)
  const documents = atUsualPlaces(set, names)
  const namedSchemas = new NamedSchemas(documents)
  const version = set.files.get(set.root)!.source.value.get('openapi')
  const files = new Map<string, ModelFile>()
  for (const [path, { source, placements }] of set.files) {
    const name = names.get(path)!
    const isPart = path !== set.root && !isWholeDocument(source.value)
    const document = documents.get(name)!
    const stated = isPart && version !== undefined ? new Map([['openapi', version], ...document]) : document
    const read = readDocument(stated, { trace, set: { file: name, documents, namedSchemas } })
    findings.push(...read.findings.map((finding) => traceBack(finding, document)))
    // A part is never given `paths`, so one that is empty has to stand in the file.
    const api: Api =
      isPart && mapAt(document, 'paths')?.size === 0
        ? { ...read.api, paths: { kind: 'paths', items: new Map(), keywords: NO_KEYWORDS } }
        : read.api
    files.set(name, { api, part: isPart ? placements : undefined, file: ownName(path, name), isWhole: !isPart })
  }
  const hinted = new Map(
    [...set.files].flatMap(([path, { placements }]) => (placements.length > 0 ? [] : [[names.get(path)!, path]])),
  )
  const settled = returnBorrowed(fold(mapValues(files, ({ api }) => api)), names, (name) => hinted.get(name))
  return { root: names.get(set.root)!, files: mapValues(files, (file, name) => ({ ...file, api: settled.get(name)! })) }
}

/** Names stay distinct on a disk that ignores case. The root keeps its stem. */
function modelNames({ root, files }: OpenApiSet): Map<string, string> {
  const names = new Names()
  const order = [root, ...[...files.keys()].filter((path) => path !== root).toSorted()]
  return new Map(order.map((path) => [path, names.take(withSuffixes(withoutExtension(path), baseName(path), MODEL_EXTENSION))]))
}

/** Each file with its content at the usual places, and with references that name Trust files. */
function atUsualPlaces({ files }: OpenApiSet, names: ReadonlyMap<string, string>): Map<string, JsonMap> {
  const placed = mapValues(files, ({ source, placements }) => ({ document: toUsualPlaces(source.value, placements), placements }))
  return toModelNames(new References(placed), names, (path) => files.get(path)!.source.file)
}
