// Compares the keywords that hold a value to other schemas. Each is a suspicion until it is disproved, or shown by an example.
import { hasApplicators } from '../../ast/queries.ts'
import type { NestedKey, Type } from '../../ast/type.ts'
import { arranged, bothOf, otherOf, type Both, type Side } from '../sides.ts'
import { membersOf, nestedOf, RULES, type Relations, type Rule } from './condition-rules.ts'
import { typesAreDisjoint } from './disjoint.ts'
import { ANY, behind, valuesOf, type Holder, type Kind } from './forms.ts'
import { allOf, detached, having, ODD, withEachProperty, withProperty } from './hints.ts'
import type { Claim, Opening } from './pair.ts'
import { leftoverRule, LEFTOVERS } from './unevaluated.ts'

/** The keywords that judge only values of one kind. */
const KIND_OF: Readonly<Record<string, Kind>> = {
  dependentSchemas: 'obj',
  unevaluatedProperties: 'obj',
  contains: 'seq',
  unevaluatedItems: 'seq',
  contentSchema: 'str',
}

const KEYS = [...Object.keys(RULES), ...LEFTOVERS, '$dynamicRef']

/** `holders` are the types on each side that have the conditions. With `kind`, only values of that kind count. */
export function compareConditions(opening: Opening, holders: Both<readonly Holder[]>, kind?: Kind): void {
  for (const key of KEYS) {
    const own = bothOf((side) => holders[side].filter(({ type }) => hasCondition(type, key, kind)))
    if (own.old.length + own.new.length === 0) continue
    const claimOf = (side: Side): Claim | undefined => {
      const theirs = own[otherOf(side)]
      if (theirs.length === 0) return undefined
      return {
        level: 'breaking',
        hints: () => hintsFor(side, theirs, opening),
        isVoid: () => theirs.every((wanted) => keepsTo(wanted, { key, side, holders: holders[side], kind }, opening)),
      }
    }
    const state = own.old.length === 0 ? 'is new' : own.new.length === 0 ? 'is gone' : 'has changed'
    const message = `Its condition "${key}" ${state}.`
    opening.differences.push({ kind: 'condition-changed', message, detail: message, claims: bothOf(claimOf), isSuspicion: true })
  }
}

function hasCondition(type: Type, key: string, kind: Kind | undefined): boolean {
  if (kind && (KIND_OF[key] ?? kind) !== kind) return false
  if (key === '$dynamicRef') return type.keywords.$dynamicRef !== undefined
  if (key === 'allOf') return membersOf(type).length > 0
  // Null is judged as a single value.
  if (nestedOf(type)[key as NestedKey] === undefined || (key === 'not' && nestedOf(type).not!.kind === 'null')) return false
  // With nothing else to evaluate anything, such a keyword is compared as the type of the other keys or items.
  return !key.startsWith('unevaluated') || !kind || hasApplicators(type)
}

interface Question {
  readonly key: string
  readonly side: Side
  readonly holders: readonly Holder[]
  readonly kind: Kind | undefined
}

/** Whether all the values of a side are known to keep to one condition of the other. */
function keepsTo(wanted: Holder, { key, side, holders, kind }: Question, opening: Opening): boolean {
  const isAboutParts = key in KIND_OF && key !== 'dependentSchemas'
  const relations = relationsOf(side, opening, isAboutParts ? undefined : kind)
  const rule = ruleFor(key, side, opening)
  const known = holders.filter(({ isAroundAll }) => isAroundAll || !wanted.isAroundAll).map(({ type }) => type)
  const members = known.flatMap(membersOf).map((member) => behind(member, opening.scope.apis[side]))
  return [...(known.length > 0 ? known : [ANY]), ...(key in RULES ? members : [])].some((own) =>
    rule(own, wanted.type, relations),
  )
}

function ruleFor(key: string, side: Side, opening: Opening): Rule {
  const leftover = LEFTOVERS.find((one) => one === key)
  if (leftover) return leftoverRule(leftover, side, opening)
  return RULES[key] ?? ((own, theirs) => own.keywords.$dynamicRef === theirs.keywords.$dynamicRef)
}

function relationsOf(side: Side, { scope, medium }: Opening, kind: Kind | undefined): Relations {
  const isWithin =
    (of: Side) =>
    (sent = ANY, received = ANY): boolean => {
      // A condition mostly states no type, and then only what it says of this kind counts.
      const isPlain = [sent, received].every((type) => (type.kind === 'any' || type.kind === kind) && !valuesOf(type))
      return scope.isWithin(scope.pairOf(arranged(side, sent, received), medium, isPlain ? kind : undefined), of, 'literal')
    }
  const [implies, isImpliedBy] = [isWithin(side), isWithin(otherOf(side))]
  const excludes = (sent: Type, received: Type): boolean => typesAreDisjoint(sent, received, side, scope, { isStrict: true })
  return { implies, isImpliedBy, excludes, same: (sent, received) => implies(sent, received) && isImpliedBy(sent, received) }
}

/** The smallest values, those with one property more or with all, and those that the other side's conditions are about. */
function hintsFor(side: Side, theirs: readonly Holder[], { types, scope }: Opening): Type[] {
  const conditions = theirs.map(({ type }) => nestedOf(type))
  const taken = (type: Type): Type => detached(type, scope.apis[otherOf(side)])
  const subjects = conditions.flatMap((one) => [one.not ?? [], one.if ?? []].flat()).map(taken)
  const twice = conditions.flatMap(({ oneOf = [] }) =>
    oneOf.slice(1, 4).map((one, index) => allOf(taken(one), taken(oneOf[index]!))),
  )
  const triggers = conditions.flatMap(({ dependentSchemas }) => [...(dependentSchemas?.keys() ?? [])])
  return [
    ...subjects,
    ANY,
    ...twice,
    ...triggers.map((name) => withProperty(name, ANY)),
    ...withEachProperty(types[side]),
    allOf(...withEachProperty(types[side])),
    withProperty('other', ANY),
    allOf(...withEachProperty(types[side]), withProperty('other', ANY)),
    having({ minItems: 2 }, 'seq'),
    ODD,
  ]
}
