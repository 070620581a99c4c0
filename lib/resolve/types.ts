import { NO_KEYWORDS, pickKeywords } from '../ast/keywords.ts'
import { annotationsOf, isBareRef, localName, refTo, simple } from '../ast/queries.ts'
import type { Position } from '../ast/resolved.ts'
import { changeParts } from '../ast/rewrite-type.ts'
import type { Cases, Def, ObjType, RefType, Type, Var } from '../ast/type.ts'
import { isEmpty, mapValues } from '../collections/collections.ts'
import { asReference } from './as-reference.ts'
import { Tables } from './cases.ts'
import { mainChoice } from './choices.ts'
import { MadeUpNames } from './made-up.ts'
import { Nulls, passesUnflagged } from './nulls.ts'
import { isPlain, resolvePlain } from './plain.ts'
import { shapeOf, withViews } from './shape.ts'
import type { TopLevels } from './top-levels.ts'
import type { Top } from './top.ts'
import { mapCases, resolveUnion } from './unions.ts'

/** A merged type below this depth gets a name, so that the stack never runs out. */
const DEEPEST_MERGE = 220
/** So does one with more types in it than this. Recursive unions repeat their members, and would double at each level. */
const HEAVIEST_MERGE = 3000
const DEEPEST_NULL = 8

/** What a reference says as its target does, unless it says so itself. */
const passesThrough = (key: string): boolean => key === 'readOnly' || key === 'writeOnly' || key === 'default'

export type Locate = (node: object) => Position | undefined

interface Inline {
  readonly node: Type
  readonly weight: number
}

/** Gives each type its one meaning. References stay references, unless something has to be merged into them. */
export class Resolver {
  readonly tables: Tables
  readonly tops: TopLevels
  /** Each table that is no part of another, with the def that has it. */
  readonly stated: { readonly name: string | undefined; readonly cases: Cases }[] = []
  private readonly nulls: Nulls
  private readonly locate: Locate | undefined
  private readonly madeUp: MadeUpNames
  private readonly resolved = new Map<Type, Inline>()
  private readonly open = new Set<Type>()
  /** The vars of defs, as they were resolved while so many names had been made up. */
  private defVars = { madeUp: 0, resolved: new Map<Var, Var>() }
  /** The types inside the one being resolved, each as often as it stands there. */
  private weight = 0

  constructor(tops: TopLevels, locate?: Locate) {
    this.tops = tops
    this.locate = locate
    this.tables = new Tables(tops)
    this.nulls = new Nulls(tops)
    this.madeUp = new MadeUpNames(tops.defs)
  }

  /** Resolves the type of a def. Only an alias stays a reference. */
  resolveDef(type: Type, name: string): Type {
    return (type.kind === 'ref' && this.reference(type)) || this.merged(type, this.tops.ofDef(name) ?? this.tops.of(type), name)
  }

  readonly resolve = (type: Type): Type => {
    this.weight++
    const plain = isPlain(type)
    const ref = plain || this.resolved.has(type) ? undefined : this.reference(type)
    if (ref) return ref
    if (!this.madeUp.given.has(type) && !this.open.has(type) && this.open.size < DEEPEST_MERGE) {
      const { node, weight } = this.inline(type, plain)
      if (!this.madeUp.given.has(type) && (weight <= HEAVIEST_MERGE || !this.tops.conjunctions.halvesOf(type))) {
        this.weight += weight
        return node
      }
    }
    const name = this.madeUp.nameOf(type, this.tops.conjunctions.membersOf(type))
    return this.finishReference(type, {
      ...refTo(name),
      keywords: annotationsOf({ ...type, keywords: this.tops.of(type).keywords }),
    })
  }

  /** The defs for merged types that hold themselves. Ask once all else is resolved. */
  madeUpDefs(): Map<string, Def> {
    const defs = new Map<string, Def>()
    for (const [type, name] of this.madeUp.given) defs.set(name, { type: this.inline(type).node, madeUp: true })
    return defs
  }

  private inline(type: Type, plain = isPlain(type)): Inline {
    const known = this.resolved.get(type)
    if (known) return known
    const outer = this.weight
    // A type with none inside it cannot hold itself.
    const isLeaf = plain && type.kind !== 'obj' && type.kind !== 'seq'
    if (!isLeaf) this.open.add(type)
    const node = plain ? resolvePlain(type, this.locate?.(type), this.resolve) : this.merged(type, this.tops.of(type), undefined)
    if (!isLeaf) this.open.delete(type)
    const inline = { node, weight: this.weight - outer }
    this.resolved.set(type, inline)
    this.weight = outer
    return inline
  }

