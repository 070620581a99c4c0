import { addNew } from '../../../lib/collections/collections.ts'
import { isMap, type Json } from '../../../lib/json/json.ts'
import { linksOf, nameTest, walk, type Kind, type Link } from '../walk.ts'
import type { Found, References } from './references.ts'
import type { Place } from './resources.ts'

/** A reference in a set of files, with what it leads to. */
export interface SetLink extends Link {
  readonly file: string
  /** The object that has the reference. It is the `holder`, but for a discriminator's references. */
  readonly owner: Json
  readonly found: Found | undefined
}

/** All references of a set, also those in what only a reference shows to be OpenAPI, such as a schema under an extension. */
export function linksInSet(references: References): SetLink[] {
  const links: SetLink[] = []
  const seen = new Set<Json>()
  const search = ({ file, path: start, value }: Place, rootKind: Kind): void => {
    const isName = nameTest(references.files.get(file)!.document)
    walk(value, rootKind, (owner, kind, steps) => {
      if (!addNew(seen, owner)) return false
      for (const link of linksOf(owner, kind, steps, isName)) {
        const path = [...start, ...link.path]
        links.push({ ...link, path, file, owner, found: references.find(link.uri, { file, path }) })
      }
      return true
    })
  }
  for (const [file, { document }] of references.files) search({ file, path: [], value: document }, 'document')
  for (const { found, kind } of links) if (isMap(found?.value) && !seen.has(found.value)) search(found, kind)
  return links
}

export function isDynamic({ key, holder, owner }: SetLink): boolean {
  return key === '$dynamicRef' && holder === owner
}

/** Whether a reference stands in a schema with an `$id`. */
export function isScoped(link: SetLink, references: References): boolean {
  return references.around(link).path.length > 0
}

/** Makes a reference mean the same where `$id`, `$self` and anchors do not count. One that leads out of the set gets its full URI. */
export function writePlainly(link: SetLink, references: References): void {
  const { holder, key, uri, file, found } = link
  if (found ? !isPlain(link, found, references) : references.around(link) !== plainBase(file, references))
    holder.set(key, found ? references.pointerTo(found, file) : references.rebase(uri, link, file))
}

function plainBase(file: string, references: References): Place | undefined {
  const resources = references.resourcesOf(file)
  return resources.hasOwnBase ? undefined : resources.own
}

/** A pointer from the root of its own file is plain already, and keeps its spelling. */
function isPlain({ uri, file }: SetLink, found: Found, references: References): boolean {
  return uri.startsWith('#') && !found.anchor && found.file === file && found.resource === references.resourcesOf(file).own
}
