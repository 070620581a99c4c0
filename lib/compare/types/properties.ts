// Compares what two objects say of one name.
import { hasApplicators } from '../../ast/queries.ts'
import type { Api } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { isHidden, restOf, typesOfProperty, varOf } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, senderOf, type Both, type Side } from '../sides.ts'
import { acceptsAll } from './constraints.ts'
import { ANY, NEVER, plainly } from './forms.ts'
import { having, ODD, stringHints, withProperty } from './hints.ts'
import { link, type Claim, type Difference, type Opening } from './pair.ts'
import { maySend } from './sent-keys.ts'

/** What an object says of one name. One that does not travel this way has no type and is not required. */
interface Property {
  readonly type: Type | undefined
  readonly isRequired: boolean
  readonly isHidden: boolean
}

export function propertyOf(object: Type, name: string, side: Side, { scope }: Opening): Property {
  const type = varOf(object, name)
  if (type && isHidden(type, scope.direction)) return { type: undefined, isRequired: false, isHidden: true }
  const isRequired =
    (object.kind === 'obj' && object.vars?.get(name)?.optional === false) || object.keywords.required?.includes(name) === true
  return { type: type ?? (isRequired ? otherValueOf(object, scope.apis[side], name) : undefined), isRequired, isHidden: false }
}

/** The type of a key that the object does not name. */
export function otherValueOf(object: Type, api: Api, name?: string): Type {
  const own = name === undefined ? restOf(object) : typesOfProperty(object, name)?.[0]
  return plainly(own ?? (hasApplicators(object) ? undefined : object.nested?.unevaluatedProperties) ?? ANY, api)
}

export function compareProperty(name: string, opening: Opening): void {
  const [before, after] = [
    propertyOf(opening.types.old, name, 'old', opening),
    propertyOf(opening.types.new, name, 'new', opening),
  ]
  if (!before.type || !after.type) {
    if (before.type ?? after.type) compareSingle(name, before.type ? 'old' : 'new', { old: before, new: after }, opening)
    else if (before.isHidden !== after.isHidden) compareHidden(name, before.isHidden ? 'old' : 'new', opening)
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
  const { isHidden: isHiddenThere } = properties[other]
  const theirs = isHiddenThere ? ANY : otherValueOf(object, opening.scope.apis[other], name)
  if (theirs.kind !== 'never' && !acceptsAll(theirs)) link(opening, { to: 'property', name }, arranged(side, type!, theirs))
  // A validator still holds a value to the type of a property that is not meant to travel this way.
  if (isHiddenThere && side === senderOf(opening.scope.direction))
    link(opening, { to: 'property', name }, arranged(side, type!, varOf(object, name)!))
  const refused: Claim = { level: 'breaking', isCertain: true, hints: () => [withProperty(name, ANY)] }
  // A receiver that no longer knows a property lets it pass, and a client may miss one even if it was optional.
  const level = side === 'old' ? 'risky' : 'safe'
  const isFree = acceptsAll(theirs) && !isHiddenThere && maySend(object, name, opening.scope.apis[other])
  const takesAll = acceptsAll(plainly(type!, opening.scope.apis[side]))
  const claims = {
    [side]: theirs.kind === 'never' && type!.kind !== 'never' ? refused : { level, isAccepted: true },
    [other]: isRequired
      ? lacking(name, object)
      : isFree && !takesAll
        ? holdingAnything(name, type!)
        : { level, isUnsent: true, isAccepted: !acceptsAll(theirs) },
  }
  const state = isHiddenThere ? `${side === 'old' ? 'now' : 'no longer'} ${hiddenAs(opening)}` : side === 'old' ? 'gone' : 'new'
  const closed = claims[side] === refused ? `, and the object ${side === 'old' ? 'allows' : 'allowed'} no others` : ''
  opening.differences.push({
    kind: side === 'old' ? 'property-removed' : 'property-added',
    message: `This ${isRequired ? 'required' : 'optional'} property is ${state}${closed}.`,
    claims,
    property: name,
    ...placeOf(name, side, arranged(side, type, varOf(object, name)), opening),
  })
}

/** That an object which may have any value for a key has one that `type` refuses. */
function holdingAnything(name: string, type: Type): Claim {
  return { level: 'breaking', hints: () => [ODD, ...stringHints(type), having({}, 'dec')].map((one) => withProperty(name, one)) }
}

/** A property that `side` has for the other direction only. A validator still judges it, where the other side is free to have it. */
function compareHidden(name: string, side: Side, opening: Opening): void {
  const { types, scope } = opening
  const other = otherOf(side)
  if (!maySend(types[other], name, scope.apis[other])) return
  opening.differences.push({
    kind: side === 'old' ? 'property-removed' : 'property-added',
    message: `This ${hiddenAs(opening)} property is ${side === 'old' ? 'gone' : 'new'}, and other keys may have its name.`,
    claims: { [other]: { level: 'risky' } },
    property: name,
    ...placeOf(name, side, arranged(side, varOf(types[side], name), undefined), opening),
  })
}

function hiddenAs({ scope }: Opening): string {
  return scope.direction === 'request' ? 'read-only' : 'write-only'
}
