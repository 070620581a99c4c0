import { essenceOf, isJson, isJsonLines } from '../../lib/ast/media-types.ts'
import type { Operation } from './plan.ts'

/** The header `Accept` for an operation: all that it declares, with JSON weighted first. Empty if it declares nothing. */
export function acceptOf({ responses }: Operation): string {
  const all = [...new Set(responses.flatMap(({ mediaTypes }) => mediaTypes))]
  const json = all.filter((type) => isJson(essenceOf(type)) && !isJsonLines(essenceOf(type)))
  // JSON that is only for errors must not win over the one type that a success has.
  const answersJson = responses.some(({ isSuccess, mediaTypes }) => isSuccess && mediaTypes.some((type) => json.includes(type)))
  const others = all.filter((type) => !json.includes(type))
  return [...json, ...others.map((type) => (answersJson ? `${type};q=0.9` : type))].join(', ')
}
