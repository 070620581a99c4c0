// Compares two types as wholes: which values they list, and which kinds of values they have.
import type { Type } from '../../ast/type.ts'
import { addNew, byText } from '../../collections/collections.ts'
import { equal, fingerprint } from '../../json/equal.ts'
import { isNumeric, type Json } from '../../json/json.ts'
import { bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { changeOf, jsonOf, listed, shown, verbOf } from '../words.ts'
import { compareAnnotations } from './annotations.ts'
import { compareConditions } from './conditions.ts'
import { formsOf, isUntyped, kindOfValue, KINDS, spellingsOf, type Form, type Forms, type Kind } from './forms.ts'
import { among, having, type Claim, type Opening } from './pair.ts'
import { isUnconstrained, smallRangeOf } from './scalars.ts'
import { compareVariants } from './variants.ts'

const WORDS: Readonly<Record<Kind, string>> = { obj: 'object', seq: 'array', str: 'string', dec: 'number' }

export function compareWholes(opening: Opening): void {
  const { types, scope, differences } = opening
  const found = bothOf((side) => formsOf(types[side], scope.apis[side]))
  compareAnnotations(opening)
  if (!equal(found.old.unknown, found.new.unknown)) {
    const [before, after] = SIDES.map((side) => listed(found[side].unknown.map(shown)) || undefined)
    const message = `${changeOf('reference', before, after)} What that leads to is not at hand.`
    differences.push({ kind: 'reference-changed', message, detail: message, claims: bothOf(() => ({ level: 'risky' })) })
    return
  }
  const lost = bothOf((side) => lostValues(side, found, opening))
  const kinds = bothOf((side) => kindsOnlyOf(side, found, opening))
  const isAnything = SIDES.some((side) => found[side].forms.some(({ type }) => type.kind === 'any' && isUnconstrained(type)))
  if (SIDES.some((side) => hasOwnType(side, kinds[side], lost[side], found))) compareKinds(found, kinds, lost, opening)
  else for (const side of SIDES) compareValues(side, found, kinds, lost, opening)
  const seen = differences.length
  for (const kind of KINDS) {
    const forms = bothOf((side) => found[side].forms.filter((form) => form.kind === kind))
    const isSaid = isAnything && differences.slice(0, seen).some((one) => one.kind === 'type-changed')
    if (forms.old.length > 0 && forms.new.length > 0 && !isSaid) compareVariants(forms, kind, opening)
  }
  if (found.old.wrappers.length + found.new.wrappers.length > 0)
    compareConditions(
      opening,
      bothOf((side) => found[side].wrappers),
    )
}

/** The single values that a side accepts, and the other may not. */
function lostValues(side: Side, found: Both<Forms>, { types, scope, medium }: Opening): Json[] {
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

/** The kinds of which a side has a form, while the other has at most single values. */
function kindsOnlyOf(side: Side, found: Both<Forms>, { types, scope, medium }: Opening): Kind[] {
  const other = otherOf(side)
  const isListed = ({ type }: Form): boolean =>
    smallRangeOf(type)?.every(
      (value) => scope.validators[other].accepts(types[other], value) || scope.validators[side].accepts(type, value) === false,
    ) === true
  const takesAnyText = medium === 'text' && found[other].forms.some(({ kind, type }) => kind === 'str' && isUnconstrained(type))
  return KINDS.filter(
    (kind) =>
      found[side].forms.some((form) => form.kind === kind && !isListed(form)) &&
      !found[other].forms.some((form) => form.kind === kind) &&
      !(kind === 'dec' && takesAnyText),
  )
}

/** Whether a side has values of a JSON type, null aside, of which the other has none at all. */
function hasOwnType(side: Side, kinds: readonly Kind[], lost: readonly Json[], found: Both<Forms>): boolean {
  const own = [...kinds.map((kind) => WORDS[kind]), ...lost.filter((value) => value !== null).map(typeOfValue)]
  const theirs = own.length > 0 ? typeNamesOf(found[otherOf(side)], false) : []
  return own.some((name) => !theirs.includes(name))
}

function typeOfValue(value: Json): string {
  const kind = kindOfValue(value)
  return kind ? WORDS[kind] : value === null ? 'null' : 'boolean'
}

function typeNamesOf({ forms, values }: Forms, tellsIntegers: boolean): string[] {
  const names = [
    ...forms.map(({ kind, type }) => (tellsIntegers && type.kind === 'int' ? 'integer' : WORDS[kind])),
    ...values.map((value) =>
      tellsIntegers && isNumeric(value) && Number.isInteger(Number(value)) ? 'integer' : typeOfValue(value),
    ),
  ]
  return [...new Set(names)].toSorted((a, b) => Number(a === 'null') - Number(b === 'null') || byText(a, b))
}

function compareKinds(found: Both<Forms>, kinds: Both<readonly Kind[]>, lost: Both<readonly Json[]>, opening: Opening): void {
  const [before, after] = SIDES.map((side) =>
    found[side].forms.some(({ type }) => isUntyped(type)) ? 'any' : listed(typeNamesOf(found[side], true), 'or') || 'nothing',
  )
  const claimOf = (side: Side): Claim | undefined => {
    const own = found[side].forms.filter(({ kind }) => kinds[side].includes(kind))
    // An object that forgets to say so accepts a string too, and nobody sends it one.
    const isSlip = found[side].forms.length > 0 && found[side].forms.every(({ type }) => type.kind !== 'any' && isUntyped(type))
    const isMeant = !isSlip || own.some(({ kind, type }) => kind === type.kind)
    const isCertain =
      lost[side].length > 0 || (own.some(({ type }) => isUnconstrained(type) || !type.nested) && opening.medium !== 'text')
    return own.length + lost[side].length === 0
      ? undefined
      : { level: isMeant ? 'breaking' : 'risky', isCertain, hints: () => hintsFor(kinds[side], lost[side]) }
  }
  const message = changeOf('type', before, after)
  opening.differences.push({ kind: 'type-changed', message, detail: message, claims: bothOf(claimOf) })
}

function hintsFor(kinds: readonly Kind[], values: readonly Json[]): Type[] {
  const ordered = values.toSorted((a, b) => Number(a === null) - Number(b === null))
  return [...kinds.map((kind) => having({}, kind)), ...(values.length > 0 ? [among(ordered)] : [])]
}

/** What only this side has, where both have the same JSON types. */
function compareValues(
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
    const claim: Claim = { level, isCertain, hints: () => hintsFor(kinds[side], values) }
    const detail = fingerprint(theirs.map(jsonOf).toSorted())
    differences.push({ kind: side === 'old' ? 'enum-added' : 'enum-removed', message, detail, claims: { [side]: claim } })
  } else if (values.length > 0) {
    const message = `It can ${side === 'old' ? 'no longer' : 'now'} be ${listed(values.map(shown), 'or')}.`
    const claim: Claim = { level, hints: () => [among(values)], isCertain: found[side].unknown.length === 0 }
    const detail = fingerprint(values.map(jsonOf).toSorted())
    differences.push({ kind: `enum-value-${verb}`, message, detail, claims: { [side]: claim } })
  }
}
