import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { ExactNumber, isList, isMap, numberFrom, type Fields, type Json } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { pointerTo } from '../../lib/json/pointer.ts'
import { tooDeep, tooManyValues } from './parsing.ts'

/** Takes a JavaScript value as `JSON.stringify` would see it, but with bigints and maps. */
export function fromPlain(input: unknown, maxDepth: number, file?: string): Json {
  const path: (string | number)[] = []
  const ancestors = new Set<object>()
  let values = 0
  const refuse = (diagnostic: Diagnostic): never => fail({ ...diagnostic, pointer: pointerTo(path) }, file)
  const convertAt = (value: unknown, key: string | number): Json => {
    path.push(key)
    const converted = convert(value)
    path.pop()
    return converted
  }
  const convertObject = (value: object): Json => {
    if (Array.isArray(value)) return Array.from(value, convertAt)
    const map: Fields = new Map()
    for (const [key, child] of isMap(value) ? (value as Map<string | number, unknown>) : Object.entries(value)) {
      if (child !== undefined) map.set(String(key), convertAt(child, key))
    }
    return map
  }
  const convert = (value: unknown): Json => {
    if (++values > LIMITS.values) refuse(tooManyValues())
    if (value === null || value === undefined) return null
    if (typeof value === 'bigint') return numberFrom(String(value))
    if (typeof value === 'number') return Object.is(value, -0) ? new ExactNumber('-0') : value
    if (typeof value === 'string' || typeof value === 'boolean' || value instanceof ExactNumber) return value
    if (typeof value !== 'object') return refuse(problem('not-json-data', `a ${typeof value}`))
    if ('toJSON' in value && typeof value.toJSON === 'function') return convert((value.toJSON as () => unknown)())
    if (value instanceof Set || ArrayBuffer.isView(value)) refuse(problem('not-json-data', `a ${value.constructor.name}`))
    if (ancestors.has(value)) refuse(problem('not-json-data', 'an object that holds itself'))
    if (path.length >= maxDepth) refuse(tooDeep(maxDepth))
    ancestors.add(value)
    const converted = convertObject(value)
    ancestors.delete(value)
    return converted
  }
  return convert(input)
}

/** A value as `JSON.parse` would give it, with each number as the nearest JavaScript number. */
export function toPlain(value: Json): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof ExactNumber) return Number(value)
  if (isList(value)) return value.map(toPlain)
  const record: Record<string, unknown> = {}
  value.forEach((child, key) => {
    if (key !== '__proto__') record[key] = toPlain(child)
    else Object.defineProperty(record, key, { value: toPlain(child), enumerable: true, writable: true, configurable: true })
  })
  return record
}
