import { isAnnotation, NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import { isBare } from '../../../lib/ast/queries.ts'
import { respell, type Spelling } from '../../../lib/ast/spelling.ts'
import { usualRef } from '../../../lib/ast/usual-spelling.ts'
import type { RefType, Type } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { instanceAt } from './application.ts'
import { readTarget, type ReadContext } from './context.ts'
import type { Draft } from './draft.ts'

/** What a URI stands for: the application that an instance was made for, or else a def or a place. */
export function readRef(uri: string, cx: ReadContext): RefType {
  const instance = instanceAt(uri, cx)
  if (instance) return instance
  const { target, spelling } = readTarget(uri, 'defs', cx)
  return spelling ? { kind: 'ref', target, keywords: NO_KEYWORDS, spelling } : { kind: 'ref', target, keywords: NO_KEYWORDS }
}

export function foldRef(draft: Draft, uri: string, base: Type | undefined, cx: ReadContext): Type {
  return finishRef(draft, base ? { ...readRef(uri, cx), base } : readRef(uri, cx), 'siblings', cx)
}

export function finishRef(draft: Draft, ref: RefType, form: NonNullable<Spelling['ref']>, cx: ReadContext): Type {
  draft.spell('pointer', ref.spelling?.pointer)
  const type = draft.finish({ ...ref })
  return form === usualRef(type, cx.dialect) ? type : { ...type, spelling: respell(type.spelling, 'ref', form) }
}

/** A reference and nothing else, in the form that `mix` and `adt` write. */
export function isPlainRef(type: Type | undefined): type is RefType {
  return type?.kind === 'ref' && isBare(type) && type.spelling?.ref === undefined && type.spelling?.notNull === undefined
}

/** A parameter or an application inside a hint. The writer gives these no wrapper, so no fold may remove one. */
export function isHole(type: Type, cx: ReadContext): boolean {
  return type.kind === 'param' || (cx.within !== undefined && type.kind === 'ref' && type.args !== undefined)
}

/** `allOf: [{$ref}]` and `allOf: [{$ref}, {description}]` are the ways to put keywords on a reference in 3.0. */
export function foldWrappedRef(draft: Draft, cx: ReadContext, def: string | undefined): Type | undefined {
  const [ref, member, ...others] = draft.allOf!
  if (!isPlainRef(ref) || isHole(ref, cx) || others.length > 0 || draft.types || draft.properties) return undefined
  if (def !== undefined && cx.lineage.isVariant(def, ref.target, cx.file)) return undefined
  if (member ? !onlyAnnotates(member) || Object.keys(draft.keywords).some(isAnnotation) : isMix(draft, ref, cx)) return undefined
  for (const [key, value] of Object.entries(member?.keywords ?? {})) draft.addKeyword(key, value)
  draft.allOf = undefined
  return finishRef(draft, ref, member ? 'member' : 'allOf', cx)
}

function onlyAnnotates({ kind, keywords, nullable, nested, extra, spelling }: Type): boolean {
  return (
    kind === 'any' &&
    !nullable &&
    !nested &&
    !extra &&
    !spelling &&
    !isEmpty(keywords) &&
    Object.keys(keywords).every(isAnnotation)
  )
}

/** Whether `allOf` with this one reference is what the writer makes of a `mix`. */
function isMix(draft: Draft, ref: RefType, cx: ReadContext): boolean {
  if (cx.dialect === '3.0' && (draft.nullable || draft.nested || !isEmpty(draft.keywords))) return false
  return ref.target.name !== undefined && ['typed', 'untyped'].includes(cx.lineage.natureOf(ref.target, cx.file))
}
