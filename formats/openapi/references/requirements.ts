// From 3.2, a security requirement may name its scheme by URI: https://spec.openapis.org/oas/v3.2.0#security-requirement-object
import { fields, isMap, listAt, mapAt, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { baseName, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { Names, withSuffixes } from '../../../lib/naming/names.ts'
import { legalName } from '../../../lib/naming/words.ts'
import { isBareName, walk, type Link } from '../walk.ts'
import { componentName, entriesOf } from './components.ts'
import type { References } from './references.ts'
import type { Place } from './resources.ts'

const SECURED = new Set<string>(['document', 'operation', 'trait'])

/** Each key of each security requirement in a document. The key is the link's `uri` too. */
function keysIn(document: JsonMap): Link[] {
  const links: Link[] = []
  walk(document, 'document', (node, kind, path) => {
    for (const [index, holder] of SECURED.has(kind) ? listAt(node, 'security').entries() : []) {
      for (const key of isMap(holder) ? holder.keys() : [])
        links.push({ holder: holder as Fields, key, uri: key, kind: 'securityScheme', path: [...path, 'security', index] })
    }
    return kind !== 'schema'
  })
  return links
}

function schemesOf(references: References, file: string): JsonMap | undefined {
  return mapAt(references.files.get(file)!.document, 'components', 'securitySchemes')
}

/** The keys of a file's security requirements that are URIs. The name of a component is never one. */
export function requirementUris(references: References, file: string): Link[] {
  if (references.resourcesOf(file).dialect !== '3.2') return []
  const isName = (key: string): boolean =>
    isBareName(key) || [references.root, file].some((one) => schemesOf(references, one)?.has(key))
  return keysIn(references.files.get(file)!.document).filter(({ key }) => !isName(key))
}

/** Gives a key of a requirement another text, at the same place among the others. */
export function renameKey({ holder, key }: Link, name: string): void {
  const entries = [...holder]
  holder.clear()
  for (const [other, scopes] of entries) {
    const own = other === key ? name : other
    // Two spellings of one scheme ask for the scopes of both.
    holder.set(own, holder.has(own) ? [...new Set([...listAt(holder, own), ...listAt(scopes)])] : scopes)
  }
}

/**
 * Makes each requirement name its scheme as a component of the root, in place. A scheme that stands elsewhere gets an entry
 * there that refers to it. So does one that a file names, and that only this file has.
 */
export function nameSchemes(references: References): void {
  const { root, files } = references
  const names = new Names(schemesOf(references, root)?.keys())
  const given = new Map<string, string>()
  const nameOf = (scheme: Place): string => {
    const own = scheme.file === root ? componentName(scheme.path, 'securitySchemes') : undefined
    const uri = references.pointerTo(scheme, root)
    if (own !== undefined || given.has(uri)) return own ?? given.get(uri)!
    const wanted = legalName(scheme.path.at(-1) ?? withoutExtension(baseName(scheme.file)))
    return given.set(uri, names.take(withSuffixes(wanted, pointerTo(scheme.path)))).get(uri)!
  }
  for (const [file, { document }] of files) {
    const own = file === root ? undefined : schemesOf(references, file)
    for (const link of own ? keysIn(document) : []) {
      const value = schemesOf(references, root)?.has(link.key) ? undefined : own!.get(link.key)
      if (value !== undefined) renameKey(link, nameOf({ file, path: ['components', 'securitySchemes', link.key], value }))
    }
    for (const link of requirementUris(references, file)) {
      const found = references.find(link.uri, { file, path: link.path })
      renameKey(link, found ? nameOf(found) : references.rebase(link.uri, { file, path: link.path }, file))
    }
  }
  for (const [uri, name] of given)
    entriesOf(files.get(root)!.document as Fields, 'securitySchemes').set(name, fields({ $ref: uri }))
}
