// Which places of one document come from which mappings of another. The traces of readers and writers tell.
import { originalOf, placeOfStandIn, sourceOf, StandIn } from '../../../lib/diagnostics/trace.ts'
import { append } from '../../../lib/collections/collections.ts'
import { childAt, isList, isMap, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { ByMapping, eachPlace, type Place, type Roots } from './places.ts'

/** For each mapping of the source, its places in the order of the text. */
export type Links = ByMapping<Place>

/** A mapping of the source, and one of the target. */
export type Pair = readonly [JsonMap, JsonMap]

function mappingOf(node: object): JsonMap | undefined {
  const source = sourceOf(node)
  return source && originalOf(source)
}

/** For OpenAPI that was written with `trace`. */
export function linksByTrace(roots: Roots): Links {
  const links: Links = new ByMapping()
  eachPlace(roots, (place) => {
    const source = isMap(place.value) ? mappingOf(place.value) : undefined
    if (source) links.add(source, place)
  })
  return links
}

export function linksByPairs(pairs: readonly Pair[], roots: Roots): Links {
  const places = new Map<Json, Place[]>()
  eachPlace(roots, (place) => place.children && append(places, place.value, place))
  const links: Links = new ByMapping()
  for (const [source, target] of pairs) {
    const entry = target instanceof StandIn ? placeOfStandIn(target) : undefined
    const place = places.get(entry?.within ?? target)?.[0]
    // A stand-in may be for something that the text leaves unsaid.
    const written = entry ? place?.children?.get(entry.key) : place
    if (written) links.add(source, written)
  }
  for (const list of links.lists()) list.sort((a, b) => a.order - b.order)
  return links
}

/** Pairs each mapping of `document` with the source of the mapping at the same path of `twin`, which was written with `trace`. */
export function pairWithTwin(document: Json, twin: Json | undefined, pairs: Pair[]): void {
  const source = isMap(document) && isMap(twin) ? mappingOf(twin) : undefined
  if (source) pairs.push([document as JsonMap, source])
  if (twin !== undefined && (isMap(document) || isList(document)))
    document.forEach((child: Json, key: string | number) => pairWithTwin(child, childAt(twin, key), pairs))
}

/** Pairs the mappings that two equal models were read from. */
export function pairModels(one: unknown, other: unknown, pairs: Pair[]): void {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other || one === other) return
  const [source, target] = [mappingOf(one), mappingOf(other)]
  if (source && target) pairs.push([source, target])
  if (!isMap(one)) for (const [key, child] of Object.entries(one)) pairModels(child, Reflect.get(other, key), pairs)
  else if (isMap(other)) one.forEach((child, key) => pairModels(child, other.get(key), pairs))
}
