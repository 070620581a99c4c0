import type { Severity } from '../diagnostic.ts'

type Wording = readonly [message: string, remedy: string]

export interface Entry<A extends unknown[]> {
  readonly severity: Severity
  readonly wording: (...args: A) => Wording
}

const entry =
  (severity: Severity) =>
  <A extends unknown[]>(wording: (...args: A) => Wording): Entry<A> => ({ severity, wording })
export const error = entry('error')
export const warning = entry('warning')
export const note = entry('note')

/** Users' text in a message: quoted, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 117)}...` : text)
}

export function suggest(word: string | undefined, otherwise: string): string {
  return word === undefined ? otherwise : `Did you mean ${quote(word)}?`
}

export function chain(names: readonly string[]): string {
  const shown = names.length > 6 ? [...names.slice(0, 5), '...'] : names
  return [...shown, names[0]].join(' -> ')
}
