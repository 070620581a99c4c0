import { NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import { simple } from '../../../lib/ast/queries.ts'
import { NESTED, type NestedKey, type NestedValue, type Type } from '../../../lib/ast/type.ts'
import { isList, isMap, isString, isStringList, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { HINT, isJsonType, isSchema, KEY_EXTENSION } from '../json-types.ts'
import { traced, type ReadContext } from './context.ts'
import { RawSchema } from './raw-schema.ts'
import { foldType } from './fold.ts'
import { readHinted } from './hinted-schema.ts'

/** https://spec.openapis.org/oas/v3.1.1#schema-object */
export function readSchema(source: JsonMap | boolean, cx: ReadContext, def?: string): Type {
  if (typeof source === 'boolean') return readBoolean(source, cx)
  const hint = cx.hints?.on(source)
  const raw = rawSchemaOf(source, cx)
  const type = hint ? readHinted(raw, hint, cx, def) : foldType(raw, cx, def)
  if (cx.trace && (type.kind === 'ref' || type.kind === 'const') && type.base) traced(type.base, source, cx)
  return traced(type, source, cx)
}

function readBoolean(accepts: boolean, cx: ReadContext): Type {
  if (!accepts && cx.dialect !== '3.0') return simple('never')
  return { kind: accepts ? 'any' : 'never', keywords: NO_KEYWORDS, spelling: { boolean: 'literal' } }
}

function rawSchemaOf(source: JsonMap, cx: ReadContext): RawSchema {
  const raw = new RawSchema()
  source.forEach((value, key) => {
    if (readPlain(raw, key, value)) return
    if (Object.hasOwn(NESTED, key)) readNested(raw, key as NestedKey, value, cx)
    else if (key === KEY_EXTENSION && holdsMapKey(source, cx)) raw.propertyNames = readSchema(value as JsonMap, cx)
    else if (key !== HINT || !cx.hints?.isHint(source)) raw.add(key, value)
  })
  if (raw.listed && raw.nullable && cx.dialect === '3.0') raw.spell('null', 'list')
  return raw
}

/** Whether a 3.0 schema is just what a `map` with a `key` is written as. */
function holdsMapKey(source: JsonMap, cx: ReadContext): boolean {
  const isMapType =
    source.get('type') === 'object' && isMap(source.get('additionalProperties')) && isMap(source.get(KEY_EXTENSION))
  const others = ['properties', '$ref', 'const', 'allOf', 'discriminator']
  return cx.dialect === '3.0' && isMapType && !others.some((key) => source.has(key))
}

/** Takes the keywords that folds look at and that hold no schema, if they are well-formed. */
function readPlain(raw: RawSchema, key: string, value: Json): boolean {
  switch (key) {
    case 'type':
      return readTypeWords(raw, value)
    case '$ref':
      if (isString(value)) raw.ref = value
      return isString(value)
    case 'nullable':
      if (typeof value === 'boolean') raw.flag = value
      return typeof value === 'boolean'
    case 'enum':
      if (isList(value)) raw.enum = value
      return isList(value)
    case 'required':
      if (isStringList(value)) raw.required = value
      return raw.required !== undefined
    case 'discriminator':
      if (isMap(value)) raw.discriminator = value
      return isMap(value)
    case 'const':
      raw.const = value
      return true
    default:
      return false
  }
}

function readTypeWords(raw: RawSchema, value: Json): boolean {
  if (isJsonType(value)) raw.types = [value]
  else if (value === 'double') {
    raw.types = ['number']
    raw.spell('type', 'double')
  } else if (isList(value) && value.length > 0 && value.every(isJsonType) && new Set(value).size === value.length) {
    raw.listed = true
    raw.nullable = value.length > 1 && (value[0] === 'null' || value.at(-1) === 'null')
    raw.types = raw.nullable ? value.filter((word) => word !== 'null') : value
    if (value.length === 1) raw.spell('type', 'list')
    if (raw.nullable && value[0] === 'null') raw.spell('nullAt', 'first')
  }
  return raw.types !== undefined
}

function readNested(raw: RawSchema, key: NestedKey, value: Json, cx: ReadContext): void {
  const nested = key === 'additionalProperties' && value === false ? simple('never') : nestedValue(raw, key, value, cx)
  switch (key) {
    case 'properties':
      raw.properties = nested as RawSchema['properties']
      break
    case 'items':
    case 'additionalProperties':
      raw[key] = nested as Type | undefined
      break
    case 'allOf':
    case 'oneOf':
    case 'anyOf':
      raw[key] = nested as RawSchema['allOf']
      break
    default:
      if (key === 'propertyNames' && cx.dialect !== '3.0') raw.propertyNames = nested as Type | undefined
      else raw.nest(key, nested)
  }
}

function nestedValue(raw: RawSchema, key: NestedKey, value: Json, cx: ReadContext): NestedValue | undefined {
  if (NESTED[key] === 'map') return raw.entries(key, value, (entry) => (isSchema(entry) ? readSchema(entry, cx) : undefined))
  if (NESTED[key] === 'one') return isSchema(value) ? readSchema(value, cx) : raw.addExtra(key, value)
  return isList(value) && value.every(isSchema) ? value.map((member) => readSchema(member, cx)) : raw.addExtra(key, value)
}
