import { withoutKeywords } from '../../../lib/ast/keywords.ts'
import { isBare, kindOfValues, simple } from '../../../lib/ast/queries.ts'
import type { Type } from '../../../lib/ast/type.ts'
import type { Json } from '../../../lib/json/json.ts'
import { jsonTypeOf, type JsonType } from '../json-types.ts'
import { foldAdt } from './adt.ts'
import type { ReadContext } from './context.ts'
import { RawSchema } from './raw-schema.ts'
import { foldMix } from './mix.ts'
import { foldObject, mayBeObject, moveVars } from './object.ts'
import { foldRef, foldWrappedRef } from './ref.ts'
import { foldUnion } from './union.ts'

/** Tries the short forms in order. Each declines unless the writer gives back exactly what it took. */
export function foldType(raw: RawSchema, cx: ReadContext, def: string | undefined): Type {
  raw.takeFlag(cx.dialect)
  if (raw.ref !== undefined) return foldRef(raw, raw.ref, takeBase(raw, cx), cx)
  if (raw.const !== undefined) return foldConst(raw, cx)
  const adt = raw.discriminator && foldAdt(raw, raw.discriminator, cx)
  const composed = raw.allOf && mayBeObject(raw) && ((adt ? undefined : foldWrappedRef(raw, cx, def)) ?? foldMix(raw, adt, cx))
  if (composed) return composed
  if (adt) return foldObject(raw, adt)
  return (raw.enum && foldEnum(raw, raw.enum, cx)) ?? foldByType(raw, cx)
}

/** Takes the `type` that stands beside a `$ref` or a `const`, with the parts that belong to it. */
function takeBase(raw: RawSchema, cx: ReadContext): Type | undefined {
  if (!raw.types && !raw.properties) return undefined
  const base = new RawSchema()
  const { types, listed, properties, required, items, additionalProperties } = raw
  Object.assign(base, { types, listed, properties, required, items, additionalProperties })
  raw.types = raw.properties = raw.required = raw.items = raw.additionalProperties = undefined
  if (types && raw.keywords.format !== undefined) base.addKeyword('format', raw.keywords.format)
  if (types) raw.keywords = withoutKeywords(raw.keywords, 'format')
  const { notNull, ...typeSpelling } = raw.spelling ?? {}
  for (const [key, value] of Object.entries(typeSpelling)) base.spell(key as keyof typeof typeSpelling, value)
  raw.spelling = notNull && { notNull }
  if (listed && (cx.dialect !== '3.0' || typeSpelling.null)) [base.nullable, raw.nullable] = [raw.nullable, false]
  return foldByType(base, cx)
}

function foldConst(raw: RawSchema, cx: ReadContext): Type {
  const value = raw.const!
  const base = takeBase(raw, cx)
  raw.const = undefined
  if (cx.dialect === '3.0') raw.spell('const', 'const')
  return raw.finish({ kind: 'const', value, base })
}

/** An enum whose values agree with its `type`, and with its nullability. Any other stays a constraint on that type. */
function foldEnum(raw: RawSchema, values: readonly Json[], cx: ReadContext): Type | undefined {
  if (cx.dialect === '3.0' && values.length === 1 && !raw.types && !raw.properties && !raw.nullable) {
    // This is how 3.0 says `const`.
    raw.enum = undefined
    return raw.finish({ kind: 'const', value: values[0]! })
  }
  const hasNull = values.includes(null)
  const natural = jsonTypeOf(kindOfValues(values))
  if (raw.types) {
    const [stated] = raw.types
    const widened = natural === 'integer' && stated === 'number'
    if (raw.types.length > 1 || raw.spelling?.type === 'double' || raw.nullable !== hasNull) return undefined
    if (stated !== natural && !widened) return undefined
    if (widened) raw.spell('enumType', 'number')
  } else {
    if (raw.properties || (cx.dialect === '3.0' && raw.nullable !== hasNull)) return undefined
    if (natural) raw.spell('enumType', 'omitted')
  }
  raw.enum = undefined
  const isNullType = cx.dialect === '3.0' && hasNull && values.length === 1
  raw.nullable = hasNull && !isNullType
  if (isNullType) return raw.finish({ kind: 'null' })
  // The writer puts null last; anywhere else, the list has to hold it.
  return raw.finish({
    kind: 'enum',
    values: hasNull && values.indexOf(null) === values.length - 1 ? values.slice(0, -1) : values,
  })
}

const SIMPLE_KINDS = { boolean: 'bool', integer: 'int', number: 'dec', string: 'str', null: 'null' } as const

function foldByType(raw: RawSchema, cx: ReadContext): Type {
  if (!raw.types) return foldUntyped(raw, cx)
  if (raw.types.length > 1) return foldTypeList(raw, raw.types, cx)
  const word = raw.types[0]!
  if (word === 'object') return foldMap(raw) ?? foldObject(raw, undefined)
  if (word === 'array') return foldSeq(raw, undefined)
  if (word === 'null' && cx.dialect === '3.0') raw.spell('null', 'list')
  return raw.finish({ kind: SIMPLE_KINDS[word] })
}

function foldUntyped(raw: RawSchema, cx: ReadContext): Type {
  if (raw.properties) return foldObject(raw, undefined)
  if (raw.oneOf || raw.anyOf) return foldUnion(raw, cx)
  if (raw.items) return foldSeq(raw, true)
  return raw.finish({ kind: 'any' })
}

function foldSeq(raw: RawSchema, untyped: true | undefined): Type {
  const item = raw.items
  raw.items = undefined
  return raw.finish(untyped ? { kind: 'seq', item, untyped } : { kind: 'seq', item })
}

function foldMap(raw: RawSchema): Type | undefined {
  const { additionalProperties: value, propertyNames: key } = raw
  if (!value || raw.properties || (isBare(value) && (value.kind === 'never' || value.spelling?.boolean))) return undefined
  raw.additionalProperties = raw.propertyNames = undefined
  return raw.finish({ kind: 'map', key, value })
}

/** `type: [string, array]` is a union, whose array member has the `items` and whose object member has the `properties`. */
function foldTypeList(raw: RawSchema, words: readonly JsonType[], cx: ReadContext): Type {
  const members = words.map((word): Type => {
    if (word !== 'object' && word !== 'array') return simple(SIMPLE_KINDS[word])
    const member = new RawSchema()
    member.types = [word]
    if (word === 'array') [member.items, raw.items] = [raw.items, undefined]
    else moveVars(raw, member)
    return member.required ? foldObject(member, undefined) : foldByType(member, cx)
  })
  raw.spell('union', 'list')
  return raw.finish({ kind: 'union', members, any: true })
}
