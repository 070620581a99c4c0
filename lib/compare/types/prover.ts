// Proves that one side of a pair accepts no more than the other.
import { addNew } from '../../collections/collections.ts'
import { bothOf, type Side } from '../sides.ts'
import type { Claim, Pair, Parts, Standard } from './pair.ts'

/** Proofs inside proofs. Deeper than this, nothing counts as proved. */
const DEEPEST_PROOF = 150

const COUNTS: Readonly<Record<Standard, (claim: Claim) => boolean>> = {
  literal: ({ isAccepted }) => !isAccepted,
  sent: ({ isAccepted, isUnsent }) => !isAccepted && !isUnsent,
  harmless: ({ level }) => level !== 'safe',
}

/** What is known about one side being within the other. */
class Proofs {
  readonly failed = new Set<Pair>()
  /** Those that hold, or are taken to while their proof is under way, in the order in which they came. */
  readonly held = new Set<Pair>()
}

export class Prover {
  private readonly open: (pair: Pair) => Parts
  private readonly proofs = bothOf(() => ({ literal: new Proofs(), sent: new Proofs(), harmless: new Proofs() }))
  /** What the proofs that are under way have taken for granted. */
  private readonly assumed: [Proofs, Pair][] = []
  private depth = 0

  constructor(open: (pair: Pair) => Parts) {
    this.open = open
  }

  /** A pair that leads back to itself holds unless something on the way does not. */
  isWithin(start: Pair | undefined, side: Side, standard: Standard): boolean {
    const proofs = this.proofs[side][standard]
    if (!start || proofs.held.has(start)) return true
    if (proofs.failed.has(start) || this.depth >= DEEPEST_PROOF) return false
    const mark = this.assumed.length
    this.depth++
    const culprit = this.firstBeyond(start, side, standard, proofs)
    this.depth--
    if (culprit) {
      for (const [owner, pair] of this.assumed.splice(mark)) owner.held.delete(pair)
      for (const pair of culprit) proofs.failed.add(pair)
    }
    if (this.depth === 0) this.assumed.length = 0
    return !culprit
  }

  /** The way to the first pair in which the side accepts more, if there is one. */
  private firstBeyond(start: Pair, side: Side, standard: Standard, proofs: Proofs): Pair[] | undefined {
    const parents = new Map<Pair, Pair | undefined>([[start, undefined]])
    for (const pair of parents.keys()) {
      if (!addNew(proofs.held, pair)) continue
      this.assumed.push([proofs, pair])
      const hasClaim = (): boolean =>
        this.open(pair).differences.some(
          ({ claims: { [side]: claim } }) => claim && COUNTS[standard](claim) && !claim.isVoid?.(standard),
        )
      if (proofs.failed.has(pair) || hasClaim()) return wayTo(pair, parents)
      for (const edge of this.open(pair).edges) if (!parents.has(edge.pair)) parents.set(edge.pair, pair)
    }
    return undefined
  }
}

function wayTo(end: Pair, parents: ReadonlyMap<Pair, Pair | undefined>): Pair[] {
  const way: Pair[] = []
  for (let pair: Pair | undefined = end; pair; pair = parents.get(pair)) way.push(pair)
  return way
}
