import { isAnnotation } from '../../../lib/ast/keywords.ts'
import { isBare } from '../../../lib/ast/queries.ts'
import { coverage, respell, type Spelling } from '../../../lib/ast/spelling.ts'
import { usualObjectType } from '../../../lib/ast/usual-spelling.ts'
import type { Adt, ObjType, Type } from '../../../lib/ast/type.ts'
import type { ReadContext } from './context.ts'
import { Draft } from './draft.ts'
import { takeVars } from './object.ts'
import { isPlainRef } from './ref.ts'

/** `allOf` of references to objects, with at most one inline object before or after them. */
export function foldMix(draft: Draft, adt: Adt | undefined, cx: ReadContext): Type | undefined {
  const members = draft.allOf!
  const mix = members.filter((member) => isPlainRef(member) || (member.kind === 'param' && isBare(member)))
  const natures = mix.map((member) => (member.kind === 'ref' ? cx.lineage.natureOf(member.target, cx.file) : 'typed'))
  if (mix.length === 0 || members.length > mix.length + 1 || natures.includes('other')) return undefined
  const inline = members.length > mix.length ? [members[0]!, members.at(-1)!].find((member) => !mix.includes(member)) : undefined
  const hasOwn = Boolean(draft.properties ?? draft.required ?? draft.additionalProperties)
  const own = inline && asOwnPart(inline)
  if (members.length > mix.length && (!own || hasOwn || collides(own, draft, adt))) return undefined

  const [outerTyped, innerTyped] = [draft.types !== undefined, own !== undefined && !own.untyped]
  if (!own && !hasOwn && !adt && !outerTyped && natures.every((nature) => nature === 'neutral')) return undefined
  draft.allOf = undefined
  if (hasOwn) draft.spell('own', 'beside')
  if (own) takeOwnPart(draft, own, inline === members[0])
  const untyped = !outerTyped && !innerTyped && !natures.includes('typed') ? true : undefined
  const type = draft.finish({
    kind: 'obj',
    mix,
    vars: own ? own.vars : takeVars(draft),
    adt: adt ?? own?.adt,
    untyped,
  }) as ObjType
  const where = objectTypeOf(outerTyped, innerTyped)
  return untyped || where === usualObjectType(type, cx.dialect)
    ? type
    : { ...type, spelling: respell(type.spelling, 'objectType', where) }
}

function objectTypeOf(outer: boolean, inner: boolean): Spelling['objectType'] {
  if (outer) return inner ? 'both' : 'outer'
  return inner ? 'inner' : 'omitted'
}

/** The inline member as an object, if it has only what the writer would put there. */
function asOwnPart(member: Type): ObjType | undefined {
  const fits =
    !member.nullable &&
    !member.extra &&
    Object.keys(member.keywords).every((key) => key === 'required' || isAnnotation(key)) &&
    Object.keys(member.nested ?? {}).every((key) => key === 'additionalProperties') &&
    Object.keys(member.spelling ?? {}).every((key) => CARRIED_SPELLING.includes(key))
  if (!fits) return undefined
  if (member.kind === 'obj') return member.mix || member.ext || (member.adt && member.adt.choice !== 'open') ? undefined : member
  if (member.kind !== 'any' || isBare(member)) return undefined
  const draft = new Draft()
  draft.required = member.keywords.required
  takeVars(draft)
  const keywords = draft.required ? { ...member.keywords, required: draft.required } : member.keywords
  return { kind: 'obj', untyped: true, keywords, nested: member.nested, spelling: draft.spelling }
}

const CARRIED_SPELLING = ['requiredOrder', 'implicitTags', 'bareTags', 'mapping']

function collides(own: ObjType, draft: Draft, adt: Adt | undefined): boolean {
  if (own.adt && (adt || draft.discriminator)) return true
  return Object.keys(own.keywords).some((key) => key in draft.keywords)
}

function takeOwnPart(draft: Draft, own: ObjType, first: boolean): void {
  const inner = Object.keys(own.keywords).filter(isAnnotation)
  const outer = Object.keys(draft.keywords).filter(isAnnotation)
  for (const [key, value] of Object.entries(own.keywords)) draft.addKeyword(key, value)
  draft.additionalProperties = own.nested?.additionalProperties
  if (own.spelling) draft.spelling = { ...draft.spelling, ...own.spelling }
  if (first) draft.spell('own', 'first')
  draft.spell('inner', own.adt ? ['discriminator', ...inner.toSorted()] : coverage(inner, inner.length + outer.length))
}
