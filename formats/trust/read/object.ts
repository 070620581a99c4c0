import { NO_KEYWORDS, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { choiceOf, isBare, sameArgs } from '../../../lib/ast/queries.ts'
import { paramsIn } from '../../../lib/ast/rewrite-type.ts'
import type { Adt, ObjType, RefType, Type, Var } from '../../../lib/ast/type.ts'
import { mapValues, type Mutable } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { isMap, mapAt, type JsonMap } from '../../../lib/json/json.ts'
import type { Place, ReadContext } from './context.ts'
import { readVariant } from './def.ts'
import type { Entries } from './entries.ts'
import { readRef, readTypes, readTypeValue } from './parts.ts'

const VAR: Place = { keys: ['opt'] }
const EXT = { name: '"ext"', keys: ['path', 'src', 'args'], vocabulary: VOCABULARY.none }
const ADT = { name: '"adt"', keys: ['var', 'map', 'any', 'open', 'unlisted'], vocabulary: VOCABULARY.adt }

export function readObject(entries: Entries, cx: ReadContext, place: Place): ObjType {
  const type: Mutable<ObjType> = { kind: 'obj', vars: undefined, keywords: NO_KEYWORDS }
  const { parent } = place
  if ((parent?.untyped ?? true) && !entries.has('type') && !entries.has('ext')) type.untyped = true
  if (entries.has('ext')) type.ext = entries.one('ext', (ext) => readExt(ext, cx))
  const mix = [...(parent ? [parent.ref] : []), ...(readTypes(entries, 'mix', cx) ?? [])]
  if (mix.length > 0) type.mix = mix
  type.vars = readVars(entries, cx)
  if (entries.has('adt')) type.adt = entries.one('adt', (adt) => readAdt(adt, cx, place.def, type.untyped ?? false))
  // A choice among objects is one without saying so.
  if (type.untyped && choiceOf(type) && !type.vars && !type.mix) type.untyped = undefined
  return type
}

function readExt(entries: Entries, cx: ReadContext): RefType {
  for (const key of entries.map.keys()) if (!EXT.keys.includes(key)) entries.reportUnknown(key, EXT)
  entries.require('path', '"ext"')
  return entries.has('path') ? readRef(entries, cx) : { kind: 'ref', target: { uri: '' }, keywords: NO_KEYWORDS }
}

function readVars(entries: Entries, cx: ReadContext): Map<string, Var> | undefined {
  const vars = entries.mapping('vars')
  return (
    vars &&
    mapValues(vars, (value, name) => {
      cx.trail.push(name)
      const type = readTypeValue(value, entries, vars, name, cx, VAR)
      cx.trail.pop()
      return { type, optional: isMap(value) && value.has('opt') && entries.node(value, vars, name).flag('opt') === true }
    })
  )
}

function isReference(variant: JsonMap): boolean {
  return variant.has('path') || variant.has('$ref') || variant.has('param')
}

export function hasInlineVariants(entries: Entries): boolean {
  return (
    entries.has('adt') &&
    [...(mapAt(entries.map, 'adt', 'map')?.values() ?? [])].some((variant) => !isMap(variant) || !isReference(variant))
  )
}

function readAdt(entries: Entries, cx: ReadContext, parent: string | undefined, untyped: boolean): Adt {
  entries.require('var', '"adt"')
  let hasInline = false
  const variants = entries.named('map', (variant, tag) => {
    if (isReference(variant.map)) return readListed(variant, cx)
    hasInline = true
    return readVariant(variant, tag, parent!, untyped, cx)
  })
  const isOpen = hasInline || entries.flag('open') === true || !variants?.size
  const any = entries.flag('any')
  if (any && isOpen) entries.report(problem('conflicting-keys', 'any', hasInline ? 'inline variants' : 'open'), 'any')
  const choice = isOpen ? 'open' : any ? 'anyOf' : 'oneOf'
  const unlisted = isOpen ? undefined : entries.names('unlisted')?.filter((tag) => variants.has(tag))
  return {
    unlisted: unlisted?.length ? unlisted : undefined,
    var: entries.text('var') ?? '',
    choice,
    variants: variants ?? new Map(),
    keywords: entries.keywords(ADT),
  }
}

/** A mapping holds only the place of a variant, so a listed one can say nothing else. */
function readListed(entries: Entries, cx: ReadContext): RefType {
  const type: Type = cx.readType(entries, cx)
  if (type.kind === 'ref' && isBare(type)) return type
  const [found, remedy] =
    type.kind === 'param'
      ? ['a parameter', `Make the variant an object that has it: "{mix: [{param: ${type.name}}]}".`]
      : ['more than that', 'Move the other keys to the def.']
  entries.report(problem('bad-value', 'map', 'plain references or inline objects', found, remedy))
  // The parameters stay, so that the generic's applications draw no further error.
  return { kind: 'ref', target: { uri: '' }, args: sameArgs(paramsIn(type)), keywords: NO_KEYWORDS }
}
