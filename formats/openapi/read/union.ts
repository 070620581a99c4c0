import { isAnnotation } from '../../../lib/ast/keywords.ts'
import { choiceOf, isBare } from '../../../lib/ast/queries.ts'
import { coverage, respell } from '../../../lib/ast/spelling.ts'
import { usualNull } from '../../../lib/ast/usual-spelling.ts'
import type { Type } from '../../../lib/ast/type.ts'
import type { ReadContext } from './context.ts'
import type { RawSchema } from './raw-schema.ts'
import { finishRef, isHole, isPlainRef } from './ref.ts'

export interface Alternatives {
  readonly keyword: 'oneOf' | 'anyOf'
  /** Without the null member, where that can become `'null': true`. */
  readonly members: readonly Type[]
  /** Where the null member stood. */
  readonly nullIndex?: number
}

/** `isAdt` lets null stand anywhere, and beside properties: an ADT has names to say its place by. */
export function alternativesOf(raw: RawSchema, cx: ReadContext, isAdt = false): Alternatives | undefined {
  const keyword = raw.oneOf ? 'oneOf' : 'anyOf'
  const members = raw[keyword]
  if (!members) return undefined
  const passesType = isAdt ? !raw.types || (raw.nullable && !raw.spelling?.nullAt) : !raw.types && !raw.properties
  const nullIndex = members.findLastIndex(isNullMember)
  const isPlaced = nullIndex === 0 || nullIndex === members.length - 1 || (isAdt && nullIndex > 0)
  // 3.0 has its own way to say that a union is nullable, and only an ADT is worth a note on the other.
  const hasNullMember = cx.dialect !== '3.0' || (isAdt && !raw.types && !raw.nullable && !raw.spelling?.notNull)
  const admitsNull = hasNullMember && passesType && !raw.allOf && !raw.enum && members.length > 1
  return admitsNull && isPlaced ? { keyword, members: members.toSpliced(nullIndex, 1), nullIndex } : { keyword, members }
}

function isNullMember(type: Type): boolean {
  return type.kind === 'null' && isBare(type) && !type.spelling
}

export function takeAlternatives(raw: RawSchema, { keyword, nullIndex }: Alternatives): void {
  raw[keyword] = undefined
  if (nullIndex !== undefined) raw.nullable = true
  if (nullIndex === 0) raw.spell('nullAt', 'first')
}

export function foldUnion(raw: RawSchema, cx: ReadContext): Type {
  const alternatives = alternativesOf(raw, cx)!
  const { keyword, members, nullIndex } = alternatives
  const [only] = members
  if (raw[keyword]!.length === 1 && isPlainRef(only) && !isHole(only, cx) && !raw.discriminator) {
    raw[keyword] = undefined
    return finishRef(raw, only, keyword, cx)
  }
  const any = keyword === 'anyOf' || undefined
  if (nullIndex === undefined || members.length > 1) {
    takeAlternatives(raw, alternatives)
    return raw.finish({ kind: 'union', members, any })
  }
  const written = raw[keyword]!
  raw[keyword] = undefined
  return foldNullable(raw, alternatives, cx) ?? raw.finish({ kind: 'union', members: written, any })
}

/** A union of one type with null is that type, nullable. */
function foldNullable(raw: RawSchema, { keyword, members, nullIndex }: Alternatives, cx: ReadContext): Type | undefined {
  const member = members[0]!
  if (member.nullable || member.kind === 'null' || choiceOf(member) === keyword || member.spelling?.boolean) return undefined
  if (isHole(member, cx) || (member.kind === 'obj' && member.ext) || !raw.onlyAnnotates()) return undefined
  const [inner, outer] = [Object.keys(member.keywords).filter(isAnnotation), Object.keys(raw.keywords)]
  if (inner.some((key) => outer.includes(key))) return undefined
  const type = { ...member, nullable: true, keywords: { ...member.keywords, ...raw.keywords } }
  let spelling = respell(member.spelling, 'null', keyword === usualNull(type, cx.dialect) ? undefined : keyword)
  spelling = respell(spelling, 'nullAt', nullIndex === 0 ? 'first' : undefined)
  spelling = respell(spelling, 'nullInner', coverage(inner, inner.length + outer.length))
  return { ...type, spelling }
}
