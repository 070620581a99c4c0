import type { Type } from '../../ast/type.ts'
import { isStringList } from '../../json/json.ts'
import { isHidden, keyOf, namesOf, restOf, typesOfProperty, varOf } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { listed, shown } from '../words.ts'
import { compareCases } from './cases.ts'
import { hasApplicators } from './conditions.ts'
import { hasOnlyProperties } from './disjoint.ts'
import { ANY, NEVER } from './forms.ts'
import { among, having, link, withProperty, type Claim, type Difference, type Opening } from './pair.ts'
import { compareSizes, isUnconstrained } from './scalars.ts'

/** What an object says of one name. One that does not travel this way has no type and is not required. */
interface Property {
  readonly type: Type | undefined
  readonly isRequired: boolean
  readonly isHidden: boolean
}

export function compareObjects(opening: Opening): void {
  const { types } = opening
  const names = new Set(SIDES.flatMap((side) => [...namesOf(types[side]), ...(types[side].keywords.required ?? [])]))
  for (const name of names) compareProperty(name, opening)
  compareOtherKeys(opening)
  compareSizes('Properties', opening)
  compareDependents(opening)
  compareCases(opening)
}

function propertyOf(object: Type, name: string, { scope }: Opening): Property {
  const type = varOf(object, name)
  if (type && isHidden(type, scope.direction)) return { type: undefined, isRequired: false, isHidden: true }
  const isRequired =
    (object.kind === 'obj' && object.vars?.get(name)?.optional === false) || object.keywords.required?.includes(name) === true
  return { type: type ?? (isRequired ? otherValueOf(object, name) : undefined), isRequired, isHidden: false }
}

/** The type of a key that the object does not name. */
function otherValueOf(object: Type, name?: string): Type {
  const own = name === undefined ? restOf(object) : typesOfProperty(object, name)?.[0]
  return own ?? (hasApplicators(object) ? undefined : object.nested?.unevaluatedProperties) ?? ANY
}

function compareProperty(name: string, opening: Opening): void {
  const [before, after] = [propertyOf(opening.types.old, name, opening), propertyOf(opening.types.new, name, opening)]
  if (!before.type || !after.type) {
    if (before.type ?? after.type) compareSingle(name, before.type ? 'old' : 'new', { old: before, new: after }, opening)
    return
  }
  const types = { old: before.type, new: after.type }
  link(opening, { to: 'property', name }, types)
  if (before.isRequired === after.isRequired) return
  opening.differences.push({
    kind: after.isRequired ? 'property-now-required' : 'property-now-optional',
    message: after.isRequired ? 'It is now required.' : 'It is now optional.',
    claims: { [after.isRequired ? 'old' : 'new']: lacking(name, opening.types[after.isRequired ? 'old' : 'new']) },
    property: name,
    ...placeOf(name, 'new', types, opening),
  })
}

/** That an object can be without a property. */
function lacking(name: string, object: Type): Claim {
  const isCertain = !hasApplicators(object) && !object.keywords.dependentRequired && !object.keywords.minProperties
  return { level: 'breaking', isCertain, hints: () => [withProperty(name, NEVER)] }
}

function placeOf(
  name: string,
  side: Side,
  types: Both<Type | undefined>,
  opening: Opening,
): Pick<Difference, 'at' | 'node' | 'detail'> {
  const at = bothOf((one) => (types[one]?.source ? types[one] : opening.types[one]))
  return { at, node: types[side] === ANY ? opening.types[side] : types[side], detail: name }
}

/** A property that only `side` has. */
function compareSingle(name: string, side: Side, properties: Both<Property>, opening: Opening): void {
  const other = otherOf(side)
  const { type, isRequired } = properties[side]
  const object = opening.types[other]
  const theirs = properties[other].isHidden ? ANY : otherValueOf(object, name)
  if (theirs.kind !== 'never' && !(theirs.kind === 'any' && isUnconstrained(theirs)))
    link(opening, { to: 'property', name }, arranged(side, type!, theirs))
  const present = (): Type[] => [withProperty(name, ANY)]
  const isRefused = theirs.kind === 'never' && type!.kind !== 'never'
  // A receiver that no longer knows a property lets it pass, and does not do what it did.
  const isIgnored: Claim = { level: side === 'old' ? 'risky' : 'safe' }
  // A client that could count on a property may miss it, even if that was optional. And an object with no names may hold anything.
  const isFree = theirs.kind === 'any' && !properties[other].isHidden && !hasOnlyProperties(object)
  const isMissed: Claim = { level: side === 'old' || isFree ? 'risky' : 'safe' }
  const claims = {
    [side]: isRefused ? { level: 'breaking', isCertain: true, hints: present } : isIgnored,
    [other]: isRequired ? lacking(name, object) : isMissed,
  }
  const how = properties[other].isHidden ? (opening.scope.direction === 'request' ? 'read-only' : 'write-only') : undefined
  const adjective = isRequired ? 'required' : 'optional'
  const gone = how ? `This ${adjective} property is now ${how}.` : `This ${adjective} property is gone.`
  const added = how ? `This ${adjective} property is no longer ${how}.` : `This ${adjective} property is new.`
  opening.differences.push({
    kind: side === 'old' ? 'property-removed' : 'property-added',
    message: side === 'old' ? gone : added,
    claims,
    property: name,
    ...placeOf(name, side, arranged(side, type, varOf(object, name)), opening),
  })
}

