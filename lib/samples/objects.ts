import { simple } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import { isMap, isString, type Json, type JsonMap } from '../json/json.ts'
import { isHidden, keyOf, namesOf, neededNames, restOf, typesOfProperty, varOf } from './parts.ts'
import { boundsOf, take, type Place, type Sample, type Search, type Way } from './search.ts'

/** How many optional properties an object has, by its depth. */
const OPTIONAL = [40, 8, 2]
const MAX_PROPERTIES = 1000
const STRING = simple('str')
/** One value of each JSON type. */
const ODD_VALUES: readonly Json[] = ['sample', 1, true, [], new Map(), null]

/** Objects that may match: one like the example, or else one with some optional properties, the smallest, and then others. */
export function* objects(way: Way, place: Place, search: Search): Generator<Json, void, void> {
  const maker = new ObjectMaker(way, place, search)
  if (isMap(place.example)) return yield maker.build([...place.example.keys()])
  const declared = maker.optionalNames()
  const isRecurring = way.defs.some((def) => place.defs.includes(def))
  const room = isRecurring ? 0 : (OPTIONAL[place.depth] ?? 0)
  const usual = maker.build(declared.length > 0 || room === 0 ? declared.slice(0, room) : maker.mapNames())
  yield usual
  if (maker.isHopeless || way.rivals.some((rival) => takesEveryObject(rival, place, search))) return
  yield maker.build([])
  for (const name of take(declared, 12)) yield maker.build([name])
  if (declared.length > room) yield maker.build(declared.slice(0, OPTIONAL[0]))
  if (way.rivals.length > 0) yield* [usual, maker.build([])].map((object) => maker.setApart(object))
  yield* maker.variations(usual.size > 0 ? usual : maker.build([...take(maker.freeNames(), 1)]))
}

/** No object can be set apart from such a rival. */
function takesEveryObject(rival: Type, place: Place, search: Search): boolean {
  if (!search.accepts([rival], new Map())) return false
  const isOpen = ({ nested, keywords }: Type): boolean =>
    !(nested ?? keywords.$dynamicRef ?? keywords.dependentRequired) && keywords.maxProperties === undefined
  const isFree = (type: Type): boolean => isOpen(type) && (type.kind === 'ref' || (type.kind === 'obj' && !type.vars?.size))
  const [way] = take(search.ways(rival, place), 1)
  return way?.types.every(isFree) === true
}

class ObjectMaker {
  /** A required property has no valid value, so no other choice of properties can help. */
  isHopeless = false
  private readonly way: Way
  private readonly place: Place
  private readonly search: Search
  private readonly declared: ReadonlySet<string>
  private readonly keys: readonly Type[]
  private readonly defs: readonly string[]
  private readonly made = new Map<string, Sample>()

  constructor(way: Way, place: Place, search: Search) {
    this.way = way
    this.place = place
    this.search = search
    this.declared = new Set(way.types.flatMap((type) => [...namesOf(type)]))
    this.keys = way.types.flatMap((type) => keyOf(type) ?? [])
    this.defs = [...place.defs, ...way.defs]
  }

  /** Deprecated properties come last. */
  optionalNames(): string[] {
    const required = this.needed(new Set())
    const names = [...this.declared].filter((name) => !required.has(name) && !this.isHidden(name))
    const old = new Set(names.filter((name) => this.way.types.some((type) => varOf(type, name)?.keywords.deprecated)))
    return [...names.filter((name) => !old.has(name)), ...old]
  }

  /** A map shows one entry. */
  mapNames(): string[] {
    const isMapLike = this.way.types.some((type) => restOf(type) ?? type.nested?.patternProperties)
    return this.declared.size === 0 && isMapLike ? [...take(this.freeNames(), 1)] : []
  }

