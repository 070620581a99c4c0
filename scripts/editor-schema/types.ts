// Types, and the nodes that carry the keys of a type among their own.
import { VOCABULARY } from '../../lib/ast/keywords.ts'
import { NESTED } from '../../lib/ast/type.ts'
import { anything, described, flag, keywords, listOf, mapEntries, mapOf, names, NEEDS_SHORT, node } from './build.ts'
import { NOTES, TARGET, text, to, type Format, type Keys, type Schema } from './build.ts'
import { carried } from './carried.ts'
import { TYPE_TEXT, TYPE_WORD } from './type-text.ts'

/** `type: null` is the word with no quotes. */
function typeKey({ isShort }: Format): Schema {
  if (isShort) return { type: ['string', 'null'], ...TYPE_TEXT, anyOf: [{}, to('typeForms'), { ...TYPE_WORD, not: {} }] }
  const words = TYPE_WORD.enum as string[]
  const errorMessage = `Use one of ${words.join(', ')}, or refer to a def with "path: defs.Name". ${NEEDS_SHORT}`
  return { ...TYPE_WORD, enum: [...words, null], errorMessage }
}

function typeKeys(format: Format): Keys {
  const type = format.to('type')
  const vars = format.isShort
    ? 'A property. It is required unless its key ends in "?".'
    : 'A property. It is required unless it has "opt: true".'
  return {
    type: typeKey(format),
    ...TARGET,
    args: mapOf(type),
    param: text,
    null: flag,
    desc: type,
    ext: format.to('ext'),
    mix: listOf(type),
    vars: mapOf(described(format.to('var'), vars)),
    adt: format.to('adt'),
    ...(format.isShort && { untyped: flag }),
    item: type,
    key: type,
    val: anything,
    vals: { type: 'array' },
    of: listOf(type),
    any: flag,
    ...mapEntries(NESTED, (shape) => ({ one: type, list: listOf(type), map: mapOf(type) })[shape]),
    ...carried(keywords(VOCABULARY.type)),
    required: { ...names, errorMessage: `Expected a list of names. ${vars.replace('A property. It', 'A var')}` },
    format: { type: ['string', 'null'] },
    ...NOTES,
  }
}

/** What may stand in place of the mapping: `true` or `false`, and in the short form no value at all. */
export type Alternative = 'boolean' | 'null'

/** Lets the short form have text in place of the mapping. */
export function orText({ isShort }: Format, schema: Schema, alternative?: Alternative): Schema {
  const type = ['object', ...(alternative === 'boolean' || (alternative && isShort) ? [alternative] : [])]
  if (isShort) return { ...schema, type: [...type, 'string'], ...TYPE_TEXT }
  // A message on the node itself would replace the one for an unknown key too.
  const errorMessage = `Expected a mapping, such as {type: str} or {path: defs.Name}. ${NEEDS_SHORT}`
  return { ...schema, type: undefined, allOf: [{ type, errorMessage }] }
}

/** `val` is a type in a map, and any value in a const. */
function valOfMap(format: Format): Schema {
  return { if: { properties: { type: { not: { const: 'map' } } } }, else: { properties: { val: format.to('type') } } }
}

/** A node with its own keys and those of a type. */
export function typed(name: string, own: Keys, format: Format, alternative?: Alternative): Schema {
  const borrowed = mapEntries(typeKeys(format), (_, key) => format.to(`type/properties/${key}`))
  return orText(format, { ...node(name, own, format, borrowed), ...valOfMap(format) }, alternative)
}

export function typeDefinitions(format: Format): Keys {
  const { isShort } = format
  const ext = node(
    'ext',
    { ...(isShort && { type: { ...text, ...TYPE_TEXT } }), path: text, src: text, args: mapOf(format.to('type')) },
    format,
  )
  const variant = described(format.to('variant'), 'The variant for this tag: an object that extends its parent, or a reference.')
  const adt = { var: text, map: mapOf(variant), any: flag, open: flag, unlisted: names, ...(isShort && { declare: flag }) }
  return {
    type: orText(format, { ...node('type', typeKeys(format), format), ...valOfMap(format) }, 'boolean'),
    var: typed('var', { opt: flag }, format, 'boolean'),
    variant: typed('variant', { name: text }, format, 'null'),
    ext: orText(format, isShort ? ext : { ...ext, required: ['path'] }),
    adt: { ...node('adt', { ...adt, ...keywords(VOCABULARY.adt) }, format), required: ['var'] },
  }
}
