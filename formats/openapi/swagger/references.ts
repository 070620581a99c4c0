// Every local reference has to lead to the same thing after the upgrade, also one in an extension.
import { isExtension } from '../../../lib/ast/keywords.ts'
import { pathsTo, type Container } from '../../../lib/diagnostics/finding.ts'
import { isList, isMap, isString, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { pathOfFragment } from '../../../lib/json/pointer.ts'
import { Names } from '../../../lib/naming/names.ts'
import { entriesOf, nameForPlace } from '../references/components.ts'
import { followMoves } from '../relink.ts'
import { linksIn, type Link } from '../walk.ts'
import type { Upgrade } from './context.ts'
import { upgradeSchema } from './schema.ts'

/** Remembers what the references of a Swagger document lead to. The function that it gives mends them in the upgraded one. */
export function followUpgrade(source: JsonMap, cx: Upgrade): (document: Fields) => void {
  const places = new Map<string, JsonMap>()
  const inExtensions = linksInExtensions(source)
  for (const { uri } of [...linksIn(source, { kind: 'anyDocument' }), ...inExtensions]) {
    const path = uri.startsWith('#') ? pathOfFragment(uri) : ['definitions', uri]
    const target = path && valueAt(source, path)
    if (isMap(target)) places.set(uri, target)
  }
  // The upgrade copies some objects, so the links are looked up again.
  const allLinks = (document: JsonMap): Link[] => [
    ...linksIn(document),
    ...(inExtensions.length > 0 ? linksInExtensions(document) : []),
  ]
  return (document) => {
    const links = allLinks(document)
    const named = nameLostSchemas(document, links, places, cx)
    followMoves(new Map(), named ? allLinks(document) : links, places)(document)
  }
}

/** An extension has no known structure, so every local `$ref` in it counts, and its kind and path say nothing. */
function linksInExtensions(document: JsonMap): Link[] {
  const links: Link[] = []
  const inside = (value: Json): void => {
    if (!isMap(value) && !isList(value)) return
    const uri = isMap(value) ? value.get('$ref') : undefined
    if (isString(uri) && uri.startsWith('#/'))
      links.push({ holder: value as Fields, key: '$ref', uri, kind: 'document', path: [] })
    value.forEach(inside)
  }
  const outside = (value: Json, key?: string | number): void => {
    if (!isMap(value) && !isList(value)) return
    if (isString(key) && isExtension(key)) inside(value)
    else value.forEach(outside)
  }
  outside(document)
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
