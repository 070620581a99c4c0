// Tells which types look alike, whatever they are called, so that the members of two unions can be paired.
import type { Api } from '../../ast/api.ts'
import { isAnnotation } from '../../ast/keywords.ts'
import type { Type } from '../../ast/type.ts'
import { equal, fingerprint, type Interner } from '../../json/equal.ts'
import { isList, isMap } from '../../json/json.ts'
import { behind, valuesOf } from './forms.ts'

const DEPTH = 6

export class Likeness {
  private readonly api: Api
  private readonly ids: Interner
  private readonly known = Array.from({ length: DEPTH + 1 }, () => new Map<Type, number>())

  /** The two sides share their `ids`. */
  constructor(api: Api, ids: Interner) {
    this.api = api
    this.ids = ids
  }

  /** The same number for types that say the same down to some depth. It proves nothing. */
  of(written: Type, depth = DEPTH): number {
    const type = behind(written, this.api)
    const known = this.known[depth]!
    if (!known.has(type)) known.set(type, this.ids.idOf(this.textOf(type, depth)))
    return known.get(type)!
  }

  private textOf(type: Type, depth: number): string {
    const keywords = Object.entries(type.keywords).filter(([key]) => !isAnnotation(key) && !key.startsWith('$'))
    const own = [...keywords, ...(valuesOf(type) ?? [])].map((one) => fingerprint(one, true))
    const parts = depth === 0 ? [] : partsOf(type).map(([name, part]) => `${name}:${this.of(part, depth - 1)}`)
    return `${type.kind} ${type.nullable === true} ${[...own, ...parts].toSorted().join()}`
  }
}

function partsOf(type: Type): [name: string, part: Type][] {
  const parts: [string, Type][] = []
  if (type.kind === 'obj') for (const [name, one] of type.vars ?? []) parts.push([name + (one.optional ? '?' : '!'), one.type])
  if (type.kind === 'union') for (const member of type.members) parts.push(['|', member])
  if (type.kind === 'seq' && type.item) parts.push(['[]', type.item])
  if (type.kind === 'map') parts.push(['{}', type.value])
  for (const [key, value] of Object.entries(type.nested ?? {}) as [string, unknown][]) {
    const entries = isMap(value) ? [...value] : (isList(value) ? value : value ? [value] : []).map((one) => ['', one])
    for (const [name, part] of entries as unknown as [string, Type][]) parts.push([`${key} ${name}`, part])
  }
  return parts
}

const LEAVES = new Set(['str', 'int', 'dec', 'bool', 'null', 'never', 'any', 'enum'])
const PROSE = new Set(['description', 'title', 'example', 'examples', 'externalDocs', '$comment'])
/** Most properties are plain scalars that have not changed, and need no pair. */
export function areSameLeaves(a: Type, b: Type): boolean {
  if (a.kind !== b.kind || !LEAVES.has(a.kind) || a.nested || b.nested || !a.nullable !== !b.nullable) return false
  if (a.kind === 'enum' && b.kind === 'enum' && !equal(a.values, b.values)) return false
  const [before, after] = [a.keywords as Record<string, unknown>, b.keywords as Record<string, unknown>]
  for (const key in before) if (!PROSE.has(key) && !equal(before[key], after[key])) return false
  for (const key in after) if (!PROSE.has(key) && before[key] === undefined && after[key] !== undefined) return false
  return true
}
