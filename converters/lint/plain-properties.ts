// The schema of OpenAPI 3.0 judges each property of a model by itself, and asks it for some forty keywords. Most have two or
// three, which take a glance to find sound. Any other property is left for the schema to judge.
import { dialectOf } from '../../lib/ast/api.ts'
import { changeList, changeMap } from '../../lib/ast/rewrite-type.ts'
import { isList, isMap, isString, mapAt, textOf, type Fields, type Json, type JsonMap } from '../../lib/json/json.ts'

/** A document that passes the schema exactly if this one does. */
export function withoutPlainProperties(document: JsonMap): JsonMap {
  const schemas = mapAt(document, 'components', 'schemas')
  if (!schemas || dialectOf(textOf(document.get('openapi'))) !== '3.0') return document
  return new Map(document).set('components', new Map(mapAt(document, 'components')).set('schemas', changeMap(schemas, lean)))
}

function lean(schema: Json): Json {
  return isMap(schema) ? changeMap(schema, leanPart) : schema
}

function leanPart(value: Json, key: string): Json {
  if (key === 'items') return lean(value)
  if (key === 'allOf' || key === 'oneOf' || key === 'anyOf') return isList(value) ? changeList(value, lean) : value
  if (key !== 'properties' || !isMap(value)) return value
  const others: Fields = new Map()
  value.forEach((property, name) => isPlain(property) || others.set(name, lean(property)))
  return others
}

function isPlain(schema: Json): boolean {
  if (!isMap(schema)) return false
  for (const [key, value] of schema) if (!isSound(key, value)) return false
  return true
}

function isSound(key: string, value: Json): boolean {
  switch (key) {
    case 'type':
      return value === 'string' || value === 'integer' || value === 'boolean' || value === 'number'
    case 'title':
    case 'description':
    case 'format':
      return isString(value)
    case 'nullable':
    case 'readOnly':
    case 'deprecated':
      return typeof value === 'boolean'
    case 'enum':
      return isList(value) && value.length > 0
    case '$ref':
      return isString(value) && /^#\/components\/schemas\/[\w.-]+$/.test(value)
    default:
      return key === 'example' || key === 'default'
  }
}
