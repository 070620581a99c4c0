import type { Dialect } from '../ast/api.ts'
import { conjunctsOf, constraintsOf, hasIgnoredConstraints, localName } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import { addNew, append, isEmpty } from '../collections/collections.ts'
import type { Defs } from '../generics/apply.ts'

/** The defs that a type's top level is merged from. */
export function parentsOf(type: Type | undefined): string[] {
  if (!type) return []
  const base = type.kind === 'ref' || type.kind === 'const' ? type.base : undefined
  return [...(localName(type) === undefined ? [] : [localName(type)!]), ...[...conjunctsOf(type), base].flatMap(parentsOf)]
}

/** Another name for its target. A reference that adds constraints extends its target, as an `allOf` does. */
function isAlias(type: Type, dialect: Dialect): boolean {
  if (type.kind !== 'ref') return false
  if (dialect === '3.0' && hasIgnoredConstraints(type)) return true
  const { base } = type
  const parts = base ? [type, base] : [type]
  // A `type` alone says again what the target is.
  return (
    !(base?.kind === 'obj' && (base.vars?.size || base.mix)) &&
    parts.every((part) => isEmpty(part.nested) && isEmpty(constraintsOf(part)))
  )
}

/** Which defs extend which. */
export class Inheritance {
  private readonly parents = new Map<string, readonly string[]>()
  private readonly children = new Map<string, string[]>()
  private readonly memberNames = new WeakMap<readonly Type[], ReadonlySet<string | undefined>>()
  private readonly aliases = new Map<string, string | undefined>()

  constructor(defs: Defs, dialect: Dialect) {
    for (const [name, { type }] of defs) {
      this.parents.set(name, parentsOf(type))
      if (isAlias(type, dialect)) this.aliases.set(name, localName(type))
    }
    // An alias is no variant of its target, but what extends the alias is one.
    for (const [name, parents] of this.parents) {
      for (const parent of this.isAlias(name) ? [] : parents) {
        const seen = new Set<string>()
        for (let one: string | undefined = parent; one !== undefined && addNew(seen, one); one = this.aliases.get(one))
          append(this.children, one, name)
      }
    }
  }

  isAlias(name: string): boolean {
    return this.aliases.has(name)
  }

  /** The nearest first. */
  ancestors(name: string): Set<string> {
    return reach(name, this.parents)
  }

  descendants(name: string): Set<string> {
    return reach(name, this.children)
  }

  hasChildren(name: string): boolean {
    return this.children.has(name)
  }

  /** Whether a def is among the members of its parent's choice, or extends one of those that extends the parent too. */
  isVariant(name: string, parent: string, members: readonly Type[]): boolean {
    if (!this.isAmong(name, members)) return false
    const names = this.memberNames.get(members)!
    return names.has(name) || [...this.ancestors(name)].some((one) => names.has(one) && this.ancestors(one).has(parent))
  }

  /** Whether a def, or one that it extends, is among the members of a choice. */
  isAmong(name: string, members: readonly Type[]): boolean {
    if (!this.memberNames.has(members)) this.memberNames.set(members, new Set(members.map(localName)))
    const names = this.memberNames.get(members)!
    return names.has(name) || [...this.ancestors(name)].some((ancestor) => names.has(ancestor))
  }
}

function reach(start: string, edges: ReadonlyMap<string, readonly string[]>): Set<string> {
  const found = new Set(edges.get(start))
  for (const name of found) for (const next of edges.get(name) ?? []) found.add(next)
  found.delete(start)
  return found
}
