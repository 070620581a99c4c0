// The road of `diff`: both descriptions are resolved and compared, and only the places of the changes are looked up.
import type { Description } from '../../formats/format.ts'
import { positionsOf } from '../../formats/text/source.ts'
import type { Api } from '../../lib/ast/api.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import { checkModel } from '../../lib/check/check-model.ts'
import type { Change } from '../../lib/compare/change.ts'
import { compareApis } from '../../lib/compare/compare.ts'
import { bothOf, type Both, type Side } from '../../lib/compare/sides.ts'
import { failOnError, isError } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { originalOf, sourceOf } from '../../lib/diagnostics/trace.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { asWritable } from '../../lib/resolve/write-back.ts'
import { resolveWith, unplaced } from '../resolve.ts'
import { diagnosticsOf, modelOf } from './pipeline.ts'

/** Throws `ApifoldError` if either side has an error. `findings` takes the warnings of each. */
export function changesBetween(inputs: Both<Description | Api>, findings: Both<Finding[]> = { old: [], new: [] }): Change[] {
  const apis = bothOf((side) => resolved(inputs[side], findings[side]))
  const changes = compareApis(apis.old, apis.new)
  const places = bothOf((side) => placesIn(inputs[side], changes, side))
  const placed = <T extends Partial<Both<Position>>>(one: T): T => ({
    ...one,
    old: places.old(one.old),
    new: places.new(one.new),
  })
  return changes.map((change) => ({ ...placed(change), example: change.example && placed(change.example) }))
}

function resolved(input: Description | Api, findings: Finding[]): Api {
  if ('kind' in input) {
    failOnError(checkModel(input).map(({ diagnostic }) => diagnostic))
    return resolveWith(asWritable(input), findings, {})
  }
  const model = modelOf(input, findings)
  if (findings.some(({ diagnostic }) => isError(diagnostic))) failOnError(diagnosticsOf(input, findings))
  return resolveWith(model, findings, { locatorFor: () => unplaced })
}

function placesIn(input: Description | Api, changes: readonly Change[], side: Side): (place?: Position) => Position | undefined {
  const mappingOf = (place: Position | undefined): JsonMap | undefined => {
    const read = place && sourceOf(place)
    return read && originalOf(read)
  }
  const wanted = new Set(
    changes.flatMap((change) => [change[side], change.example?.[side]].flatMap((one) => mappingOf(one) ?? [])),
  )
  const positions = 'kind' in input || wanted.size === 0 ? undefined : positionsOf([...input.sources.values()], wanted)
  return (place) => positions?.get(mappingOf(place)!)
}
