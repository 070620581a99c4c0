// Whether no value that a sender has for one form fits another.
import type { Type } from '../../ast/type.ts'
import { isNumeric, type Json } from '../../json/json.ts'
import { isHidden, namesOf, neededNames, restOf, typeOfItem, typesOfProperty, varOf } from '../../samples/parts.ts'
import { otherOf, type Side } from '../sides.ts'
import { formsOf, type Kind } from './forms.ts'
import type { Scope } from './pair.ts'

const DEPTH = 3
const NONE = new Set<string>()

/** `sent` is of the side `sender`, and `other` of the other side. False says nothing. */
export function areDisjoint(sent: Type, other: Type, kind: Kind, sender: Side, scope: Scope, depth = DEPTH): boolean {
  const apart = (a: Type | undefined, b: Type | undefined): boolean =>
    depth > 0 && a !== undefined && b !== undefined && typesAreDisjoint(a, b, sender, scope, depth - 1)
  if (kind === 'dec') return missEachOther(sent, other, 'minimum', 'maximum')
  if (kind === 'str') return missEachOther(sent, other, 'minLength', 'maxLength')
  if (kind === 'seq') {
    const hasItem = [sent, other].some(({ keywords }) => Number(keywords.minItems) > 0)
    return missEachOther(sent, other, 'minItems', 'maxItems') || (hasItem && apart(typeOfItem(sent, 0), typeOfItem(other, 0)))
  }
  const needed = (type: Type): string[] =>
    neededNames(type, NONE).filter((name) => !isHidden(varOf(type, name) ?? type, scope.direction))
  const [sure, wanted] = [needed(sent), needed(other)]
  if (hasOnlyProperties(sent) && wanted.some((name) => !varOf(sent, name) && !sure.includes(name))) return true
  return [...sure, ...wanted].some((name) => {
    const [a, b] = [typesOfProperty(sent, name)?.[0], typesOfProperty(other, name)?.[0]]
    return a?.kind === 'never' || b?.kind === 'never' || apart(a, b)
  })
}

/** Whether a sender has no keys but the properties that the object names. It may have any if the object names none. */
export function hasOnlyProperties(type: Type): boolean {
  const rest = restOf(type)
  if (type.nested?.patternProperties?.size) return false
  return rest?.kind === 'never' || ((rest?.kind ?? 'any') === 'any' && !namesOf(type)[Symbol.iterator]().next().done)
}

function typesAreDisjoint(sent: Type, other: Type, sender: Side, scope: Scope, depth: number): boolean {
  const receiver = otherOf(sender)
  const [a, b] = [formsOf(sent, scope.apis[sender]), formsOf(other, scope.apis[receiver])]
  if (a.unknown.length > 0 || b.unknown.length > 0) return false
  const refuses =
    (side: Side, type: Type) =>
    (value: Json): boolean =>
      scope.validators[side].accepts(type, value) === false
  return (
    a.values.every(refuses(receiver, other)) &&
    b.values.every(refuses(sender, sent)) &&
    a.forms.every((x) => b.forms.every((y) => x.kind !== y.kind || areDisjoint(x.type, y.type, x.kind, sender, scope, depth)))
  )
}

function missEachOther(a: Type, b: Type, least: keyof Type['keywords'], most: keyof Type['keywords']): boolean {
  const isBelow = (low: Type, high: Type): boolean => {
    const [top, bottom] = [low.keywords[most], high.keywords[least]]
    return isNumeric(top) && isNumeric(bottom) && Number(top) < Number(bottom)
  }
  return isBelow(a, b) || isBelow(b, a)
}
