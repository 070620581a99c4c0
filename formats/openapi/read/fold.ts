import { withoutKeywords } from '../../../lib/ast/keywords.ts'
import { isBare, kindOfValues, simple } from '../../../lib/ast/queries.ts'
import type { Type } from '../../../lib/ast/type.ts'
import type { Json } from '../../../lib/json/json.ts'
import { jsonTypeOf, type JsonType } from '../json-types.ts'
import { foldAdt } from './adt.ts'
import type { ReadContext } from './context.ts'
import { Draft } from './draft.ts'
import { foldMix } from './mix.ts'
import { foldObject, mayBeObject, moveVars } from './object.ts'
import { foldRef, foldWrappedRef } from './ref.ts'
import { foldUnion } from './union.ts'

/** Tries the short forms in order. Each declines unless the writer gives back exactly what it took. */
export function foldType(draft: Draft, cx: ReadContext, def: string | undefined): Type {
  draft.takeFlag(cx.dialect)
  if (draft.ref !== undefined) return foldRef(draft, draft.ref, takeBase(draft, cx), cx)
  if (draft.const !== undefined) return foldConst(draft, cx)
  const adt = draft.discriminator && foldAdt(draft, draft.discriminator, cx)
  const composed =
    draft.allOf && mayBeObject(draft) && ((adt ? undefined : foldWrappedRef(draft, cx, def)) ?? foldMix(draft, adt, cx))
  if (composed) return composed
  if (adt) return foldObject(draft, adt)
  return (draft.enum && foldEnum(draft, draft.enum, cx)) ?? foldByType(draft, cx)
}

/** Takes the `type` that stands beside a `$ref` or a `const`, with the parts that belong to it. */
function takeBase(draft: Draft, cx: ReadContext): Type | undefined {
  if (!draft.types && !draft.properties) return undefined
  const base = new Draft()
  const { types, listed, properties, required, items, additionalProperties } = draft
  Object.assign(base, { types, listed, properties, required, items, additionalProperties })
  draft.types = draft.properties = draft.required = draft.items = draft.additionalProperties = undefined
  if (types && draft.keywords.format !== undefined) base.addKeyword('format', draft.keywords.format)
  if (types) draft.keywords = withoutKeywords(draft.keywords, 'format')
  const { notNull, ...typeSpelling } = draft.spelling ?? {}
  for (const [key, value] of Object.entries(typeSpelling)) base.spell(key as keyof typeof typeSpelling, value)
  draft.spelling = notNull && { notNull }
  if (listed && (cx.dialect !== '3.0' || typeSpelling.null)) [base.nullable, draft.nullable] = [draft.nullable, false]
  return foldByType(base, cx)
}

function foldConst(draft: Draft, cx: ReadContext): Type {
  const value = draft.const!
  const base = takeBase(draft, cx)
  draft.const = undefined
  if (cx.dialect === '3.0') draft.spell('const', 'const')
  return draft.finish({ kind: 'const', value, base })
}

/** An enum whose values agree with its `type`, and with its nullability. Any other stays a constraint on that type. */
function foldEnum(draft: Draft, values: readonly Json[], cx: ReadContext): Type | undefined {
  if (cx.dialect === '3.0' && values.length === 1 && !draft.types && !draft.properties && !draft.nullable) {
    // This is how 3.0 says `const`.
    draft.enum = undefined
    return draft.finish({ kind: 'const', value: values[0]! })
  }
  const hasNull = values.includes(null)
  const natural = jsonTypeOf(kindOfValues(values))
  if (draft.types) {
    const [stated] = draft.types
    const widened = natural === 'integer' && stated === 'number'
    if (draft.types.length > 1 || draft.spelling?.type === 'double' || draft.nullable !== hasNull) return undefined
    if (stated !== natural && !widened) return undefined
    if (widened) draft.spell('enumType', 'number')
  } else {
    if (draft.properties || (cx.dialect === '3.0' && draft.nullable !== hasNull)) return undefined
    if (natural) draft.spell('enumType', 'omitted')
  }
  draft.enum = undefined
  const isNullType = cx.dialect === '3.0' && hasNull && values.length === 1
  draft.nullable = hasNull && !isNullType
  if (isNullType) return draft.finish({ kind: 'null' })
  // The writer puts null last; anywhere else, the list has to hold it.
  return draft.finish({
    kind: 'enum',
    values: hasNull && values.indexOf(null) === values.length - 1 ? values.slice(0, -1) : values,
  })
}

const SIMPLE_KINDS = { boolean: 'bool', integer: 'int', number: 'dec', string: 'str', null: 'null' } as const

function foldByType(draft: Draft, cx: ReadContext): Type {
  if (!draft.types) return foldUntyped(draft, cx)
  if (draft.types.length > 1) return foldTypeList(draft, draft.types, cx)
  const word = draft.types[0]!
  if (word === 'object') return foldMap(draft) ?? foldObject(draft, undefined)
  if (word === 'array') return foldSeq(draft, undefined)
  if (word === 'null' && cx.dialect === '3.0') draft.spell('null', 'list')
  return draft.finish({ kind: SIMPLE_KINDS[word] })
}

function foldUntyped(draft: Draft, cx: ReadContext): Type {
  if (draft.properties) return foldObject(draft, undefined)
  if (draft.oneOf || draft.anyOf) return foldUnion(draft, cx)
  if (draft.items) return foldSeq(draft, true)
  return draft.finish({ kind: 'any' })
}

function foldSeq(draft: Draft, untyped: true | undefined): Type {
  const item = draft.items
  draft.items = undefined
  return draft.finish(untyped ? { kind: 'seq', item, untyped } : { kind: 'seq', item })
}

function foldMap(draft: Draft): Type | undefined {
  const { additionalProperties: value, propertyNames: key } = draft
  if (!value || draft.properties || (isBare(value) && (value.kind === 'never' || value.spelling?.boolean))) return undefined
  draft.additionalProperties = draft.propertyNames = undefined
  return draft.finish({ kind: 'map', key, value })
}

/** `type: [string, array]` is a union, whose array member has the `items` and whose object member has the `properties`. */
function foldTypeList(draft: Draft, words: readonly JsonType[], cx: ReadContext): Type {
  const members = words.map((word): Type => {
    if (word !== 'object' && word !== 'array') return simple(SIMPLE_KINDS[word])
    const member = new Draft()
    member.types = [word]
    if (word === 'array') [member.items, draft.items] = [draft.items, undefined]
    else moveVars(draft, member)
    return member.required ? foldObject(member, undefined) : foldByType(member, cx)
  })
  draft.spell('union', 'list')
  return draft.finish({ kind: 'union', members, any: true })
}
