import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import { handsOnParams, localName, parentName } from '../../../lib/ast/queries.ts'
import type { Adt, Def, ObjType, RefType } from '../../../lib/ast/type.ts'
import { equal } from '../../../lib/json/equal.ts'
import { put, type Fields } from '../../../lib/json/json.ts'
import { variantName } from '../notation.ts'
import { isTagDeclaredElsewhere } from '../short/tag-var.ts'
import { asValue, blockOf, putEnding, type WriteContext } from './context.ts'

/** Below this many levels of variants, a def stands on its own. */
const DEEPEST_VARIANT = 8

/** Finds the defs that can be written inside the `adt` of their parent. */
export function planInlining(defs: ReadonlyMap<string, Def>): WriteContext['inlined'] {
  const inlined = new Map<string, { variants: Adt['variants']; tag: string }>()
  const parents = new Map<string, string>()
  for (const [name, def] of defs) {
    const adt = def.type.kind === 'obj' ? def.type.adt : undefined
    if (adt?.choice !== 'open') continue
    for (const [tag, variant] of adt.variants) {
      const child = localName(variant)
      if (child === undefined || inlined.has(child) || !canStandInside(defs.get(child), variant, name, def)) continue
      inlined.set(child, { variants: adt.variants, tag })
      parents.set(child, name)
    }
  }
  for (const name of parents.keys()) if (isTooDeep(name, parents)) inlined.delete(name)
  return inlined
}

function isTooDeep(name: string, parents: ReadonlyMap<string, string>): boolean {
  let ancestor: string | undefined = name
  for (let depth = 0; depth <= DEEPEST_VARIANT && ancestor !== undefined; depth++) ancestor = parents.get(ancestor)
  return ancestor !== undefined
}

function canStandInside(child: Def | undefined, variant: RefType, name: string, parent: Def): boolean {
  if (child?.type.kind !== 'obj' || parentName(child) !== name || variant.spelling || child.type.mix![0]!.spelling) return false
  // A variant that states no `type` is as typed as its parent.
  if (child.type.untyped && !(parent.type as ObjType).untyped) return false
  return handsOnParams(variant, parent.params) && equal(child.params, parent.params) && equal(child.spelling, parent.spelling)
}

export function writeAdt(type: ObjType, adt: Adt, cx: WriteContext, parent: string | undefined): Fields {
  let hasInline = false
  const map = blockOf(adt.variants, (variant, tag) => {
    const name = localName(variant) ?? ''
    const place = cx.inlined.get(name)
    if (parent === undefined || place?.variants !== adt.variants || place.tag !== tag)
      return asValue(cx.writeType(variant, cx), cx)
    hasInline = true
    const out: Fields = new Map(name === variantName(parent, tag) ? [] : [['name', name]])
    return cx.writeType(cx.defs.get(name)!.type, cx, { def: name, parent: type }, out)
  })!
  const out: Fields = new Map([['var', adt.var]])
  if (cx.isShort && !type.vars?.has(adt.var) && !isTagDeclaredElsewhere(type, cx.defs)) out.set('declare', false)
  if (adt.choice === 'anyOf') out.set('any', true)
  if (adt.choice === 'open' && map.size > 0 && !hasInline) out.set('open', true)
  put(out, 'map', map.size > 0 ? map : undefined)
  put(out, 'unlisted', adt.unlisted)
  return putEnding(out, adt, VOCABULARY.adt)
}
