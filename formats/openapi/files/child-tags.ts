import { isString, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { fragmentTo } from '../../../lib/json/pointer.ts'
import { mapTag } from '../reference-uri.ts'
import { References } from '../references/references.ts'
import { idOf, type Place } from '../references/resources.ts'

/** A schema and all that it extends, through `$ref` and `allOf`. */
function layersOf(schema: Place, references: References): Place[] {
  const layers = new Map<Json, Place>([[schema.value, schema]])
  for (const layer of layers.values()) {
    const { file, path, value } = layer
    const uri = valueAt(value, ['$ref'])
    const target = isString(uri) ? references.find(uri, layer) : undefined
    const members = listAt(value, 'allOf').map((member, index) => ({
      file,
      path: [...path, 'allOf', String(index)],
      value: member,
    }))
    for (const next of target ? [target, ...members] : members) if (!layers.has(next.value)) layers.set(next.value, next)
  }
  return [...layers.values()]
}

/** The discriminator of a schema whose variants are those that extend it. */
function parentDiscriminator({ value }: Place): Fields | undefined {
  const isChoice = valueAt(value, ['oneOf']) !== undefined || valueAt(value, ['anyOf']) !== undefined
  return isChoice ? undefined : (mapAt(value, 'discriminator') as Fields | undefined)
}

/** Each component with a discriminator, by its `idOf`, with the named schemas outside the root that extend it. */
export type Families = Map<string, { readonly parent: Place; readonly children: Place[] }>

export function childrenOfParents(references: References): Families {
  const families: Families = new Map()
  for (const [file, { document }] of references.files) {
    for (const [name, value] of file === references.root ? [] : (mapAt(document, 'components', 'schemas') ?? [])) {
      const child = { file, path: ['components', 'schemas', name], value }
      for (const layer of layersOf(child, references).filter(parentDiscriminator)) {
        const parent = layer.path[0] === 'components' ? { ...layer, path: layer.path.slice(0, 3) } : layer
        const family = families.get(idOf(parent)) ?? { parent, children: [] }
        families.set(idOf(parent), family)
        family.children.push(child)
      }
    }
  }
  return families
}

/** A schema that extends a parent with a discriminator has its name as its tag. Renamed, it keeps that through a mapping. */
export function keepChildTag(document: JsonMap, tag: string, name: string): void {
  const uri = fragmentTo(['components', 'schemas', name])
  const path = ['components', 'schemas', name]
  const layers = layersOf({ file: '', path, value: valueAt(document, path)! }, References.byPointers(document))
  for (const discriminator of layers.slice(1).map(parentDiscriminator)) {
    if (!discriminator || valueAt(discriminator, ['mapping', tag]) !== undefined) continue
    if (![...(mapAt(discriminator, 'mapping')?.values() ?? [])].includes(uri)) mapTag(discriminator, tag, name)
  }
}
