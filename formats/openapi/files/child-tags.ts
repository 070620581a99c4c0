import { isString, listAt, mapAt, valueAt, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { fragmentTo, pathOfFragment } from '../../../lib/json/pointer.ts'
import { mapTag } from '../reference-uri.ts'

/** A schema that extends a parent with a discriminator has its name as its tag. Renamed, it keeps that through a mapping. */
export function keepChildTag(document: JsonMap, tag: string, name: string): void {
  const uri = fragmentTo(['components', 'schemas', name])
  const child = mapAt(document, 'components', 'schemas', name)
  const layers = new Set([child])
  for (const layer of layers) {
    const target = layer?.get('$ref')
    if (isString(target) && target.startsWith('#/')) layers.add(mapAt(document, ...(pathOfFragment(target) ?? [])))
    listAt(layer, 'allOf').forEach((member) => layers.add(mapAt(member)))
    const isParent = layer !== child && !layer?.has('oneOf') && !layer?.has('anyOf')
    const discriminator = isParent ? (mapAt(layer, 'discriminator') as Fields | undefined) : undefined
    if (!discriminator || valueAt(discriminator, ['mapping', tag]) !== undefined) continue
    if (![...(mapAt(discriminator, 'mapping')?.values() ?? [])].includes(uri)) mapTag(discriminator, tag, name)
  }
}
