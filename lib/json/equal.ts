import { byText } from '../collections/collections.ts'
import { ExactNumber, isList, isMap, type Json, type Path } from './json.ts'

/** Deep equality of AST nodes and JSON values. Key order is free, and an undefined field is an absent one. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b)
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, index) => equal(item, b[index]))
  if (isMap(a)) return isMap(b) && equalMaps(a, b)
  if (isList(b) || isMap(b)) return false
  return equalRecords(a as Record<string, unknown>, b as Record<string, unknown>)
}

function equalMaps(a: ReadonlyMap<string, unknown>, b: ReadonlyMap<string, unknown>): boolean {
  if (a.size !== b.size) return false
  for (const [key, value] of a) if (!equal(value, b.get(key))) return false
  return true
}

function equalRecords(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  for (const key in a) if (!equal(a[key], b[key])) return false
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false
  return true
}

/** Text that is the same for two values exactly when they are equal and, unless `anyOrder`, their maps have the same order. */
export function fingerprint(value: unknown, anyOrder = false): string {
  if (typeof value === 'string') return `${value.length}"${value}`
  if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return String(value)
  let text = ''
  if (isList(value)) {
    for (const item of value) text += `${fingerprint(item, anyOrder)},`
    return `[${text}]`
  }
  if (isMap(value)) {
    for (const [key, item] of anyOrder ? [...value].toSorted(([a], [b]) => byText(a, b)) : value)
      text += `${key.length}"${key}:${fingerprint(item, anyOrder)},`
    return `<${text}>`
  }
  const record = value as Record<string, unknown>
  for (const key of Object.keys(record).toSorted())
    if (record[key] !== undefined) text += `${key}:${fingerprint(record[key], anyOrder)},`
  return `{${text}}`
}

export interface Mismatch {
  readonly path: Path
  readonly before: Json | undefined
  readonly after: Json | undefined
}

/** Every innermost place where two JSON values differ. */
export function mismatches(before: Json, after: Json): Mismatch[] {
  const found: Mismatch[] = []
  const path: (string | number)[] = []
  const compareAt = (key: string | number, a: Json | undefined, b: Json | undefined): void => {
    path.push(key)
    compare(a, b)
    path.pop()
  }
  const compare = (a: Json | undefined, b: Json | undefined): void => {
    if (a === b) return
    if (isMap(a) && isMap(b)) {
      for (const [key, value] of a) compareAt(key, value, b.get(key))
      for (const [key, value] of b) if (!a.has(key)) compareAt(key, undefined, value)
    } else if (isList(a) && isList(b)) {
      for (let index = 0; index < Math.max(a.length, b.length); index++) compareAt(index, a[index], b[index])
    } else if (!equal(a, b)) found.push({ path: [...path], before: a, after: b })
  }
  compare(before, after)
  return found
}

/** Gives each distinct text a small number. */
export class Interner {
  private readonly ids = new Map<string, number>()

  idOf(text: string): number {
    let id = this.ids.get(text)
    if (id === undefined) this.ids.set(text, (id = this.ids.size))
    return id
  }
}
