import { connectedGroups, isCycle } from '../../../lib/graph.ts'
import { isMap, isString, listAt, mapAt, type Json, type JsonMap } from '../../../lib/json.ts'
import { targetOf } from '../reference-uri.ts'

/**
 * What a named schema is to an `allOf` that refers to it: an object by its `type`, one only by its `properties`,
 * something that says neither, or something that no `mix` may name (another type, or part of a circle).
 */
export type Nature = 'typed' | 'untyped' | 'neutral' | 'other'

/** Answers questions about named schemas before they are read. */
export class Lineage {
  private readonly schemas: JsonMap
  private readonly variants = new Map<string, ReadonlySet<string | undefined> | 'all'>()
  private natures: Map<string, Nature> | undefined

  constructor(schemas: JsonMap) {
    this.schemas = schemas
  }

  natureOf(name: string): Nature {
    return (this.natures ??= this.survey()).get(name) ?? 'typed'
  }

  /** Whether `parent` has a discriminator whose variants extend it, and `child` is among them. */
  isVariant(child: string, parent: string): boolean {
    if (!this.variants.has(parent)) this.variants.set(parent, this.variantsOf(parent))
    const variants = this.variants.get(parent)!
    return variants === 'all' || variants.has(child)
  }

  private variantsOf(parent: string): ReadonlySet<string | undefined> | 'all' {
    const owner = layersOf(this.schemas.get(parent)).find((layer) => layer.has('discriminator'))
    if (!owner || owner.has('oneOf') || owner.has('anyOf')) return new Set()
    const places = mapAt(owner, 'discriminator', 'mapping')?.values()
    return places ? new Set([...places].filter(isString).map((place) => this.nameAt(place) ?? place)) : 'all'
  }

  private survey(): Map<string, Nature> {
    const natures = new Map<string, Nature>()
    const parentsOf = (name: string): string[] => layersOf(this.schemas.get(name)).flatMap((layer) => this.nameAt(layer.get('$ref')) ?? [])
    for (const group of connectedGroups(this.schemas.keys(), parentsOf)) {
      for (const name of group) {
        const found = [...layersOf(this.schemas.get(name)).map(ownNature), ...parentsOf(name).map((parent) => natures.get(parent))]
        natures.set(name, isCycle(group, parentsOf) ? 'other' : (PRECEDENCE.find((nature) => found.includes(nature)) ?? 'neutral'))
      }
    }
    return natures
  }

  private nameAt(uri: Json | undefined): string | undefined {
    const target = isString(uri) ? targetOf(uri, 'defs', (name, file) => file === '' && this.schemas.has(name)).target : undefined
    return target?.name
  }
}

const PRECEDENCE: readonly Nature[] = ['other', 'typed', 'untyped']

/** A schema with the members of its `allOf`, also where a union with null wraps it. */
function layersOf(schema: Json | undefined): JsonMap[] {
  if (!isMap(schema)) return []
  const wrapped = ['anyOf', 'oneOf'].flatMap((keyword) => {
    const members = listAt(schema, keyword)
    const others = members.filter((member) => !(isMap(member) && member.get('type') === 'null'))
    return members.length === 2 && others.length === 1 ? layersOf(others[0]) : []
  })
  return [schema, ...listAt(schema, 'allOf').filter(isMap), ...wrapped]
}

function ownNature(schema: JsonMap): Nature {
  const type = schema.get('type')
  if (type !== undefined) return [type].flat().includes('object') ? 'typed' : 'other'
  if (schema.has('properties')) return 'untyped'
  if (schema.has('enum') || schema.has('const') || schema.has('items')) return 'other'
  return schema.has('discriminator') ? 'typed' : 'neutral'
}
