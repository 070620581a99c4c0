import { NO_KEYWORDS, withoutKeywords } from '../ast/keywords.ts'
import { annotationsOf, conjunctsOf, constraintsOf, isBare, localName } from '../ast/queries.ts'
import type { Nested, RefType, Type } from '../ast/type.ts'
import { addNew, isEmpty } from '../collections/collections.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Defs } from '../generics/apply.ts'
import { OverBudget } from '../generics/budget.ts'
import { connectedGroups, isCycle } from '../collections/graph.ts'
import { Inheritance, parentsOf } from './inheritance.ts'
import { asObject, mergeTops, type Clash } from './merge.ts'
import { canonical } from './canonical.ts'

/** What one merge costs, in vars. Unions inside an `allOf` multiply, and may have no vars at all. */
const MERGE_WEIGHT = 32

/** Two types of the source that nothing can satisfy at once. */
export interface Conflict {
  readonly cause: string
  readonly first: Type
  readonly second: Type
}

/** A reference that says no more than what describes the value, and whether it may be null. */
export function isMereRef(type: Type): type is RefType {
  return type.kind === 'ref' && !type.base && !type.nested && isEmpty(withoutKeywords(constraintsOf(type), 'nullable'))
}

/**
 * The top level of a type is the type with every reference followed and every `mix` and `allOf` merged. The types inside it
 * are as the source has them, or stand for two of those at once.
 */
export class TopLevels {
  readonly inheritance: Inheritance
  readonly conflicts: Conflict[] = []
  /** Defs that extend themselves. They are left as references. */
  readonly circles: string[][] = []
  /** Whether any def has one. Most APIs have none, and then no def has to look for one among its ancestors. */
  readonly hasDiscriminators: boolean
  readonly defs: Defs
  /** Whether a def has its name from the source. One that was made for a pointer is no tag. */
  readonly isNamed: (name: string) => boolean
  private readonly named = new Map<string, Type>()
  private readonly known = new Map<Type, Type>()
  private readonly pairs = new Map<Type, Map<Type, Type>>()
  /** What each merged type was made from, down to the types of the source. */
  private readonly origins = new Map<Type, readonly Type[]>()
  private readonly mostVars: number
  private vars = 0
  private isQuiet = false

  constructor(defs: Defs, mostVars: number, isNamed: TopLevels['isNamed']) {
    this.isNamed = isNamed
    this.defs = defs
    this.mostVars = mostVars
    this.inheritance = new Inheritance(defs)
    const edgesOf = (name: string): string[] => parentsOf(defs.get(name)?.type)
    // Parents first, so that a chain of any length needs no recursion.
    for (const group of connectedGroups(defs.keys(), edgesOf)) {
      if (isCycle(group, edgesOf)) this.circles.push(group)
      else if (defs.has(group[0]!)) this.named.set(group[0]!, this.of(defs.get(group[0]!)!.type, group[0]))
    }
    this.hasDiscriminators = [...this.named.values()].some((top) => (top.kind === 'obj' && top.adt) || top.keywords.discriminator)
  }

  ofDef(name: string | undefined): Type | undefined {
    return name === undefined ? undefined : this.named.get(name)
  }

  /** A reference that leads out of the model stays under `nested.allOf`. `name` is that of the def, if the type is one. */
  of(type: Type, name?: string): Type {
    let top = this.known.get(type)
    if (!top) this.known.set(type, (top = this.build(type, name)))
    return top
  }

  readonly both = (a: Type, b: Type): Type => {
    if (a === b) return a
    if (!this.pairs.has(a)) this.pairs.set(a, new Map())
    const pairs = this.pairs.get(a)!
    if (!pairs.has(b)) pairs.set(b, { kind: 'any', keywords: NO_KEYWORDS, nested: { allOf: [a, b] } })
    return pairs.get(b)!
  }

  /** Runs `work` without reporting what cannot be satisfied, as for a member of a union that may simply never match. */
  quietly<T>(work: () => T): T {
    const before = this.isQuiet
    this.isQuiet = true
    const result = work()
    this.isQuiet = before
    return result
  }

  private build(source: Type, name: string | undefined): Type {
    const type = canonical(source)
    const inherited = this.flatten([...baseOf(type), ...conjunctsOf(type)])
    const own = ownPart(type)
    this.origins.set(own, [source])
    if (inherited.length === 0) return own
    const tops = inherited.map((member) =>
      member.kind === 'ref' && isBare(member) ? this.inherit(member, name) : this.of(member),
    )
    const merged = [...tops, own].reduce((a, b) => this.merge(a, b))
    const isNullable = type.nullable && merged.kind !== 'null'
    return this.derive(isNullable ? { ...merged, nullable: true } : merged, merged)
  }

