// A `oneOf` refuses a value that fits two of its members, so a member that is new or accepts more can take values away.
import type { Api } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { varOf } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, type Both, type Side } from '../sides.ts'
import { areDisjoint } from './disjoint.ts'
import { behind, excludes, partingOf, type Form } from './forms.ts'
import { allOf, detached, having, variedForms } from './hints.ts'
import { areSameLeaves } from './likeness.ts'
import type { Matching } from './matching.ts'
import type { Claim, Opening, Pair } from './pair.ts'
import { propertyOf } from './properties.ts'
import { maySend } from './sent-keys.ts'

/** Beyond this, forms are no longer told apart each from each. */
const MOST_COMPARISONS = 250_000

export function compareOverlaps(forms: Both<readonly Form[]>, matching: Matching, opening: Opening): void {
  const claims = bothOf((side): Claim | undefined => {
    const theirs = forms[otherOf(side)]
    if (theirs.length < 2 || !theirs.some(({ trail }) => trail.some(([union]) => !union.any))) return undefined
    const overlaps = new Overlaps(side, forms, matching, opening)
    return { level: 'breaking', hints: () => overlaps.hints(), isVoid: () => overlaps.suspects().next().done === true }
  })
  if (!claims.old && !claims.new) return
  const message = 'A value that fits one variant on one side may fit two on the other, which "oneOf" refuses.'
  opening.differences.push({ kind: 'variants-overlap', message, claims, isSuspicion: true })
}

/** The values of `side` that may fit two members on the other. */
class Overlaps {
  private readonly side: Side
  private readonly other: Side
  private readonly forms: Both<readonly Form[]>
  private readonly partners: Both<ReadonlyMap<Form, Form>>
  private readonly opening: Opening

  constructor(side: Side, forms: Both<readonly Form[]>, { pairs }: Matching, opening: Opening) {
    this.side = side
    this.other = otherOf(side)
    this.forms = forms
    this.partners = bothOf((one) => new Map(pairs.map((pair) => [pair[one], pair[otherOf(one)]])))
    this.opening = opening
  }

  *hints(): Generator<Type> {
    for (const [sent, rival] of this.suspects()) {
      yield allOf(having({}, sent.kind), sent.type, detached(rival.type, this.opening.scope.apis[this.other]))
      yield* variedForms(sent).slice(0, 6)
    }
  }

  /** Each form of this side, with one of the other that it may newly fit beside its own. */
  *suspects(): Generator<[sent: Form, rival: Form]> {
    const { side, other, forms, partners } = this
    const grown = new Set(forms[other].filter((form) => this.hasGrown(form)))
    const unmasked = new Set(forms[other].filter((form) => this.isUnmasked(form)))
    const wasExclusive = forms[side].every(({ trail }) => trail.every(([union]) => !union.any))
    const rivals = wasExclusive ? [...new Set([...grown, ...unmasked])] : forms[other]
    let comparisons = 0
    for (const sent of forms[side]) {
      const own = partners[side].get(sent)
      const meets = rivals.filter(
        (rival) =>
          (!own || excludes(own, rival)) &&
          (unmasked.has(rival) || !this.wasApart(sent, rival, grown.has(rival))) &&
          (++comparisons > MOST_COMPARISONS || !areDisjoint(sent.type, rival.type, sent.kind, side, this.opening.scope)),
      )
      for (const rival of own ? meets : meets.slice(1)) yield [sent, rival]
    }
  }

  private pairFor(rival: Form, partner: Form): Pair | undefined {
    const { scope, medium } = this.opening
    return scope.pairOf(arranged(this.other, rival.type, partner.type), medium, rival.kind)
  }

  private hasGrown(rival: Form): boolean {
    const partner = this.partners[this.other].get(rival)
    return !partner || !this.opening.scope.isWithin(this.pairFor(rival, partner), this.other, 'literal')
  }

  /** In a `oneOf` inside another, a value that fits two members counts as fitting none. Whether that may have ended. */
  private isUnmasked(rival: Form): boolean {
    const { side, opening } = this
    const partner = this.partners[this.other].get(rival)
    const isInner = (a: Form, b: Form): boolean => partingOf(a, b) > 0 && excludes(a, b)
    const stillMasks = (sibling: Form): boolean => {
      const theirs = this.partners[side].get(sibling)
      return (
        theirs !== undefined && isInner(rival, theirs) && opening.scope.isWithin(this.pairFor(theirs, sibling), side, 'literal')
      )
    }
    if (!partner || partner.trail.length < 2) return false
    return this.forms[side].some(
      (one) => isInner(partner, one) && !stillMasks(one) && !areDisjoint(one.type, rival.type, one.kind, side, opening.scope),
    )
  }

  /** Whether the sender's own `oneOf` keeps the values of `sent` out of the rival. */
  private wasApart(sent: Form, rival: Form, isGrown: boolean): boolean {
    const partner = this.partners[this.other].get(rival)
    return partner !== undefined && excludes(sent, partner) && (!isGrown || this.growsElsewhere(sent, rival, partner))
  }

  /** Whether the rival accepts more than its partner only in properties that `sent` lacks, or has just as the partner does. */
  private growsElsewhere(sent: Form, rival: Form, partner: Form): boolean {
    const { scope } = this.opening
    const api = scope.apis[this.side]
    const isSettled = (name: string): boolean => {
      const [a, b] = [sent, partner].map(({ type }) => varOf(type, name))
      return !maySend(sent.type, name, api) || (a !== undefined && b !== undefined && areAlike(a, b, api))
    }
    const needs = ({ type }: Form, side: Side, name: string): boolean => propertyOf(type, name, side, this.opening).isRequired
    const isKept = (name: string): boolean =>
      !needs(partner, this.side, name) || needs(rival, this.other, name) || needs(sent, this.side, name)
    const { differences, edges } = scope.open(this.pairFor(rival, partner)!)
    return (
      differences.every(
        ({ claims: { [this.other]: claim }, property }) =>
          !claim ||
          claim.isAccepted ||
          (property === undefined ? claim.isVoid?.('literal') : isSettled(property) && isKept(property)),
      ) &&
      edges.every(
        ({ step, pair }) => (step.to === 'property' && isSettled(step.name)) || scope.isWithin(pair, this.other, 'literal'),
      )
    )
  }
}

/** Whether two types of one side are the same def, or the same plain scalar. */
function areAlike(a: Type, b: Type, api: Api): boolean {
  if (a.nullable && !b.nullable) return false
  return (!b.nested && behind(a, api) === behind(b, api)) || areSameLeaves(a, b)
}