function compareOtherKeys(opening: Opening): void {
  const { types, differences, scope, medium } = opening
  const rests = bothOf((side) => otherValueOf(types[side]))
  if ((rests.old.kind === 'never') === (rests.new.kind === 'never')) link(opening, { to: 'value' }, rests)
  else {
    const side: Side = rests.new.kind === 'never' ? 'old' : 'new'
    const claim: Claim = { level: 'breaking', isCertain: !keyOf(types[side]), hints: () => [withProperty('other', ANY)] }
    differences.push({
      kind: side === 'old' ? 'object-closed' : 'object-opened',
      message: side === 'old' ? 'It can no longer have other properties.' : 'It can now have other properties.',
      claims: { [side]: claim },
    })
  }
  const keys = bothOf((side) => keyOf(types[side]))
  if (keys.old ?? keys.new) {
    const pair = scope.pairOf(
      bothOf((side) => keys[side] ?? having({}, 'str')),
      medium,
      keys.old?.kind === 'any' && keys.new?.kind === 'any' ? 'str' : undefined,
    )
    const hints = (): Type[] => [
      having({ minProperties: 1 }, 'obj'),
      ...['a', 'A 0', 'x'.repeat(70)].map((name) => withProperty(name, ANY)),
    ]
    const claims = bothOf(
      (side): Claim | undefined => keys[otherOf(side)] && { level: 'breaking', hints, isVoid: () => scope.isWithin(pair, side) },
    )
    if (pair)
      differences.push({
        kind: 'property-names-changed',
        message: 'Other names are allowed for its keys.',
        claims,
        isSuspicion: true,
      })
  }
  comparePatternKeys(opening)
}

function comparePatternKeys(opening: Opening): void {
  const { types, differences } = opening
  const patterns = bothOf((side) => types[side].nested?.patternProperties)
  for (const pattern of new Set(SIDES.flatMap((side) => [...(patterns[side]?.keys() ?? [])]))) {
    const [old, next] = SIDES.map((side) => patterns[side]?.get(pattern))
    if (old && next) link(opening, { to: 'value', pattern }, { old, new: next })
    else {
      const values = ['sample', 1, true].map((value) => among([value]))
      const keyed = (value: Type): Type => ({
        kind: 'obj',
        keywords: { minProperties: 1 },
        nested: { patternProperties: new Map([[pattern, value]]) },
      })
      const claim: Claim = { level: 'breaking', hints: () => [ANY, ...values].map(keyed) }
      const message = `The rule for keys that match ${shown(pattern)} is ${old ? 'gone' : 'new'}.`
      const isLifted = (side: Side): boolean =>
        !patterns[otherOf(side)]?.has(pattern) && otherValueOf(types[otherOf(side)]) === ANY
      const claims = bothOf((side) => (isLifted(side) ? undefined : claim))
      differences.push({ kind: `pattern-properties-${old ? 'removed' : 'added'}`, message, detail: pattern, claims })
    }
  }
}

function compareDependents(opening: Opening): void {
  const { types, differences } = opening
  for (const side of SIDES) {
    const other = otherOf(side)
    for (const [name, needed] of types[other].keywords.dependentRequired ?? []) {
      const known = [types[side].keywords.dependentRequired?.get(name)].find(isStringList) ?? []
      const isNew = (one: string): boolean =>
        !known.includes(one) &&
        !propertyOf(types[side], one, opening).isRequired &&
        !propertyOf(types[other], one, opening).isHidden
      const more = isStringList(needed) ? needed.filter(isNew) : []
      if (more.length === 0) continue
      const hints = (): Type[] => more.map((one) => ({ ...withProperty(one, NEVER), keywords: { required: [name] } }))
      const message = `With ${shown(name)}, it ${side === 'old' ? 'now' : 'no longer'} needs ${listed(more.map(shown))}.`
      const kind = `dependent-required-${side === 'old' ? 'added' : 'removed'}`
      differences.push({ kind, message, detail: message, claims: { [side]: { level: 'breaking', hints } } })
    }
  }
}
