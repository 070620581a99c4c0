import { chain, quote, warning } from './entry.ts'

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
  'closed-parent': warning((closed: string, other: string, name: string) => [
    `${closed} allows no further properties, so a validator refuses ${quote(name)} of ${other}. The resolved type accepts it.`,
    'Declare the property in the closed object too, or close the whole with "unevaluatedProperties: false" in its place.',
  ]),
  'null-added': warning((place: string, keyword: string) => [
    `A validator refuses null for ${place}, since ${quote(keyword)} has no effect there. The resolved type accepts null.`,
    'To accept null everywhere, write a union with null. To refuse it, remove the keyword.',
  ]),
  'enum-mismatch': warning((place: string, outcome: string) => [
    `No listed value of ${place} has its type, so a validator accepts none. In the resolved type, ${outcome}.`,
    'Correct the type or the values.',
  ]),
  'unknown-scheme': warning((name: string) => [
    `The security scheme ${quote(name)} is missing or malformed, so a requirement that names it cannot be met.`,
    'Define it under "securitySchemes", with the keys that its type needs.',
  ]),
} as const
