// Looks for a value that shows a claim: first of the types that differ, and then of all that is around them.
import type { Type } from '../../ast/type.ts'
import { isList, isString, type Json, type Path } from '../../json/json.ts'
import { keyOf, varOf } from '../../samples/parts.ts'
import { smallValues } from '../../samples/samples.ts'
import { take } from '../../samples/search.ts'
import { otherOf, senderOf, type Side } from '../sides.ts'
import { ANY, spellingsOf } from './forms.ts'
import { among, having, holding, REPEATING } from './hints.ts'
import type { Claim, Pair, Scope, Step } from './pair.ts'

const TRIES = 24
const MOST_HINTS = 40

/** The way from a payload to a pair inside it, read from its end. */
export interface Trail {
  readonly pair: Pair
  readonly from?: { readonly trail: Trail; readonly step: Step }
}

export interface Evidence {
  /** The outermost pair that the value was made for. */
  readonly trail: Trail
  readonly value: Json
  readonly path: Path
  /** Further out, the other side accepted each value that was tried. */
  readonly isRefuted: boolean
}

export class Witness {
  private readonly scope: Scope
  private readonly sender: Side
  private readonly found = new Map<Claim, Json | undefined>()

  constructor(scope: Scope) {
    this.scope = scope
    this.sender = senderOf(scope.direction)
  }

  of(claim: Claim, start: Trail): Evidence | undefined {
    if (!this.found.has(claim)) this.found.set(claim, this.search(start.pair, claim.hints?.() ?? []).value)
    const first = this.found.get(claim)
    if (first === undefined) return undefined
    let evidence: Evidence = { trail: start, value: first, path: [], isRefuted: false }
    for (let from = start.from; from && from.step.to !== 'variant'; from = from.trail.from) {
      const { trail, step } = from
      const key = this.keyFor(step, trail.pair)
      const { value, isRefuted } = this.search(
        trail.pair,
        key === undefined ? [among([evidence.value])] : [holding(key, among([evidence.value]))],
      )
      if (value === undefined) return { ...evidence, isRefuted }
      evidence = { trail, value, path: key === undefined ? evidence.path : [key, ...evidence.path], isRefuted }
    }
    return evidence
  }

  /** A value of the sender's that the receiver refuses. */
  private search(pair: Pair, hints: Iterable<Type>): { value?: Json; isRefuted: boolean } {
    const receiver = otherOf(this.sender)
    let isRefuted = false
    for (const hint of take(hints, MOST_HINTS)) {
      const { validators } = this.scope
      for (const made of this.candidates(pair, hint)) {
        const value = hint === REPEATING && isList(made) ? [made[0]!, made[0]!, ...made.slice(2)] : made
        if (validators[this.sender].accepts(pair.types[this.sender], value) !== true) continue
        const spellings = pair.medium === 'text' ? spellingsOf(value) : [value]
        const verdicts = spellings.map((one) => validators[receiver].accepts(pair.types[receiver], one))
        if (verdicts.every((verdict) => verdict === false)) return { value, isRefuted: false }
        isRefuted ||= verdicts.includes(true)
      }
    }
    return { isRefuted }
  }

  private *candidates({ types, kind }: Pair, hint: Type): Generator<Json> {
    yield* take(this.valuesOf([hint, types[this.sender], ...(kind ? [having({}, kind)] : [])]), TRIES)
    // The first member of a union can use up all the tries, while the hint is about another.
    if (!kind && hint.nested?.allOf) yield* take(this.valuesOf([hint]), TRIES)
  }

  private valuesOf(types: readonly Type[], name?: string): Iterable<Json> {
    return smallValues(this.scope.apis[this.sender], types, this.scope.direction, name)
  }

  private keyFor(step: Step, { types }: Pair): string | number | undefined {
    if (step.to !== 'value') return step.to === 'property' ? step.name : step.to === 'item' ? step.index : undefined
    const names = this.valuesOf([having({ pattern: step.pattern }, 'str'), keyOf(types[this.sender]) ?? ANY], 'key')
    return [...take(names, TRIES)].filter(isString).find((name) => !varOf(types.old, name) && !varOf(types.new, name)) ?? 'key'
  }
}