  /** Opens what `both` has paired, without recursion: a var that each of a thousand parents repeats is that deep. */
  private flatten(members: readonly Type[]): Type[] {
    const flat: Type[] = []
    const pending = members.toReversed()
    for (let member = pending.pop(); member; member = pending.pop()) {
      const [a, b] = member.nested?.allOf ?? []
      if (a && b && this.pairs.get(a)?.get(b) === member && !this.known.has(member)) pending.push(b, a)
      else flat.push(member)
    }
    return flat
  }

  private inherit(ref: RefType, child: string | undefined): Type {
    const parent = this.ofDef(localName(ref))
    if (!parent) return { kind: 'any', keywords: NO_KEYWORDS, nested: { allOf: [ref] } }
    const isAlias = child !== undefined && this.defs.get(child)!.type.kind === 'ref'
    const isOpen = parent.kind === 'obj' && parent.adt?.choice === 'open'
    const members = parent.nested?.oneOf ?? parent.nested?.anyOf
    // A variant is one of its parent's choices, and does not have them again.
    const isVariant = child !== undefined && members && this.inheritance.isAmong(child, members)
    if (isAlias || !(isOpen || isVariant || (parent.keywords.discriminator && !members))) return parent
    const nested = isVariant ? withoutNested(parent.nested, 'oneOf', 'anyOf') : parent.nested
    const keywords = withoutKeywords(parent.keywords, 'discriminator')
    return this.derive(
      parent.kind === 'obj' ? { ...parent, adt: undefined, nested, keywords } : { ...parent, nested, keywords },
      parent,
    )
  }

  private merge(a: Type, b: Type): Type {
    const clash = ({ cause, blames }: Clash): void => {
      const find = (test: Clash['blames'][0], ...sides: Type[]): Type =>
        this.sourcesOf(sides).find(test) ?? this.sourcesOf(sides)[0] ?? sides[0]!
      const one = find(blames[0], a, b)
      const other = find((type) => type !== one && blames[1](type), b, a)
      const isInOrder = this.sourcesOf([a]).includes(one)
      if (!this.isQuiet)
        this.conflicts.push(isInOrder ? { cause, first: one, second: other } : { cause, first: other, second: one })
    }
    const isMixed = (a.kind === 'map') !== (b.kind === 'map') && [a.kind, b.kind].includes('obj')
    const merged = isMixed
      ? mergeTops(asObject(a), asObject(b), { both: this.both, clash })
      : mergeTops(a, b, { both: this.both, clash })
    const copied = merged.kind === 'obj' && merged.vars !== (a as typeof merged).vars ? (merged.vars?.size ?? 0) : 0
    this.vars += MERGE_WEIGHT + copied
    if (this.vars > this.mostVars)
      throw new OverBudget(
        problem(
          'limit',
          'Merged objects grow past',
          this.mostVars,
          'var',
          'Shorten the chains of "mix" and "allOf", or merge fewer unions.',
        ),
      )
    return this.derive(merged, a, b)
  }

  private derive(type: Type, ...origins: Type[]): Type {
    if (type !== origins[0]) this.origins.set(type, origins)
    return type
  }

  /** The types of the source behind some top levels, the nearest first. */
  private sourcesOf(tops: readonly Type[]): Type[] {
    const found: Type[] = []
    const pending = tops.toReversed()
    const seen = new Set<Type>()
    for (let type = pending.pop(); type; type = pending.pop()) {
      if (!addNew(seen, type)) continue
      const origins = this.origins.get(type)
      if (origins) pending.push(...origins)
      else found.push(type)
    }
    return found
  }
}

/** A reference's target comes without the keywords beside it, so that those count once. */
function baseOf(type: Type): Type[] {
  if (type.kind === 'const') return type.base ? [type.base] : []
  if (type.kind !== 'ref') return []
  return [{ kind: 'ref', target: type.target, keywords: NO_KEYWORDS }, ...(type.base ? [type.base] : [])]
}

/** What a type says itself. Its nullability is put back after the merge, since it widens and all else narrows. */
function ownPart(type: Type): Type {
  const nested = withoutNested(type.nested, 'allOf')
  if (type.kind === 'ref') return { kind: 'any', keywords: type.keywords, nested, extra: type.extra }
  if (type.kind === 'const') return { ...type, base: undefined, nested }
  // An object with a `mix` is one through that, and must not rule out a null that its parents allow.
  if (type.kind === 'obj' && type.mix)
    return { ...type, mix: undefined, nested, untyped: type.untyped || !type.vars || undefined }
  return nested === type.nested ? type : { ...type, nested }
}

export function withoutNested(nested: Nested | undefined, ...keys: string[]): Nested | undefined {
  const rest = nested && withoutKeywords(nested, ...keys)
  return isEmpty(rest) ? undefined : rest
}

export function onlyAnnotates(type: Type): boolean {
  return type.kind === 'any' && !type.nested && Object.keys(annotationsOf(type)).length === Object.keys(type.keywords).length
}
