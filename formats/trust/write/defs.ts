import { localName } from '../../../lib/ast/queries.ts'
import { paramsIn } from '../../../lib/ast/rewrite-type.ts'
import type { Def, Type } from '../../../lib/ast/type.ts'
import { filterMap } from '../../../lib/collections/collections.ts'
import { equal } from '../../../lib/json/equal.ts'
import { isMap, put, type Fields, type Json } from '../../../lib/json/json.ts'
import { Block } from '../../text/print-yaml.ts'
import { isParamName, writeDefKey } from '../short/names.ts'
import { asValue, spellingOf, type WriteContext } from './context.ts'
import { writeType } from './type.ts'

/** The defs that do not stand inside another. */
export function writeDefs(defs: ReadonlyMap<string, Def> | undefined, cx: WriteContext): Block | undefined {
  if (!defs) return undefined
  const out = new Block()
  defs.forEach((def, name) => {
    if (cx.inlined.has(name)) return
    if (def.params) out.set(...writeGeneric(def, name, cx))
    else out.set(cx.isShort ? writeDefKey(name, undefined) : name, asValue(writeType(def.type, cx, { def: name }), cx))
  })
  return out
}

function writeGeneric({ type, params, spelling }: Def, name: string, cx: WriteContext): [key: string, value: Json] {
  const used = [...new Set(typesWritten(name, cx).flatMap(paramsIn))]
  const inOrder = params!.filter((param) => used.includes(param))
  const declared = cx.isShort && inOrder.length > 0 && inOrder.every(isParamName) ? inOrder : undefined
  const out = writeType(type, { ...cx, params: declared ?? [] }, { def: name })
  const ofType = out.get('spelling')
  const notes: Fields = new Map([...(isMap(ofType) ? ofType : []), ...(spellingOf({ kind: 'generic', spelling }, cx) ?? [])])
  put(notes, 'paramOrder', declared || equal(inOrder, used) ? undefined : inOrder)
  if (notes.size > 0) out.set('spelling', notes)
  return [cx.isShort ? writeDefKey(name, declared) : name, asValue(out, cx)]
}

/** The type of a def and those of the variants inside it, without the references between them, which are not written. */
function typesWritten(name: string, cx: WriteContext): Type[] {
  const { type } = cx.defs.get(name)!
  if (type.kind !== 'obj') return [type]
  const { adt } = type
  const inside: string[] = []
  const listed =
    adt &&
    filterMap(adt.variants, (variant, tag) => {
      const place = cx.inlined.get(localName(variant) ?? '')
      return place?.variants === adt.variants && place.tag === tag ? !inside.push(localName(variant)!) : true
    })
  const own = { ...type, mix: cx.inlined.has(name) ? type.mix!.slice(1) : type.mix, adt: adt && { ...adt, variants: listed! } }
  return [own, ...inside.flatMap((variant) => typesWritten(variant, cx))]
}
