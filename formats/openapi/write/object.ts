import { isAnnotation } from '../../../lib/ast/keywords.ts'
import { localName, membersOf } from '../../../lib/ast/queries.ts'
import { covers } from '../../../lib/ast/spelling.ts'
import { objectTypeOf, orderedRequired } from '../../../lib/ast/usual-spelling.ts'
import type { Adt, ObjType } from '../../../lib/ast/type.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { fields, put, type Fields, type Json } from '../../../lib/json/json.ts'
import { uriOf } from '../reference-uri.ts'
import { putKeywords, type WriteContext } from './context.ts'
import { writeHole } from './hint.ts'
import { putNested, writeNested } from './nested.ts'

/** An object's schema. With a `mix`, its own properties go into an inline member of the `allOf`. */
export function writeObject(out: Fields, type: ObjType, cx: WriteContext): void {
  const { mix, adt, spelling } = type
  const inner: Fields = mix && spelling?.own !== 'beside' ? new Map() : out
  const place = (key: string): Fields => (inner !== out && standsInside(type, key) ? inner : out)
  putObjectType(out, inner, type, cx)
  const members: Json[] = mix?.map((member) => cx.writeSchema(member, cx)) ?? []
  if (mix) out.set('allOf', members)
  for (const [key, value] of Object.entries(type.keywords)) if (key !== 'required') put(place(key), key, value)
  putOwnPart(inner, type, cx)
  if (adt) {
    if (adt.choice !== 'open')
      out.set(
        adt.choice,
        membersOf(adt).map((member) => cx.writeSchema(member.type, cx)),
      )
    place('discriminator').set('discriminator', writeDiscriminator(type, adt, cx))
  }
  if (inner !== out && inner.size > 0) members.splice(spelling?.own === 'first' ? 0 : members.length, 0, inner)
  putNested(out, type, cx, 'additionalProperties')
}

function standsInside({ spelling }: ObjType, key: string): boolean {
  if (key === 'discriminator') return spelling?.inner !== 'all' && covers(spelling?.inner, key)
  return covers(spelling?.inner, key) && isAnnotation(key)
}

function putObjectType(out: Fields, inner: Fields, type: ObjType, cx: WriteContext): void {
  const where = objectTypeOf(type, cx.dialect)
  if (where === 'outer' || where === 'both') out.set('type', 'object')
  if (where === 'inner' || where === 'both') inner.set('type', 'object')
}

function putOwnPart(out: Fields, type: ObjType, cx: WriteContext): void {
  const required = orderedRequired(type, type.spelling?.requiredOrder)
  if (required.length > 0 || type.keywords.required) out.set('required', required)
  if (type.vars)
    out.set(
      'properties',
      mapValues(type.vars, (member) => cx.writeSchema(member.type, cx)),
    )
  const additional = type.nested?.additionalProperties
  if (additional) out.set('additionalProperties', writeNested('additionalProperties', additional, cx))
}

/** https://spec.openapis.org/oas/v3.1.1#discriminator-object */
function writeDiscriminator({ spelling }: ObjType, adt: Adt, cx: WriteContext): Fields {
  const mapping: Fields = new Map()
  for (const [tag, variant] of adt.variants) {
    const name = localName(variant)
    if (name === tag && covers(spelling?.implicitTags, tag) && !adt.unlisted?.includes(tag)) continue
    const bare = name !== undefined && covers(spelling?.bareTags, tag)
    mapping.set(tag, writeHole(variant, cx) ?? (bare ? name : uriOf(variant.target, 'defs', variant.spelling)))
  }
  const out = fields({ propertyName: adt.var, mapping: mapping.size > 0 || spelling?.mapping === 'empty' ? mapping : undefined })
  putKeywords(out, adt.keywords)
  return out
}
