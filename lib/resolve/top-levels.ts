import type { Dialect } from '../ast/api.ts'
import { isExtension, NO_KEYWORDS, pickKeywords, withoutKeywords } from '../ast/keywords.ts'
import { isBareRef, localName } from '../ast/queries.ts'
import { update } from '../ast/rewrite-type.ts'
import type { RefType, Type } from '../ast/type.ts'
import { connectedGroups, isCycle } from '../collections/graph.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Defs } from '../generics/apply.ts'
import { OverBudget } from '../generics/budget.ts'
import { Conjunctions } from './conjunctions.ts'
import { Inheritance, parentsOf } from './inheritance.ts'
import { mergeTops, withRequiredVars } from './merge.ts'
import { partsOf, type Parts } from './parts.ts'
import { Remarks } from './remarks.ts'
import { emptyTop, hasUnevaluated, isAboutValues, NONE, UNEVALUATED, type Choice, type Top } from './top.ts'

/** What one merge costs, in vars. Unions inside an `allOf` multiply, and may have no vars at all. */
const MERGE_WEIGHT = 32

export interface Scope {
  readonly defs: Defs
  readonly dialect: Dialect
  /** Whether a def has its name from the source. One that was made for a pointer is no tag. */
  readonly isNamed: (name: string) => boolean
  readonly mostVars: number
}

/** Works out the top level of each type of a model, once. */
export class TopLevels {
  readonly defs: Defs
  readonly isNamed: Scope['isNamed']
  readonly inheritance: Inheritance
  readonly conjunctions = new Conjunctions()
  readonly remarks = new Remarks()
  /** Whether any def has one. Most APIs have none, and then no def has to look for one among its ancestors. */
  readonly hasDiscriminators: boolean
  private readonly scope: Scope
  private readonly named = new Map<string, Top>()
  private readonly known = new Map<Type, Top>()
  private readonly parts = new Map<Type, Parts>()
  private vars = 0

  constructor(scope: Scope) {
    const { defs } = scope
    this.scope = scope
    this.defs = defs
    this.isNamed = scope.isNamed
    this.inheritance = new Inheritance(defs, scope.dialect)
    const edgesOf = (name: string): string[] => parentsOf(defs.get(name)?.type)
    // Parents first, so that a chain of any length needs no recursion.
    for (const group of connectedGroups(defs.keys(), edgesOf)) {
      const [name] = group as [string]
      if (isCycle(group, edgesOf)) this.remarks.circles.push(group)
      else if (defs.has(name)) this.named.set(name, this.build(defs.get(name)!.type, name))
    }
    this.hasDiscriminators = [...this.named.values()].some(
      (top) => top.discriminator ?? top.choices.some((one) => one.discriminator),
    )
  }

  /** Undefined for a def that extends itself. */
  ofDef(name: string | undefined): Top | undefined {
    return name === undefined ? undefined : this.named.get(name)
  }

  of(type: Type): Top {
    let top = this.known.get(type)
    if (!top) this.known.set(type, (top = this.build(type, undefined)))
    return top
  }

  /** Like `of`, but a bare reference has the very top level of its def, with the def's own discriminator. */
  behind(type: Type): Top {
    return (isBareRef(type) ? this.ofDef(localName(type)) : undefined) ?? this.of(type)
  }

  partsOf(type: Type): Parts {
    let parts = this.parts.get(type)
    if (parts) return parts
    parts = this.takeApart(type)
    if (parts.slip !== undefined) this.remarks.departures.push({ code: 'enum-mismatch', node: type, detail: parts.slip })
    return this.parts.set(type, parts).get(type)!
  }

  /** A type that has this top level, so that it can be merged with others. */
  typeFor(top: Top): Type {
    const type: Type = { kind: 'any', keywords: NO_KEYWORDS }
    this.parts.set(type, { own: top, conjuncts: NONE })
    return type
  }

  private takeApart(type: Type): Parts {
    if (this.conjunctions.halvesOf(type))
      return { own: emptyTop(NONE), conjuncts: this.conjunctions.membersOf(type, (rest) => this.known.has(rest)) }
    const parts = partsOf(type, this.scope.dialect)
    const {
      discriminator,
      choices: [first, ...others],
    } = parts.own
    const own =
      discriminator && first
        ? { ...parts.own, discriminator: undefined, choices: [{ ...first, discriminator }, ...others] }
        : parts.own
    return update(parts, { own: withRequiredVars(own) })
  }

  /** `name` is that of the def, if the type is one. */
  private build(type: Type, name: string | undefined): Top {
    const { own, conjuncts, inner, nullBy } = this.partsOf(type)
    const tops = conjuncts.map((member) =>
      isBareRef(member) ? this.inherit(member, name) : withScopeKept(this.of(member), member),
    )
    const merged = [...tops, ...(inner ? [inner] : []), own].reduce((a, b) => this.merge(a, b))
    if (merged === own && !nullBy) return own
    const parents = [...new Set(conjuncts.flatMap((member, index) => localName(member) ?? tops[index]!.parents ?? []))]
    const nullable = merged.nullable ?? ((nullBy && merged.kind !== 'null') || undefined)
    // The type's own discriminator decides before those that it inherits.
    const leads = (choice: Choice): number => Number(choice.discriminator !== undefined && own.choices.includes(choice))
    const choices = merged.choices.length > 1 ? merged.choices.toSorted((a, b) => leads(b) - leads(a)) : merged.choices
    return { ...merged, nullable, choices, parents: parents.length > 0 ? parents : undefined }
  }

  /** What a type takes from a def: all that it says of a value, and nothing that is about the def itself. */
  private inherit(ref: RefType, child: string | undefined): Top {
    const name = localName(ref)
    const parent = this.ofDef(name)
    if (!parent) return { ...emptyTop(ref), apart: [ref] }
    const isAlias = child !== undefined && this.inheritance.isAlias(child)
    // A variant that extends its parent is one of the parent's choices, and does not have them again.
    const choices = parent.choices.filter(
      ({ members }) => child === undefined || !this.inheritance.isVariant(child, name!, members),
    )
    const top: Top = {
      ...parent,
      keywords: pickKeywords(parent.keywords, isInherited),
      nested: withoutKeywords(parent.nested, '$defs', 'definitions'),
      choices,
      discriminator: isAlias ? parent.discriminator : undefined,
    }
    return choices.length < parent.choices.length ? top : withScopeKept(top, ref)
  }

  private merge(a: Top, b: Top): Top {
    const merged = mergeTops(a, b, { both: this.conjunctions.both, ...this.remarks.about(a, b) })
    this.vars += MERGE_WEIGHT + (merged.vars === a.vars || merged.vars === b.vars ? 0 : (merged.vars?.size ?? 0))
    if (this.vars <= this.scope.mostVars) return merged
    const remedy = 'Shorten the chains of "mix" and "allOf", or merge fewer unions.'
    throw new OverBudget(problem('limit', 'Merged objects grow past', this.scope.mostVars, 'var', remedy))
  }
}

const ABOUT_THE_DEF = new Set(
  '$id $schema $anchor $dynamicAnchor $vocabulary $comment title example examples externalDocs'.split(' '),
)

function isInherited(key: string): boolean {
  return isExtension(key) ? isAboutValues(key) : !ABOUT_THE_DEF.has(key)
}

/** An `unevaluated…` keyword sees only what its own schema evaluates, so a member that has one also stays whole. */
function withScopeKept(top: Top, member: Type): Top {
  return hasUnevaluated(top)
    ? { ...top, nested: withoutKeywords(top.nested, ...UNEVALUATED), apart: [...top.apart, member] }
    : top
}
