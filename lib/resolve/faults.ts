import type { Api } from '../ast/api.ts'
import { addNew } from '../collections/collections.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { placesIn } from './places.ts'
import type { Departure, Remarks } from './remarks.ts'

/** What resolving a model had to say, as warnings that name their places in it. */
export function faultsOf({ conflicts, departures, circles }: Remarks, api: Api): Fault[] {
  const nodes = [
    ...conflicts.flatMap(({ first, second }) => [first, second]),
    ...departures.flatMap(({ node, related }) => [node, related ?? node]),
  ]
  const places = placesIn(api, new Set(nodes))
  const placeOf = (node: object): string => places.get(node) ?? 'a merged type'
  const explain = ({ code, node, related, detail }: Departure): Fault['diagnostic'] =>
    code === 'closed-parent' ? problem(code, placeOf(related!), placeOf(node), detail) : problem(code, placeOf(node), detail)
  const faults: Fault[] = [
    ...conflicts.map(({ cause, first, second }) => ({
      diagnostic: problem('unsatisfiable', placeOf(first), placeOf(second), cause),
      node: second,
      related: first,
    })),
    ...departures.map((one) => ({ diagnostic: explain(one), node: one.node, related: one.related })),
    ...circles.map((names) => ({ diagnostic: problem('circular-type', names), node: api.defs!.get(names[0]!)!.type })),
  ]
  const seen = new Set<string>()
  return faults.filter(({ diagnostic, node }) => !places.has(node) || addNew(seen, diagnostic.message))
}
