import { applyFileSpelling } from '../../../lib/spelling/file-spelling.ts'
import { NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import { localName, sameArgs } from '../../../lib/ast/queries.ts'
import { paramsIn } from '../../../lib/ast/rewrite-type.ts'
import { respell } from '../../../lib/ast/spelling.ts'
import type { Def, RefType, Type } from '../../../lib/ast/type.ts'
import type { Mutable } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { equal } from '../../../lib/json/equal.ts'
import { pascalCase } from '../../../lib/naming/words.ts'
import { variantName } from '../notation.ts'
import { traced, type Family, type Place, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'

const PENDING: Type = { kind: 'any', keywords: NO_KEYWORDS }

/** `declared` are the parameters that its key names. An ADT inside a def can name that def's. */
export function readDef(name: string, read: () => Type, cx: ReadContext, declared = cx.family?.declared): Def {
  const outer = cx.family
  const family: Family = { members: [], links: [], isGeneric: false, declared }
  cx.family = family
  const def = addMember(name, read, cx)
  cx.family = outer
  if (family.isGeneric) shareParams(family, def, cx)
  if (family.isGeneric && outer) outer.isGeneric = true
  return def
}

/** Takes the def's place in the order before reading it, so that its variants follow it. */
function addMember(name: string | undefined, read: () => Type, cx: ReadContext): Def {
  const def: Mutable<Def> = { type: PENDING }
  if (name !== undefined) cx.defs.set(name, def)
  cx.family!.members.push(def)
  def.type = read()
  return def
}

function shareParams({ members, links, declared }: Family, root: Def, cx: ReadContext): void {
  const used = [...new Set(members.flatMap((member) => paramsIn(member.type)))]
  const { hints, paramOrder } = root.type.spelling ?? {}
  const order = declared ?? (typeof paramOrder === 'object' ? paramOrder : [])
  const params = [...new Set([...order.filter((param) => used.includes(param)), ...used])]
  const spelling = applyFileSpelling({ kind: 'generic', spelling: hints && { hints } }, cx.fileSpelling, cx.dialect)
  for (const ref of links) ref.args = sameArgs(params)
  for (const member of members) Object.assign(member, { params, spelling })
  if (hints ?? paramOrder)
    Object.assign(root.type, { spelling: respell(respell(root.type.spelling, 'hints', undefined), 'paramOrder', undefined) })
}

function link(name: string, entries: Entries, cx: ReadContext): RefType {
  const ref = traced<RefType>({ kind: 'ref', target: { name }, keywords: NO_KEYWORDS }, entries, cx)
  cx.family!.links.push(ref)
  return ref
}

/** Makes a def of an inline variant, and gives the reference to it. */
export function readVariant(entries: Entries, tag: string, parent: string, untyped: boolean, cx: ReadContext): RefType {
  const name = entries.text('name') ?? variantName(parent, tag)
  const place: Place = { keys: ['name'], def: name, parent: { ref: link(parent, entries, cx), untyped } }
  const hasTwin = cx.written.has(name)
  const isTaken = !hasTwin && cx.defs.has(name)
  const { type } = addMember(hasTwin || isTaken ? undefined : name, () => cx.readType(entries, cx, place), cx)
  const reportDuplicate = (): void =>
    entries.report(problem('duplicate-name', 'types', name, 'Give this variant another "name", or make it a reference.'))
  if (type.kind !== 'obj')
    entries.reportValue(problem('bad-value', 'type', '"obj" in an inline variant', 'another type', 'Write "obj".'), 'type')
  else if (isTaken) reportDuplicate()
  // Trust Spec's own importer writes each variant twice: inline, and as a def. That is one schema.
  else if (hasTwin)
    cx.afterDefs.push(() => (isSameVariant(type, cx.defs.get(name)!.type, parent) ? undefined : reportDuplicate()))
  return link(name, entries, cx)
}

function isSameVariant(variant: Type, def: Type, parent: string): boolean {
  if (variant.kind !== 'obj' || def.kind !== 'obj' || !def.mix) return false
  const own = (type: typeof def): Type => ({
    ...type,
    spelling: undefined,
    mix: type.mix?.filter((member) => localName(member) !== parent),
  })
  return equal(own(variant), own(def))
}

/** Variants extend their parent by name, so an ADT that has none becomes a def, named after its place. */
export function hoistAdt(entries: Entries, cx: ReadContext, place: Place): Type {
  // An item or an argument of a def has no name on its way but that of the def.
  const steps = cx.trail.length > (cx.family ? 1 : 0) ? cx.trail : [...cx.trail, 'Adt']
  const name = steps.map((step, index) => (index === 0 && cx.family ? step : pascalCase(step))).join('') || 'Adt'
  const isTaken = cx.written.has(name) || cx.defs.has(name)
  if (isTaken)
    entries.report(problem('duplicate-name', 'types', name, 'An ADT is named after its place. Move it to "defs".'), 'adt')
  const own = isTaken ? `${name} ${cx.defs.size}` : name
  const isInDefs = cx.family !== undefined
  const { params } = readDef(own, () => cx.readType(entries, cx, { ...place, def: own }), cx)
  if (params && !isInDefs) entries.report(problem('free-param', params[0]!))
  return traced({ kind: 'ref', target: { name: own }, args: sameArgs(params), keywords: NO_KEYWORDS }, entries, cx)
}
