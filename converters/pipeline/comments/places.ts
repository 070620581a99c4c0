import type { Key, Step } from '../../../formats/text/comments/comments.ts'
import { append, mapValues } from '../../../lib/collections/collections.ts'
import { placeOfStandIn, StandIn } from '../../../lib/diagnostics/trace.ts'
import { isList, isMap, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'

/** A value at one place of a document that is to get comments. */
export interface Place extends Step {
  readonly parent: Place | undefined
  readonly value: Json
  /** Places are numbered in the order of the text, so all that one holds lies between its `order` and its `last`. */
  readonly order: number
  last: number
  children: Map<Key, Place> | undefined
}

/** The root of each document, by path. */
export type Roots = ReadonlyMap<string, Place>

export function placesOf(documents: ReadonlyMap<string, JsonMap>): Roots {
  let count = 0
  const build = (value: Json, key: Key, parent: Place | undefined): Place => {
    const place: Place = { parent, key, value, order: count++, last: 0, children: undefined, comments: undefined }
    if (isMap(value) || isList(value)) {
      const children = (place.children = new Map<Key, Place>())
      value.forEach((child: Json, name: Key) => children.set(name, build(child, name, place)))
    }
    place.last = count - 1
    return place
  }
  return mapValues(documents, (value, path) => build(value, path, undefined))
}

export function eachPlace(places: ReadonlyMap<Key, Place> | undefined, visit: (place: Place) => void): void {
  places?.forEach((place) => {
    visit(place)
    eachPlace(place.children, visit)
  })
}

export function placeAt(start: Place, path: Path): Place | undefined {
  return path.reduce<Place | undefined>((place, key) => place?.children?.get(key), start)
}

export function holds(outer: Place, inner: Place): boolean {
  return outer.order <= inner.order && inner.order <= outer.last
}

/** The index of the first of some ordered places that is not before `order`. */
export function indexFrom(places: readonly Place[], order: number): number {
  let [low, high] = [0, places.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (places[middle]!.order < order) low = middle + 1
    else high = middle
  }
  return low
}

/** Something for each traced mapping of a document. What is traced to a stand-in is filed under the entry that it stands for. */
export class ByMapping<T> {
  private readonly mappings = new Map<Json, T[]>()
  private readonly entries = new Map<Json, Map<Key, T[]>>()

  add(mapping: JsonMap, item: T): void {
    if (!(mapping instanceof StandIn)) return append(this.mappings, mapping, item)
    const { within, key } = placeOfStandIn(mapping)
    if (!this.entries.has(within)) this.entries.set(within, new Map())
    append(this.entries.get(within)!, key, item)
  }

  of(value: Json, within?: Json, key?: Key): T[] | undefined {
    return this.mappings.get(value) ?? this.entries.get(within!)?.get(key!)
  }

  lists(): T[][] {
    return [...this.mappings.values(), ...[...this.entries.values()].flatMap((byKey) => [...byKey.values()])]
  }
}
