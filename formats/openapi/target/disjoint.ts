import { equal } from '../../../lib/json/equal.ts'
import { isList, isMap, isNumeric, isString, listAt, mapAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { isNullableReference } from './nullable.ts'
import type { Follow } from './step.ts'

const KINDS = ['null', 'boolean', 'number', 'string', 'array', 'object']
const DEEPEST = 4

/** Some of what every value of a schema keeps to. */
interface Outline {
  readonly kinds: readonly string[]
  readonly values: readonly Json[] | undefined
  /** The schema and those that it demands as well. For a value that is null, they may not hold. */
  readonly layers: readonly JsonMap[]
  readonly required: readonly string[]
  readonly choices: readonly (readonly Json[])[]
}

/** Proves that no value matches two written schemas: by their types, their values or a required property. False is "not known". */
export class Disjointness {
  private readonly follow: Follow
  private readonly outlines = new Map<Json, Outline>()

  constructor(follow: Follow) {
    this.follow = follow
  }

  holds(first: Json, second: Json, depth = 0, among: readonly string[] = KINDS): boolean {
    const [a, b] = [this.outlineOf(first), this.outlineOf(second)]
    const kinds = among.filter((kind) => a.kinds.includes(kind) && b.kinds.includes(kind))
    if (kinds.length === 0) return true
    if (kinds.includes('null') && [a, b].some(({ layers }) => layers.some(isNullableReference))) return false
    if (a.values && b.values) return !a.values.some((value) => b.values!.some((other) => isSame(value, other)))
    if (depth === DEEPEST) return false
    if (kinds.join() === 'object' && (this.differInProperty(a, b, depth) || this.differInProperty(b, a, depth))) return true
    const [{ choices }, other] = a.choices.length > 0 ? [a, second] : [b, first]
    return choices.some((members) => members.every((member) => this.holds(member, other, depth + 1, kinds)))
  }

  private differInProperty(a: Outline, b: Outline, depth: number): boolean {
    return a.required.some((name) => {
      const [own, others] = [schemasOfProperty(a, name), schemasOfProperty(b, name)]
      return others.some((other) => other === false || own.some((schema) => this.holds(schema, other, depth + 1)))
    })
  }

  private outlineOf(schema: Json): Outline {
    const known = this.outlines.get(schema)
    if (known) return known
    const found = new Set<Json | undefined>([schema])
    for (const layer of found)
      if (isMap(layer)) for (const next of [this.follow(layer), ...listAt(layer, 'allOf')]) found.add(next)
    const layers = [...found].filter(isMap)
    const mayBeNull = layers.some(isNullableReference)
    const outline: Outline = {
      layers,
      kinds: KINDS.filter((kind) => (kind === 'null' && mayBeNull) || layers.every((layer) => allows(layer, kind))),
      values: layers.map(valuesOf).find(Boolean),
      required: layers.flatMap((layer) => listAt(layer, 'required').filter(isString)),
      choices: layers.flatMap((layer) => [listAt(layer, 'oneOf'), listAt(layer, 'anyOf')]).filter(({ length }) => length > 0),
    }
    this.outlines.set(schema, outline)
    return outline
  }
}

function schemasOfProperty({ layers }: Outline, name: string): Json[] {
  return layers.flatMap((layer) => {
    const rest = layer.has('patternProperties') ? undefined : layer.get('additionalProperties')
    const schema = mapAt(layer, 'properties')?.get(name) ?? rest
    return schema === undefined ? [] : [schema]
  })
}

function valuesOf(layer: JsonMap): readonly Json[] | undefined {
  if (layer.has('const')) return [layer.get('const')!]
  return isList(layer.get('enum')) ? listAt(layer, 'enum') : undefined
}

function allows(layer: JsonMap, kind: string): boolean {
  if (valuesOf(layer)?.every((value) => kindOfValue(value) !== kind)) return false
  const type = layer.get('type')
  if (type === undefined || (kind === 'null' && layer.get('nullable') === true)) return true
  return (isList(type) ? type : [type]).some((word) => (word === 'integer' ? 'number' : word) === kind)
}

function kindOfValue(value: Json): string {
  if (value === null) return 'null'
  if (isNumeric(value)) return 'number'
  return isList(value) ? 'array' : typeof value
}

/** `1` and `1.0` are one value. So may be two lists or objects that differ only in such digits. */
function isSame(a: Json, b: Json): boolean {
  if (isNumeric(a) && isNumeric(b)) return Number(a) === Number(b)
  return equal(a, b) || (isList(a) && isList(b)) || (isMap(a) && isMap(b))
}
