// Whether no value that a sender has for one form fits another.
import type { Type } from '../../ast/type.ts'
import type { Json } from '../../json/json.ts'
import { isHidden, neededNames, typeOfItem, typesOfProperty, varOf } from '../../samples/parts.ts'
import { otherOf, type Side } from '../sides.ts'
import { ANY, formsOf, isBelow, type Kind } from './forms.ts'
import type { Scope } from './pair.ts'
import { maySend } from './sent-keys.ts'

const DEPTH = 3
const NONE = new Set<string>()

interface Manner {
  /** The sender may have keys that it does not name. */
  readonly isStrict?: boolean
  readonly depth?: number
}

/** `sent` is a form of the side `sender`, and `other` one of the other side. False says nothing. */
export function areDisjoint(sent: Type, other: Type, kind: Kind, sender: Side, scope: Scope, manner: Manner = {}): boolean {
  const { isStrict, depth = DEPTH } = manner
  const apart = (a: Type | undefined, b: Type | undefined): boolean =>
    depth > 0 && a !== undefined && b !== undefined && typesAreDisjoint(a, b, sender, scope, { isStrict, depth: depth - 1 })
  if (isBelow(sent, other, kind) || isBelow(other, sent, kind)) return true
  if (kind === 'seq')
    return [sent, other].some(({ keywords }) => Number(keywords.minItems) > 0) && apart(typeOfItem(sent, 0), typeOfItem(other, 0))
  if (kind !== 'obj') return false
  const needed = (type: Type): string[] =>
    neededNames(type, NONE).filter((name) => !isHidden(varOf(type, name) ?? ANY, scope.direction))
  const [sure, wanted] = [needed(sent), needed(other)]
  if (!isStrict && wanted.some((name) => !maySend(sent, name, scope.apis[sender]))) return true
  return [...new Set([...sure, ...wanted])].some((name) => {
    const [a, b] = [typesOfProperty(sent, name)?.[0], typesOfProperty(other, name)?.[0]]
    return a?.kind === 'never' || b?.kind === 'never' || apart(a, b)
  })
}

export function typesAreDisjoint(sent: Type, other: Type, sender: Side, scope: Scope, manner: Manner): boolean {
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
    a.forms.every((x) => b.forms.every((y) => x.kind !== y.kind || areDisjoint(x.type, y.type, x.kind, sender, scope, manner)))
  )
}
