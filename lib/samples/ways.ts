// Follows the references and choices of types, and gives each way through them, the most promising first.
import type { Api } from '../ast/api.ts'
import { localName } from '../ast/queries.ts'
import type { Cases, RefType, Type } from '../ast/type.ts'
import { groupBy } from '../collections/collections.ts'
import { childAt, type Json } from '../json/json.ts'
import { sameValue } from '../resolve/values.ts'
import type { Validator } from './accepts.ts'
import { targetOf } from './parts.ts'
import type { Place, Way } from './search.ts'

const START: Way = { types: [], rivals: [], tags: new Map(), chosen: [], defs: [] }
const MAX_TYPES = 200
/** How often a def may stand inside itself. */
const MAX_RECURSION = 2

/** One side of a choice. */
interface Branch {
  readonly types: readonly Type[]
  readonly rivals?: readonly Type[]
  readonly tag?: readonly [name: string, tag: Json]
}

export interface Surroundings {
  readonly api: Api
  readonly validator: Validator
  /** Counts a step, and says whether the search may go on. */
  readonly spend: () => boolean
}

export function waysThrough(types: readonly Type[], place: Place, cx: Surroundings): Iterable<Way> {
  return follow(types, [], START, place, cx)
}

function* follow(
  types: readonly Type[],
  open: readonly Branch[][],
  from: Way,
  place: Place,
  cx: Surroundings,
): Generator<Way, void, void> {
  if (!cx.spend()) return
  const [pending, choices] = [[...types], [...open]]
  let way = from
  for (const type of pending) {
    if (way.types.includes(type)) continue
    if (type.kind === 'never' || way.types.length > MAX_TYPES) return
    way = { ...way, types: [...way.types, type] }
    if (type.kind === 'ref') {
      const [name, target] = [localName(type), targetOf(cx.api, type)]
      if (place.example === undefined && place.defs.filter((def) => def === name).length >= MAX_RECURSION) return
      if (target) pending.push(target)
      way = withDef(way, type, cx.api)
    }
    pending.push(...(type.nested?.allOf ?? []))
    if (type.nested?.not) way = { ...way, rivals: [...way.rivals, type.nested.not] }
    if (type.nested || type.kind === 'union' || type.kind === 'obj') choices.push(...choicesOf(type, way, place, cx))
  }
  const [choice, ...later] = choices
  if (!choice) return yield way
  for (const { types: more, rivals = [], tag } of choice) {
    const tagged = tag && { tags: new Map(way.tags).set(tag[0], [tag[1]]), chosen: [...way.chosen, tag[0]] }
    yield* follow(more, later, { ...way, ...tagged, rivals: [...way.rivals, ...rivals] }, place, cx)
  }
}

/** A variant that is used directly has its own tag. */
function withDef(way: Way, type: RefType, api: Api): Way {
  const name = localName(type)
  if (name === undefined) return way
  const tables = api.defs?.get(name)?.variantOf
  const own = [...groupBy(tables ?? [], (table) => table.var)].map(([key, all]) => [key, all.map(({ tag }) => tag)] as const)
  return { ...way, defs: [...way.defs, name], tags: tables ? new Map([...own, ...way.tags]) : way.tags }
}

function choicesOf(type: Type, way: Way, place: Place, cx: Surroundings): Branch[][] {
  const among = (members: readonly Type[], isExclusive: boolean): Branch[] =>
    ordered(members, { ...place, example: examplesOn(way, place)[0] }, cx).map((member) => ({
      types: [member],
      rivals: isExclusive ? members.filter((other) => other !== member) : [],
    }))
  const choices: Branch[][] = []
  if (type.kind === 'union') {
    const tagged = type.cases ? variants(type.cases, type.any ? [] : type.members, way, place) : []
    choices.push(tagged.length > 0 && !type.cases!.implied ? tagged : among(type.members, !type.any))
  }
  if (type.kind === 'obj' && type.cases && !way.chosen.includes(type.cases.var))
    choices.push([...variants(type.cases, [], way, place), { types: [] }])
  const { oneOf, anyOf, if: condition, then: met, else: unmet, dependentSchemas = [] } = type.nested ?? {}
  if (oneOf) choices.push(among(oneOf, true))
  if (anyOf) choices.push(among(anyOf, false))
  if (condition)
    choices.push([{ types: met ? [condition, met] : [condition] }, { types: unmet ? [unmet] : [], rivals: [condition] }])
  for (const [, dependent] of dependentSchemas) choices.push([{ types: [] }, { types: [dependent] }])
  return choices
}

function examplesOn({ types }: Way, { example }: Place): Json[] {
  const own = types.map(({ keywords }) => keywords.example ?? keywords.examples?.[0] ?? keywords.default)
  return [example, ...own].filter((one) => one !== undefined)
}

/** First the variant that is already chosen or that an example has, and last those that would recur. */
function variants(cases: Cases, members: readonly Type[], way: Way, place: Place): Branch[] {
  const shown = examplesOn(way, place).map((example) => childAt(example, cases.var))
  const wanted = [...(way.chosen.includes(cases.var) ? [] : shown), ...(way.tags.get(cases.var) ?? [])]
  const rank = ({ tag, type }: Cases['variants'][number]): number => {
    const index = wanted.findIndex((one) => sameValue(one, tag))
    return index >= 0 ? index : wanted.length + Number(place.defs.some((def) => def === localName(type)))
  }
  return cases.variants
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ tag, type }) => ({
      types: [type],
      rivals: members.filter((other) => other !== type && (other.kind !== 'ref' || localName(other) !== localName(type))),
      tag: [cases.var, tag],
    }))
}

/** First the members that an example matches. Further down, the small ones come first, which ends recursion soon. */
function ordered(members: readonly Type[], { example, depth, defs }: Place, { api, validator }: Surroundings): readonly Type[] {
  if (example === undefined && depth < 2 && defs.length < 2) return members
  const rank = (type: Type): number =>
    example === undefined ? weightOf(type, api, 2) : Number(!validator.accepts(type, example))
  const ranks = new Map(members.map((member) => [member, rank(member)]))
  return members.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!)
}

/** Roughly how many objects and lists the smallest value has, as far as `reach` levels show. */
function weightOf(type: Type, api: Api, reach: number): number {
  const target = (type.kind === 'ref' && targetOf(api, type)) || type
  if (target.kind !== 'obj') return Number(['seq', 'map', 'union', 'ref'].includes(target.kind))
  let weight = 1
  if (reach > 1) for (const member of target.vars?.values() ?? []) if (!member.optional) weight += weightOf(member.type, api, 1)
  return weight
}
