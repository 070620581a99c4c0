// In Swagger a variant's tag is its name, and a parent with a discriminator is a variant too.
import { isMap, isString, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { pathOfFragment } from '../../../lib/json/pointer.ts'
import { legalNames } from '../../../lib/naming/names.ts'
import { mapTag } from '../reference-uri.ts'

const TAG = 'x-discriminator-value'

/** Keeps the tag of each named schema, where 3.0 would give it another or none. */
export function keepTags(document: JsonMap, original: JsonMap): void {
  const schemas = mapAt(document, 'components', 'schemas')
  for (const [oldName, name] of legalNames([...(mapAt(original, 'definitions')?.keys() ?? [])])) {
    const schema = schemas?.get(name)
    if (!isMap(schema)) continue
    const stated = schema.get(TAG) ?? schema.get('x-ms-discriminator-value')
    const tag = isString(stated) ? stated : oldName
    if (tag !== name) for (const discriminator of discriminatorsAbove(schema, document)) mapTag(discriminator, tag, name)
    if (stated === undefined && discriminatorOf(schema)) (schema as Fields).set(TAG, oldName)
  }
}

/** It may stand in an inline member of the `allOf`. */
function discriminatorOf(schema: Json | undefined): Fields | undefined {
  return [schema, ...listAt(schema, 'allOf')].map((layer) => mapAt(layer, 'discriminator') as Fields | undefined).find(Boolean)
}

function discriminatorsAbove(schema: JsonMap, document: JsonMap): Fields[] {
  const ancestors = new Set<Json | undefined>([schema])
  for (const ancestor of ancestors) {
    for (const member of listAt(ancestor, 'allOf')) {
      const uri = valueAt(member, ['$ref'])
      if (isString(uri)) ancestors.add(valueAt(document, pathOfFragment(uri) ?? ['']))
    }
  }
  return [...ancestors].slice(1).flatMap((ancestor) => discriminatorOf(ancestor) ?? [])
}
