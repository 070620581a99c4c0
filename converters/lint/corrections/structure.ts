// Where Spectral's schemas of 3.1 and 3.2 refuse what the specifications allow.
import { METHOD_KEYS } from '../../../formats/openapi/walk.ts'
import { isExtension } from '../../../lib/ast/keywords.ts'
import { isMap, isString, mapAt, textOf, type Json, type Path } from '../../../lib/json/json.ts'
import type { Outline } from './outline.ts'

const PATH_ITEM_KEYS = [
  '$ref',
  'summary',
  'description',
  'servers',
  'parameters',
  ...METHOD_KEYS.filter((key) => key !== 'query'),
]
const LINK_KEYS = ['operationRef', 'operationId', 'parameters', 'requestBody', 'description', 'server']
const SERVER_KEYS = ['url', 'description', 'variables']
const URL_KEYS = new Set(['url', 'termsOfService', 'jsonSchemaDialect'])
const OLDER_DRAFT = /json-schema\.org\/(draft-0\d|draft\/2019-09)\//
const CHANGED_SINCE = new Set(['items', 'exclusiveMinimum', 'exclusiveMaximum', '$id', '$recursiveAnchor'])

export function isAllowedStructure(path: Path, outline: Outline, message: string): boolean {
  if (!outline.isModern) return false
  const { node, kind, rest } = outline.around(path)
  const [key, value] = [String(rest[0]), outline.at(path)]
  if (kind === 'link' && key === 'parameters') return rest.length > 1
  if (kind === 'callback' && isExtension(key)) return true
  if (kind === 'schema' && CHANGED_SINCE.has(key)) return OLDER_DRAFT.test(schemaDialectAt(path, outline))
  if (outline.version !== '3.1') return false
  if (message.includes('format "uri"')) return URL_KEYS.has(String(path.at(-1))) && isUriReference(value)
  if (!message.includes('unevaluated') || rest.length > 0) return false
  if (kind === 'pathItem') return isString(node.get('$ref')) && hasOnly(node, PATH_ITEM_KEYS)
  const server = mapAt(node, 'server')
  return kind === 'link' && hasOnly(node, LINK_KEYS) && hasOnly(server, SERVER_KEYS) && isString(server?.get('url'))
}

function hasOnly(node: Json | undefined, keys: readonly string[]): boolean {
  return isMap(node) && [...node.keys()].every((key) => keys.includes(key) || isExtension(key))
}

function isUriReference(value: Json | undefined): boolean {
  return isString(value) && /^(?:[\w.~!$&'()*+,;=:@/?#-]|%[\da-f]{2})*$/i.test(value) && !/^[^/?#]*:/.test(value)
}

function schemaDialectAt(path: Path, outline: Outline): string {
  const stated = path.map((_, length) => outline.at([...path.slice(0, length), '$schema'])).findLast(isString)
  return textOf(stated ?? outline.document.get('jsonSchemaDialect'))
}
