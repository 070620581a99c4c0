// How a change speaks of names and values.
import type { Json } from '../json/json.ts'
import { jsonText } from '../json/one-line.ts'

const MOST_LISTED = 8
const LONGEST_VALUE = 80

/** As JSON on one line, with every digit. */
export function jsonOf(value: Json): string {
  return jsonText(value, ' ')
}

export function shown(value: Json): string {
  const text = jsonOf(value)
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 3).toWellFormed()}...` : text
}

export function listed(items: readonly string[], word = 'and'): string {
  const named =
    items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`] : items
  return named.length < 2 ? named.join('') : `${named.slice(0, -1).join(', ')} ${word} ${named.at(-1)}`
}

/** A sentence on something that either side may lack. */
export function changeOf(what: string, before: string | undefined, after: string | undefined): string {
  if (before === undefined) return `It now has the ${what} ${after}.`
  return after === undefined ? `It no longer has the ${what} ${before}.` : `The ${what} changed from ${before} to ${after}.`
}

export function verbOf(before: unknown, after: unknown): 'added' | 'removed' | 'changed' {
  return before === undefined ? 'added' : after === undefined ? 'removed' : 'changed'
}

/** The step to a property in a subject. */
export function propertyStep(name: string): string {
  return /^[\p{L}_$@][\p{L}\d_$-]*$/u.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`
}
