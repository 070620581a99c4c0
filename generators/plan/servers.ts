// The variables of an API's servers, which a client takes in one option.
import { groupBy } from '../../lib/collections/collections.ts'
import type { Plan } from './plan.ts'

/** By name, the values that each may have, or undefined for any text. Servers that have a variable of the same name share it. */
export function serverVariables({ servers, groups }: Plan): Map<string, string[] | undefined> {
  const all = [...servers, ...groups.flatMap(({ operations }) => operations.flatMap((one) => one.servers ?? []))]
  const byName = groupBy(
    all.flatMap(({ variables }) => [...variables]),
    ([name]) => name,
  )
  return new Map(
    [...byName].map(([name, same]) => {
      const lists = same.map(([, { values }]) => values)
      return [name, lists.includes(undefined) ? undefined : [...new Set(lists.flatMap((values) => values!))]]
    }),
  )
}
