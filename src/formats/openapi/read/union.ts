import { isAnnotation } from '../../../lib/ast/keywords.ts'
import { choiceOf, isBare } from '../../../lib/ast/queries.ts'
import { coverage, respell, usualNull } from '../../../lib/ast/spelling.ts'
import type { Type } from '../../../lib/ast/type.ts'
import type { ReadContext } from './context.ts'
import type { Draft } from './draft.ts'
import { isHole } from './ref.ts'

export interface Alternatives {
  readonly keyword: 'oneOf' | 'anyOf'
  /** Without the null member, where that can become `'null': true`. */
  readonly members: readonly Type[]
  readonly nullAt?: 'first' | 'last'
}

export function alternativesOf(draft: Draft, cx: ReadContext): Alternatives | undefined {
  const keyword = draft.oneOf ? 'oneOf' : 'anyOf'
  const members = draft[keyword]
  if (!members) return undefined
  const admitsNull = cx.dialect !== '3.0' && !draft.types && !draft.properties && !draft.allOf && !draft.enum && members.length > 1
  if (admitsNull && isNullMember(members.at(-1)!)) return { keyword, members: members.slice(0, -1), nullAt: 'last' }
  if (admitsNull && isNullMember(members[0]!)) return { keyword, members: members.slice(1), nullAt: 'first' }
  return { keyword, members }
}

function isNullMember(type: Type): boolean {
  return type.kind === 'null' && isBare(type) && !type.spelling
}

export function takeAlternatives(draft: Draft, { keyword, nullAt }: Alternatives): void {
  draft[keyword] = undefined
  if (nullAt) draft.nullable = true
  if (nullAt === 'first') draft.spell('nullAt', 'first')
}

export function foldUnion(draft: Draft, cx: ReadContext): Type {
  const alternatives = alternativesOf(draft, cx)!
  const { keyword, members, nullAt } = alternatives
  const any = keyword === 'anyOf' || undefined
  if (!nullAt || members.length > 1) {
    takeAlternatives(draft, alternatives)
    return draft.finish({ kind: 'union', members, any })
  }
  const written = draft[keyword]!
  draft[keyword] = undefined
  return foldNullable(draft, alternatives, cx) ?? draft.finish({ kind: 'union', members: written, any })
}

/** A union of one type with null is that type, nullable. */
function foldNullable(draft: Draft, { keyword, members, nullAt }: Alternatives, cx: ReadContext): Type | undefined {
  const member = members[0]!
  if (member.nullable || member.kind === 'null' || choiceOf(member) === keyword || member.spelling?.boolean) return undefined
  if (isHole(member, cx) || (member.kind === 'obj' && member.ext) || !draft.onlyAnnotates()) return undefined
  const [inner, outer] = [Object.keys(member.keywords).filter(isAnnotation), Object.keys(draft.keywords)]
  if (inner.some((key) => outer.includes(key))) return undefined
  const type = { ...member, nullable: true, keywords: { ...member.keywords, ...draft.keywords } }
  let spelling = respell(member.spelling, 'null', keyword === usualNull(type, cx.dialect) ? undefined : keyword)
  spelling = respell(spelling, 'nullAt', nullAt === 'first' ? nullAt : undefined)
  spelling = respell(spelling, 'nullInner', coverage(inner, inner.length + outer.length))
  return { ...type, spelling }
}
