// Compares two types as wholes: which values they list, and which kinds of values they have.
import { byText } from '../../collections/collections.ts'
import { equal } from '../../json/equal.ts'
import { isNumeric, type Json } from '../../json/json.ts'
import { bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { changeOf, listed, shown } from '../words.ts'
import { compareAnnotations } from './annotations.ts'
import { smallRangeOf } from './bounds.ts'
import { compareConditions } from './conditions.ts'
import { acceptsAll, isUnconstrained } from './constraints.ts'
import { excludes, formsOf, isUntyped, kindOfValue, KINDS, type Form, type Forms, type Kind } from './forms.ts'
import type { Claim, Opening } from './pair.ts'
import { compareValues, hintsForKinds, lostValues } from './values.ts'
import { compareVariants } from './variants.ts'

const WORDS: Readonly<Record<Kind, string>> = { obj: 'object', seq: 'array', str: 'string', dec: 'number' }

export function compareWholes(opening: Opening): void {
  const { types, scope, differences } = opening
  const found = bothOf((side) => formsOf(types[side], scope.apis[side]))
  compareAnnotations(opening)
  if (!equal(found.old.unknown.toSorted(), found.new.unknown.toSorted())) {
    const [before, after] = SIDES.map((side) => listed(found[side].unknown.map(shown)) || undefined)
    const message = `${changeOf('reference', before, after)} What that leads to is not at hand.`
    differences.push({ kind: 'reference-changed', message, detail: message, claims: bothOf(() => ({ level: 'risky' })) })
    return
  }
  const lost = bothOf((side) => lostValues(side, found, opening))
  const kinds = bothOf((side) => kindsOnlyOf(side, found, opening))
  const isRetyped = SIDES.some((side) => hasOwnType(side, kinds[side], lost[side], found))
  if (isRetyped) compareKinds(found, kinds, lost, opening)
  else for (const side of SIDES) compareValues(side, found, kinds, lost, opening)
  // That a type was or is anything says all.
  for (const kind of isRetyped && SIDES.some((side) => isAnything(found[side])) ? [] : KINDS) {
    const forms = bothOf((side) => found[side].forms.filter((form) => form.kind === kind))
    if (forms.old.length > 0 && forms.new.length > 0) compareVariants(forms, kind, opening)
  }
  if (found.old.wrappers.length + found.new.wrappers.length > 0)
    compareConditions(
      opening,
      bothOf((side) => found[side].wrappers),
    )
}

function isAnything({ forms, wrappers }: Forms): boolean {
  return wrappers.length === 0 && forms.some(({ type, trail }) => acceptsAll(type) && trail.every(([union]) => union.any))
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
    const hasValues = (form: Form): boolean =>
      !form.type.nested && own.every((one) => one.kind !== form.kind || !excludes(one, form))
    const isCertain = lost[side].length > 0 || (own.some(hasValues) && opening.medium !== 'text')
    return own.length + lost[side].length === 0
      ? undefined
      : { level: isMeant ? 'breaking' : 'risky', isCertain, hints: () => hintsForKinds(kinds[side], lost[side]) }
  }
  const message = changeOf('type', before, after)
  opening.differences.push({ kind: 'type-changed', message, detail: message, claims: bothOf(claimOf) })
}
