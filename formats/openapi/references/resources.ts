// What one file declares that a reference can name: https://json-schema.org/draft/2020-12/json-schema-core#section-8.2
import type { Dialect } from '../../../lib/ast/api.ts'
import { append } from '../../../lib/collections/collections.ts'
import { childAt, isString, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { decodePercent, pointerTo, splitUri, startsWithPath } from '../../../lib/json/pointer.ts'
import { referenceTo } from '../../../lib/model-set/file-path.ts'
import type { Placement } from '../../../lib/model-set/model-set.ts'
import { normalUri, resolveUri } from '../../../lib/model-set/uri.ts'
import { HINT } from '../json-types.ts'
import { walk } from '../walk.ts'

/** A file with its content at the usual places of a document. Its references are spelled as in the file itself. */
export interface PlacedFile {
  readonly document: JsonMap
  readonly placements: readonly Placement[]
}

/** A value in a set of files. */
export interface Place {
  readonly file: string
  /** In the file's `document`. */
  readonly path: readonly string[]
  readonly value: Json
}

/** The same text for the same place. */
export function idOf({ file, path }: Pick<Place, 'file' | 'path'>): string {
  return `${file}#${pointerTo(path)}`
}

export interface Anchor extends Place {
  readonly isDynamic: boolean
  /** The path of the outermost schema around it. */
  readonly outermost: readonly string[]
}

/** A file, or a schema with an `$id`: what a URI names, and what the references inside it start from. */
export interface Resource extends Place {
  readonly base: string
  /** A valid resource has each name once. */
  readonly anchors: Map<string, Anchor[]>
}

/** The resources of one file. It is searched only when a question needs that, so plain pointers cost nothing. */
export class Resources {
  /** The file itself. */
  readonly own: Resource
  readonly dialect: Dialect
  private readonly placements: readonly Placement[]
  private readonly byNode = new Map<Json | undefined, Resource>()
  private readonly byUri = new Map<string, Resource>()
  private declarers: Place[] | undefined

  constructor(file: string, { document, placements }: PlacedFile, dialect: Dialect) {
    // A file of several schemas, such as one with only `$defs`, has its `$id` beside them.
    const stated = placements.length > 0 ? document.get('$id') : dialect === '3.2' ? document.get('$self') : undefined
    const base = resolveUri(referenceTo('', file), isString(stated) && dialect !== '3.0' ? splitUri(stated)[0] : '')
    this.own = { file, path: [], value: document, base, anchors: new Map() }
    this.dialect = dialect
    this.placements = placements
    this.byUri.set(normalUri(base), this.own)
  }

  /** Whether `$self` or an `$id` gives the file another base than its place. */
  get hasOwnBase(): boolean {
    return this.own.base !== referenceTo('', this.own.file)
  }

  /** The resource around a place, which may be the place itself. */
  around(path: Path): Resource {
    let [resource, value]: [Resource, Json | undefined] = [this.own, this.own.value]
    for (const step of path) {
      value = childAt(value, step)
      if (isString(childAt(value, '$id')) && this.declaring().length > 0) resource = this.byNode.get(value) ?? resource
    }
    return resource
  }

  /** What the file's name stands for: the schema, where the file is one schema with an `$id`. */
  top(): Resource {
    const whole = this.placements.find(({ at }) => at.length === 0)
    return whole ? this.around(whole.as) : this.own
  }

  /** By their normal URIs. */
  named(): ReadonlyMap<string, Resource> {
    this.declaring()
    return this.byUri
  }

  /** Each schema with an `$id`, an anchor or a `$dynamicRef`. Asking fills in the anchors of all resources. */
  declaring(): readonly Place[] {
    if (this.declarers) return this.declarers
    const declarers: Place[] = (this.declarers = [])
    let outermost: readonly string[] | undefined
    walk(this.own.value, 'document', (node, kind, path) => {
      if (kind !== 'schema') return
      if (!outermost || !startsWithPath(path, outermost)) outermost = path.map(String)
      if (!node.has('$id') && !node.has('$anchor') && !node.has('$dynamicAnchor') && !node.has('$dynamicRef')) return
      declarers.push({ file: this.own.file, path: path.map(String), value: node })
      this.declare(declarers.at(-1)!, node, outermost)
    })
    return declarers
  }

  private declare(place: Place, node: Fields, outermost: readonly string[]): void {
    const id = node.get('$id')
    const [written, fragment] = splitUri(isString(id) && this.dialect !== '3.0' ? id : '')
    // A hint repeats schemas that stand elsewhere, and those are the ones that a name means.
    const isRepeated = place.path.includes(HINT)
    if (written !== '') {
      const resource = { ...place, base: resolveUri(this.around(place.path).base, written), anchors: new Map() }
      const key = normalUri(resource.base)
      const first = this.byUri.get(key)
      this.byNode.set(node, resource)
      if (!first || this.top() === resource || (first.path.includes(HINT) && !isRepeated)) this.byUri.set(key, resource)
    }
    const { anchors, path: start } = this.around(place.path)
    const add = (name: Json | undefined, isDynamic: boolean): void => {
      if (!isString(name) || (isRepeated && !start.includes(HINT))) return
      if (anchors.get(name)?.at(-1)?.value !== node) append(anchors, name, { ...place, isDynamic, outermost })
    }
    add(node.get('$dynamicAnchor'), true)
    add(node.get('$anchor'), false)
    // Before 2019, an anchor was written as `$id: '#name'`.
    if (/^#[^/]/.test(fragment)) add(decodePercent(fragment.slice(1)), false)
  }
}
