// What a media type says about its bytes.
import type { Operation } from './plan.ts'

/** In lower case, without its parameters. */
export function essenceOf(mediaType: string): string {
  return mediaType.split(';', 1)[0]!.trim().toLowerCase()
}

/** Whether it can be the value of `Content-Type`, or is a range of such. */
export function isMediaType(text: string): boolean {
  return /^[\w!#$&^.+*-]+\/[\w!#$&^.+*-]+ *(;[ -~]*)?$/.test(text)
}

export const isJson = (essence: string): boolean => /[/+]json$|\/x-(amz-)?json[\d.-]*$/.test(essence)
export const isJsonLines = (essence: string): boolean => /[/+](x-)?(jsonl|ndjson|json-?lines)$|\/stream\+json$/.test(essence)
export const isJsonSequence = (essence: string): boolean => /[/+]json-seq$/.test(essence)
export const isRange = (essence: string): boolean => essence.endsWith('/*')
export const isText = (essence: string): boolean =>
  /^text\/|[/+](x-)?(xml|ya?ml|jwt|csv|sql|toml|graphql|javascript|ecmascript)$/.test(essence)

/** The header `Accept` for an operation: all that it declares, with JSON weighted first. Empty if it declares nothing. */
export function acceptOf({ responses }: Operation): string {
  const all = [...new Set(responses.flatMap(({ mediaTypes }) => mediaTypes))]
  const json = all.filter((type) => isJson(essenceOf(type)) && !isJsonLines(essenceOf(type)))
  // JSON that is only for errors must not win over the one type that a success has.
  const answersJson = responses.some(({ isSuccess, mediaTypes }) => isSuccess && mediaTypes.some((type) => json.includes(type)))
  const others = all.filter((type) => !json.includes(type))
  return [...json, ...others.map((type) => (answersJson ? `${type};q=0.9` : type))].join(', ')
}
