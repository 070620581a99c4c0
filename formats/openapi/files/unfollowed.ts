import type { Link } from '../walk.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isRelative } from '../../../lib/model-set/file-path.ts'
import { isList, isMap, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { splitUri } from '../../../lib/json/pointer.ts'

const NAMES_A_FILE = /\$ref["']?\s*:\s*["']?[^\s"'#]/
const SAMPLE_KEYS = new Set<unknown>(['example', 'examples', 'default', 'enum', 'const'])

/**
 * Some tools follow `$ref` anywhere, as in `description: {$ref: intro.md}`. To OpenAPI that is data, so the file is not part
 * of the set, and its owner should hear of that.
 */
export function unfollowedIn(document: JsonMap, text: string | undefined, links: readonly Link[]): Finding[] {
  if (text !== undefined && !NAMES_A_FILE.test(text)) return []
  const followed = new Set<JsonMap>(links.map(({ holder }) => holder))
  const holders: JsonMap[] = []
  const search = (value: Json, key?: string | number): void => {
    if (SAMPLE_KEYS.has(key) || !(isMap(value) || isList(value))) return
    const uri = isMap(value) && !followed.has(value) ? value.get('$ref') : undefined
    if (isString(uri) && splitUri(uri)[0] !== '' && isRelative(splitUri(uri)[0])) holders.push(value as JsonMap)
    value.forEach(search)
  }
  search(document)
  const [within] = holders
  if (!within) return []
  return [
    { diagnostic: problem('unfollowed-reference', within.get('$ref') as string, holders.length - 1), within, path: ['$ref'] },
  ]
}
