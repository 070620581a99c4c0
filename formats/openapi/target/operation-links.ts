// A Link Object names its operation by an id or a place, and the target may have no room for that operation.
import { isString, valueAt, type Json } from '../../../lib/json/json.ts'
import { pathOfFragment, pointerTo, splitUri } from '../../../lib/json/pointer.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import type { DocumentPass } from './pass.ts'
import { warnOfChange } from './step.ts'

/** For the documents of a set, by path, once they are changed. */
export function warnOfLostOperations(passes: ReadonlyMap<string, DocumentPass>): void {
  const lost = { operationId: new Set<Json | undefined>(), operationRef: new Set<Json | undefined>() }
  for (const [file, pass] of passes) {
    for (const { node, path, move, applies } of pass.objectsOf('operation')) {
      if (!applies) lost.operationId.add(node.get('operationId'))
      if (valueAt(move.root, path) !== node) lost.operationRef.add(file + pointerTo(path))
    }
  }
  if (lost.operationRef.size === 0) return
  for (const [file, pass] of passes) {
    for (const link of pass.objectsOf('link').filter(({ applies }) => applies)) {
      for (const key of ['operationId', 'operationRef'] as const) {
        const name = link.node.get(key)
        if (!isString(name) || !lost[key].has(key === 'operationId' ? name : placeOf(name, file))) continue
        const change = `The link to "${name}" leads nowhere in OpenAPI ${link.move.to}, where that operation is in an extension.`
        warnOfChange(link, change, 'It stays as it is. Remove it if a tool refuses it.', key)
      }
    }
  }
}

function placeOf(uri: string, file: string): string | undefined {
  const [written, fragment] = splitUri(uri)
  const path = isRelative(written) ? pathOfFragment(fragment) : undefined
  return path && resolveFile(file, written) + pointerTo(path)
}
