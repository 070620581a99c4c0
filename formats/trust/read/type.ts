import { NO_KEYWORDS, shapeOf, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { simple } from '../../../lib/ast/queries.ts'
import { NESTED, type Type } from '../../../lib/ast/type.ts'
import { mapValues, type Mutable } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { mapAt } from '../../../lib/json/json.ts'
import { doubtFormat, doubtMark, doubtNullable, doubtProse, doubtRequired, inProperties } from '../advice/doubts.ts'
import { readSpelling, settle, type Place, type ReadContext } from './context.ts'
import { hoistAdt } from './def.ts'
import type { Entries, Form } from './entries.ts'
import { kindIn, PART_KEYS } from './kind.ts'
import { declareTag, hasInlineVariants, readObject } from './object.ts'
import { readNested, readRef, readTypeAt, readTypes } from './parts.ts'
import { withTypeText } from './text.ts'

const ANYWHERE: Place = {}

const FORMS = mapValues(PART_KEYS, (keys, kind): Form<typeof VOCABULARY.type> => {
  const name = kind === 'ref' ? 'a reference' : `a type "${kind === 'any' ? 'struct' : kind}"`
  return { name, keys: ['type', 'null', 'spelling', 'extra', ...keys], vocabulary: VOCABULARY.type }
})

export function readType(written: Entries, cx: ReadContext, place = ANYWHERE): Type {
  const entries = withTypeText(written, cx)
  const kind = kindIn(entries, place.parent !== undefined)
  if (kind === 'obj' && place.def === undefined && hasInlineVariants(entries, cx)) return hoistAdt(entries, cx, place)
  const type = readParts(kind, entries, cx, place) as Mutable<Type>
  let hasNested = false
  const form = FORMS.get(kind)!
  type.keywords = entries.keywords(form, (key) => {
    if (Object.hasOwn(NESTED, key)) return (hasNested = true)
    if (place.keys?.includes(key) || (key === 'format' && entries.get(key) === null)) return true
    if (key === 'untyped' && cx.isShort && (kind === 'obj' || kind === 'seq')) return true
    if (shapeOf(VOCABULARY.type, key)) return false
    const { name = form.name, keys = [], vocabulary = {} } = place.holder ?? {}
    const known = [...form.keys, ...(place.keys ?? []), ...keys, ...Object.keys({ ...vocabulary, ...NESTED })]
    entries.reportUnknown(key, { ...form, name, keys: known })
    return true
  })
  if (kind === 'int' && !entries.has('format') && cx.defaults.intFormat !== undefined) {
    type.keywords = { format: cx.defaults.intFormat, ...type.keywords }
  }
  if (type.keywords !== NO_KEYWORDS || hasNested) doubtKeywords(type, written, cx)
  if (entries.flag('null') && kind !== 'null') type.nullable = true
  if (hasNested) type.nested = readNested(entries, cx)
  if (entries.has('spelling')) type.spelling = readSpelling(entries)
  if (entries.has('extra')) type.extra = entries.mapping('extra')
  if (type.kind === 'obj' && type.adt && cx.isShort) declareTag(type, entries, cx)
  return settle<Type>(type, entries, cx)
}

/** OpenAPI's keywords keep their meaning there, which is not always what their writer expects. */
function doubtKeywords(type: Type, entries: Entries, { isShort, dialect }: ReadContext): void {
  const { required, nullable } = type.keywords
  if (isShort && type.kind === 'str' && type.keywords.format) entries.doubt(doubtFormat(entries.get('type')), 'type')
  if (required && type.kind === 'obj') entries.doubt(doubtRequired(type, required, isShort), 'required')
  if (type.kind === 'enum' && type.keywords.enum && type.values.length > 0)
    entries.doubt(problem('likely-slip', '"enum" takes the place of the values of this enum.', 'Keep one of the two.'), 'enum')
  if (nullable && dialect !== '3.0') entries.doubt(doubtNullable(entries.map, dialect, isShort), 'nullable')
  if (type.kind === 'any' && isShort) entries.doubt(doubtProse(entries.map), entries.map.keys().next().value ?? '')
  const properties = mapAt(entries.map, 'properties')
  for (const name of properties?.keys() ?? []) entries.doubt(doubtMark(name, inProperties), name, properties)
}

function readParts(kind: Type['kind'], entries: Entries, cx: ReadContext, place: Place): Type {
  const keywords = NO_KEYWORDS
  const part = (key: string): Type | undefined => readTypeAt(entries, key, cx)
  switch (kind) {
    case 'obj':
      return readObject(entries, cx, place)
    case 'ref':
      return entries.has('desc') ? { ...readRef(entries, cx), base: part('desc') } : readRef(entries, cx)
    case 'param':
      return readParam(entries, cx)
    case 'enum':
      return readEnum(entries)
    case 'const':
      entries.require('val', 'this const')
      return { kind, value: entries.get('val') ?? null, base: part('desc'), keywords }
    case 'seq': {
      const untyped = cx.isShort ? entries.flag('untyped') : !entries.has('type')
      return untyped ? { kind, item: part('item'), untyped, keywords } : { kind, item: part('item'), keywords }
    }
    case 'map':
      entries.require('val', 'this map')
      return { kind, key: part('key'), value: part('val') ?? simple('any'), keywords }
    case 'union':
      entries.require('of', 'this union')
      return { kind, members: readTypes(entries, 'of', cx) ?? [], any: entries.flag('any') || undefined, keywords }
    default:
      return { kind, keywords }
  }
}

function readParam(entries: Entries, cx: ReadContext): Type {
  const name = entries.text('param') ?? ''
  if (cx.family) cx.family.isGeneric = true
  else entries.reportValue(problem('free-param', name), 'param')
  return { kind: 'param', name, keywords: NO_KEYWORDS }
}

/** Null among the values makes the enum nullable; the list keeps it only where it is not last. */
function readEnum(entries: Entries): Type {
  entries.require('vals', 'this enum')
  const values = entries.list('vals') ?? []
  if (!values.includes(null)) return { kind: 'enum', values, keywords: NO_KEYWORDS }
  const isLast = values.indexOf(null) === values.length - 1
  return { kind: 'enum', values: isLast ? values.slice(0, -1) : values, nullable: true, keywords: NO_KEYWORDS }
}
