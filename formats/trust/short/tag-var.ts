// In the short form an `adt` declares its `var`, unless something else does. The reader and the writer both ask here.
import { conjunctsOf, localName } from '../../../lib/ast/queries.ts'
import type { Def, ObjType, Type } from '../../../lib/ast/type.ts'

type Defs = ReadonlyMap<string, Def>

/**
 * Whether a parent of the object declares the property of its `adt`, or every variant does. A parent in another file counts as
 * not declaring it, and a variant there as declaring it. The object's own vars are not looked at.
 */
export function isTagDeclaredElsewhere(object: ObjType, defs: Defs): boolean {
  const { var: name, variants, choice } = object.adt!
  const declares = (start: readonly Type[], isParent: boolean): boolean => {
    const types = new Set(start)
    for (const type of types) {
      if (type === object) continue
      // Whether another `adt` declares it by this very rule or by a var must make no difference.
      if (type.kind === 'obj' && type.adt?.var === name) {
        if (isParent || choice !== 'open') return true
      } else if (type.kind === 'obj' && type.vars?.has(name)) return true
      const def = defs.get(localName(type) ?? '')
      if (type.kind === 'ref' && (localName(type) === undefined || !def) && !isParent) return true
      for (const next of [...parentsOf(type), ...(def && localName(type) !== undefined ? [def.type] : [])]) types.add(next)
    }
    return false
  }
  return (
    declares(parentsOf(object), true) ||
    (variants.size > 0 && [...variants.values()].every((variant) => declares([variant], false)))
  )
}

function parentsOf(type: Type): Type[] {
  return [...conjunctsOf(type), ...(type.kind === 'obj' && type.ext ? [type.ext] : [])]
}
