import { mapValues } from '../../lib/collections/collections.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { cloneJson } from '../../lib/json/clone.ts'
import { fields, isMap, isString, mapAt, type Fields, type JsonMap } from '../../lib/json/json.ts'
import { fragmentTo, pointerTo, startsWithPath } from '../../lib/json/pointer.ts'
import { Names } from '../../lib/naming/names.ts'
import { isSchema } from './json-types.ts'
import { bindDynamic, type Binding } from './references/bind.ts'
import { componentName, entriesOf, nameForPlace } from './references/components.ts'
import { isDynamic, linksInSet, writePlainly } from './references/links.ts'
import { References } from './references/references.ts'
import { nameSchemes, requirementUris } from './references/requirements.ts'
import type { Place } from './references/resources.ts'
import { componentKindOf, linksIn, linksOf, type ComponentKind, type Kind, type Link } from './walk.ts'

export { entriesOf }

/** The key that says which generic a schema binds, and to what. */
export const BOUND = 'x-trust-bound'

export interface NamingOptions {
  /** Takes a warning for each `$dynamicRef` that cannot be settled. */
  readonly findings?: Finding[]
  /** Gives each schema that binds a dynamic generic the key `x-trust-bound`, with the generic and its arguments. */
  readonly marksBound?: boolean
  /** The caller has walked the whole document, and every object of it `refersByName`. */
  readonly isSurveyed?: boolean
}

/**
 * Gives a name under `components` to each place that a reference leads to, so that a model of the document refers only to
 * names, whatever `$id`s stand around them. Each `$dynamicRef` becomes a `$ref`. A document that needs none of this is given
 * back as it is.
 */
export function nameTargets(original: JsonMap, { findings = [], marksBound, isSurveyed }: NamingOptions = {}): JsonMap {
  if (!needsNames(original, isSurveyed)) return original
  const document = cloneJson(original) as Fields
  const references = References.within(document)
  nameSchemes(references)
  const links = linksInSet(references)
  for (const link of links) writePlainly(link, references)
  const bindings = bindDynamic(references, links, findings)
  const namer = new Namer(document)
  const has30 = references.resourcesOf('').dialect === '3.0'
  for (const link of linksInSet(References.byPointers(document))) {
    const { holder, key, uri, kind, found } = link
    // 3.0 has no path items under `components`.
    const section = kind === 'pathItem' && has30 ? undefined : componentKindOf(kind)
    const name = section && found && !found.anchor && !isNamed(uri) && !isDynamic(link) ? namer.nameOf(found, section) : undefined
    if (name !== undefined) holder.set(key, fragmentTo(['components', section!, name]))
  }
  for (const binding of marksBound ? bindings : []) mark(binding, document, namer)
  return document
}

function isNamed(uri: string): boolean {
  return /^#\/components\/[^/]+\/[\w.-]+$/.test(uri)
}

/** Whether an object has no reference but one to a component. */
export function refersByName(node: JsonMap, kind: Kind): boolean {
  const uri = node.get('$ref')
  return !(isString(uri) && !isNamed(uri)) && !(kind === 'schema' && (hasMapping(node) || node.has('$dynamicRef')))
}

function hasMapping(schema: JsonMap): boolean {
  return schema.has('discriminator') && linksOf(schema as Fields, 'schema', [], () => false).some(({ uri }) => !isNamed(uri))
}

function needsNames(document: JsonMap, isSurveyed = false): boolean {
  const references = References.within(document)
  const needsName = ({ key, uri, path }: Link): boolean =>
    key === '$dynamicRef' || (!isNamed(uri) && references.find(uri, { file: '', path }) !== undefined)
  return (!isSurveyed && linksIn(document, { skips: isNamed }).some(needsName)) || requirementUris(references, '').length > 0
}

/** The schema that binds is the one that has both the anchor and the reference, which may stand in its `allOf`. */
function mark({ link, generic, args, anchors }: Binding, document: JsonMap, namer: Namer): void {
  const starts = link.path.at(-2) === 'allOf' ? [link.path, link.path.slice(0, -2)] : [link.path]
  const start = starts.findLast((path) => anchors.some((anchor) => startsWithPath(anchor.path, path)))
  const binder = start && (mapAt(document, ...start) as Fields)
  if (!binder || binder.has(BOUND)) return
  const nameOf = (place: Place): string => namer.nameOf(place, 'schemas')!
  binder.set(BOUND, fields({ generic: nameOf(generic), args: mapValues(args, nameOf) }))
}

/** Enters places under `components`, each once. The object then stands at both places. */
class Namer {
  private readonly document: Fields
  private readonly given = new Map<string, string>()
  private readonly names = new Map<string, Names>()

  constructor(document: Fields) {
    this.document = document
  }

  nameOf({ path, value }: Place, section: ComponentKind): string | undefined {
    if (path.length === 0 || !(section === 'schemas' ? isSchema(value) : isMap(value))) return undefined
    const id = section + pointerTo(path)
    const known = componentName(path, section) ?? this.given.get(id)
    if (known !== undefined) return known
    const entries = entriesOf(this.document, section)
    if (!this.names.has(section)) this.names.set(section, new Names(entries.keys()))
    const name = nameForPlace(path, this.names.get(section)!, id)
    entries.set(name, value)
    this.given.set(id, name)
    return name
  }
}
