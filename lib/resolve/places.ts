import type { Api } from '../ast/api.ts'
import { isList, isMap } from '../json/json.ts'

const SILENT = new Set(['type', 'nested', 'items', 'operations'])
const SKIPPED = new Set(['keywords', 'extra', 'origin'])

/** For each wanted node, where it stands in a model, as in `defs.Pet.vars.age`. */
export function placesIn(api: Api, wanted: ReadonlySet<object>): Map<object, string> {
  const places = new Map<object, string>()
  const search = (value: unknown, place: string): void => {
    if (typeof value !== 'object' || value === null || places.size === wanted.size) return
    if (wanted.has(value) && !places.has(value)) places.set(value, place.slice(1))
    if (isMap(value)) value.forEach((child, key) => search(child, `${place}.${key}`))
    else if (isList(value))
      value.forEach((child, index) => search(child, `${place}.${(child as { method?: string } | null)?.method ?? index}`))
    else
      for (const [key, child] of Object.entries(value))
        if (!SKIPPED.has(key)) search(child, SILENT.has(key) ? place : `${place}.${key}`)
  }
  search(api, '')
  return places
}
