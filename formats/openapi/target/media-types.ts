import { cloneJson } from '../../../lib/json/clone.ts'
import { isMap, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { followRefs } from '../reference-uri.ts'
import { walk } from '../walk.ts'

/** Only 3.2 can refer to a media type, so each such reference becomes a copy. One that leads back into itself stays. */
export function inlineMediaTypes(root: Fields, start: JsonMap = root, around: readonly JsonMap[] = []): void {
  walk(start, start === root ? 'document' : 'mediaType', (node, kind) => {
    const shared = kind === 'mediaType' && node.has('$ref') ? followRefs(node, root) : undefined
    if (!isMap(shared) || shared.has('$ref') || around.includes(shared)) return kind !== 'schema'
    const copy = cloneJson(shared)
    inlineMediaTypes(root, copy, [...around, shared])
    node.clear()
    for (const [key, value] of copy) node.set(key, value)
    return false
  })
}
