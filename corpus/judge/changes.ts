// Compares what two sets of schemas accept.
import { judgeOf, reaching, type Schemas } from './judge.ts'
import { samplesOf } from './samples.ts'

/** A value that a schema judges otherwise than it did. */
export interface Change {
  readonly name: string
  readonly value: unknown
  readonly wasAccepted: boolean
  /** Whether a warning names the schema, or one that it refers to. */
  readonly isWarned: boolean
}

interface Verdict {
  readonly name: string
  readonly value: unknown
  readonly accepted: boolean
}

/** The verdicts of a source on its sample values, to hold other forms of it against. */
export class Baseline {
  readonly verdicts: readonly Verdict[]
  private readonly source: Schemas
  private readonly text: string

  constructor(source: Schemas, samples: number, seed?: number) {
    const judge = judgeOf(source)
    this.source = source
    this.text = JSON.stringify([source.names, source.byKey])
    this.verdicts = source.names.flatMap((name) =>
      samplesOf(source, name, samples, seed).flatMap((value) => {
        const accepted = judge(name, value)
        return accepted === undefined ? [] : [{ name, value, accepted }]
      }),
    )
  }

  /** `pointers` are the places of the warnings. A schema for which there is no verdict any more counts as changed. */
  changesIn(other: Schemas, pointers: readonly (string | undefined)[]): Change[] {
    // Most forms leave most documents as they are, and compiling is most of the work.
    if (JSON.stringify([other.names, other.byKey]) === this.text) return []
    const judge = judgeOf(other)
    const warned = reaching(
      this.source,
      pointers.flatMap((pointer) => this.source.keysAround(pointer ?? '')),
    )
    // A name that a version refuses has become another.
    const kept = new Set(other.names)
    return this.verdicts
      .filter(({ name, value, accepted }) => kept.has(name) && judge(name, value) !== accepted)
      .map(({ name, value, accepted }) => ({ name, value, wasAccepted: accepted, isWarned: warned.has(this.source.keyOf(name)) }))
  }
}
