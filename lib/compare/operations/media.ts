// What a media type means for a comparison.
import { essenceOf, isJson } from '../../ast/media-types.ts'
import type { Medium } from '../types/pair.ts'

/** The same text for the same type. UTF-8 is what a client assumes anyway. */
export function normalType(mediaType: string): string {
  const parameters = mediaType
    .split(';')
    .slice(1)
    .map((one) => one.replace(/[\s"]/g, '').toLowerCase())
  return [essenceOf(mediaType), ...parameters.filter((one) => one !== '' && !/^charset=utf-?8$/.test(one)).toSorted()].join('; ')
}

/** The one of some normal types that has all of this one, and the least else. */
export function coverOf(type: string, among: ReadonlyMap<string, unknown>): string | undefined {
  const essence = essenceOf(type)
  const wider = [type, essence, essence.replace(/\/.*\+/, '/*+'), essence.replace(/\/.*/, '/*'), '*/*']
  return wider.find((one) => among.has(one))
}

export function mediumOf(mediaType: string): Medium {
  const essence = essenceOf(mediaType)
  if (isJson(essence)) return 'json'
  if (/[/+]xml$/.test(essence)) return 'xml'
  return /^(text\/plain|multipart\/.*|application\/x-www-form-urlencoded)$/.test(essence) ? 'text' : 'json'
}
