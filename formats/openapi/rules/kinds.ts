import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { isList, isMap } from '../../../lib/json/json.ts'
import { hasKindByUse } from '../files/bundle-kinds.ts'
import { HINT } from '../json-types.ts'
import type { Place } from '../references/resources.ts'
import { componentKindOf, kindOfPlace, memberKind, type Kind } from '../walk.ts'
import { violation } from './catalogue.ts'

const WORDS: Partial<Record<Kind, string>> = {
  schema: 'a schema',
  parameter: 'a param',
  requestBody: 'a request body',
  response: 'a response',
  header: 'a header',
  example: 'an example',
  link: 'a link',
  callback: 'a callback',
  securityScheme: 'a security scheme',
  mediaType: 'a media type',
  pathItem: 'a path item',
  operation: 'an operation',
  encoding: 'an encoding',
  server: 'a server',
  tag: 'a tag',
  document: 'the whole document',
}

/** What is wrong if a reference that stands for one kind of thing leads to another. A thing has the kind of its place. */
export function wrongKind(expected: Kind, target: Place): Diagnostic | undefined {
  const actual = componentKindOf(expected) && otherKind(expected, target)
  if (!actual) return undefined
  const last = target.path.at(-1) ?? '#'
  // A number alone, such as a place in a list, names nothing.
  const name = quote(/^\d+$/.test(last) ? target.path.slice(-2).join('/') : last)
  return violation('wrong-kind-reference', `${name} is ${actual}, but this reference stands for ${WORDS[expected]!}.`)
}

function otherKind(expected: Kind, { path, value }: Place): string | undefined {
  const isObject = isMap(value) || typeof value === 'boolean'
  if (!isObject) return isList(value) ? 'a list' : 'a plain value'
  const kind = kindOfPlace(path)
  if (kind === undefined || kind === expected || path.includes(HINT) || hasKindByUse(value)) return undefined
  return WORDS[kind] ?? (memberKind(kind) ? 'a mapping of several things' : 'a section of the document')
}
