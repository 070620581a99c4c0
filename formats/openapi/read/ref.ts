import { isAnnotation, NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import { isBare } from '../../../lib/ast/queries.ts'
import { respell, type Spelling } from '../../../lib/ast/spelling.ts'
import { usualRef } from '../../../lib/ast/usual-spelling.ts'
import type { RefType, Type } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { instanceAt } from './application.ts'
import { readTarget, type ReadContext } from './context.ts'
import type { RawSchema } from './raw-schema.ts'

/** What a URI stands for: the application that an instance was made for, or else a def or a place. */
export function readRef(uri: string, cx: ReadContext): RefType {
  const instance = instanceAt(uri, cx)
  if (instance) return instance
  const { target, spelling } = readTarget(uri, 'defs', cx)
  return spelling ? { kind: 'ref', target, keywords: NO_KEYWORDS, spelling } : { kind: 'ref', target, keywords: NO_KEYWORDS }
}

export function foldRef(raw: RawSchema, uri: string, base: Type | undefined, cx: ReadContext): Type {
  return finishRef(raw, base ? { ...readRef(uri, cx), base } : readRef(uri, cx), 'siblings', cx)
}

export function finishRef(raw: RawSchema, ref: RefType, form: NonNullable<Spelling['ref']>, cx: ReadContext): Type {
  raw.spell('pointer', ref.spelling?.pointer)
  const type = raw.finish({ ...ref })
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
export function foldWrappedRef(raw: RawSchema, cx: ReadContext, def: string | undefined): Type | undefined {
  const [ref, member, ...others] = raw.allOf!
  if (!isPlainRef(ref) || isHole(ref, cx) || others.length > 0 || raw.types || raw.properties) return undefined
  if (def !== undefined && cx.namedSchemas.isVariant(def, ref.target, cx.file)) return undefined
  if (member ? !onlyAnnotates(member) || Object.keys(raw.keywords).some(isAnnotation) : isMix(raw, ref, cx)) return undefined
  for (const [key, value] of Object.entries(member?.keywords ?? {})) raw.addKeyword(key, value)
  raw.allOf = undefined
  return finishRef(raw, ref, member ? 'member' : 'allOf', cx)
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
function isMix(raw: RawSchema, ref: RefType, cx: ReadContext): boolean {
  if (cx.dialect === '3.0' && (raw.nullable || raw.nested || !isEmpty(raw.keywords))) return false
  return ref.target.name !== undefined && ['typed', 'untyped'].includes(cx.namedSchemas.natureOf(ref.target, cx.file))
}
