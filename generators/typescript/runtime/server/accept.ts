// Chooses among media types by a request's `Accept`.
import { closeness, isRange, parametersOf, typeOf } from '../shared/media.js'
import type { Content } from '../shared/operation.js'
import { Problem } from './problem.js'
import type { Route } from './route.js'

/** Refuses a request that would take none of the operation's successes, before the service does any work for it. */
export function checkAccept({ responses, status }: Route, accept: string | undefined): void {
  const main = responses[status]?.[0]
  if (!accept || accept === '*/*' || (main && accept === typeOf(main))) return
  const keys = Object.keys(responses).filter((key) => key.startsWith('2'))
  const contents = (keys.length > 0 ? keys : ['default']).flatMap((key) => responses[key] ?? [])
  if (contents.length === 0 || (keys.length === 0 && status === 204) || preferred(contents, accept)) return
  throw new Problem(406, { detail: `The answer can be ${[...new Set(contents.map(typeOf))].join(' or ')}.` })
}

/** The content with the most weight, or the first of several. */
export function preferred(contents: readonly Content[], accept: string): Content | undefined {
  const ranges = accept.split(',')
  let best: Content | undefined
  let most = 0
  for (const content of contents) {
    const weight = weightOf(typeOf(content), ranges)
    if (weight > most) [best, most] = [content, weight]
  }
  return best
}

/** The weight of the range that names a type most closely. */
function weightOf(type: string, ranges: readonly string[]): number {
  let [weight, closest] = [0, 0]
  for (const range of ranges) {
    const score = closeness(range, type) || (isRange(type) ? closeness(type, range) : 0)
    if (score > closest) [weight, closest] = [Number(parametersOf(range).get('q') ?? 1), score]
  }
  return weight
}
