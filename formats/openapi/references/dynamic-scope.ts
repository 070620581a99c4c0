// What a `$dynamicRef` leads to depends on the way that led to it: https://json-schema.org/draft/2020-12/json-schema-core#section-8.2.3.2
import { NESTED } from '../../../lib/ast/type.ts'
import { append, groupBy } from '../../../lib/collections/collections.ts'
import { isList, isMap, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { decodePercent, pathOfFragment, splitUri, startsWithPath } from '../../../lib/json/pointer.ts'
import { HINT } from '../json-types.ts'
import { isDynamic, type SetLink } from './links.ts'
import type { References } from './references.ts'
import type { Anchor, Place } from './resources.ts'

/** For each name, the first `$dynamicAnchor` on the way to a schema. */
export type Scope = ReadonlyMap<string, Anchor>

/** These hold schemas for references to name, and apply none. */
export const DEFINITIONS = ['$defs', 'definitions']

/** The schemas directly inside one, each with the steps that lead to it. */
export function subschemasOf(schema: JsonMap): [steps: string[], subschema: JsonMap][] {
  return [...schema].flatMap(([key, value]) => {
    const shape = Object.hasOwn(NESTED, key) ? NESTED[key as keyof typeof NESTED] : undefined
    const many = shape !== 'one' && shape !== undefined && (isMap(value) || isList(value)) ? [...value.entries()] : []
    const all: [string[], Json][] = shape === 'one' ? [[[key], value]] : many.map(([step, one]) => [[key, String(step)], one])
    return all.filter((entry): entry is [string[], JsonMap] => isMap(entry[1]))
  })
}

/** The anchor that a `$dynamicRef` looks for on the way. One that first leads to anything but a dynamic anchor is a plain `$ref`. */
export function soughtBy(link: SetLink): string | undefined {
  const [written, fragment] = splitUri(link.uri)
  if (!isDynamic(link) || pathOfFragment(fragment)) return undefined
  // The generic should declare the anchor too. Where it does not, the intent is plain all the same.
  const isOpen = link.found ? link.found.anchor?.isDynamic : written === ''
  return isOpen ? decodePercent(fragment.slice(1)) : undefined
}

export class DynamicScopes {
  private readonly references: References
  /** For each name that is sought, the schemas whose meaning may depend on it. */
  private readonly dependents = new Map<string, Set<Json>>()

  constructor(references: References, links: readonly SetLink[], schemas: Iterable<JsonMap>) {
    this.references = references
    const declarers = [...references.files.keys()].flatMap((file) => references.resourcesOf(file).declaring())
    const anchors = groupBy(
      declarers.filter(({ path }) => !path.includes(HINT)),
      ({ value }) => (value as JsonMap).get('$dynamicAnchor'),
    )
    const users = new Map<Json, Json[]>()
    for (const schema of schemas)
      for (const [[key], inner] of subschemasOf(schema)) if (!DEFINITIONS.includes(key!)) append(users, inner, schema)
    for (const link of links) {
      const name = soughtBy(link)
      const candidates = name === undefined ? [] : (anchors.get(name) ?? [])
      for (const { value } of [...candidates, ...(link.found ? [link.found] : [])]) append(users, value, link.owner)
      if (name !== undefined && candidates.length > (link.found ? 1 : 0))
        this.dependents.set(name, (this.dependents.get(name) ?? new Set<Json>()).add(link.owner))
    }
    for (const found of this.dependents.values())
      for (const schema of found) for (const user of users.get(schema) ?? []) found.add(user)
  }

  /** The scope after the way has entered the resource around a place. */
  enter(scope: Scope, place: Pick<Place, 'file' | 'path'>): Scope {
    const added = [...this.references.around(place).anchors].flatMap(([name, anchors]) => {
      if (scope.has(name) || !this.dependents.has(name)) return []
      const dynamic = anchors.filter((anchor) => anchor.isDynamic)
      // Where schemas with no `$id` repeat a name, each binds its own.
      const own = dynamic.length > 1 ? dynamic.find(({ outermost }) => startsWithPath(place.path, outermost)) : dynamic[0]
      return own ? [[name, own] as const] : []
    })
    return added.length > 0 ? new Map([...scope, ...added]) : scope
  }

  /** The part of a scope that can change what a schema means. */
  bearingOn(schema: Json, scope: Scope): Scope {
    return new Map([...scope].filter(([name]) => this.dependents.get(name)!.has(schema)))
  }
}
