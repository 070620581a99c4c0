import { isAnnotation, pickKeywords } from '../../../lib/ast/keywords.ts'
import { choiceOf, isBare, isTypeList, kindOfValues, membersOf, simple } from '../../../lib/ast/queries.ts'
import { covers } from '../../../lib/ast/spelling.ts'
import { usualRef } from '../../../lib/ast/usual-spelling.ts'
import type { ConstType, EnumType, RefType, Type, UnionType } from '../../../lib/ast/type.ts'
import { fields, isList, isMap, put, type Fields, type Json } from '../../../lib/json/json.ts'
import { nullForm, wrapsType } from '../../../lib/spelling/null-form.ts'
import { HINT, jsonTypeOf, KEY_EXTENSION } from '../json-types.ts'
import { uriOf } from '../reference-uri.ts'
import { finish, putKeywords, type WriteContext } from './context.ts'
import { writeHole, writeOrigin } from './hint.ts'
import { putNested } from './nested.ts'
import { writeObject } from './object.ts'

/** https://spec.openapis.org/oas/v3.1.1#schema-object */
export function writeSchema(type: Type, cx: WriteContext): Json {
  if (type.kind === 'any' || type.kind === 'never') {
    const literal = type.spelling?.boolean === 'literal' || (type.kind === 'never' && cx.dialect !== '3.0')
    if (literal && isBare(type)) return type.kind === 'any'
  }
  const out = writeHole(type, cx) ?? (type.nullable ? writeNullable(type, cx) : writeNotNull(type, cx))
  const origin = cx.origins.size > 0 ? cx.origins.get(type) : undefined
  if (origin && !out.has(HINT)) out.set(HINT, writeOrigin(origin, cx))
  return out
}

function writeNotNull(type: Type, cx: WriteContext): Fields {
  const out = writeFields(type, cx)
  if (type.spelling?.notNull === 'stated' && cx.dialect === '3.0' && !out.has('nullable')) out.set('nullable', false)
  return finish(out, type, cx)
}

/** All of a schema but its nullability and `extra`. */
function writeFields(type: Type, cx: WriteContext): Fields {
  const out: Fields = new Map()
  if (type.kind === 'obj') writeObject(out, type, cx)
  else if (type.kind === 'ref') writeRef(out, type, cx)
  else {
    writeStructure(out, type, cx)
    putKeywords(out, type.keywords)
    putNested(out, type, cx)
    if (type.kind === 'never') out.set('not', new Map())
  }
  if (type.spelling?.type === 'list' && typeof out.get('type') === 'string') out.set('type', [out.get('type')!])
  return out
}

function writeStructure(out: Fields, type: Type, cx: WriteContext): void {
  switch (type.kind) {
    case 'enum':
      return writeEnum(out, type)
    case 'const':
      return writeConst(out, type, cx)
    case 'union':
      return writeUnion(out, type, cx)
    case 'seq':
      if (!type.untyped) out.set('type', 'array')
      return put(out, 'items', type.item && writeSchema(type.item, cx))
    case 'map':
      out.set('type', 'object')
      put(out, cx.dialect === '3.0' ? KEY_EXTENSION : 'propertyNames', type.key && writeSchema(type.key, cx))
      return put(out, 'additionalProperties', writeSchema(type.value, cx))
    case 'null':
      if (cx.dialect !== '3.0' || type.spelling?.null === 'list') return put(out, 'type', 'null')
      out.set('nullable', true)
      return put(out, 'enum', [null])
    default:
      return put(out, 'type', type.kind === 'dec' && type.spelling?.type === 'double' ? 'double' : jsonTypeOf(type.kind))
  }
}

function writeEnum(out: Fields, { values, spelling }: EnumType): void {
  const kind = kindOfValues(values)
  if (spelling?.enumType !== 'omitted')
    put(out, 'type', jsonTypeOf(kind === 'int' && spelling?.enumType === 'number' ? 'dec' : kind))
  out.set('enum', values)
}

