import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import { splitUri } from '../../../lib/json/pointer.ts'
import { isRelative } from '../../../lib/model-set/file-path.ts'
import { mentionsIn } from '../references/mentions.ts'

const NAMES_A_FILE = /\$ref["']?\s*:\s*["']?[^\s"'#]/

/**
 * Some tools follow `$ref` anywhere, as in `description: {$ref: intro.md}`. To OpenAPI that is data, so the file is not part
 * of the set, and its owner should hear of that.
 */
export function unfollowedIn(document: JsonMap, text: string | undefined): Finding[] {
  if (text !== undefined && !NAMES_A_FILE.test(text)) return []
  const [first, ...others] = mentionsIn(document, '3.0').filter(({ role, uri }) => {
    const [written] = splitUri(uri)
    return role === 'data' && written !== '' && isRelative(written)
  })
  return first
    ? [{ diagnostic: problem('unfollowed-reference', first.uri, others.length), within: first.holder, path: ['$ref'] }]
    : []
}
