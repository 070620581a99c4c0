import { chain, warning } from './entry.ts'

/** What `resolve` has to say. */
export const RESOLVE = {
  unsatisfiable: warning((first: string, second: string, cause: string) => [
    `Nothing matches both ${first} and ${second}: ${cause}.`,
    'A value must match every member of a "mix" or an "allOf". Loosen one of the two.',
  ]),
  'circular-type': warning((names: readonly string[]) => [
    `These types are defined by each other: ${chain(names)}.`,
    'They stay references. Break the circle.',
  ]),
} as const
