import type { Path } from '../../../lib/json/json.ts'

/** The first thing that is wrong with a value. */
export interface Fault {
  /** From the value to the part that is wrong. */
  readonly path: Path
  readonly keyword: string
  /** A sentence without its subject, such as `must be string`. */
  readonly text: string
}

/** It is `unsure` where it rests on a reference that leads nowhere, or on a pattern that is malformed or too costly. */
export type Outcome = Fault | 'valid' | 'unsure'

export function isFault(outcome: Outcome | undefined): outcome is Fault {
  return typeof outcome === 'object'
}

export function inside(step: string | number, outcome: Outcome): Outcome {
  return isFault(outcome) ? { ...outcome, path: [step, ...outcome.path] } : outcome
}

export function sentenceOf({ path, text }: Pick<Fault, 'path' | 'text'>): string {
  const last = path.at(-1)
  if (path.at(-2) === 'examples') return `The example ${text}`
  return `${typeof last === 'number' ? `Item at index ${last}` : `${JSON.stringify(last)} property`} ${text}`
}
