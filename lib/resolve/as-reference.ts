import { isBareRef, localName } from '../ast/queries.ts'
import type { RefType, Type } from '../ast/type.ts'
import type { TopLevels } from './top-levels.ts'
import { hasConditions, type Top } from './top.ts'

interface Found {
  readonly refs: RefType[]
  readonly keywords: Type['keywords'][]
  needsObject: boolean
}

/**
 * The one reference that a type comes down to, null aside: all else in it only describes the value, or is a parent of that
 * reference's target.
 */
export function asReference(type: Type, tops: TopLevels): RefType | undefined {
  if (isBareRef(type)) return type
  const found: Found = { refs: [], keywords: [], needsObject: false }
  if (!collect(type, found, tops)) return undefined
  const extendsOrIs = (ref: RefType, other: RefType): boolean => {
    const [name, otherName] = [localName(ref), localName(other)]
    if (name === undefined || otherName === undefined) return ref === other
    return name === otherName || tops.inheritance.ancestors(name).has(otherName)
  }
  const subtype = found.refs.find((ref) => found.refs.every((other) => extendsOrIs(ref, other)))
  if (!subtype || (found.needsObject && !takesOnlyObjects(tops.behind(subtype), tops))) return undefined
  return {
    kind: 'ref',
    target: subtype.target,
    keywords: Object.assign({}, ...found.keywords) as Type['keywords'],
    extra: type.extra,
  }
}

function collect(type: Type, found: Found, tops: TopLevels): boolean {
  if (isBareRef(type)) return found.refs.push(type) > 0
  const { own, inner, conjuncts } = tops.partsOf(type)
  const sides = inner ? [inner, own] : [own]
  if (sides.some((top) => (top.kind !== 'any' && top.kind !== 'obj') || top.vars?.size || hasConditions(top))) return false
  found.needsObject ||= sides.some(({ kind }) => kind === 'obj')
  const members = tops.conjunctions.halvesOf(type) ? tops.conjunctions.membersOf(type) : conjuncts
  return members.every((member) => collect(member, found, tops)) && found.keywords.push(own.keywords) > 0
}

const DEEPEST_CHOICE = 4

/** Null aside. */
export function takesOnlyObjects(top: Top, tops: TopLevels, depth = 0): boolean {
  if (top.kind !== 'any') return top.kind === 'obj' || top.kind === 'null' || top.kind === 'never'
  const holds = (member: Type): boolean => takesOnlyObjects(tops.behind(member), tops, depth + 1)
  return depth < DEEPEST_CHOICE && top.choices.some(({ members }) => members.every(holds))
}
