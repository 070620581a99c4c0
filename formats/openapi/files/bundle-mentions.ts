import { addNew } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { pathsTo, type Container, type Finding } from '../../../lib/diagnostics/finding.ts'
import { originalOf } from '../../../lib/diagnostics/trace.ts'
import { valueAt, type Fields, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { fragmentTo, pathOfFragment, splitUri } from '../../../lib/json/pointer.ts'
import { isRelative, referenceTo } from '../../../lib/model-set/file-path.ts'
import { resolveUri } from '../../../lib/model-set/uri.ts'
import { mentionsOf, type Mention } from '../references/mentions.ts'
import type { References } from '../references/references.ts'
import { idOf, type Place } from '../references/resources.ts'
import type { Kind } from '../walk.ts'
import type { Unit } from './bundle-units.ts'

/** Makes the URIs that a bundle does not follow name the same things from the root file, and warns of what stays outside. */
export class BundleMentions {
  private readonly references: References
  private readonly units: ReadonlyMap<string, Unit>
  private readonly findings: Finding[]
  private readonly noted: { readonly mention: Mention; readonly file: string }[] = []
  /** The first copy of each operation, by the `idOf` its place. */
  private readonly operations = new Map<string, Fields>()
  private readonly mergedInto = new Map<Fields, Fields>()
  private readonly warned = new Set<unknown>()

  constructor(references: References, units: ReadonlyMap<string, Unit>, findings: Finding[]) {
    this.references = references
    this.units = units
    this.findings = findings
  }

  /** Takes note of an object of the bundle that comes from `file`. */
  note(node: Fields, kind: Kind, file: string, placeOf: () => Place): void {
    for (const mention of mentionsOf(node, kind, this.references.resourcesOf(file).dialect)) this.noted.push({ mention, file })
    if (kind === 'operation' && !this.operations.has(idOf(placeOf()))) this.operations.set(idOf(placeOf()), node)
  }

  /** The keys of `copy` now stand in `node`. */
  merged(copy: Fields, node: Fields): void {
    this.mergedInto.set(copy, node)
  }

  /** To be called when all stands at its place. */
  settle(document: JsonMap): void {
    const hasOperationRef = this.noted.some(({ mention }) => mention.role === 'operation')
    const paths = pathsTo(document, new Set<Container>(hasOperationRef ? [...this.operations.values()].map(this.standing) : []))
    for (const { mention, file } of this.noted) {
      const { holder, key, uri, role } = mention
      const pointer = role === 'operation' || role === 'data' ? this.inBundle(uri, file, document, paths) : undefined
      const written = pointer ?? this.rebased(mention, file)
      holder.set(key, written)
      const isOutside = !written.startsWith('#') && isRelative(splitUri(uri)[0])
      if (isOutside && role !== 'page' && role !== 'server') this.warn(mention, written)
    }
  }

  warn({ holder, key, uri }: Pick<Mention, 'holder' | 'key' | 'uri'>, written: string): void {
    const within = originalOf(holder)
    if (addNew(this.warned, within))
      this.findings.push({ diagnostic: problem('not-bundled', uri, written), within, path: [key], onValue: true })
  }

  private readonly standing = (node: Fields): Fields =>
    this.mergedInto.has(node) ? this.standing(this.mergedInto.get(node)!) : node

  /** The pointer to what a URI names, if the bundle holds that. */
  private inBundle(uri: string, file: string, document: JsonMap, paths: ReadonlyMap<Container, Path>): string | undefined {
    const { root } = this.references
    const [written, fragment] = splitUri(uri)
    if (file === root && written === '') return uri
    const found = this.references.find(uri, { file, path: [] })
    if (!found) return undefined
    const usual = found.resource === this.references.resourcesOf(root).own && this.references.usualPointer(fragment, root)
    if (usual !== false && !found.anchor && valueAt(document, pathOfFragment(usual)!) !== undefined) return fragment || '#'
    const operation = this.operations.get(idOf(found))
    const path = found.file === root ? found.path : operation ? paths.get(this.standing(operation)) : this.inUnit(found)
    return path && fragmentTo(path)
  }

  private inUnit({ file, path }: Place): Path | undefined {
    for (let length = 1; length <= path.length; length++) {
      const unit = this.units.get(idOf({ file, path: path.slice(0, length) }))
      if (unit) return ['components', unit.section, unit.name!, ...path.slice(length)]
    }
    return undefined
  }

  private rebased({ uri, role }: Mention, file: string): string {
    const { root } = this.references
    const site = { file, path: [] }
    if (file === root) return uri
    // The URL of a server starts from where its file lies, whatever `$self` says. A variable may stand for all of its start.
    if (role === 'server') return isRelative(uri) && /^[^{]/.test(uri) ? resolveUri(referenceTo(root, file), uri) || './' : uri
    const isInOwnFile = uri.startsWith('#') && role !== 'page' && this.references.find(uri, site) !== undefined
    return isInOwnFile ? referenceTo(root, file) + uri : this.references.rebase(uri, site, root)
  }
}
