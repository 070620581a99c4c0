import { NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import { simple } from '../../../lib/ast/queries.ts'
import { NESTED, type NestedKey, type NestedValue, type Type } from '../../../lib/ast/type.ts'
import { isList, isMap, isString, isStringList, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { HINT, isJsonType, isSchema, KEY_EXTENSION } from '../json-types.ts'
import { traced, type ReadContext } from './context.ts'
import { Draft } from './draft.ts'
import { foldType } from './fold.ts'
import { readHinted } from './hinted-schema.ts'

/** https://spec.openapis.org/oas/v3.1.1#schema-object */
export function readSchema(source: JsonMap | boolean, cx: ReadContext, def?: string): Type {
  if (typeof source === 'boolean') return readBoolean(source, cx)
  const hint = cx.hints?.on(source)
  const draft = draftOf(source, cx)
  const type = hint ? readHinted(draft, hint, cx, def) : foldType(draft, cx, def)
  if (cx.trace && (type.kind === 'ref' || type.kind === 'const') && type.base) traced(type.base, source, cx)
  return traced(type, source, cx)
}

function readBoolean(accepts: boolean, cx: ReadContext): Type {
  if (!accepts && cx.dialect !== '3.0') return simple('never')
  return { kind: accepts ? 'any' : 'never', keywords: NO_KEYWORDS, spelling: { boolean: 'literal' } }
}

function draftOf(source: JsonMap, cx: ReadContext): Draft {
  const draft = new Draft()
  for (const [key, value] of source) {
    if (readPlain(draft, key, value)) continue
    if (Object.hasOwn(NESTED, key)) readNested(draft, key as NestedKey, value, cx)
    else if (key === KEY_EXTENSION && holdsMapKey(source, cx)) draft.propertyNames = readSchema(value as JsonMap, cx)
    else if (key !== HINT || !cx.hints?.isHint(source)) draft.add(key, value)
  }
  if (draft.listed && draft.nullable && cx.dialect === '3.0') draft.spell('null', 'list')
  return draft
}

/** Whether a 3.0 schema is just what a `map` with a `key` is written as. */
function holdsMapKey(source: JsonMap, cx: ReadContext): boolean {
  const isMapType =
    source.get('type') === 'object' && isMap(source.get('additionalProperties')) && isMap(source.get(KEY_EXTENSION))
  const others = ['properties', '$ref', 'const', 'allOf', 'discriminator']
  return cx.dialect === '3.0' && isMapType && !others.some((key) => source.has(key))
}

/** Takes the keywords that folds look at and that hold no schema, if they are well-formed. */
function readPlain(draft: Draft, key: string, value: Json): boolean {
  switch (key) {
    case 'type':
      return readTypeWords(draft, value)
    case '$ref':
      if (isString(value)) draft.ref = value
      return isString(value)
    case 'nullable':
      if (typeof value === 'boolean') draft.flag = value
      return typeof value === 'boolean'
    case 'enum':
      if (isList(value)) draft.enum = value
      return isList(value)
    case 'required':
      if (isStringList(value)) draft.required = value
      return draft.required !== undefined
    case 'discriminator':
      if (isMap(value)) draft.discriminator = value
      return isMap(value)
    case 'const':
      draft.const = value
      return true
    default:
      return false
  }
}

function readTypeWords(draft: Draft, value: Json): boolean {
  if (isJsonType(value)) draft.types = [value]
  else if (value === 'double') {
    draft.types = ['number']
    draft.spell('type', 'double')
  } else if (isList(value) && value.length > 0 && value.every(isJsonType) && new Set(value).size === value.length) {
    draft.listed = true
    draft.nullable = value.length > 1 && (value[0] === 'null' || value.at(-1) === 'null')
    draft.types = draft.nullable ? value.filter((word) => word !== 'null') : value
    if (value.length === 1) draft.spell('type', 'list')
    if (draft.nullable && value[0] === 'null') draft.spell('nullAt', 'first')
  }
  return draft.types !== undefined
}

function readNested(draft: Draft, key: NestedKey, value: Json, cx: ReadContext): void {
  const nested = key === 'additionalProperties' && value === false ? simple('never') : nestedValue(draft, key, value, cx)
  switch (key) {
    case 'properties':
      draft.properties = nested as Draft['properties']
      break
    case 'items':
    case 'additionalProperties':
      draft[key] = nested as Type | undefined
      break
    case 'allOf':
    case 'oneOf':
    case 'anyOf':
      draft[key] = nested as Draft['allOf']
      break
    default:
      if (key === 'propertyNames' && cx.dialect !== '3.0') draft.propertyNames = nested as Type | undefined
      else draft.nest(key, nested)
  }
}

function nestedValue(draft: Draft, key: NestedKey, value: Json, cx: ReadContext): NestedValue | undefined {
  if (NESTED[key] === 'map') return draft.entries(key, value, (entry) => (isSchema(entry) ? readSchema(entry, cx) : undefined))
  if (NESTED[key] === 'one') return isSchema(value) ? readSchema(value, cx) : draft.addExtra(key, value)
  return isList(value) && value.every(isSchema) ? value.map((member) => readSchema(member, cx)) : draft.addExtra(key, value)
}
