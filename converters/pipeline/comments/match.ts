// Finds the counterpart of each entry of a document in another, from the root down.
import { HINT } from '../../../formats/openapi/json-types.ts'
import type { Key } from '../../../formats/text/comments/comments.ts'
import { writeKey } from '../../../formats/trust/short/names.ts'
import { sourceOf } from '../../../lib/diagnostics/trace.ts'
import { equal } from '../../../lib/json/equal.ts'
import { childAt, isList, isMap, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import type { Links } from './links.ts'
import { holds, indexFrom, placeAt, type Place } from './places.ts'
import type { Routes } from './routes.ts'

/** What is known of the way from one document to another. */
export interface Way {
  readonly links: Links
  readonly routes: Routes
  /** The target has a copy of a trait or generic at each use, and may have the thing itself in a hint. */
  readonly expands?: boolean
}

/** An entry of the source, and what became of it. */
export interface Match {
  readonly key: Key
  readonly value: Json
  /** Absent if the entry was folded away. */
  readonly place: Place | undefined
  /** Where to look for what it holds. A response and its schema are one mapping in Trust, and three in OpenAPI. */
  readonly scopes: readonly Place[]
  /** The scopes of the nearest node around it, or its own if it is one. */
  readonly around: readonly Place[]
}

/** More places than this for one mapping are copies of each other. */
const MOST_SCOPES = 6

export function matchRoot(value: Json, root: Place | undefined, { links }: Way): Match {
  const linked = nested(links.of(value) ?? [], 0)
  const scopes = [...new Set(root ? [...linked, root] : linked)]
  return { key: '', value, place: root ?? linked[0], scopes, around: scopes }
}

export function matchChild(parent: Match, key: Key, way: Way): Match {
  const value = childAt(parent.value, key) ?? null
  const all = way.links.of(value, parent.value, key) ?? []
  const named = isString(key) ? byKey(parent, key, value, all, way) : all.length > 0 ? [] : byIndex(parent, key, value)
  const [first] = named
  // In format 1, a path's list stands for the path item, and its first item is traced to that as well as to an operation.
  const linked = nested(
    all,
    choose(all, [...named, ...parent.scopes, ...parent.around], isString(key) ? Infinity : named.length, way),
  )
  const prefersLink = !first || (way.expands && linked.length > 0 && isMention(first, value))
  const found = prefersLink || (way.expands && isInHint(first)) ? [...linked, ...named] : [...named, ...linked]
  const merged = isMerged(parent, key, found, way) ? parent.around : []
  const scopes = [...new Set([...found, ...merged, ...(way.expands ? linked.flatMap(ownMembers) : [])])]
  const place = prefersLink ? (linked[0] ?? requiredVar(parent, value) ?? formField(parent, value)) : first
  return { key, value, place, scopes, around: linked.length > 0 ? scopes : parent.around }
}

/** Whether the keys of a mapping may stand among those of the node around it. */
function isMerged(parent: Match, key: Key, found: readonly Place[], { routes }: Way): boolean {
  if (isString(key)) return routes(key).some((path) => path.length === 0)
  return found.length === 0 && ['allOf', 'anyOf', 'oneOf'].includes(String(parent.key))
}

/** An object that mixes others has its own properties in a member of its `allOf`, which is no node. */
function ownMembers(schema: Place): Place[] {
  const members = [...(placeAt(schema, ['allOf'])?.children?.values() ?? [])]
  return members.filter(({ value }) => isMap(value) && !sourceOf(value) && !value.has('$ref')).slice(0, 1)
}

/** The entries with the same name, or with the word for it. Of several, one that a trace confirms is first. */
function byKey(parent: Match, key: string, value: Json, linked: readonly Place[], { routes }: Way): Place[] {
  // What a folded mapping holds may be in the node around it, but a keyword there is that node's own.
  const scopes = parent.scopes.length > 0 || !(isMap(value) || isList(value)) ? parent.scopes : parent.around
  const paths = routes(key).filter((path) => path.length > 0)
  const found = scopes.flatMap((scope) => paths.flatMap((path) => placeAt(scope, path) ?? []))
  const confirmed = found.find((place) => linked[indexFrom(linked, place.order)] === place && place.parent === found[0]!.parent)
  return (confirmed ? [confirmed, ...found] : found).slice(0, MOST_SCOPES)
}

/** An item that is no node is known by its value, or else by its index in a list that is as long as before. */
function byIndex({ scopes, value: items }: Match, index: number, value: Json): Place[] {
  for (const { value: list, children } of scopes) {
    if (!isList(list)) continue
    const isSame = index < list.length && equal(list[index], value)
    const at = isSame ? index : isMap(value) ? indexOfParam(list, value) : list.indexOf(value)
    if (at >= 0) return [children!.get(at)!]
    if (isList(items) && items.length === list.length) return [children!.get(index)!]
  }
  return []
}

/** The copy of a trait's param has no trace of its own, and `tidy` may move it. */
function indexOfParam(list: readonly Json[], param: JsonMap): number {
  const keys = param.has('$ref') ? ['$ref'] : ['name', 'in']
  if (!keys.every((key) => param.has(key))) return -1
  return list.findIndex((item) => keys.every((key) => childAt(item, key) === param.get(key)))
}

/** A name under `required` is folded into its var. */
function requiredVar({ key, around }: Match, name: Json): Place | undefined {
  if (key !== 'required' || !isString(name)) return undefined
  return around.map((scope) => placeAt(scope, ['vars', writeKey(name, false)])).find(Boolean)
}

/** A param of a Swagger form becomes a property of the body. */
function formField({ around }: Match, param: Json): Place | undefined {
  const name = childAt(param, 'in') === 'formData' ? childAt(param, 'name') : undefined
  const [media] = (isString(name) && around[0] && placeAt(around[0], ['requestBody', 'content'])?.children?.values()) || []
  return media && placeAt(media, ['schema', 'properties', name as string])
}

/** Of the places of one mapping, the index of the first in the nearest scope. Only the first `own` scopes may be it themselves. */
function choose(places: readonly Place[], scopes: readonly Place[], own: number, { expands }: Way): number {
  if (places.length < 2) return 0
  for (const [index, scope] of scopes.entries()) {
    const at = indexFrom(places, index < own ? scope.order : scope.order + 1)
    if (places[at] && holds(scope, places[at]) && !(expands && isInHint(places[at]))) return at
  }
  return expands
    ? Math.max(
        0,
        places.findIndex((place) => !isInHint(place)),
      )
    : 0
}

/** One of some ordered places, and those that it holds. */
function nested(places: readonly Place[], index: number): Place[] {
  return places.slice(index, index + MOST_SCOPES).filter((place) => holds(places[index]!, place))
}

function isInHint({ key, parent }: Place): boolean {
  return key === HINT || (parent !== undefined && isInHint(parent))
}

/** Whether a place only names a node or repeats it in a hint, so that a reader looks for its comments elsewhere. */
function isMention(place: Place, value: Json): boolean {
  const isDefinition = place.parent?.parent?.key === HINT && !place.parent.parent.parent?.parent
  return (isMap(value) && !place.children) || (isInHint(place) && !isDefinition)
}
