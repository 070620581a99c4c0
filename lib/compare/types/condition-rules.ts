// When a value that keeps to one type is sure to keep to a condition of another.
import type { Nested, Type } from '../../ast/type.ts'
import { isNumeric } from '../../json/json.ts'
import { isOnlyPattern } from './constraints.ts'
import { NEVER } from './forms.ts'

/** What is known of a type of the sender's and one of the receiver's. */
export interface Relations {
  /** The receiver's accepts all that the sender's does. */
  readonly implies: (sent: Type | undefined, received: Type | undefined) => boolean
  readonly isImpliedBy: (sent: Type | undefined, received: Type | undefined) => boolean
  readonly excludes: (sent: Type, received: Type) => boolean
  readonly same: (sent: Type | undefined, received: Type | undefined) => boolean
}

/** Whether a value that keeps to `own` keeps to one keyword of `theirs`. */
export type Rule = (own: Type, theirs: Type, relations: Relations) => boolean

export const nestedOf = (type: Type): Nested => type.nested ?? {}
export const membersOf = (type: Type): Type[] => (type.nested?.allOf ?? []).filter((member) => !isOnlyPattern(member))

const least = ({ keywords }: Type): number => Number(keywords.minContains ?? 1)
const most = ({ keywords }: Type): number => Number(keywords.maxContains ?? Infinity)

export const RULES: Readonly<Record<string, Rule>> = {
  allOf: (own, theirs, { implies }) =>
    membersOf(theirs).every((wanted) => [...membersOf(own), own].some((one) => implies(one, wanted))),
  anyOf: (own, theirs, { implies }) =>
    (nestedOf(own).anyOf ?? nestedOf(own).oneOf ?? [own]).every((one) =>
      nestedOf(theirs).anyOf!.some((wanted) => implies(one, wanted)),
    ),
  oneOf(own, theirs, { same }) {
    const left = new Set(nestedOf(theirs).oneOf)
    const isMatched = (one: Type): boolean => left.delete([...left].find((wanted) => same(one, wanted))!)
    return nestedOf(own).oneOf?.every(isMatched) === true && left.size === 0
  },
  not: (own, theirs, { isImpliedBy, excludes }) =>
    isImpliedBy(nestedOf(own).not ?? NEVER, nestedOf(theirs).not) || excludes(own, nestedOf(theirs).not!),
  if(own, theirs, { implies, same, excludes }) {
    const [a, b] = [nestedOf(own), nestedOf(theirs)]
    if (a.if && same(a.if, b.if) && implies(a.then, b.then) && implies(a.else, b.else)) return true
    return (implies(own, b.then) || excludes(own, b.if!)) && (implies(own, b.else) || implies(own, b.if))
  },
  dependentSchemas: (own, theirs, { implies }) =>
    [...nestedOf(theirs).dependentSchemas!].every(([name, wanted]) => implies(nestedOf(own).dependentSchemas?.get(name), wanted)),
  contains(own, theirs, { implies, same }) {
    const isKept = (isNumeric(theirs.keywords.maxContains) ? same : implies)(
      nestedOf(own).contains ?? NEVER,
      nestedOf(theirs).contains,
    )
    return nestedOf(own).contains !== undefined && isKept && least(own) >= least(theirs) && most(own) <= most(theirs)
  },
  contentSchema: (own, theirs, { implies }) => implies(nestedOf(own).contentSchema, nestedOf(theirs).contentSchema),
}
