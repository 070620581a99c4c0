import { NO_KEYWORDS, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { choiceOf, isBare, sameArgs } from '../../../lib/ast/queries.ts'
import { paramsIn } from '../../../lib/ast/rewrite-type.ts'
import type { Adt, ObjType, RefType, Type, Var } from '../../../lib/ast/type.ts'
import { mapValues, type Mutable } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { StandIn } from '../../../lib/diagnostics/trace.ts'
import { isMap, isString, mapAt, valueAt, type Json } from '../../../lib/json/json.ts'
import { doubtMark, doubtVarKey, withOpt } from '../advice/doubts.ts'
import { readKey } from '../short/names.ts'
import { isTagDeclaredElsewhere } from '../short/tag-var.ts'
import { settle, type Place, type ReadContext } from './context.ts'
import { readVariant } from './def.ts'
import type { Entries } from './entries.ts'
import { readRef, readTypes, readTypeValue } from './parts.ts'
import { typedNode, typedOrEmpty, withTypeText } from './text.ts'

const VAR: Place = { keys: ['opt'] }
const EXT = { name: '"ext"', keys: ['path', 'src', 'args'], vocabulary: VOCABULARY.none }
const ADT = { name: '"adt"', keys: ['var', 'map', 'any', 'open', 'unlisted'], vocabulary: VOCABULARY.adt }

export function readObject(entries: Entries, cx: ReadContext, place: Place): ObjType {
  const type: Mutable<ObjType> = { kind: 'obj', vars: undefined, keywords: NO_KEYWORDS }
  const { parent } = place
  const statesNone = (parent?.untyped ?? !cx.isShort) && !entries.has('type') && !entries.has('ext')
  if ((cx.isShort ? entries.flag('untyped') : undefined) ?? statesNone) type.untyped = true
  if (entries.has('ext'))
    type.ext = readExt(withTypeText(typedNode(entries.get('ext')!, entries, entries.site, 'ext', cx), cx), cx)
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
  const written = entries.mapping('vars')
  if (!written) return undefined
  const vars = new Map<string, Var>()
  written.forEach((value, key) => {
    const { name, optional } = cx.isShort ? readKey(key) : { name: key, optional: false }
    if (vars.has(name)) entries.reportIn(written, problem('duplicate-name', 'vars', name), key)
    cx.trail.push(name)
    const type = readTypeValue(value, entries, written, key, cx, VAR)
    cx.trail.pop()
    const stated = isMap(value) && value.has('opt') ? entries.node(value, written, key).flag('opt') : undefined
    if (!cx.isShort && stated === undefined) entries.doubt(doubtMark(key, withOpt), key, written)
    if (key.includes(' ')) entries.doubt(doubtVarKey(key, cx.isShort), key, written)
    if (optional && stated === false) entries.reportIn(written, problem('conflicting-keys', key, 'opt: false'), key)
    vars.set(name, { type, optional: optional || stated === true })
  })
  return vars
}

/** In the short form, a variant that has any `type` but `obj` names a def. */
function isReference(variant: Json, cx: ReadContext): boolean {
  const text = isMap(variant) ? variant.get('type') : variant
  if (cx.isShort && isString(text) && text !== 'obj') return true
  return isMap(variant) && (variant.has('path') || variant.has('$ref') || variant.has('param'))
}

export function hasInlineVariants(entries: Entries, cx: ReadContext): boolean {
  return (
    entries.has('adt') && [...(mapAt(entries.map, 'adt', 'map')?.values() ?? [])].some((variant) => !isReference(variant, cx))
  )
}

/** Gives an object the property of its `adt` as a required string, unless something declares that or it says `declare: false`. */
export function declareTag(type: Mutable<ObjType>, entries: Entries, cx: ReadContext): void {
  const { var: name } = type.adt!
  if (type.vars?.has(name) || valueAt(entries.map, ['adt', 'declare']) === false) return
  const { spelling } = type
  cx.afterDefs.push(() => {
    if (isTagDeclaredElsewhere(type, cx.defs)) return
    const node = entries.node(new StandIn(entries.site, 'adt').set('type', 'str'), entries.site, 'adt')
    type.vars = new Map([[name, { type: cx.readType(node, cx), optional: false }], ...(type.vars ?? [])])
    // What the file's spelling says of an object depends on its vars.
    type.spelling = spelling
    settle<Type>(type, entries, cx)
  })
}

function readAdt(entries: Entries, cx: ReadContext, parent: string | undefined, untyped: boolean): Adt {
  entries.require('var', '"adt"')
  if (cx.isShort) entries.flag('declare')
  let hasInline = false
  const written = entries.mapping('map')
  const variants =
    written &&
    mapValues(written, (value, tag) => {
      const variant = typedOrEmpty(value, entries, written, tag, cx)
      if (isReference(value, cx)) return readListed(variant, cx)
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
    keywords: entries.keywords(ADT, (key) => key === 'declare' && cx.isShort),
  }
}

/** A mapping holds only the place of a variant, so a listed one can say nothing else. */
function readListed(entries: Entries, cx: ReadContext): RefType {
  const type: Type = cx.readType(entries, cx)
  if (type.kind === 'ref' && isBare(type)) return type
  const [found, remedy] =
    type.kind === 'param'
      ? ['a parameter', `Make the variant an object that has it: "{mix: [${cx.isShort ? type.name : `{param: ${type.name}}`}]}".`]
      : ['more than that', 'Move the other keys to the def.']
  entries.report(problem('bad-value', 'map', 'plain references or inline objects', found, remedy))
  // The parameters stay, so that the generic's applications draw no further error.
  return { kind: 'ref', target: { uri: '' }, args: sameArgs(paramsIn(type)), keywords: NO_KEYWORDS }
}
