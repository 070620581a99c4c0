// Types that are a def with constraints beside it.
import type { Def, RefType, Type } from '../../lib/ast/type.ts'
import { isOnCycle } from '../../lib/collections/graph.ts'
import { ownCases } from './tags.ts'

type Defs = ReadonlyMap<string, Def>

/** The def that a type only narrows. A variant is no such type, since its parent is made of it. */
export function narrowedDef(type: Type, defs: Defs): string | undefined {
  const [name, ...others] = type.parents ?? []
  const parent = others.length === 0 && name !== undefined ? defs.get(name)?.type : undefined
  const isVariant = parent && ownCases(parent) && !ownCases(type)
  return parent && !isVariant && addsNoVar(type, parent) ? name : undefined
}

export function addsNoVar(type: Type, parent: Type): boolean {
  return type.kind !== 'obj' || [...(type.vars?.keys() ?? [])].every((name) => parent.kind === 'obj' && parent.vars?.has(name))
}

/** Whether a reference leads to a union that is among its own members. Its `base` then says nothing of that union. */
export function isOwnMember({ target, base }: RefType, defs: Defs): boolean {
  const namesIn = (type: Type | undefined): string[] =>
    type?.kind === 'union' ? type.members.flatMap(namesIn) : type?.kind === 'ref' ? [type.target.name ?? ''] : []
  return base?.kind === 'any' && isOnCycle(target.name ?? '', (name) => namesIn(defs.get(name)?.type))
}
