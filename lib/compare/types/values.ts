// Compares the single values that two types list.
import type { Type } from '../../ast/type.ts'
import { addNew } from '../../collections/collections.ts'
import { fingerprint } from '../../json/equal.ts'
import type { Json } from '../../json/json.ts'
import { otherOf, type Both, type Side } from '../sides.ts'
import { jsonOf, listed, shown, verbOf } from '../words.ts'
import { isUnconstrained } from './constraints.ts'
import { spellingsOf, type Forms, type Kind } from './forms.ts'
import { among, having } from './hints.ts'
import type { Claim, Opening } from './pair.ts'

/** The single values that a side accepts, and the other may not. */
export function lostValues(side: Side, found: Both<Forms>, { types, scope, medium }: Opening): Json[] {
  const other = otherOf(side)
  const seen = new Set<string>()
  const verdictOf = (of: Side, value: Json): boolean | undefined => scope.validators[of].accepts(types[of], value)
  const isLost = (value: Json): boolean => {
    const own = verdictOf(side, value)
    if (own === false || (medium === 'text' && value === null)) return false
    const theirs = (medium === 'text' ? spellingsOf(value) : [value]).map((one) => verdictOf(other, one))
    // Where neither side has a verdict on a value that both list, it is the conditions that may differ.
    return !theirs.includes(true) && !(own === undefined && theirs[0] === undefined)
  }
  return [...found[side].values, ...found[other].values].filter(
    (value) => isLost(value) && addNew(seen, fingerprint(value, true)),
  )
}

export function hintsForKinds(kinds: readonly Kind[], values: readonly Json[]): Type[] {
  const ordered = values.toSorted((a, b) => Number(a === null) - Number(b === null))
  return [...kinds.map((kind) => having({}, kind)), ...(values.length > 0 ? [among(ordered)] : [])]
}

/** What only this side has, where both have the same JSON types. */
export function compareValues(
  side: Side,
  found: Both<Forms>,
  kinds: Both<readonly Kind[]>,
  lost: Both<readonly Json[]>,
  { differences }: Opening,
): void {
  const verb = verbOf(side === 'old' || undefined, side === 'new' || undefined)
  const values = lost[side].filter((value) => value !== null)
  if (values.length < lost[side].length) {
    const message = side === 'old' ? 'It can no longer be null.' : 'It can now be null.'
    const claim: Claim = { level: 'breaking', isCertain: true, hints: () => [among([null])] }
    differences.push({ kind: `null-${verb}`, message, claims: { [side]: claim } })
  }
  const theirs = found[otherOf(side)].values.filter((value) => value !== null)
  // A client can be ready for a value that it does not know, but not for losing all that it does.
  const isGrowth = side === 'new' && (lost.old.length === 0 || theirs.some((value) => !lost.old.includes(value)))
  const level = isGrowth ? 'risky' : 'breaking'
  if (kinds[side].length > 0) {
    const all = listed(theirs.map(shown), 'or')
    const message = side === 'old' ? `It can now only be ${all}.` : `It is no longer limited to ${all}.`
    const isCertain = found[side].forms.some(({ type }) => isUnconstrained(type))
    const claim: Claim = { level, isCertain, hints: () => hintsForKinds(kinds[side], values) }
    const detail = fingerprint(theirs.map(jsonOf).toSorted())
    differences.push({ kind: side === 'old' ? 'enum-added' : 'enum-removed', message, detail, claims: { [side]: claim } })
  } else if (values.length > 0) {
    const message = `It can ${side === 'old' ? 'no longer' : 'now'} be ${listed(values.map(shown), 'or')}.`
    const claim: Claim = { level, hints: () => [among(values)], isCertain: found[side].unknown.length === 0 }
    const detail = fingerprint(values.map(jsonOf).toSorted())
    differences.push({ kind: `enum-value-${verb}`, message, detail, claims: { [side]: claim } })
  }
}
