// Every local reference has to lead to the same thing after the upgrade, also one in an extension.
import { isExtension } from '../../../lib/ast/keywords.ts'
import { pathsTo, type Container } from '../../../lib/diagnostics/finding.ts'
import { isList, isMap, isString, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { pathOfFragment } from '../../../lib/json/pointer.ts'
import { Names } from '../../../lib/naming/names.ts'
import { entriesOf, nameForPlace } from '../references/components.ts'
import { followMoves } from '../relink.ts'
import { linksIn, walk, type Link } from '../walk.ts'
import type { Upgrade } from './context.ts'
import { upgradeSchema } from './schema.ts'

/** Remembers what the references of a Swagger document lead to. The function that it gives mends them in the upgraded one. */
export function followUpgrade(source: JsonMap, cx: Upgrade): (document: Fields) => void {
  const places = new Map<string, JsonMap>()
  for (const { uri } of allLinks(source, 'anyDocument')) {
    const path = uri.startsWith('#') ? pathOfFragment(uri) : ['definitions', uri]
    const target = path && valueAt(source, path)
    if (isMap(target)) places.set(uri, target)
  }
  return (document) => {
    const links = allLinks(document, 'document')
    const named = nameLostSchemas(document, links, places, cx)
    followMoves(new Map(), named ? allLinks(document, 'document') : links, places)(document)
  }
}

function allLinks(document: JsonMap, kind: 'document' | 'anyDocument'): Link[] {
  const links = linksIn(document, { kind })
  const search = (value: Json): void => {
    if (!isMap(value) && !isList(value)) return
    const uri = isMap(value) ? value.get('$ref') : undefined
    // What an extension refers to is not known, and is not asked.
    if (isString(uri) && uri.startsWith('#/')) links.push({ holder: value as Fields, key: '$ref', uri, kind, path: [] })
    value.forEach(search)
  }
  walk(document, kind, (node) => node.forEach((value, key) => isExtension(key) && search(value)))
  return links
}

/** A schema whose place is gone, as in a body that several operations have copied, gets a name. False if there is none. */
function nameLostSchemas(document: Fields, links: readonly Link[], places: ReadonlyMap<string, JsonMap>, cx: Upgrade): boolean {
  const deep = links.filter(({ kind, uri }) => kind === 'schema' && places.has(uri) && /^#\/(?!definitions\/[^/]*$)/.test(uri))
  const kept = pathsTo(document, new Set<Container>(deep.map(({ uri }) => places.get(uri)!)))
  const lost = new Map(deep.filter(({ uri }) => !kept.has(places.get(uri)!)).map(({ uri }) => [places.get(uri)!, uri]))
  if (lost.size === 0) return false
  const schemas = entriesOf(document, 'schemas')
  const names = new Names(schemas.keys())
  for (const [schema, uri] of lost) {
    const path = pathOfFragment(uri)!
    schemas.set(nameForPlace(path, names, uri), upgradeSchema(schema, path, cx))
  }
  return true
}
