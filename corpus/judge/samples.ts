// Values that lie near the edge of a schema: built to fit it, with a slip here and there.
import { isPlain, type Plain, type Schemas } from './judge.ts'

const STRAYS: readonly unknown[] = [
  null,
  true,
  0,
  1,
  2,
  3,
  2.5,
  -1,
  '',
  'a',
  'b',
  'ab',
  'abab',
  [],
  {},
  ['a'],
  [1, 'a'],
  { z: 1 },
]
const DEEPEST = 5
/** How many optional properties an object gets, at the most and on average. */
const OPTIONAL_PROPERTIES = 3
const SLIP = 0.08

/** The same seed gives the same values. */
export function samplesOf({ byKey, keyOf }: Schemas, name: string, amount: number, seed = 1): unknown[] {
  const sampler = new Sampler(byKey, seed)
  return [null, {}, 'a', 1, [], ...Array.from({ length: amount }, () => sampler.sample([byKey[keyOf(name)]], 0))]
}

class Sampler {
  private readonly byKey: Schemas['byKey']
  private state: number

  constructor(byKey: Schemas['byKey'], seed: number) {
    this.byKey = byKey
    this.state = seed
  }

  sample(schemas: readonly unknown[], depth: number): unknown {
    if (depth > DEEPEST || this.random() < SLIP) return this.pick(STRAYS)
    const layers = this.layersOf(schemas)
    const listed = layers.flatMap((layer): unknown[] => ('const' in layer ? [layer.const] : listOf(layer.enum)))
    if (listed.length > 0) return this.pick(listed)
    const types = layers.flatMap((layer) => [layer.type ?? []].flat())
    const type = this.pick(types.length > 0 ? types : layers.flatMap(impliedTypes))
    if (type === 'object') return this.object(layers, depth)
    if (type === 'array') return this.array(layers, depth)
    if (type === 'string') return this.text(layers)
    if (type === 'number' || type === 'integer') return this.number(layers)
    return type === 'null' ? null : type === 'boolean' ? true : this.pick(STRAYS)
  }

  /** The schemas that are about the same value, with one way through each choice. */
  private layersOf(schemas: readonly unknown[]): Plain[] {
    const layers = new Set(schemas.filter(isPlain))
    for (const layer of layers) {
      const conditions = [layer.if, layer.then, layer.else, layer.not, ...Object.values(layer.dependentSchemas ?? {})]
      const choices = [this.pick(listOf(layer.oneOf)), this.pick(listOf(layer.anyOf)), this.pick(conditions)]
      if (this.random() < 0.3) choices.push(this.pick([...listOf(layer.oneOf), ...listOf(layer.anyOf)]))
      for (const next of [this.byKey[layer.$ref as string], ...listOf(layer.allOf), ...choices])
        if (isPlain(next)) layers.add(next)
    }
    return [...layers]
  }

  private object(layers: readonly Plain[], depth: number): Plain {
    const required = new Set(layers.flatMap((layer) => listOf(layer.required).map(String)))
    const names = [...new Set([...layers.flatMap((layer) => Object.keys(layer.properties ?? {})), ...required])]
    const chance = Math.min(0.6, OPTIONAL_PROPERTIES / names.length / (1 + depth / 2))
    const kept = names.filter((name) => this.random() < (required.has(name) ? 1 - SLIP / required.size : chance))
    if (this.random() < 0.2) kept.push(this.pick(['a', 'b', 'ab', 'z']))
    const schemasFor = (name: string): unknown[] =>
      layers.map(({ properties, additionalProperties }) => (properties as Plain | undefined)?.[name] ?? additionalProperties)
    return Object.fromEntries(kept.map((name) => [name, this.sample(schemasFor(name), depth + 1)]))
  }

  private array(layers: readonly Plain[], depth: number): unknown[] {
    const schemasAt = (index: number): unknown[] =>
      layers.map((layer) => listOf(layer.prefixItems)[index] ?? layer.items ?? layer.contains)
    return Array.from({ length: this.pick([0, 1, 1, 2, 3]) }, (_, index) => this.sample(schemasAt(index), depth + 1))
  }

  private text(layers: readonly Plain[]): string {
    const length = this.near(layers, 'minLength', 'maxLength')
    return length === undefined ? this.pick(['', 'a', 'b', 'ab', 'aabb', 'A1']) : 'a'.repeat(Math.max(0, Math.min(length, 300)))
  }

  private number(layers: readonly Plain[]): number {
    return this.near(layers, 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum') ?? this.pick([0, 1, 2, 3, 6, 2.5])
  }

  private near(layers: readonly Plain[], ...keywords: string[]): number | undefined {
    const bounds = layers.flatMap((layer) => keywords.map((key) => layer[key])).filter((bound) => typeof bound === 'number')
    return bounds.length > 0 ? this.pick(bounds) + this.pick([-1, 0, 0, 1]) : undefined
  }

  private pick<T>(options: readonly T[]): T {
    return options[Math.floor(this.random() * options.length)]
  }

  /** A linear congruential generator, which is random enough here. */
  private random(): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0
    return this.state / 2 ** 32
  }
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}

function impliedTypes(layer: Plain): string[] {
  const has = (pattern: RegExp): boolean => Object.keys(layer).some((key) => pattern.test(key))
  const implied = {
    object: has(/roperties|equired|propertyNames/),
    array: has(/[iI]tems|contains/),
    string: has(/Length|pattern$/),
    number: has(/imum|multipleOf/),
  }
  return Object.entries(implied).flatMap(([type, holds]) => (holds ? [type] : []))
}