  /** The required properties and the tags, those of `wanted` that can be had, and more if there are too few. */
  build(wanted: readonly string[]): JsonMap {
    const [least, max] = boundsOf(this.way.types, 'minProperties', 'maxProperties')
    const min = Math.min(Math.max(least, Number(this.search.asText)), MAX_PROPERTIES)
    const names = this.needed(new Set())
    this.isHopeless = [...names].some((name) => !this.member(name).isValid)
    const add = (name: string): void => {
      if (names.has(name) || this.isHidden(name) || !this.isWorthHaving(name)) return
      const hasDependents = this.way.types.some(({ keywords }) => keywords.dependentRequired?.has(name))
      const more = hasDependents ? [...this.needed(new Set(names).add(name))].filter((one) => !names.has(one)) : [name]
      if (names.size + more.length <= max && more.every((one) => this.member(one).isValid)) for (const one of more) names.add(one)
    }
    for (const name of this.way.tags.keys()) if (this.declared.has(name) || this.way.chosen.includes(name)) add(name)
    wanted.forEach(add)
    for (const name of this.declared) if (names.size < min) add(name)
    if (names.size < min) for (const name of take(this.freeNames(), min * 2 + 4)) if (names.size < min) add(name)
    const inOrder = new Set([...[...this.declared].filter((name) => names.has(name)), ...names])
    return new Map([...inOrder].map((name) => [name, this.member(name).value]))
  }

  /** Names that no type declares. */
  *freeNames(): Generator<string> {
    const patterns = this.way.types.flatMap(({ nested }) => [...(nested?.patternProperties?.keys() ?? [])])
    const place: Place = { name: 'key', depth: 0, defs: [], isMember: true }
    for (const own of [...patterns.map((pattern): Type => ({ kind: 'str', keywords: { pattern } })), STRING]) {
      for (const name of take(this.search.all([own, ...this.keys], place), own === STRING ? Infinity : 20))
        if (isString(name) && !this.declared.has(name)) yield name
    }
  }

  /** Gives the object, for each rival that it matches, a property that the rival refuses. */
  setApart(object: JsonMap): JsonMap {
    return this.way.rivals.reduce((current, rival) => {
      if (!this.search.accepts([rival], current)) return current
      const theirs = [...take(this.search.ways(rival, this.place), 4)].flatMap(({ types }) =>
        types.flatMap((type) => [...namesOf(type)]),
      )
      for (const name of new Set([...take(this.declared, 30), ...theirs.slice(0, 30), ...take(this.freeNames(), 1)])) {
        if (this.way.tags.has(name) || this.isHidden(name)) continue
        const types = this.typesOf(name)
        const values = types.length > 0 ? take(this.search.all(types, this.placeOf(name)), 3) : ODD_VALUES
        for (const value of values) {
          const changed = new Map(current).set(name, value)
          if (!this.search.accepts([rival], changed)) return changed
        }
      }
      return current
    }, object)
  }

  /** The object with another value for one property, each property in turn. */
  *variations(object: JsonMap): Generator<JsonMap> {
    const names = [...object.keys()].filter((name) => !this.way.tags.has(name))
    const series = new Map(names.map((name) => [name, this.search.all(this.typesOf(name), this.placeOf(name))]))
    while (series.size > 0) {
      for (const [name, values] of series) {
        const { done, value } = values.next()
        if (done) series.delete(name)
        else if (!this.search.isUnfit(value)) yield new Map(object).set(name, value)
      }
    }
  }

  /** Adds to `names` all that they need. */
  private needed(names: Set<string>): Set<string> {
    const { types } = this.way
    for (let size = -1; size < names.size;) {
      size = names.size
      for (const type of types) for (const name of neededNames(type, names)) if (!this.isHidden(name)) names.add(name)
    }
    return names
  }

  private isHidden(name: string): boolean {
    return this.typesOf(name).some((type) => isHidden(type, this.search.direction))
  }

  private isWorthHaving(name: string): boolean {
    const { value, isValid } = this.member(name)
    return isValid && !this.search.isUnfit(value) && this.search.accepts(this.keys, name)
  }

  private typesOf(name: string): Type[] {
    const types: Type[] = []
    for (const type of this.way.types) types.push(...(typesOfProperty(type, name) ?? []))
    return types.length > 0 ? types : this.way.types.flatMap(({ nested }) => nested?.unevaluatedProperties ?? [])
  }

  private placeOf(name: string): Place {
    const { depth, example } = this.place
    const word = this.declared.has(name) ? name : 'value'
    return {
      name: word,
      depth: depth + 1,
      defs: this.defs,
      isMember: true,
      example: isMap(example) ? example.get(name) : undefined,
    }
  }

  private member(name: string): Sample {
    if (!this.made.has(name)) {
      const types = this.typesOf(name)
      const tag = this.way.tags.get(name)?.find((one) => this.search.accepts(types, one))
      this.made.set(name, tag === undefined ? this.search.best(types, this.placeOf(name)) : { value: tag, isValid: true })
    }
    return this.made.get(name)!
  }
}
