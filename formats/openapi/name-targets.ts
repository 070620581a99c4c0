import type { Finding } from '../../lib/diagnostics/finding.ts'
import { cloneJson } from '../../lib/json/clone.ts'
import { isMap, mapAt, valueAt, type Fields, type JsonMap } from '../../lib/json/json.ts'
import { Names, withSuffixes } from '../../lib/naming/names.ts'
import { fragmentTo, pathOfFragment, pointerTo } from '../../lib/json/pointer.ts'
import { pascalCase } from '../../lib/naming/words.ts'
import { anchorsIn, componentKindOf, linksIn, type Link } from './walk.ts'

const FILLER_STEPS = new Set([
  'components',
  'schemas',
  'paths',
  'properties',
  'content',
  'schema',
  'responses',
  '$defs',
  'definitions',
  'application/json',
])

function isNamed(uri: string): boolean {
  return !uri.startsWith('#') || /^#\/components\/[^/]+\/[\w.-]+$/.test(uri)
}

export interface NamingOptions {
  /** Takes a warning for each `$dynamicRef` that cannot be settled. */
  readonly findings?: Finding[]
  /** Gives each schema that binds a dynamic generic the key `x-trust-bound`, with the generic and its arguments. */
  readonly marksBound?: boolean
}

/**
 * Gives a name under `components` to each place that a local pointer or anchor leads to, so that a model of the document
 * refers only to names. A document with no such reference is given back as it is.
 */
export function nameTargets(original: JsonMap, _options: NamingOptions = {}): JsonMap {
  if (linksIn(original, { skips: isNamed }).every(({ uri }) => isNamed(uri))) return original
  const document = cloneJson(original) as Fields
  const anchors = anchorsIn(document)
  const uris = new Map<string, string>()
  const names = new Map<string, Names>()
  const name = ({ uri, kind }: Link): string | undefined => {
    const [path, section] = [pathOfFragment(uri) ?? anchors.get(uri), componentKindOf(kind)]
    const target = path?.length ? valueAt(document, path) : undefined
    if (!path || !section || !isMap(target) || kind === 'pathItem') return undefined
    if (path.length === 3 && path[0] === 'components' && path[1] === section) return fragmentTo(path)
    const id = section + pointerTo(path)
    if (uris.has(id)) return uris.get(id)
    const entries = entriesOf(document, section)
    if (!names.has(section)) names.set(section, new Names(entries.keys()))
    const own = nameForPlace(path, names.get(section)!, id)
    entries.set(own, target)
    return uris.set(id, fragmentTo(['components', section, own])).get(id)
  }
  for (const link of linksIn(document, { skips: isNamed }))
    if (!isNamed(link.uri)) link.holder.set(link.key, name(link) ?? link.uri)
  return document
}

/** A free name, made of the telling steps of a path. */
export function nameForPlace(path: readonly string[], names: Names, id: string): string {
  const steps = path.filter((step) => !FILLER_STEPS.has(step))
  return names.take(withSuffixes(steps.map(pascalCase).join('') || 'Unnamed', id))
}

export function entriesOf(document: Fields, section: string): Fields {
  if (!mapAt(document, 'components')) document.set('components', new Map())
  if (!mapAt(document, 'components', section)) (mapAt(document, 'components') as Fields).set(section, new Map())
  return mapAt(document, 'components', section) as Fields
}
