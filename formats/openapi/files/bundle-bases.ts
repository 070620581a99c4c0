// A pointer from the root of a bundle cannot stand inside a schema with an `$id`, and the anchors of several files may clash.
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isString, valueAt, type Fields, type Path } from '../../../lib/json/json.ts'
import { isRemote, splitUri } from '../../../lib/json/pointer.ts'
import { bindDynamic } from '../references/bind.ts'
import { isDynamic, isScoped, linksInSet, writePlainly, type SetLink } from '../references/links.ts'
import type { References, Site } from '../references/references.ts'
import type { Place, Resource } from '../references/resources.ts'

/** Whether the reference under a key, at a path of the root, is to stay as it is written. */
export type Stays = (key: string, path: Path) => boolean

/**
 * Makes the references of a set plain pointers, and removes the `$id`s and anchors that would stand in their way, in place.
 * The schemas of the root stay as they are if they need no other file.
 */
export function dropBases(references: References, findings: Finding[]): Stays {
  if (!references.declaresAny()) return () => false
  const { root } = references
  const all = linksInSet(references)
  const keepsRoot = standsByItself(references, all)
  const stays: Stays = (key, path) =>
    keepsRoot && (key === '$dynamicRef' || references.around({ file: root, path }).path.length > 0)
  const links = all.filter(({ file, key, path }) => file !== root || !stays(key, path))
  const dropped = inTheWay(references, links, keepsRoot)
  for (const link of links) writePlainly(link, references)
  bindDynamic(references, links, findings)
  for (const { value } of dropped) for (const key of ['$id', '$anchor', '$dynamicAnchor']) (value as Fields).delete(key)
  return stays
}

/** An `$id` can stay, with its anchors, if it is absolute, is the only one with its URI, and has none of `links` inside it. */
function inTheWay(references: References, links: readonly SetLink[], keepsRoot: boolean): Place[] {
  const busy = new Set(links.flatMap((link) => resourcesAround(link, references)))
  const declarers = [...references.files.keys()].flatMap((file) => references.resourcesOf(file).declaring())
  return declarers.filter((place) => {
    const resource = references.around(place)
    const isFile = resource.path.length === 0
    if (place.file === references.root && (keepsRoot || isFile)) return false
    const id = valueAt(resource.value, ['$id'])
    if (isFile || busy.has(resource) || !isString(id) || !isRemote(id)) return true
    return references.resourceNamed(splitUri(id)[0], { file: references.root, path: [] }) !== resource
  })
}

/** Whether no reference that depends on the root's `$id`s or dynamic anchors has to change. */
function standsByItself(references: References, links: readonly SetLink[]): boolean {
  const { root, files } = references
  const others = [...files.keys()].filter((file) => file !== root).flatMap((file) => references.resourcesOf(file).declaring())
  if (others.some(({ value }) => (value as Fields).has('$dynamicAnchor') || (value as Fields).has('$dynamicRef'))) return false
  return links.every((link) => {
    const { file, uri, found } = link
    if (file !== root || !found || !(isDynamic(link) || isScoped(link, references))) return true
    return found.file === root && (splitUri(uri)[0] === '' || found.resource.path.length > 0)
  })
}

/** The schemas with an `$id` around a reference, from the inside out. */
function resourcesAround({ file, path }: Site, references: References): Resource[] {
  const inner = references.around({ file, path })
  return inner.path.length === 0 ? [] : [inner, ...resourcesAround({ file, path: inner.path.slice(0, -1) }, references)]
}
