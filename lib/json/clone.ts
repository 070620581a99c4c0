import { isList, isMap, type Fields, type Json } from './json.ts'
import { originalOf, withSource } from '../diagnostics/trace.ts'

/** A copy that shares no object or list, so that it can be changed in place. Each object remembers its original. */
export function cloneJson<T extends Json>(value: T): T
export function cloneJson(value: Json): Json {
  if (isList(value)) return value.map(cloneJson)
  if (!isMap(value)) return value
  const copy: Fields = new Map()
  for (const [key, child] of value) copy.set(key, cloneJson(child))
  return withSource(copy, originalOf(value))
}
