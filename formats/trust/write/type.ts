import { CONSTRAINTS, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { choiceOf, isBare } from '../../../lib/ast/queries.ts'
import { NESTED, type NestedKey, type NestedValue, type ObjType, type RefType, type Type } from '../../../lib/ast/type.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { isList, isMap, put, type Fields, type Json } from '../../../lib/json/json.ts'
import { Block } from '../../text/print-yaml.ts'
import { typeWord } from '../notation.ts'
import { writeKey } from '../short/names.ts'
import { referenceText, shortenType } from '../short/print-type.ts'
import { isTagDeclaredElsewhere } from '../short/tag-var.ts'
import { writeAdt } from './adt.ts'
import { asValue, blockOf, putEnding, putTarget, spellingOf, type Place, type WriteContext } from './context.ts'

const OPTIONAL: Place = { optional: true }
const ANYWHERE: Place = {}

export function writeTypeValue(type: Type, cx: WriteContext): Json {
  return asValue(writeType(type, cx), cx)
}

export function writeType(type: Type, cx: WriteContext, place = ANYWHERE, out: Fields = new Map()): Fields {
  if (cx.isShort) putShortKind(out, type, cx, place)
  else putKind(out, type, cx, place)
  if (place.optional) out.set('opt', true)
  if (type.nullable) out.set('null', true)
  putParts(out, type, cx, place)
  if (type.nested) putNested(out, type.nested, cx)
  const { format } = type.keywords
  if (type.kind === 'int') out.set('format', format ?? null)
  putEnding(out, type, VOCABULARY.type, spellingOf(type, cx))
  if (type.kind === 'int' && format === cx.defaults.intFormat) out.delete('format')
  // A variant with any other `type` than `obj` would name a def.
  if (cx.isShort && !place.parent) shortenType(out, type, cx)
  return out
}

/** `type`, or what stands in its place. */
function putKind(out: Fields, type: Type, cx: WriteContext, place: Place): void {
  if (type.kind === 'param') out.set('param', type.name)
  else if (type.kind === 'ref') putRef(place.def !== undefined && !type.args ? out.set('type', 'alias') : out, type, cx)
  else if (statesKind(type, place)) out.set('type', typeWord(type.kind))
}

/** The text of a type comes first. It is known only once the other keys are, and an empty one holds its place. */
function putShortKind(out: Fields, type: Type, cx: WriteContext, place: Place): void {
  if (type.kind === 'param') out.set('type', '').set('param', type.name)
  else if (type.kind === 'ref') putRef(out.set('type', ''), type, cx)
  else if (place.parent || (type.kind !== 'obj' && type.kind !== 'seq')) putKind(out, type, cx, place)
  else {
    if (type.kind === 'seq' || !(type.vars ?? type.mix?.length ?? type.ext ?? type.adt)) out.set('type', type.kind)
    if (type.untyped) out.set('untyped', true)
  }
}

function statesKind(type: Type, { parent }: Place): boolean {
  if (type.kind === 'obj') return !type.untyped && (!parent || parent.untyped === true)
  if (type.kind === 'seq') return !type.untyped
  // `struct` beside a constraint would read as a contradiction.
  return type.kind !== 'any' || !(type.nested ?? Object.keys(type.keywords).some((key) => Object.hasOwn(CONSTRAINTS, key)))
}

function putRef(out: Fields, ref: RefType, cx: WriteContext): Fields {
  putTarget(out, ref.target, 'defs')
  put(out, 'args', ref.args && mapValues(ref.args, (arg) => writeTypeValue(arg, cx)))
  return out
}

function putParts(out: Fields, type: Type, cx: WriteContext, place: Place): void {
  switch (type.kind) {
    case 'enum':
      return put(out, 'vals', type.values)
    case 'const':
      out.set('val', type.value)
      return put(out, 'desc', type.base && writeTypeValue(type.base, cx))
    case 'ref':
      return put(out, 'desc', type.base && writeTypeValue(type.base, cx))
    case 'seq':
      return put(out, 'item', type.item && writeTypeValue(type.item, cx))
    case 'map':
      put(out, 'key', type.key && writeTypeValue(type.key, cx))
      return put(out, 'val', writeTypeValue(type.value, cx))
    case 'union':
      put(out, 'any', type.any || undefined)
      return put(
        out,
        'of',
        type.members.map((member) => writeTypeValue(member, cx)),
      )
    case 'obj':
      return putObject(out, type, cx, place)
    default:
  }
}

function putObject(out: Fields, type: ObjType, cx: WriteContext, place: Place): void {
  const mix = place.parent ? type.mix?.slice(1) : type.mix
  put(out, 'ext', type.ext && writeExt(type.ext, cx))
  if (mix?.length)
    out.set(
      'mix',
      mix.map((member) => writeTypeValue(member, cx)),
    )
  put(
    out,
    'vars',
    cx.isShort
      ? writeShortVars(type, cx)
      : blockOf(type.vars, (member) => writeType(member.type, cx, member.optional ? OPTIONAL : ANYWHERE)),
  )
  put(out, 'adt', type.adt && writeAdt(type, type.adt, cx, place.def))
}

function writeExt(ext: RefType, cx: WriteContext): Json {
  const out = putRef(new Map(), ext, cx)
  return (cx.isShort && referenceText(ext, out.get('args'), cx)) || out
}

function writeShortVars(type: ObjType, cx: WriteContext): Block | undefined {
  if (!type.vars) return undefined
  const out = new Block()
  type.vars.forEach((member, name) => out.set(writeKey(name, member.optional), writeTypeValue(member.type, cx)))
  if (!type.adt || !isTagImplied(type, out, cx)) return out
  out.delete(writeKey(type.adt.var, false))
  return out.size > 0 ? out : undefined
}

/** Whether the first of the written `vars` is the one that a reader would add for the `adt`. */
function isTagImplied(type: ObjType, vars: Block, cx: WriteContext): boolean {
  const [key, value] = vars.entries().next().value ?? []
  // A choice with no vars and no `mix` is always an object.
  const keepsUntyped = !type.untyped || !choiceOf(type) || vars.size > 1 || type.mix !== undefined
  return key === writeKey(type.adt!.var, false) && value === 'str' && keepsUntyped && !isTagDeclaredElsewhere(type, cx.defs)
}

function putNested(out: Fields, nested: NonNullable<Type['nested']>, cx: WriteContext): void {
  for (const key of Object.keys(NESTED) as NestedKey[]) if (nested[key]) out.set(key, writeNested(key, nested[key], cx))
}

function writeNested(key: NestedKey, value: NestedValue, cx: WriteContext): Json {
  const write = (type: Type): Json => asBoolean(key, type, cx) ?? writeTypeValue(type, cx)
  if (isList(value)) return (value as readonly Type[]).map(write)
  return isMap(value) ? blockOf(value as ReadonlyMap<string, Type>, write)! : write(value as Type)
}

/** Under an OpenAPI keyword, `true` and `false` stand as they do there. */
function asBoolean(key: NestedKey, type: Type, cx: WriteContext): boolean | undefined {
  if ((type.kind !== 'any' && type.kind !== 'never') || !isBare(type)) return undefined
  const isLiteral =
    type.spelling?.boolean === 'literal' || (type.kind === 'never' && (cx.dialect !== '3.0' || key === 'additionalProperties'))
  return isLiteral ? type.kind === 'any' : undefined
}
