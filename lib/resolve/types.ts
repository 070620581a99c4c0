import { NO_KEYWORDS, withoutKeywords } from '../ast/keywords.ts'
import { annotationsOf, conjunctsOf, localName } from '../ast/queries.ts'
import { changeParts } from '../ast/rewrite-type.ts'
import type { Cases, RefType, Type } from '../ast/type.ts'
import { isEmpty } from '../collections/collections.ts'
import { choiceIn, Tables } from './cases.ts'
import { isMereRef, onlyAnnotates, withoutNested, type TopLevels } from './top-levels.ts'
import { canonical } from './canonical.ts'

/** Types inside merged ones may lead on for ever; below this depth they stay an `allOf`. */
const DEEPEST_MERGE = 260

/** Gives each type its one meaning. References stay references, unless something has to be merged into them. */
export class Resolver {
  readonly tables: Tables
  private readonly tops: TopLevels
  private readonly resolved = new Map<Type, Type>()
  private readonly open = new Set<Type>()

  constructor(tops: TopLevels) {
    this.tops = tops
    this.tables = new Tables(tops)
  }

  /** `name` is that of the def, if the type is one. */
  resolve(type: Type, name?: string): Type {
    const known = this.resolved.get(type)
    if (known) return known
    const ref = name === undefined || type.kind === 'ref' ? this.asRef(type) : undefined
    if (ref) return ref
    if (this.open.has(type) || this.open.size > DEEPEST_MERGE) return this.unmerged(type)
    this.open.add(type)
    const resolved = this.finish(this.tops.ofDef(name) ?? this.tops.of(type), name)
    this.open.delete(type)
    this.resolved.set(type, resolved)
    return resolved
  }

  private readonly inner = (type: Type): Type => this.resolve(type)

  /** The one reference that a type comes down to, if all else in it only describes, or is a parent of that. */
  private asRef(source: Type): RefType | undefined {
    const type =
      source.kind === 'ref' || source.nested?.allOf || (source.kind === 'obj' && source.mix) ? canonical(source) : undefined
    if (!type) return undefined
    if (isMereRef(type)) return { ...type, nullable: type.nullable || this.isNullable(type) || undefined }
    const members = membersOf(type)
    const refs = members?.filter((member) => !onlyAnnotates(member)).map((member) => this.asRef(member))
    if (!refs?.length || refs.includes(undefined)) return undefined
    const subtype = refs.find((ref) => refs.every((other) => this.extendsOrIs(ref!, other!)))
    if (!subtype) return undefined
    const keywords = Object.assign(
      {},
      ...members!.map((member) => (onlyAnnotates(member) ? member : this.asRef(member)!).keywords),
      type.keywords,
    ) as Type['keywords']
    return { ...subtype, keywords, nullable: type.nullable || refs.every((ref) => ref!.nullable) || undefined }
  }

  private extendsOrIs(ref: RefType, other: RefType): boolean {
    const [name, otherName] = [localName(ref), localName(other)]
    if (name === undefined || otherName === undefined) return ref === other
    return name === otherName || this.tops.inheritance.ancestors(name).has(otherName)
  }

  private isNullable(type: Type, depth = 0): boolean {
    const top = this.tops.of(type)
    if (top.nullable || top.kind === 'null') return true
    return top.kind === 'any' && depth < 8 && (choiceIn(top)?.some((member) => this.isNullable(member, depth + 1)) ?? false)
  }

  /** Where merging would go on without end, the references that lead back stay under `allOf`. */
  private unmerged(type: Type): Type {
    const refs: Type[] = []
    const pending = [type]
    for (const member of pending) {
      if (member.kind === 'ref') refs.push({ kind: 'ref', target: member.target, keywords: NO_KEYWORDS })
      else pending.push(...((member.kind === 'obj' && member.mix) || []), ...(member.nested?.allOf ?? []))
    }
    const ending = { keywords: annotationsOf(type), nullable: type.nullable }
    return refs.length === 1
      ? { ...refs[0]!, ...ending }
      : { kind: 'any', ...ending, nested: refs.length > 0 ? { allOf: refs } : undefined }
  }