  private reference(type: Type): Type | undefined {
    const ref = asReference(type, this.tops)
    // A reference cannot take null away from its target.
    const losesNull = ref && this.nulls.accepts(type) === false && this.nulls.ofDef(localName(ref)) !== false
    return ref && !losesNull ? this.finishReference(type, ref) : undefined
  }

  private finishReference(type: Type, ref: RefType): Type {
    const target = this.tops.ofDef(localName(ref))
    const accepts = this.nulls.accepts(type)
    const addsNull = !isBareRef(type) && this.tops.partsOf(type).nullBy !== undefined
    const isSaid = addsNull || this.saysNull(target ?? this.tops.of(type))
    const nullable = (accepts !== false && (isSaid || (accepts && this.nulls.ofDef(localName(ref)) === false))) || undefined
    const taken = pickKeywords(target?.keywords ?? NO_KEYWORDS, passesThrough)
    const keywords = isEmpty(taken) ? ref.keywords : { ...taken, ...ref.keywords }
    return this.placed({ kind: 'ref', target: ref.target, nullable, keywords, extra: ref.extra }, type)
  }

  private merged(type: Type, top: Top, name: string | undefined): Type {
    const table = this.tables.of(top, name)
    const cases = table && this.tables.onTheWire(table)
    const choice = mainChoice(top, this.tops)
    if (cases && (choice || !cases.implied)) this.stated.push({ name, cases })
    const accepts = this.nulls.accepts(type)
    const node = choice ? resolveUnion(top, choice, cases, accepts, this) : this.plain(top, cases, name !== undefined)
    const resolved = this.withNull(node, accepts, this.saysNull(top))
    return this.placed(top.parents && resolved.kind !== 'ref' ? { ...resolved, parents: top.parents } : resolved, type)
  }

  private plain(top: Top, cases: Cases | undefined, isDef: boolean): Type {
    const shape = shapeOf(top)
    const node = withViews(
      isDef && shape.kind === 'obj' && shape.vars
        ? this.objectOfDef(shape, shape.vars)
        : changeParts(cases && shape.kind === 'any' ? { ...shape, kind: 'obj', untyped: true } : shape, this.resolve),
    )
    return cases && node.kind === 'obj' ? { ...node, cases: mapCases(cases, this.resolve) } : node
  }

  private objectOfDef(shape: ObjType, written: ReadonlyMap<string, Var>): Type {
    const vars = mapValues(written, this.varOfDef)
    return { ...changeParts({ ...shape, vars: undefined }, this.resolve), vars } as ObjType
  }

  /** Defs share the vars that they inherit. Only a name that is made up later can change what one resolves to. */
  private readonly varOfDef = (member: Var): Var => {
    const madeUp = this.madeUp.given.size
    if (this.defVars.madeUp !== madeUp) this.defVars = { madeUp, resolved: new Map() }
    const { resolved } = this.defVars
    let known = resolved.get(member)
    if (!known) resolved.set(member, (known = { type: this.resolve(member.type), optional: member.optional }))
    return known
  }

  /** Whether the source names null. A type that merely does not rule it out, such as `any`, is not called nullable. */
  private saysNull(top: Top, depth = 0): boolean {
    if (top.nullable || top.kind === 'null') return true
    const isSaid = (member: Type): boolean => this.saysNull(this.tops.behind(member), depth + 1)
    return top.kind === 'any' && depth < DEEPEST_NULL && top.choices.some(({ members }) => members.some(isSaid))
  }

  /** Makes a resolved node judge null as its source does. */
  private withNull(node: Type, accepts: boolean | undefined, isSaid: boolean): Type {
    if (node.kind === 'null' || node.kind === 'never') {
      const kind = (accepts ?? node.kind === 'null') ? 'null' : 'never'
      return { kind, keywords: annotationsOf(node), extra: node.extra }
    }
    const passes = passesUnflagged(node, this.nulls.ofDef)
    if (accepts !== false) return { ...node, nullable: isSaid || (accepts && !passes) || undefined }
    const notNull: Type = { kind: 'any', keywords: NO_KEYWORDS, nested: { not: simple('null') } }
    const nested = passes ? { ...node.nested, allOf: [...(node.nested?.allOf ?? []), notNull] } : node.nested
    return { ...node, nullable: undefined, nested }
  }

  /** Adds where a node comes from. What several schemas say of one var stands where the last of them does. */
  private placed(node: Type, type: Type): Type {
    const last = this.tops.conjunctions.halvesOf(type)?.[1] ?? type
    const source = this.locate?.(last)
    const origin = type.origin && { ...type.origin, args: mapValues(type.origin.args, this.resolve) }
    return source || origin ? { ...node, source: source ?? node.source, origin } : node
  }
}
