import type { Api } from '../ast/api.ts'
import { isBareRef, localName } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import { addNew } from '../collections/collections.ts'
import { fingerprint } from '../json/equal.ts'
import type { Json } from '../json/json.ts'
import { Validator } from './accepts.ts'
import { riskAsText, UNFIT } from './as-text.ts'
import { candidates, isSafe } from './candidates.ts'
import type { Direction } from './parts.ts'
import { LEAN_DEPTH, take, type Place, type Sample, type Search, type Way } from './search.ts'
import { every } from './verdict.ts'
import { waysThrough, type Surroundings } from './ways.ts'

export type { Direction, Sample }

export interface SampleOptions {
  /** The value will travel as text: in a path, a query, a header, a cookie or a form. */
  readonly asText?: boolean
  /** The name of the param or header, which suggests a value. */
  readonly name?: string
  /** An example from outside the type, such as a param's. It is followed as far as it is valid. */
  readonly example?: Json
}

/** The steps that one sample may take. They are counted and not timed, so that the result is the same on every machine. */
const MAX_STEPS = 30_000
/** Small values are asked for by the dozen, and often of types that have none. */
const MAX_LEAN_STEPS = 5000
/** How many values in a row may fail before a series is given up. */
const MAX_MISSES = 60
const MAX_NESTING = 60
/** How many valid values are tried for one that travels well as text. */
const TEXT_TRIES = 12

/** Makes a plausible, valid value for any type of a resolved model. The same type always gives the same value. */
export class Samples {
  private readonly api: Api
  /** By the type or the name of its def, and then by the options. */
  private readonly made = new Map<Type | string, Map<string, Sample>>()

  constructor(resolved: Api) {
    this.api = resolved
  }

  of(type: Type, direction: Direction, { asText = false, name = '', example }: SampleOptions = {}): Sample {
    const make = (): Sample =>
      new Sampler(this.api, direction, asText).best([type], { name, depth: 0, defs: [], isMember: false, example })
    if (example !== undefined) return make()
    const subject = (isBareRef(type) ? localName(type) : undefined) ?? type
    const samples = this.made.get(subject) ?? this.made.set(subject, new Map()).get(subject)!
    const key = `${direction} ${asText} ${name}`
    return samples.get(key) ?? samples.set(key, make()).get(key)!
  }
}

/** Values that match all of `types`, each once. They have no more than they must, and the smallest come first. */
export function smallValues(api: Api, types: readonly Type[], direction: Direction, name = ''): Iterable<Json> {
  return new Sampler(api, direction, false, true).all(types, { name, depth: LEAN_DEPTH, defs: [], isMember: false })
}

/** The search for one sample. */
class Sampler implements Search {
  readonly direction: Direction
  readonly asText: boolean
  readonly isLean: boolean
  private readonly cx: Surroundings
  private steps = 0
  private nesting = 0

  constructor(api: Api, direction: Direction, asText: boolean, isLean = false) {
    this.isLean = isLean
    this.direction = direction
    this.asText = asText
    this.cx = {
      api,
      validator: new Validator(api, direction),
      spend: () => ++this.steps < (isLean ? MAX_LEAN_STEPS : MAX_STEPS) && this.nesting < MAX_NESTING,
    }
  }

  best(types: readonly Type[], place: Place): Sample {
    let best: Sample | undefined
    let [lowest, tries] = [Infinity, 0]
    this.nesting++
    for (const sample of this.attempts(types, place)) {
      // Where nothing is valid, a value that is made from the type is nearer to it than an example that is wrong.
      if (!best || (!best.isValid && best.value === place.example)) best = sample
      if (!sample.isValid) continue
      const risk = this.asText ? riskAsText(sample.value, place.isMember) : 0
      if (risk < lowest) [best, lowest] = [sample, risk]
      if (risk === 0 || ++tries === TEXT_TRIES) break
    }
    this.nesting--
    return best!
  }

  *all(types: readonly Type[], place: Place): Generator<Json, void> {
    const seen = new Set<string>()
    const risky: Json[] = []
    for (const { value, isValid } of this.attempts(types, place, (one) => addNew(seen, fingerprint(one, true)))) {
      if (!isValid) continue
      if (this.asText && risky.length < TEXT_TRIES && riskAsText(value, true) > 0) risky.push(value)
      else yield value
    }
    yield* risky
  }

  accepts(types: readonly Type[], value: Json): boolean {
    return types.every((type) => this.cx.validator.accepts(type, value))
  }

  ways(type: Type, place: Place): Iterable<Way> {
    return waysThrough([type], place, this.cx)
  }

  isUnfit(value: Json): boolean {
    return this.asText && riskAsText(value, true) === UNFIT
  }

  /** Each value that is tried, with null as the last. */
  private *attempts(types: readonly Type[], place: Place, isNew: (value: Json) => boolean = () => true): Generator<Sample> {
    for (const way of take(waysThrough(types, place, this.cx), 200)) {
      for (const series of candidates(way, place, this)) {
        let misses = 0
        for (const value of series) {
          const verdict = isSafe(value) && every(types, (type) => this.cx.validator.accepts(type, value))
          const isValid = verdict === true && isNew(value)
          yield { value, isValid }
          // To find that there is no verdict may have taken long.
          misses = isValid ? 0 : misses + (verdict === undefined ? 5 : 1)
          if (misses > MAX_MISSES || !this.cx.spend()) break
        }
      }
    }
    yield { value: null, isValid: this.accepts(types, null) && isNew(null) }
  }
}
