// URIs that name something relative to their file, but are not followed when a set is loaded.
import type { Dialect } from '../../../lib/ast/api.ts'
import { isList, isMap, isString, mapAt, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { holdsList, isWalked, walk, type Kind } from '../walk.ts'

export interface Mention {
  readonly holder: Fields
  readonly key: string
  readonly uri: string
  /**
   * `operation` is a link's `operationRef`, `example` an `externalValue`, `page` and `server` the `url` of documentation and of
   * a server, and `data` a `$ref` where OpenAPI has none, which some tools follow all the same.
   */
  readonly role: 'operation' | 'example' | 'page' | 'server' | 'data'
}

/** What stands under these is a value of the API, whatever it looks like. */
const SAMPLE_KEYS = new Set<unknown>(['example', 'examples', 'default', 'enum', 'const'])
const EXAMPLE_KEYS = new Set(['value', 'dataValue'])

/** The mentions of one object, without those of the OpenAPI objects inside it. */
export function mentionsOf(node: Fields, kind: Kind, dialect: Dialect): Mention[] {
  const mentions: Mention[] = []
  const add = (holder: JsonMap | undefined, key: string, role: Mention['role']): void => {
    const uri = holder?.get(key)
    if (isString(uri)) mentions.push({ holder: holder as Fields, key, uri, role })
  }
  const search = (value: Json, key: string | number): void => {
    if (SAMPLE_KEYS.has(key) || !(isMap(value) || isList(value))) return
    if (isMap(value)) add(value, '$ref', 'data')
    value.forEach(search)
  }
  if (kind === 'link') add(node, 'operationRef', 'operation')
  if (kind === 'example') add(node, 'externalValue', 'example')
  if (kind === 'server') add(node, 'url', 'server')
  // 3.0 leaves open whether this is relative to the file or to the server.
  if (dialect !== '3.0' && !isWalked(kind, 'externalDocs')) add(mapAt(node, 'externalDocs'), 'url', 'page')
  node.forEach((value, key) => {
    if (typeof value !== 'object' || (kind === 'example' && EXAMPLE_KEYS.has(key))) return
    // Where a list of objects belongs, as under `servers`, a mapping is not walked.
    if (!isWalked(kind, key) || (isMap(value) && value.has('$ref') && holdsList(kind, key))) search(value, key)
  })
  return mentions
}

export function mentionsIn(document: JsonMap, dialect: Dialect): (Mention & { readonly path: Path })[] {
  const mentions: (Mention & { path: Path })[] = []
  walk(document, 'document', (node, kind, path) => {
    for (const mention of mentionsOf(node, kind, dialect)) mentions.push({ ...mention, path: [...path] })
  })
  return mentions
}
