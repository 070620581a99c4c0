import type { Target } from '../../../lib/ast/type.ts'
import { resolveFile } from '../../../lib/model-set/file-path.ts'
import { connectedGroups, isCycle } from '../../../lib/collections/graph.ts'
import { isMap, isString, listAt, mapAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { targetOf } from '../reference-uri.ts'

/**
 * What a named schema is to an `allOf` that refers to it: an object by its `type`, one only by its `properties`,
 * something that says neither, or something that no `mix` may name (another type, or part of a circle).
 */
export type Nature = 'typed' | 'untyped' | 'neutral' | 'other'

interface Named {
  readonly file: string
  readonly layers: readonly JsonMap[]
}

const PRECEDENCE: readonly Nature[] = ['other', 'typed', 'untyped']

/** Answers questions about the named schemas of a set of documents before they are read. */
export class NamedSchemas {
  private readonly documents: ReadonlyMap<string, JsonMap>
  private readonly named = new Map<Json | undefined, Named>()
  private readonly natures = new Map<Named, Nature>()
  private readonly variants = new Map<Named, ReadonlySet<Named | undefined> | 'all'>()

  constructor(documents: ReadonlyMap<string, JsonMap>) {
    this.documents = documents
  }

  /** What cannot be seen is taken to be an object. */
  natureOf(target: Target, from: string): Nature {
    const schema = this.find(target, from)
    if (schema && !this.natures.has(schema)) this.survey(schema)
    return schema ? this.natures.get(schema)! : 'typed'
  }

  /** Whether `parent` has a discriminator whose variants extend it, and the def `child` is among them. */
  isVariant(child: string, parent: Target, from: string): boolean {
    const schema = this.find(parent, from)
    if (!schema) return false
    if (!this.variants.has(schema)) this.variants.set(schema, this.variantsOf(schema))
    const variants = this.variants.get(schema)!
    return variants === 'all' || variants.has(this.find({ name: child }, from))
  }

  private find({ name, src = '' }: Target, from: string): Named | undefined {
    const file = resolveFile(from, src)
    const schema = name === undefined ? undefined : mapAt(this.documents.get(file), 'components', 'schemas')?.get(name)
    if (schema !== undefined && !this.named.has(schema)) this.named.set(schema, { file, layers: layersOf(schema) })
    return this.named.get(schema)
  }

  private at(uri: Json | undefined, from: string): Named | undefined {
    return isString(uri) ? this.find(targetOf(uri, 'defs', () => true).target, from) : undefined
  }

  private variantsOf({ file, layers }: Named): ReadonlySet<Named | undefined> | 'all' {
    const owner = layers.find((layer) => layer.has('discriminator'))
    if (!owner || owner.has('oneOf') || owner.has('anyOf')) return new Set()
    const places = mapAt(owner, 'discriminator', 'mapping')?.values()
    return places ? new Set([...places].filter(isString).map((name) => this.at(name, file) ?? this.find({ name }, file))) : 'all'
  }

  /** Finds the nature of a schema and of all that it extends, parents first. */
  private survey(start: Named): void {
    const parentsOf = ({ file, layers }: Named): Named[] => layers.flatMap((layer) => this.at(layer.get('$ref'), file) ?? [])
    const unknown = (schema: Named): Named[] => parentsOf(schema).filter((parent) => !this.natures.has(parent))
    for (const group of connectedGroups([start], unknown)) {
      for (const schema of group) {
        const found = [...schema.layers.map(ownNature), ...parentsOf(schema).map((parent) => this.natures.get(parent))]
        this.natures.set(
          schema,
          isCycle(group, parentsOf) ? 'other' : (PRECEDENCE.find((nature) => found.includes(nature)) ?? 'neutral'),
        )
      }
    }
  }
}

/** A schema with the members of its `allOf`, also where a union with nothing else but null wraps it. */
function layersOf(schema: Json | undefined): JsonMap[] {
  if (!isMap(schema)) return []
  const wrapped = ['anyOf', 'oneOf'].flatMap((keyword) => {
    const members = listAt(schema, keyword)
    const others = members.filter((member) => !(isMap(member) && member.get('type') === 'null'))
    return members.length <= 2 && others.length === 1 ? layersOf(others[0]) : []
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
