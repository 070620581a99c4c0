import { groupBy } from '../../../lib/collections/collections.ts'
import { baseName, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { isMap, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import type { Placement } from '../../../lib/model-set/model-set.ts'
import { Names, withSuffixes } from '../../../lib/naming/names.ts'
import { pointerTo, startsWithPath } from '../../../lib/json/pointer.ts'
import { sourceOf, withSource } from '../../../lib/diagnostics/trace.ts'
import { COMPONENT_KINDS, componentKindOf, METHOD_KEYS, type ComponentKind, type Kind } from '../walk.ts'

/** A place in a file that something refers to. */
export interface Wanted {
  readonly path: readonly string[]
  readonly kind: Kind
  /** The path of the reference, from which a path item gets its name. */
  readonly from: readonly string[]
}

const SWAGGER_PLACEMENTS: readonly Placement[] = [
  { at: ['definitions'], as: ['components', 'schemas'] },
  { at: ['parameters'], as: ['components', 'parameters'] },
  { at: ['responses'], as: ['components', 'responses'] },
]

export function isWholeDocument(value: JsonMap): boolean {
  return value.has('openapi') || value.has('swagger')
}

/** Plans the placements of a file from what is wanted of it. They do not depend on the order of `wanted`. */
export function planPlacements(file: string, value: JsonMap, wanted: readonly Wanted[]): readonly Placement[] {
  if (isWholeDocument(value)) return value.has('openapi') ? [] : SWAGGER_PLACEMENTS
  const key = ({ path, kind, from }: Wanted): string =>
    `${String(path.length).padStart(4)}${pointerTo(path)} ${kind} ${pointerTo(from)}`
  const sorted = wanted.map(outermost).toSorted((a, b) => (key(a) < key(b) ? -1 : 1))
  const whole = sorted.find(({ path }) => path.length === 0)
  const wholePlace = whole && usualPlace(whole, withoutExtension(baseName(file)))
  if (wholePlace) return [{ at: [], as: wholePlace }]
  return value.has('components') || value.has('paths') ? [] : placementsOfBag(value, sorted)
}

/** A pointer into a schema wants the schema around it. */
function outermost(wanted: Wanted): Wanted {
  const inner =
    wanted.kind === 'schema'
      ? wanted.path.findIndex((step, index) => INSIDE_SCHEMA.includes(step) && index < wanted.path.length - 1)
      : -1
  return inner < 0 ? wanted : { ...wanted, path: wanted.path.slice(0, inner) }
}

const INSIDE_SCHEMA = ['properties', 'allOf', 'oneOf', 'anyOf']

function usualPlace({ kind, from }: Wanted, name: string): string[] | undefined {
  if (kind === 'paths' || kind === 'components') return [kind]
  if (COMPONENT_KINDS.includes(kind as ComponentKind)) return ['components', kind]
  const route = from[0] === 'paths' && from[1]?.startsWith('/') ? from[1] : `/${name}`
  if (kind === 'pathItem') return ['paths', route]
  if (kind === 'operation') return ['paths', route, METHOD_KEYS.includes(from.at(-1)!) ? from.at(-1)! : 'get']
  const section = componentKindOf(kind)
  return section && ['components', section, name]
}

/** A file with several things by name. Where all in one mapping are of one kind, the whole mapping is placed. */
function placementsOfBag(value: JsonMap, wanted: readonly Wanted[]): Placement[] {
  const tops: Wanted[] = []
  const seen = new Set<string>()
  for (const one of wanted) {
    const isInside = one.path.some((_, index) => seen.has(pointerTo(one.path.slice(0, index + 1))))
    const isInMappings = one.path.every((_, index) => mapAt(value, ...one.path.slice(0, index + 1)))
    if (isInside || !isInMappings || one.path.length === 0) continue
    seen.add(pointerTo(one.path))
    tops.push(one)
  }
  const names = new Names()
  const single = (one: Wanted): Placement[] => {
    const place = usualPlace(one, one.path.at(-1)!)
    if (!place || place.length < (place[0] === 'paths' ? 2 : 3))
      return tops.length === 1 && place ? [{ at: one.path, as: place }] : []
    const index = place[0] === 'paths' ? 1 : 2
    const prefix = pointerTo(place.slice(0, index))
    return [
      {
        at: one.path,
        as: place.with(index, names.take(withSuffixes(prefix + place[index]!, pointerTo(one.path))).slice(prefix.length)),
      },
    ]
  }
  return [...groupBy(tops, ({ kind }) => kind)].flatMap(([kind, ones]) => {
    const parent = ones[0]!.path.slice(0, -1)
    const inParent = tops.filter(({ path }) => startsWithPath(path, parent))
    const isUniform =
      inParent.length === ones.length &&
      ones.every(({ path }) => path.length === parent.length + 1 && startsWithPath(path, parent))
    const holdsOnlyObjects = [...mapAt(value, ...parent)!].every(
      ([key, entry]) => isMap(entry) && key !== 'info' && (kind !== 'pathItem' || key.startsWith('/')),
    )
    const section = kind === 'pathItem' ? ['paths'] : componentKindOf(kind) && ['components', componentKindOf(kind)!]
    return isUniform && holdsOnlyObjects && section ? [{ at: parent, as: section }] : ones.flatMap(single)
  })
}

/** A copy of a file with each placed value at its usual place. */
export function toUsualPlaces(value: JsonMap, placements: readonly Placement[]): Fields {
  const copy = cloneJson(value) as Fields
  const added = hasAddedComponents(value, placements) ? mapAt(takeAt(copy, ['components'])) : undefined
  move(
    copy,
    placements.map(({ at, as }) => [at, as]),
  )
  for (const [section, entries] of added ?? [])
    for (const [name, entry] of mapAt(entries)!) putAt(copy, ['components', section, name], entry)
  return copy
}

/** What a Trust file adds to a part that is one thing stands in its `components`, and is not a key of that thing. */
function hasAddedComponents(value: JsonMap, [only]: readonly Placement[]): boolean {
  const sections = [...(mapAt(value, 'components') ?? [])]
  const isOneThing = only?.at.length === 0 && (only.as[0] === 'paths' || only.as.length > 2)
  const isSection = ([key, entries]: [string, Json]): boolean =>
    COMPONENT_KINDS.includes(key as ComponentKind) && isMap(entries) && entries.size > 0
  return isOneThing && sections.length > 0 && sections.every(isSection) && valueAt(value, only.as) === undefined
}

/** What a document has beside its placed values. */
export function withoutPlaced(document: JsonMap, placements: readonly Placement[]): JsonMap {
  const rest = cloneJson(document) as Fields
  for (const { as } of placements) takeAt(rest, as)
  return rest
}

/** The reverse of `toUsualPlaces`, in place. What was added beside a placed value stays where it is, so that nothing is lost. */
export function toOwnPlaces(document: Fields, placements: readonly Placement[]): Fields {
  return move(
    document,
    placements.map(({ at, as }) => [as, at]),
  )
}

function move(root: Fields, moves: readonly (readonly [from: readonly string[], to: readonly string[]])[]): Fields {
  const taken = moves.map(([from]) => takeAt(root, from))
  moves.forEach(([, to], index) => taken[index] !== undefined && putAt(root, to, taken[index]))
  return root
}

/** Removes a value, and the mappings around it that are then empty. */
function takeAt(map: Fields, [key, ...rest]: readonly string[]): Json | undefined {
  if (key === undefined) {
    const all = withSource(new Map(map), sourceOf(map))
    map.clear()
    return all
  }
  const child = map.get(key)
  const value = rest.length === 0 ? child : isMap(child) ? takeAt(child as Fields, rest) : undefined
  if (rest.length === 0 || (value !== undefined && isMap(child) && child.size === 0)) map.delete(key)
  return value
}

function putAt(map: Fields, [key, ...rest]: readonly string[], value: Json): void {
  if (key === undefined) {
    const others = [...map]
    map.clear()
    for (const [name, child] of [...(isMap(value) ? value : [['allOf', [value]] as const]), ...others]) map.set(name, child)
  } else if (rest.length === 0 && !isMap(valueAt(map, [key]))) map.set(key, value)
  else {
    if (!isMap(map.get(key))) map.set(key, new Map())
    putAt(map.get(key) as Fields, rest, value)
  }
}