  private finish(top: Type, name: string | undefined): Type {
    const cases = this.tables.of(top, name)
    const members = choiceIn(top)
    const keywords = cases ? withoutKeywords(top.keywords, 'discriminator') : top.keywords
    const plain: Type = top.kind === 'obj' ? { ...top, keywords, adt: undefined } : { ...top, keywords }
    // Members such as `{required: [a]}` are conditions on the object, and no types of their own.
    if (members && (top.kind === 'any' || !members.every((member) => this.tops.of(member).kind === 'any')))
      return this.union(plain, members, cases)
    const resolved = changeParts(plain, this.inner)
    return cases && resolved.kind === 'obj' ? { ...resolved, cases: mapCases(cases, this.inner) } : resolved
  }

  /** What stands beside a choice is passed down into each member. */
  private union(top: Type, members: readonly Type[], cases: Cases | undefined): Type {
    const keyword = top.nested!.oneOf ? 'oneOf' : 'anyOf'
    const keywords = annotationsOf(top)
    const shared: Type = {
      ...top,
      nullable: undefined,
      extra: undefined,
      nested: withoutNested(top.nested, keyword),
      keywords: withoutKeywords(top.keywords, ...Object.keys(keywords)),
    }
    const saysNothing =
      (shared.kind === 'any' || (shared.kind === 'obj' && !shared.vars?.size)) && !shared.nested && isEmpty(shared.keywords)
    const passDown = (member: Type): Type =>
      saysNothing ? this.resolve(member) : this.tops.quietly(() => this.withShared(member, shared))
    const all = members.map(passDown)
    const nullable =
      top.nullable || (top.kind === 'any' && all.some((member) => member.kind === 'null' || member.nullable)) || undefined
    const types = all.filter((member) => member.kind !== 'null')
    if (types.length === 0 && nullable) return { kind: 'null', keywords }
    if (types.length === 1 && !cases) return { ...types[0]!, nullable, keywords: { ...types[0]!.keywords, ...keywords } }
    return {
      kind: 'union',
      members: types,
      any: keyword === 'anyOf' || undefined,
      cases: cases && mapCases(cases, passDown),
      nullable,
      keywords,
      extra: top.extra,
    }
  }

  /** A named member keeps its name, and has under `base` all that it is in this place. */
  private withShared(member: Type, shared: Type): Type {
    const ref = this.asRef(member)
    const top = this.tops.of(member)
    if (top.kind === 'null') return top
    const hasAll =
      shared.kind === 'obj' &&
      top.kind === 'obj' &&
      !shared.nested &&
      isEmpty(shared.keywords) &&
      [...(shared.vars ?? [])].every(([key, own]) => inherits(top, key, own))
    if (hasAll) return this.resolve(member)
    const merged = this.resolve(this.tops.both(shared, member))
    return ref && merged.kind !== 'ref' ? { ...ref, base: merged } : merged
  }
}

function inherits(top: Extract<Type, { kind: 'obj' }>, key: string, own: { type: Type; optional: boolean }): boolean {
  const member = top.vars?.get(key)
  return (
    member !== undefined &&
    (own.optional || !member.optional) &&
    (member.type === own.type || member.type.nested?.allOf?.[0] === own.type)
  )
}

/** The members of a type that has nothing but a `mix` or an `allOf`, and what describes it. */
function membersOf(type: Type): readonly Type[] | undefined {
  const isObject = type.kind === 'obj' && !type.vars && !type.adt
  const others =
    withoutNested(type.nested, 'allOf') ?? Object.keys(annotationsOf(type)).length < Object.keys(type.keywords).length
  return (isObject || type.kind === 'any') && !others ? conjunctsOf(type) : undefined
}

function mapCases(cases: Cases, resolve: (type: Type) => Type): Cases {
  return {
    var: cases.var,
    variants: cases.variants.map(({ tag, type }) => ({ tag, type: resolve(type) })),
    fallback: cases.fallback && resolve(cases.fallback),
  }
}
