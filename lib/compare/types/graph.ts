// All the pairs of types for one direction. Recursive types make circles in it.
import type { Api } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { addNew } from '../../collections/collections.ts'
import { equal, Interner } from '../../json/equal.ts'
import { Validator } from '../../samples/accepts.ts'
import type { Direction } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, type Both, type Side } from '../sides.ts'
import { compareConditions } from './conditions.ts'
import type { Kind } from './forms.ts'
import { Likeness } from './likeness.ts'
import { compareLists } from './lists.ts'
import { compareObjects } from './objects.ts'
import type { Edge, Medium, Opening, Pair, Parts, Scope } from './pair.ts'
import { compareNumberForms, compareStringForms } from './scalars.ts'
import { compareWholes } from './whole.ts'

const BY_KIND = { obj: compareObjects, seq: compareLists, str: compareStringForms, dec: compareNumberForms }
const LEAVES = new Set(['str', 'int', 'dec', 'bool', 'null', 'never', 'any', 'enum'])
const PROSE = new Set(['description', 'title', 'example', 'examples', 'externalDocs', '$comment'])
/** Proofs inside proofs. Deeper than this, nothing counts as proved. */
const DEEPEST_PROOF = 150

/** What is known about one side being within the other. */
class Proofs {
  readonly failed = new Set<Pair>()
  /** Those that hold, or are taken to while their proof is under way, in the order in which they came. */
  readonly held = new Set<Pair>()
}

export class Graph implements Scope {
  readonly apis: Both<Api>
  readonly direction: Direction
  readonly likeness: Both<Likeness>
  private readonly pairs = new Map<Type, Pair[]>()
  private readonly proofs = bothOf(() => ({ strict: new Proofs(), lenient: new Proofs() }))
  /** What the proofs that are under way have taken for granted. */
  private readonly assumed: [Proofs, Pair][] = []
  private depth = 0

  constructor(apis: Both<Api>, direction: Direction) {
    const ids = new Interner()
    this.apis = apis
    this.direction = direction
    this.likeness = bothOf((side) => new Likeness(apis[side], ids))
  }

  /** New ones each time, since a validator has a budget. */
  get validators(): Both<Validator> {
    return { old: new Validator(this.apis.old, this.direction), new: new Validator(this.apis.new, this.direction) }
  }

  pairOf(types: Both<Type>, medium: Medium, kind?: Kind): Pair | undefined {
    if (areSameLeaves(types.old, types.new)) return undefined
    const known = this.pairs.get(types.old)
    let pair = known?.find((one) => one.types.new === types.new && one.kind === kind && one.medium === medium)
    if (pair) return pair
    pair = { types, medium, kind, parts: undefined }
    if (known) known.push(pair)
    else this.pairs.set(types.old, [pair])
    return pair
  }

  open(pair: Pair): Parts {
    if (pair.parts) return pair.parts
    const { types, medium, kind } = pair
    const opening: Opening = { types, medium, scope: this, differences: [], edges: [] }
    if (!kind) compareWholes(opening)
    else {
      BY_KIND[kind](opening)
      if ([types.old, types.new].some(({ nested, keywords }) => nested ?? keywords.$dynamicRef))
        compareConditions(opening, { old: [types.old], new: [types.new] }, kind)
    }
    return (pair.parts = opening)
  }

  /** A pair that leads back to itself holds unless something on the way does not. */
  isWithin(start: Pair | undefined, side: Side, isStrict = false): boolean {
    const proofs = this.proofs[side][isStrict ? 'strict' : 'lenient']
    if (!start || proofs.held.has(start)) return true
    if (proofs.failed.has(start) || this.depth >= DEEPEST_PROOF) return false
    const mark = this.assumed.length
    this.depth++
    const culprit = this.firstBeyond(start, side, isStrict, proofs)
    this.depth--
    if (culprit) {
      for (const [owner, pair] of this.assumed.splice(mark)) owner.held.delete(pair)
      for (const pair of culprit) proofs.failed.add(pair)
    }
    if (this.depth === 0) this.assumed.length = 0
    return !culprit
  }

  /** Whether another form of the other side takes all the values of this one, so that what differs from its partner is harmless. */
  isExcused({ step, pair }: Edge, side: Side, isStrict = false): boolean {
    if (step.to !== 'form') return false
    const takes = (rival: Type): boolean =>
      rival !== pair.types[otherOf(side)] &&
      this.isWithin(this.pairOf(arranged(side, pair.types[side], rival), pair.medium, pair.kind), side, isStrict)
    return step.rivals[otherOf(side)].length <= MOST_RIVALS && step.rivals[otherOf(side)].some(takes)
  }

  /** The way to the first pair in which the side accepts more, if there is one. */
  private firstBeyond(start: Pair, side: Side, isStrict: boolean, proofs: Proofs): Pair[] | undefined {
    const parents = new Map<Pair, Pair | undefined>([[start, undefined]])
    for (const pair of parents.keys()) {
      if (!addNew(proofs.held, pair)) continue
      this.assumed.push([proofs, pair])
      const hasClaim = (): boolean =>
        this.open(pair).differences.some(
          ({ claims: { [side]: claim } }) => claim && (isStrict || claim.level !== 'safe') && !claim.isVoid?.(),
        )
      if (proofs.failed.has(pair) || hasClaim()) return wayTo(pair, parents)
      for (const edge of this.open(pair).edges) if (!parents.has(edge.pair)) parents.set(edge.pair, pair)
    }
    return undefined
  }
}

const MOST_RIVALS = 30

function wayTo(end: Pair, parents: ReadonlyMap<Pair, Pair | undefined>): Pair[] {
  const way: Pair[] = []
  for (let pair: Pair | undefined = end; pair; pair = parents.get(pair)) way.push(pair)
  return way
}

/** Most properties are plain scalars that have not changed, and need no pair. */
function areSameLeaves(a: Type, b: Type): boolean {
  if (a.kind !== b.kind || !LEAVES.has(a.kind) || a.nested || b.nested || !a.nullable !== !b.nullable) return false
  if (a.kind === 'enum' && b.kind === 'enum' && !equal(a.values, b.values)) return false
  const [before, after] = [a.keywords as Record<string, unknown>, b.keywords as Record<string, unknown>]
  for (const key in before) if (!PROSE.has(key) && !equal(before[key], after[key])) return false
  for (const key in after) if (!PROSE.has(key) && before[key] === undefined && after[key] !== undefined) return false
  return true
}
