import { isAnnotation } from '../../../lib/ast/keywords.ts'
import { isBare } from '../../../lib/ast/queries.ts'
import { coverage, respell, type Spelling } from '../../../lib/ast/spelling.ts'
import { usualObjectType } from '../../../lib/ast/usual-spelling.ts'
import type { Adt, ObjType, Type } from '../../../lib/ast/type.ts'
import type { ReadContext } from './context.ts'
import { RawSchema } from './raw-schema.ts'
import { takeVars } from './object.ts'
import { isPlainRef } from './ref.ts'

/** `allOf` of references to objects, with at most one inline object before or after them. */
export function foldMix(raw: RawSchema, adt: Adt | undefined, cx: ReadContext): Type | undefined {
  const members = raw.allOf!
  const mix = members.filter((member) => isPlainRef(member) || (member.kind === 'param' && isBare(member)))
  const natures = mix.map((member) => (member.kind === 'ref' ? cx.namedSchemas.natureOf(member.target, cx.file) : 'typed'))
  if (mix.length === 0 || members.length > mix.length + 1 || natures.includes('other')) return undefined
  const inline = members.length > mix.length ? [members[0]!, members.at(-1)!].find((member) => !mix.includes(member)) : undefined
  const hasOwn = Boolean(raw.properties ?? raw.required ?? raw.additionalProperties)
  const own = inline && asOwnPart(inline)
  if (members.length > mix.length && (!own || hasOwn || collides(own, raw, adt))) return undefined

  const [outerTyped, innerTyped] = [raw.types !== undefined, own !== undefined && !own.untyped]
  if (!own && !hasOwn && !adt && !outerTyped && natures.every((nature) => nature === 'neutral')) return undefined
  raw.allOf = undefined
  if (hasOwn) raw.spell('own', 'beside')
  if (own) takeOwnPart(raw, own, inline === members[0])
  const untyped = !outerTyped && !innerTyped && !natures.includes('typed') ? true : undefined
  const type = raw.finish({
    kind: 'obj',
    mix,
    vars: own ? own.vars : takeVars(raw),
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
  const raw = new RawSchema()
  raw.required = member.keywords.required
  takeVars(raw)
  const keywords = raw.required ? { ...member.keywords, required: raw.required } : member.keywords
  return { kind: 'obj', untyped: true, keywords, nested: member.nested, spelling: raw.spelling }
}

const CARRIED_SPELLING = ['requiredOrder', 'implicitTags', 'bareTags', 'mapping']

function collides(own: ObjType, raw: RawSchema, adt: Adt | undefined): boolean {
  if (own.adt && (adt || raw.discriminator)) return true
  return Object.keys(own.keywords).some((key) => key in raw.keywords)
}

function takeOwnPart(raw: RawSchema, own: ObjType, first: boolean): void {
  const inner = Object.keys(own.keywords).filter(isAnnotation)
  const outer = Object.keys(raw.keywords).filter(isAnnotation)
  for (const [key, value] of Object.entries(own.keywords)) raw.addKeyword(key, value)
  raw.additionalProperties = own.nested?.additionalProperties
  if (own.spelling) raw.spelling = { ...raw.spelling, ...own.spelling }
  if (first) raw.spell('own', 'first')
  raw.spell('inner', own.adt ? ['discriminator', ...inner.toSorted()] : coverage(inner, inner.length + outer.length))
}
