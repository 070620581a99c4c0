// What a media type says about its bytes.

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
