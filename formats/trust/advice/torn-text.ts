// Between braces, YAML ends unquoted text at a comma, and what follows becomes a key with no value.
import { isString, type JsonMap } from '../../../lib/json/json.ts'
import { showPair } from './show.ts'

/** More than this does not stand between braces by hand. */
export const MOST_KEYS = 50

/** The text that has `key` among its pieces: the key that it stands under, the keys that it was torn into, and all of it. */
export function tornText(map: JsonMap, key: string): { owner: string; pieces: string[]; text: string } | undefined {
  const keys = map.size > MOST_KEYS || map.get(key) !== null ? [] : [...map.keys()]
  const start = keys.findLastIndex((one, index) => index < keys.indexOf(key) && map.get(one) !== null)
  const head = map.get(keys[start] ?? '')
  if (start < 0 || !isString(head)) return undefined
  const end = keys.findIndex((one, index) => index > start && map.get(one) !== null)
  const pieces = keys.slice(start + 1, end < 0 ? undefined : end)
  return { owner: keys[start]!, pieces, text: [head, ...pieces].join(keys[start] === 'pattern' ? ',' : ', ') }
}

export function quoting(owner: string, text: string): string {
  return `Put the whole text in quotes: ${showPair(owner, text)}.`
}
