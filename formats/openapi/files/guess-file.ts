// Where to look in the files for what a reference names by something other than a path.
import { NESTED } from '../../../lib/ast/type.ts'
import { isList, isMap, type Json } from '../../../lib/json/json.ts'
import { decodePercent, pathOfFragment } from '../../../lib/json/pointer.ts'
import { isRelative, resolveFile, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { relativeUri } from '../../../lib/model-set/uri.ts'
import type { Resource } from '../references/resources.ts'

const EXTENSIONS = ['.json', '.yaml', '.yml']

/**
 * The files that may declare a URI, if they lie around the file of `known` as their URIs lie around its URI. Such a file may
 * have an extension that its URI lacks, or another one.
 */
export function filesFor(uri: string, known: Resource): string[] {
  const way = isRelative(uri) || isRelative(known.base) ? undefined : relativeUri(known.base, uri)
  const file = isRelative(uri) ? resolveFile('', uri) : way ? resolveFile(known.file, way) : undefined
  if (file === undefined) return []
  return [...new Set([file, ...[file, withoutExtension(file)].flatMap((stem) => EXTENSIONS.map((ending) => stem + ending))])]
}

/** The part of a file that a fragment is in. An anchor under a keyword of JSON Schema makes the whole file a schema. */
export function pathWanted(value: Json, fragment: string): readonly string[] | undefined {
  const path = pathOfFragment(fragment)
  if (path) return path
  const anchored = pathOfAnchor(value, decodePercent(fragment.slice(1)))
  const inner = anchored?.findIndex((step) => Object.hasOwn(NESTED, step)) ?? -1
  return inner < 0 ? anchored : anchored!.slice(0, inner)
}

function pathOfAnchor(value: Json, name: string): string[] | undefined {
  if (isMap(value) && (value.get('$anchor') === name || value.get('$dynamicAnchor') === name || value.get('$id') === `#${name}`))
    return []
  for (const [step, child] of isMap(value) || isList(value) ? value.entries() : []) {
    const path = pathOfAnchor(child, name)
    if (path) return [String(step), ...path]
  }
  return undefined
}
