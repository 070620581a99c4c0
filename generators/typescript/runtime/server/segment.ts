// A segment of a path that has variables, such as `{id}`, `{name}.{format}` or `{name}:cancel`.
import type { Param } from '../shared/operation.js'
import { paramFor, VARIABLE } from '../shared/template.js'

export interface Segment {
  /** The text before, between and after the variables, encoded as in a URL. */
  readonly literals: readonly string[]
  /** How the value of each variable starts, if its style says so. */
  readonly marks: readonly string[]
  /** Whether it may span slashes. */
  readonly isGreedy: boolean
}

export function variablesOf(template: string): string[] {
  return template.split(VARIABLE).filter((_, index) => index % 2 === 1)
}

export function segmentOf(template: string, params: readonly Param[] | undefined): Segment {
  const variables = variablesOf(template)
  const literals = template.split(VARIABLE).filter((_, index) => index % 2 === 0)
  return {
    literals: literals.map((literal) => literal.replace(/[^!#-;=?-_a-z|~]+/g, encodeURIComponent)),
    marks: variables.map((variable) => markOf(paramFor(params, variable))),
    isGreedy: variables.some((variable) => variable.endsWith('+')),
  }
}

function markOf(param: Param | undefined): string {
  if (param?.style === 'matrix') return `;${param.name}`
  return param?.style === 'label' ? '.' : ''
}

/** The more that a segment spells out, the sooner it is tried. */
export function rankOf({ literals, marks, isGreedy }: Segment): number {
  const spelled = [...literals, ...marks].join('').length
  return isGreedy ? -1 / (spelled + 1) : spelled
}

/** The values of the variables, still encoded. Where there is a choice the earlier gets more, so `a.b.c` is `a.b` and `c`. */
export function matchSegment({ literals, marks }: Segment, text: string): string[] | undefined {
  const prefix = literals[0] ?? ''
  const suffix = literals[marks.length] ?? ''
  if (!text.startsWith(prefix) || !text.endsWith(suffix)) return undefined
  let rest = text.slice(prefix.length, text.length - suffix.length)
  const values: string[] = []
  for (let index = marks.length - 1; index > 0; index--) {
    const literal = literals[index] ?? ''
    const at = literal === '' ? startOf(marks[index] ?? '', rest) : rest.lastIndexOf(literal, rest.length - literal.length - 1)
    if (at < 1) return undefined
    values.unshift(rest.slice(at + literal.length))
    rest = rest.slice(0, at)
  }
  return rest === '' ? undefined : [rest, ...values]
}

/** Where a value starts that follows another with nothing between them. */
function startOf(mark: string, text: string): number {
  if (!mark.startsWith(';')) return text.lastIndexOf(mark, text.length - 1)
  // An exploded object has the names of its fields, and not its own.
  return text.includes(mark, 1) ? text.indexOf(mark, 1) : text.indexOf(';', 1)
}
