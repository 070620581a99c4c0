import type { Api } from '../ast/api.ts'
import { isList, isMap } from '../json/json.ts'

const SILENT = new Set(['type', 'nested', 'items', 'operations'])
const SKIPPED = new Set(['keywords', 'extra', 'origin'])

/** For each wanted node, where it stands in a model, as in `defs.Pet.vars.age`. */
export function placesIn(api: Api, wanted: ReadonlySet<object>): Map<object, string> {
  const places = new Map<object, string>()
  const steps: (string | number | undefined)[] = []
  const search = (value: unknown, step?: string | number): void => {
    if (typeof value !== 'object' || value === null || places.size === wanted.size) return
    steps.push(step)
    if (wanted.has(value) && !places.has(value)) places.set(value, steps.filter((one) => one !== undefined).join('.'))
    if (isMap(value)) value.forEach(search)
    else if (isList(value)) value.forEach((child, index) => search(child, (child as { method?: string } | null)?.method ?? index))
    else
      for (const key in value) {
        const child = (value as Record<string, unknown>)[key]
        if (typeof child === 'object' && !SKIPPED.has(key)) search(child, SILENT.has(key) ? undefined : key)
      }
    steps.pop()
  }
  search(api)
  return places
}
