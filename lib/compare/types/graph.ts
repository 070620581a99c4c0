// All the pairs of types for one direction. Recursive types make circles in it.
import type { Api } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { Interner } from '../../json/equal.ts'
import { Validator } from '../../samples/accepts.ts'
import type { Direction } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, type Both, type Side } from '../sides.ts'
import { compareConditions } from './conditions.ts'
import type { Kind } from './forms.ts'
import { areSameLeaves, Likeness } from './likeness.ts'
import { compareLists } from './lists.ts'
import { compareNumberForms } from './numbers.ts'
import { compareObjects } from './objects.ts'
import type { Edge, Medium, Opening, Pair, Parts, Scope, Standard } from './pair.ts'
import { Prover } from './prover.ts'
import { compareStringForms } from './strings.ts'
import { compareWholes } from './whole.ts'

const BY_KIND = { obj: compareObjects, seq: compareLists, str: compareStringForms, dec: compareNumberForms }
const MOST_RIVALS = 30

export class Graph implements Scope {
  readonly apis: Both<Api>
  readonly direction: Direction
  readonly likeness: Both<Likeness>
  private readonly pairs = new Map<Type, Pair[]>()
  private readonly prover = new Prover((pair) => this.open(pair))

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
        compareConditions(
          opening,
          bothOf((side) => [{ type: types[side], isAroundAll: true }]),
          kind,
        )
    }
    return (pair.parts = opening)
  }

  isWithin(pair: Pair | undefined, side: Side, standard: Standard): boolean {
    return this.prover.isWithin(pair, side, standard)
  }

  /** Whether another form of the other side takes all the values of this one, so that what differs from its partner is harmless. */
  isExcused({ step, pair }: Edge, side: Side): boolean {
    if (step.to !== 'form') return false
    const takes = (rival: Type): boolean =>
      rival !== pair.types[otherOf(side)] &&
      this.isWithin(this.pairOf(arranged(side, pair.types[side], rival), pair.medium, pair.kind), side, 'harmless')
    return step.rivals[otherOf(side)].length <= MOST_RIVALS && step.rivals[otherOf(side)].some(takes)
  }
}
