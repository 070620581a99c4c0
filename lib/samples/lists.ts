import type { Type } from '../ast/type.ts'
import { isList, type Json } from '../json/json.ts'
import { sameValue } from '../resolve/values.ts'
import { typeOfItem } from './parts.ts'
import { boundsOf, LEAN_DEPTH, type Place, type Search, type Way } from './search.ts'

const MAX_ITEMS = 2000

/** Lists that may match: one like the example, or else one of a usual length, the shortest, and then others. */
export function* lists({ types, defs }: Way, place: Place, search: Search): Generator<Json, void, void> {
  const [least, max] = boundsOf(types, 'minItems', 'maxItems')
  const inner: Place = { ...place, defs: [...place.defs, ...defs], isMember: true, example: undefined }
  const contained = types.flatMap(({ nested, keywords: { minContains = 1 } }) =>
    nested?.contains ? Array.from({ length: Math.min(Number(minContains), MAX_ITEMS) }, () => nested.contains!) : [],
  )
  const typesAt = (index: number): Type[] =>
    types.flatMap((type) => typeOfItem(type, index) ?? type.nested?.unevaluatedItems ?? [])
  if (isList(place.example))
    return yield place.example.map((example, index) => search.best(typesAt(index), { ...inner, example }).value)

  const isUnique = types.some(({ keywords }) => keywords.uniqueItems)
  const positions = Math.max(0, ...types.map(({ nested }) => nested?.prefixItems?.length ?? 0))
  const listOf = (length: number): Json[] => {
    const items: Json[] = []
    const isTaken = (item: Json | undefined): boolean => isUnique && items.some((other) => sameValue(other, item))
    let others: Iterator<Json, void> | undefined
    for (let index = 0; index < length; index++) {
      const needed = contained[length - 1 - index]
      const own = needed ? [...typesAt(index), needed] : typesAt(index)
      // Items of one type come from one series, so that they differ.
      if (!others || index <= positions || needed) others = search.all(own, inner)
      let item = index === 0 ? search.best(own, inner).value : (others.next().value as Json | undefined)
      while (isTaken(item)) item = others.next().value as Json
      items.push(item === undefined ? (items.at(-1) ?? null) : item)
    }
    return items
  }
  const min = Math.min(Math.max(least, contained.length), MAX_ITEMS)
  const isLean = !search.asText && (place.depth >= LEAN_DEPTH || defs.some((def) => place.defs.includes(def)))
  const usual = listOf(Math.max(min, Math.min(isLean ? 0 : Math.max(1, positions), max)))
  yield usual
  for (const length of new Set([min, min + 1, positions + min, min + 2]))
    if (length !== usual.length && length <= max) yield listOf(length)
  if (max > 0) for (const first of search.all(typesAt(0), inner)) yield [first, ...usual.slice(1)]
}
