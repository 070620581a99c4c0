// Compares the keywords that hold a value to other schemas. Each is a suspicion until it is disproved, or shown by an example.
import type { Nested, Type } from '../../ast/type.ts'
import { visitDeep } from '../../ast/rewrite-type.ts'
import { isNumeric } from '../../json/json.ts'
import { namesOf } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { ANY, NEVER, valuesOf, type Kind } from './forms.ts'
import { having, withProperty, type Claim, type Opening } from './pair.ts'
import { isOnlyPattern } from './scalars.ts'

/** Whether other schemas may evaluate properties or items that the type does not name itself. */
export function hasApplicators({ nested }: Type): boolean {
  return Boolean(
    nested && (nested.allOf ?? nested.anyOf ?? nested.oneOf ?? nested.if ?? nested.dependentSchemas ?? nested.contains),
  )
}

/** What is known of a type of the sender's and one of the receiver's. */
interface Proofs {
  /** The receiver's accepts all that the sender's does. */
  readonly implies: (sent: Type | undefined, received: Type | undefined) => boolean
  readonly isImpliedBy: (sent: Type | undefined, received: Type | undefined) => boolean
  readonly same: (sent: Type | undefined, received: Type | undefined) => boolean
}

/** Whether a value that keeps to `own` keeps to one keyword of `theirs`. */
type Rule = (own: Type, theirs: Type, proofs: Proofs) => boolean

const nestedOf = (type: Type): Nested => type.nested ?? {}
const membersOf = (type: Type): Type[] => (type.nested?.allOf ?? []).filter((member) => !isOnlyPattern(member))

const RULES: Readonly<Record<string, Rule>> = {
  allOf: (own, theirs, { implies }) => membersOf(theirs).every((wanted) => membersOf(own).some((one) => implies(one, wanted))),
  anyOf: (own, theirs, { implies }) =>
    (nestedOf(own).anyOf ?? nestedOf(own).oneOf ?? [own]).every((one) =>
      nestedOf(theirs).anyOf!.some((wanted) => implies(one, wanted)),
    ),
  oneOf(own, theirs, { same }) {
    const left = new Set(nestedOf(theirs).oneOf)
    const isMatched = (one: Type): boolean => left.delete([...left].find((wanted) => same(one, wanted))!)
    return nestedOf(own).oneOf?.every(isMatched) === true && left.size === 0
  },
  not: (own, theirs, { isImpliedBy }) => isImpliedBy(nestedOf(own).not ?? NEVER, nestedOf(theirs).not),
  if(own, theirs, { implies, same }) {
    const [a, b] = [nestedOf(own), nestedOf(theirs)]
    return a.if !== undefined && same(a.if, b.if) && implies(a.then, b.then) && implies(a.else, b.else)
  },
  dependentSchemas: (own, theirs, { implies }) =>
    [...nestedOf(theirs).dependentSchemas!].every(([name, wanted]) => implies(nestedOf(own).dependentSchemas?.get(name), wanted)),
  contains(own, theirs, { implies, same }) {
    const [least, most] = [
      (type: Type): number => Number(type.keywords.minContains ?? 1),
      (type: Type): number => Number(type.keywords.maxContains ?? Infinity),
    ]
    const isKept = (isNumeric(theirs.keywords.maxContains) ? same : implies)(
      nestedOf(own).contains ?? NEVER,
      nestedOf(theirs).contains,
    )
    return nestedOf(own).contains !== undefined && isKept && least(own) >= least(theirs) && most(own) <= most(theirs)
  },
  contentSchema: (own, theirs, { implies }) => implies(nestedOf(own).contentSchema, nestedOf(theirs).contentSchema),
}

/** The keywords that judge only values of one kind. */
const KIND_OF: Readonly<Record<string, Kind>> = {
  dependentSchemas: 'obj',
  unevaluatedProperties: 'obj',
  contains: 'seq',
  unevaluatedItems: 'seq',
  contentSchema: 'str',
}