function writeConst(out: Fields, type: ConstType, cx: WriteContext): void {
  putBase(out, type.base, cx)
  if (cx.dialect === '3.0' && type.spelling?.const !== 'const') out.set('enum', [type.value])
  else out.set('const', type.value)
}

function putBase(out: Fields, base: Type | undefined, cx: WriteContext): void {
  const schema = base && writeSchema(base, cx)
  if (isMap(schema)) for (const [key, value] of schema) out.set(key, value)
}

function writeUnion(out: Fields, type: UnionType, cx: WriteContext): void {
  if (!isTypeList(type))
    return put(
      out,
      choiceOf(type)!,
      type.members.map((member) => writeSchema(member, cx)),
    )
  out.set(
    'type',
    type.members.map((member) => jsonTypeOf(member.kind)!),
  )
  for (const member of type.members) {
    if (member.kind !== 'null') for (const [key, value] of writeFields(member, cx)) if (key !== 'type') out.set(key, value)
  }
}

function writeRef(out: Fields, type: RefType, cx: WriteContext): void {
  const uri = uriOf(type.target, 'defs', type.spelling)
  const form = type.spelling?.ref ?? usualRef(type, cx.dialect)
  const annotations = form === 'member' ? fields(pickKeywords(type.keywords, isAnnotation)) : undefined
  if (form === 'siblings') out.set('$ref', uri)
  else out.set(form === 'member' ? 'allOf' : form, [fields({ $ref: uri }), ...(annotations?.size ? [annotations] : [])])
  if (type.base) putBase(out, type.base, cx)
  putKeywords(out, annotations ? pickKeywords(type.keywords, (key) => !annotations.has(key)) : type.keywords)
  putNested(out, type, cx)
}

function writeNullable(type: Type, cx: WriteContext): Fields {
  const form = nullForm(type, cx.dialect)
  if (type.kind === 'null') return writeNotNull(type, cx)
  const choice = choiceOf(type)
  const join = (list: readonly Json[], item: Json, among = false): Json[] =>
    list.toSpliced(nullIndex(type, list.length, among), 0, item)
  if (wrapsType(form, type)) return wrapInUnion(type, form, join, cx)
  const out = writeFields(type, cx)
  if (form === 'nullable') out.set('nullable', true)
  if (form === 'list') out.set('type', [...new Set(choice ? ['object', 'null'] : join(typeWords(out), 'null'))])
  if (choice && form !== 'nullable') out.set(choice, join(out.get(choice) as Json[], writeSchema(simple('null'), cx), true))
  const values = type.kind === 'enum' || type.kind === 'const' ? out.get('enum') : undefined
  if (isList(values) && !values.includes(null) && !out.has('const')) out.set('enum', [...values, null])
  return finish(out, type, cx)
}

function typeWords(out: Fields): readonly Json[] {
  const type = out.get('type')!
  return isList(type) ? type : [type]
}

/** Among the variants of an ADT, null may stand after the ones with certain tags. */
function nullIndex(type: Type, length: number, isAmongMembers: boolean): number {
  const at = type.spelling?.nullAt
  if (typeof at !== 'object' || !isAmongMembers || type.kind !== 'obj') return at === 'first' ? 0 : length
  return membersOf(type.adt!).findLastIndex(({ tags }) => tags.some((tag) => at.includes(tag))) + 1
}

/** What describes the value stands outside the union, and what restricts it inside. */
function wrapInUnion(type: Type, keyword: string, join: (list: Json[], item: Json) => Json[], cx: WriteContext): Fields {
  const isOuter = (key: string): boolean => isAnnotation(key) && !covers(type.spelling?.nullInner, key)
  const member = { ...type, nullable: undefined, keywords: pickKeywords(type.keywords, (key) => !isOuter(key)) }
  const out = fields({ [keyword]: join([writeSchema(member, cx)], fields({ type: 'null' })) })
  putKeywords(out, pickKeywords(type.keywords, isOuter))
  return finish(out, { ...type, extra: undefined }, cx)
}
