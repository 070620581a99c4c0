import type { JsonMap } from '../../../lib/json/json.ts'
import { splitUri } from '../../../lib/json/pointer.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import { linksIn } from '../walk.ts'
import { mentionsIn } from './mentions.ts'
import { References } from './references.ts'
import { requirementUris } from './requirements.ts'

/** Whether a document refers to itself by the name of its file, and so depends on keeping that name. */
export function namesItself(document: JsonMap, file: string): boolean {
  const isOwnName = ({ uri }: { readonly uri: string }): boolean => {
    const [written] = splitUri(uri)
    return written !== '' && isRelative(written) && resolveFile(file, written) === file
  }
  return (
    linksIn(document, { kind: 'anyDocument', skips: (uri) => uri.startsWith('#') }).some(isOwnName) ||
    mentionsIn(document, '3.0').some(isOwnName) ||
    requirementUris(References.within(document, file), file).some(isOwnName)
  )
}
