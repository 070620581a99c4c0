import type { Dialect } from './api.ts'
import { choiceOf, conjunctsOf, localName } from './queries.ts'
import type { Def, Type } from './type.ts'
import { statesType, usualObjectType } from './usual-spelling.ts'

const MOST_HOPS = 50

/** Whether something holds for every value of a type. What cannot be seen, as in another file, guarantees nothing. */
export type Guarantee = (type: Type) => boolean

type Defs = ReadonlyMap<string, Def> | undefined

export function refusesNull(defs: Defs): Guarantee {
  return guarantee(defs, (type) => {
    if (type.kind === 'enum') return !type.values.includes(null)
    if (type.kind === 'const') return type.value !== null
    return type.kind === 'obj' ? statesObject(type) : type.kind !== 'union' && statesType(type)
  })
}

export function takesOnlyObjects(defs: Defs): Guarantee {
  return guarantee(defs, (type) => type.kind === 'map' || statesObject(type))
}

/** Whether the schema of a type has `type: object` itself, and does not leave that to its `mix` or its variants. */
export function statesObject(type: Type, dialect: Dialect = '3.1'): boolean {
  return type.kind === 'obj' && !type.untyped && (type.spelling?.objectType ?? usualObjectType(type, dialect)) !== 'omitted'
}

/** Whether a type states no `type`, and so lets values of other kinds pass. */
export function isOpen(type: Type): boolean {
  return type.kind === 'any' || ((type.kind === 'obj' || type.kind === 'seq') && type.untyped === true)
}

/** The types of which a value must match one. */
export function choicesOf(type: Type): readonly Type[] | undefined {
  if (type.kind === 'union') return type.members
  return type.kind === 'obj' && choiceOf(type) ? [...type.adt!.variants.values()] : undefined
}

function guarantee(defs: Defs, holdsItself: Guarantee): Guarantee {
  const known = new Map<string, boolean>()
  let hops = 0
  const holdsForDef = (name: string): boolean => {
    const def = defs?.get(name)
    if (def && !known.has(name) && hops < MOST_HOPS) {
      // A circle finds this answer, and ends there.
      known.set(name, false)
      hops++
      known.set(name, holds(def.type))
      hops--
    }
    return known.get(name) ?? false
  }
  const holds = (type: Type): boolean => {
    if (type.nullable) return false
    const name = localName(type)
    if (name !== undefined) return holdsForDef(name)
    return holdsItself(type) || conjunctsOf(type).some(holds) || (choicesOf(type)?.every(holds) ?? false)
  }
  return holds
}
