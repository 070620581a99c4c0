// Follows the graph from each payload, and logs each difference with its level, its operations and its example.
import { addNew, append, byText } from '../../collections/collections.ts'
import { pointerTo } from '../../json/pointer.ts'
import { isWorse, type Example, type Level } from '../change.ts'
import type { Log } from '../log.ts'
import { senderOf, SIDES, type Side } from '../sides.ts'
import { Witness, type Evidence, type Trail } from './evidence.ts'
import type { Graph } from './graph.ts'
import type { Claim, Difference, Edge, Pair } from './pair.ts'
import { Subjects } from './subjects.ts'

/** A param, a header or a body of one operation. */
export interface Payload {
  readonly pair: Pair
  readonly operation: string
  /** Such as `POST /trees, request body`. */
  readonly title: string
  /** The title, or the name of the component that holds the type. */
  readonly subject: string
}

interface Sighted extends Trail {
  readonly payload: Payload
  readonly length: number
  /** Another variant on the way takes all the values that come by it. */
  readonly isExcused: boolean
}

/** How many ways to a difference are tried for an example. */
const MOST_TRAILS = 3

export class Report {
  private readonly graph: Graph
  private readonly sender: Side
  private readonly witness: Witness
  private readonly subjects: Subjects
  private readonly excuses = new Map<Edge, boolean>()

  constructor(graph: Graph) {
    this.graph = graph
    this.sender = senderOf(graph.direction)
    this.witness = new Witness(graph)
    this.subjects = new Subjects(graph.apis)
  }

  write(payloads: readonly Payload[], log: Log): void {
    const { real, leading } = this.survey(payloads)
    const sightings = new Map<Pair, { trails: Sighted[]; operations: Set<string> }>()
    for (const payload of payloads.filter(({ pair }) => leading.has(pair))) {
      for (const trail of this.trailsFrom(payload, leading).filter(({ pair }) => real.has(pair))) {
        const known = sightings.get(trail.pair) ?? { trails: [], operations: new Set() }
        sightings.set(trail.pair, known)
        known.operations.add(payload.operation)
        const isAmongBest = known.trails.length < MOST_TRAILS || byPromise(trail, known.trails.at(-1)!) < 0
        if (isAmongBest) known.trails = [...known.trails, trail].toSorted(byPromise).slice(0, MOST_TRAILS)
      }
    }
    for (const [pair, { trails, operations }] of sightings)
      for (const difference of real.get(pair)!) this.writeOne(difference, trails, operations, log)
  }

  /** The differences of each pair that has some, and the pairs that lead to those. */
  private survey(payloads: readonly Payload[]): { real: Map<Pair, Difference[]>; leading: Set<Pair> } {
    const all = new Set(payloads.map(({ pair }) => pair))
    const parents = new Map<Pair, Pair[]>()
    for (const pair of all) {
      for (const edge of this.graph.open(pair).edges) {
        all.add(edge.pair)
        append(parents, edge.pair, pair)
      }
    }
    const real = new Map<Pair, Difference[]>()
    const isReal = ({ isSuspicion, claims }: Difference): boolean =>
      !isSuspicion || SIDES.some((side) => claims[side] && !claims[side].isVoid?.())
    for (const pair of all)
      for (const difference of this.graph.open(pair).differences) if (isReal(difference)) append(real, pair, difference)
    const leading = new Set(real.keys())
    for (const pair of leading) for (const parent of parents.get(pair) ?? []) leading.add(parent)
    return { real, leading }
  }

  /** The shortest way to each pair. One that is excused is taken only where there is no other. */
  private trailsFrom(payload: Payload, leading: ReadonlySet<Pair>): Sighted[] {
    const seen = new Set<Pair>()
    const trails: Sighted[] = []
    const [direct, excused]: Sighted[][] = [[{ pair: payload.pair, payload, length: 0, isExcused: false }], []]
    for (const queue of [direct!, excused!]) {
      for (const trail of queue) {
        if (!addNew(seen, trail.pair)) continue
        trails.push(trail)
        for (const edge of this.graph.open(trail.pair).edges) {
          if (!leading.has(edge.pair) || seen.has(edge.pair)) continue
          const isExcused = trail.isExcused || this.isExcused(edge)
          const next = { pair: edge.pair, from: { trail, step: edge.step }, payload, length: trail.length + 1, isExcused }
          ;(isExcused ? excused! : direct!).push(next)
        }
      }
    }
    return trails
  }

  private isExcused(edge: Edge): boolean {
    if (edge.step.to !== 'form' || edge.step.rivals.old.length === 0) return false
    if (!this.excuses.has(edge))
      this.excuses.set(edge, !this.graph.isWithin(edge.pair, this.sender, 'harmless') && this.graph.isExcused(edge, this.sender))
    return this.excuses.get(edge)!
  }

  private writeOne(difference: Difference, trails: readonly Sighted[], operations: Iterable<string>, log: Log): void {
    const { kind, detail, isCodeOnly, claims, isSuspicion } = difference
    const [first] = trails as [Sighted]
    const claim = claims[this.sender]
    const matters = claim !== undefined && claim.level !== 'safe' && !first.isExcused && !claim.isVoid?.()
    const { level, example, isUndecided } = matters ? this.judge(claim, trails) : HARMLESS
    // That an overlap is harmless follows from changes that are reported themselves.
    if (level === 'safe' && isSuspicion && kind === 'variants-overlap') return
    const message = isUndecided ? `${difference.message} Whether that breaks a client could not be decided.` : difference.message
    const at = difference.at ?? this.subjects.holdersOf(first.pair)
    const subject = this.subjects.of(difference, first, first.payload.subject)
    log.add({ kind, level, subject, message, detail, isCodeOnly, at, node: difference.node ?? at.new, example }, operations)
  }

  private judge(claim: Claim, trails: readonly Sighted[]): Verdict {
    let worst = HARMLESS
    for (const trail of trails.filter(({ isExcused }) => !isExcused)) {
      const evidence = this.witness.of(claim, trail)
      const example = evidence && !evidence.isRefuted ? this.exampleOf(evidence, trail.payload) : undefined
      if (example && !evidence!.trail.from) return { level: claim.level, example }
      const holds = (example !== undefined || (claim.isCertain === true && !evidence)) && isPlain(evidence?.trail ?? trail)
      const verdict = holds || claim.level === 'risky' ? { level: claim.level, example } : UNDECIDED
      if (isWorse(verdict.level, worst.level)) worst = verdict
    }
    return worst
  }

  private exampleOf({ trail, value, path }: Evidence, payload: Payload): Example {
    const { types } = trail.pair
    const of = trail.from ? this.subjects.nameOf(trail, payload.subject) : payload.title
    return { value, pointer: pointerTo(path), acceptedBy: this.sender, of, old: types.old.source, new: types.new.source }
  }
}

interface Verdict {
  readonly level: Level
  readonly example?: Example
  readonly isUndecided?: boolean
}

const UNDECIDED: Verdict = { level: 'risky', isUndecided: true }
const HARMLESS: Verdict = { level: 'safe' }

function byPromise(a: Sighted, b: Sighted): number {
  return Number(a.isExcused) - Number(b.isExcused) || a.length - b.length || byText(a.payload.title, b.payload.title)
}

/** Whether nothing on the way could take a value that the pair at its end refuses. */
function isPlain(start: Trail): boolean {
  for (let from = start.from; from; from = from.trail.from)
    if (from.step.to === 'form' && (from.step.rivals.old.length > 1 || from.step.rivals.new.length > 1)) return false
  return true
}
