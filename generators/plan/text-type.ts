// A param or a form has only text. This says which value a reader is to make of it.
import { equal } from '../../lib/json/equal.ts'
import { fields, isNumeric, mapAt, type Json } from '../../lib/json/json.ts'
import type { Model, Shape } from './shape.ts'
import { behind } from './walk.ts'

/** A recursive type would have no end. Below these, a value is `any`. */
const DEEPEST = 12
const MOST_PARTS = 5000

const WORDS: Partial<Record<Shape['kind'], string>> = {
  int: 'number',
  dec: 'number',
  bool: 'boolean',
  str: 'string',
  bytes: 'bytes',
}
const ANY_OBJECT = fields({ fields: new Map(), rest: 'any' })

/**
 * One of `string`, `number`, `boolean`, `bytes` and `any`, or else `{list}`, `{fields, rest}` or `{anyOf}` of such. Objects
 * below `levels` of them are not looked into: in a multipart form they arrive as JSON.
 */
export function textTypeOf(shape: Shape, models: ReadonlyMap<string, Model>, levels = DEEPEST): Json {
  let left = MOST_PARTS
  const open: string[] = []
  const of = (written: Shape, depth: number): Json => {
    const name = written.kind === 'named' && !written.args ? written.model : ''
    if (--left < 0 || open.length > 4 * DEEPEST || (name !== '' && open.includes(name))) return 'any'
    open.push(name)
    const type = ofOwn(behind(written, models), depth)
    open.pop()
    return type
  }
  const ofOwn = (own: Shape, depth: number): Json => {
    if (own.kind === 'enum')
      return either(
        own.values.map((value) =>
          isNumeric(value) ? 'number' : typeof value === 'boolean' ? 'boolean' : typeof value === 'string' ? 'string' : 'any',
        ),
      )
    if (own.kind === 'list') return fields({ list: of(own.item, depth) })
    if (own.kind === 'tuple')
      return fields({ list: either([...own.items, ...(own.rest ? [own.rest] : [])].map((item) => of(item, depth))) })
    if (own.kind === 'union') return either(own.variants.map((variant) => of(variant.shape, depth)))
    if (own.kind !== 'object' && own.kind !== 'map') return WORDS[own.kind] ?? 'any'
    if (depth >= levels) return ANY_OBJECT
    const others = [...(own.patterns?.values() ?? []), own.rest].filter(({ kind }) => kind !== 'never')
    const named = own.kind === 'object' ? own.fields.map(({ name, shape: one }) => [name, of(one, depth + 1)] as const) : []
    return fields({
      fields: new Map(named),
      rest: others.length > 0 ? either(others.map((one) => of(one, depth + 1))) : undefined,
    })
  }
  return of(shape, 0)
}

/** Objects become one, since a reader cannot tell which of them it has before it has read it. A string fits all text, and is last. */
function either(types: readonly Json[]): Json {
  const all = types.flatMap((type) => (type instanceof Map && (type.get('anyOf') as Json[] | undefined)) || [type])
  const objects = all.filter((type) => mapAt(type, 'fields'))
  const others = all
    .filter((type) => !objects.includes(type))
    .filter((type, index, rest) => rest.findIndex((other) => equal(other, type)) === index)
  const rank = (type: Json): number => (type === 'any' ? 2 : type === 'string' ? 1 : 0)
  const distinct = [...(objects.length > 1 ? [joined(objects)] : objects), ...others].toSorted((a, b) => rank(a) - rank(b))
  return distinct.length > 1 ? fields({ anyOf: distinct }) : (distinct[0] ?? 'string')
}

function joined(objects: readonly Json[]): Json {
  const names = new Set(objects.flatMap((object) => [...mapAt(object, 'fields')!.keys()]))
  const own = [...names].map(
    (name) => [name, either(objects.flatMap((object) => mapAt(object, 'fields')!.get(name) ?? []))] as const,
  )
  const rests = objects.flatMap((object) => mapAt(object)!.get('rest') ?? [])
  return fields({ fields: new Map(own), rest: rests.length > 0 ? either(rests) : undefined })
}
