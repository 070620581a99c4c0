// Which of the files in a folder are Trust files, and which of those start a description.
import { isMap, isString, listAt, type Json } from '../../../lib/json/json.ts'
import { splitUri } from '../../../lib/json/pointer.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import { MODEL_EXTENSION } from '../../../lib/model-set/model-set.ts'
import { looksLikeTrust } from '../../kinds.ts'
import type { Document } from '../../text/source.ts'

export function isTrustFile(name: string, value: Json): boolean {
  return looksLikeTrust(value) || (name.endsWith(MODEL_EXTENSION) && isBareRoot(value))
}

/** The root of a set may have nothing but a list of files. */
function isBareRoot(value: Json): boolean {
  return isMap(value) && value.has('openapi') && !value.has('paths') && (value.has('files') || value.has('file'))
}

/** Files that nothing refers to come first, then whole documents, so that each part is reached from its root. */
export function rootsFirst(files: ReadonlyMap<string, Document>): [string, Document][] {
  const referred = new Set<string>()
  for (const [key, { value }] of files) {
    const note = (uri: Json): void => {
      const [file] = splitUri(isString(uri) ? uri : '')
      if (file !== '' && isRelative(file)) referred.add(resolveFile(key, file))
    }
    const search = (node: Json, name?: string | number): void => {
      if (name === 'src' || name === '$ref') note(node)
      if (typeof node === 'object' && node !== null && 'forEach' in node) node.forEach(search)
    }
    search(value)
    for (const listed of [...listAt(value, 'parts'), ...listAt(value, 'files')]) note(listed)
  }
  const rank = ([key, { value }]: [string, Document]): number =>
    (value.has('part') || value.has('partOf') ? 4 : 0) +
    (referred.has(key) ? 2 : 0) +
    (value.has('ops') || value.has('parts') ? 0 : 1)
  return [...files].toSorted((a, b) => rank(a) - rank(b))
}
