// The road of `diff`: both descriptions are resolved and compared, and only the places of the changes are looked up.
import type { Description } from '../../formats/format.ts'
import { positionsOf } from '../../formats/text/source.ts'
import type { Api } from '../../lib/ast/api.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import { checkModel } from '../../lib/check/check-model.ts'
import type { Change } from '../../lib/compare/change.ts'
import { compareApis } from '../../lib/compare/compare.ts'
import { bothOf, type Both, type Side } from '../../lib/compare/sides.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { failOnError, isError } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { originalOf, sourceOf, withSource } from '../../lib/diagnostics/trace.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { asWritable } from '../../lib/resolve/write-back.ts'
import { resolveWith, unplaced } from '../resolve.ts'
import { diagnosticsOf, modelOf } from './pipeline.ts'

/** Throws `ApifoldError` if either side has an error. `findings` takes the warnings of each. */
export function changesBetween(inputs: Both<Description | Api>, findings: Both<Finding[]> = { old: [], new: [] }): Change[] {
  const models = bothOf((side) => checkedModelOf(inputs[side], findings[side]))
  const apis = bothOf((side) =>
    resolveWith(models[side], findings[side], { locatorFor: () => ('kind' in inputs[side] ? identified : unplaced) }),
  )
  if (!hasOperations(apis.old) && !hasOperations(apis.new)) findings.new.push({ diagnostic: problem('no-operations'), path: [] })
  const changes = compareApis(apis.old, apis.new, models)
  const places = bothOf((side) => placesIn(inputs[side], changes, side))
  const placed = <T extends Partial<Both<Position>>>(one: T): T => ({
    ...one,
    old: places.old(one.old),
    new: places.new(one.new),
  })
  return changes.map((change) => ({ ...placed(change), example: change.example && placed(change.example) }))
}

function hasOperations({ paths, webhooks }: Api): boolean {
  return [...(paths?.items.values() ?? []), ...(webhooks?.values() ?? [])].some(({ operations }) => operations.length > 0)
}

/** A node of a model has no place, but the copies that resolving makes of it must still be known as one. */
function identified(node: object): Position {
  return withSource({ pointer: '' }, node as JsonMap)
}

function checkedModelOf(input: Description | Api, findings: Finding[]): Api {
  if ('kind' in input) {
    failOnError(checkModel(input).map(({ diagnostic }) => diagnostic))
    return asWritable(input)
  }
  const model = modelOf(input, findings)
  if (findings.some(({ diagnostic }) => isError(diagnostic))) failOnError(diagnosticsOf(input, findings))
  return model
}

/** A place that cannot be found, as that of something that an upgrade has made, is the start of the first file. */
function placesIn(input: Description | Api, changes: readonly Change[], side: Side): (place?: Position) => Position | undefined {
  if ('kind' in input || changes.length === 0) return () => undefined
  const sources = [...input.sources.values()]
  const places = changes.flatMap((change) => [change[side], change.example?.[side]])
  const positions = positionsOf(sources, new Set(places.flatMap((place) => mappingOf(place) ?? [])))
  const { file, text } = sources[0]!
  const start = { file, ...(text !== undefined && { line: 1, column: 1 }), pointer: '' }
  return (place) => positions.get(mappingOf(place)!) ?? start
}

function mappingOf(place: Position | undefined): JsonMap | undefined {
  const read = place && sourceOf(place)
  return read && originalOf(read)
}
