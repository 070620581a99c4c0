import { isMap, isString, valueAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { pathOfFragment, splitUri } from '../../../lib/json/pointer.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import type { Link } from '../walk.ts'
import type { Follow } from './step.ts'

/** A document with its references, before anything in it has moved. */
export interface Linked {
  readonly root: JsonMap
  readonly links: readonly Link[]
}

/**
 * Looks up every `$ref` of some documents now, so that it can still be followed while their objects move. `keepPointers` has
 * made plain pointers of them by then.
 */
export function followerOf(files: ReadonlyMap<string, Linked>): Follow {
  const targets = new Map<JsonMap, Json | undefined>()
  for (const [file, { links }] of files) {
    for (const { holder, key, uri } of links) {
      const [written, fragment] = splitUri(uri)
      const root = key === '$ref' && isRelative(written) ? files.get(resolveFile(file, written))?.root : undefined
      const path = root && pathOfFragment(fragment)
      if (path) targets.set(holder, valueAt(root, path))
    }
  }
  return (node) => targets.get(node)
}

/** The value at the end of a chain of references. A circle has none. */
export function endOfRefs(value: Json | undefined, follow: Follow): Json | undefined {
  const chain = new Set([value])
  for (const node of chain) {
    if (!isMap(node) || !isString(node.get('$ref'))) return node
    chain.add(follow(node))
  }
  return undefined
}