/** `holders` are the types on each side that have the conditions. With `kind`, only values of that kind count. */
export function compareConditions(opening: Opening, holders: Both<readonly Type[]>, kind?: Kind): void {
  const has =
    (key: string) =>
    (type: Type): boolean => {
      if (kind && (KIND_OF[key] ?? kind) !== kind) return false
      if (key === '$dynamicRef') return type.keywords.$dynamicRef !== undefined
      if (key === 'allOf') return membersOf(type).length > 0
      // With nothing else to evaluate anything, such a keyword is compared as the type of the other keys or items.
      return nestedOf(type)[key as 'not'] !== undefined && (!key.startsWith('unevaluated') || !kind || hasApplicators(type))
    }
  for (const key of [...Object.keys(RULES), 'unevaluatedProperties', 'unevaluatedItems', '$dynamicRef']) {
    const own = bothOf((side) => holders[side].filter(has(key)))
    if (own.old.length + own.new.length === 0) continue
    const isAboutParts = key in KIND_OF && key !== 'dependentSchemas'
    const claimOf = (side: Side): Claim | undefined => {
      const theirs = own[otherOf(side)]
      const holds = (wanted: Type): boolean =>
        (holders[side].length > 0 ? holders[side] : [ANY]).some((one) =>
          ruleFor(key, opening)(one, wanted, proofsOf(side, opening, isAboutParts ? undefined : kind)),
        )
      return theirs.length === 0
        ? undefined
        : { level: 'breaking', hints: () => hintsFor(opening.types[side], theirs), isVoid: () => theirs.every(holds) }
    }
    const state = own.old.length === 0 ? 'is new' : own.new.length === 0 ? 'is gone' : 'has changed'
    const message = `Its condition "${key}" ${state}.`
    opening.differences.push({ kind: 'condition-changed', message, detail: message, claims: bothOf(claimOf), isSuspicion: true })
  }
}

/** What counts as unevaluated depends on all the rest, so that has to be the same too. */
function ruleFor(key: string, { edges, differences, scope }: Opening): Rule {
  if (key === '$dynamicRef') return (own, theirs) => own.keywords.$dynamicRef === theirs.keywords.$dynamicRef
  const rule = RULES[key]
  if (rule) return rule
  return (own, theirs, proofs) => {
    const exact = { ...proofs, implies: proofs.same, isImpliedBy: proofs.same }
    const keys = (type: Type): string =>
      Object.keys(RULES)
        .filter((one) => nestedOf(type)[one as 'not'])
        .join()
    return (
      nestedOf(own)[key as 'not'] !== undefined &&
      proofs.implies(nestedOf(own)[key as 'not'], nestedOf(theirs)[key as 'not']) &&
      keys(own) === keys(theirs) &&
      Object.entries(RULES).every(([one, holds]) => !nestedOf(theirs)[one as 'not'] || holds(own, theirs, exact)) &&
      differences.every((one) => one.isSuspicion || (!one.claims.old && !one.claims.new)) &&
      edges.every(({ step, pair }) => step.to !== 'form' || SIDES.every((side) => scope.isWithin(pair, side, true)))
    )
  }
}

function proofsOf(side: Side, { scope, medium }: Opening, kind: Kind | undefined): Proofs {
  const isWithin =
    (of: Side) =>
    (sent = ANY, received = ANY): boolean => {
      // A condition mostly states no type, and then only what it says of this kind counts.
      const isPlain = [sent, received].every((type) => (type.kind === 'any' || type.kind === kind) && !valuesOf(type))
      return scope.isWithin(scope.pairOf(arranged(side, sent, received), medium, isPlain ? kind : undefined), of, true)
    }
  const [implies, isImpliedBy] = [isWithin(side), isWithin(otherOf(side))]
  return { implies, isImpliedBy, same: (sent, received) => implies(sent, received) && isImpliedBy(sent, received) }
}

const MOST_NAMES = 12

/** The smallest values, those with one property more or with all, and those that the other side's `not` or `if` is about. */
function hintsFor(own: Type, theirs: readonly Type[]): Type[] {
  const names = [...namesOf(own)].slice(0, MOST_NAMES)
  const subjects = theirs.flatMap((type) => [nestedOf(type).not ?? [], nestedOf(type).if ?? []].flat())
  return [
    ...subjects.filter(standsAlone),
    ANY,
    ...names.map((name) => withProperty(name, ANY)),
    ...(names.length > 1 ? [having({ required: names })] : []),
    withProperty('other', ANY),
    having({ minItems: 2 }, 'seq'),
  ]
}

/** A type with no reference means the same on both sides. */
function standsAlone(type: Type): boolean {
  let hasReference = false
  visitDeep(type, (part) => void (hasReference ||= part.kind === 'ref'))
  return !hasReference
}
