import { pathsTo, type Container } from '../../lib/diagnostics/finding.ts'
import { isMap, valueAt, type JsonMap } from '../../lib/json/json.ts'
import { fragmentTo, pathOfFragment } from '../../lib/json/pointer.ts'
import type { Link } from './walk.ts'

/**
 * Remembers which object each local reference leads to. The function that it gives points them at the places where those
 * objects stand by then, so a pass may move anything as long as it keeps the objects themselves.
 */
export function followMoves(
  document: JsonMap,
  links: readonly Link[],
  anchors?: ReadonlyMap<string, JsonMap>,
): (moved: JsonMap) => void {
  const targets = new Map<string, JsonMap>()
  const targetOf = (root: JsonMap, uri: string): unknown => {
    const path = uri.startsWith('#') ? pathOfFragment(uri) : undefined
    return path && valueAt(root, path)
  }
  for (const { uri } of links) {
    const target = targets.get(uri) ?? anchors?.get(uri) ?? targetOf(document, uri)
    if (isMap(target)) targets.set(uri, target)
  }
  return (moved) => {
    const lost = new Map([...targets].filter(([uri, target]) => targetOf(moved, uri) !== target))
    const paths = pathsTo(moved, new Set<Container>(lost.values()))
    for (const { holder, key, uri } of links) {
      const path = lost.has(uri) && holder.get(key) === uri ? paths.get(lost.get(uri)!) : undefined
      if (path) holder.set(key, fragmentTo(path))
    }
  }
}
