// The one place that says what a reference leads to. docs/references.md has the rules in words.
import { dialectOf, type Dialect } from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { childAt, isString, textOf, valueAt, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { decodePercent, fragmentTo, pathOfFragment, splitUri, startsWithPath } from '../../../lib/json/pointer.ts'
import { isRelative, referenceTo, resolveFile } from '../../../lib/model-set/file-path.ts'
import { normalUri, resolveUri } from '../../../lib/model-set/uri.ts'
import { counterpart, movePointer, type Counterpart } from './counterparts.ts'
import { Resources, type Anchor, type Place, type PlacedFile, type Resource } from './resources.ts'

/** Where a reference stands. */
export interface Site {
  readonly file: string
  readonly path: Path
}

/** What a reference leads to. */
export interface Found extends Place {
  /** The resource that the reference names before its fragment. */
  readonly resource: Resource
  /** The anchor that its fragment names, if that is no pointer. */
  readonly anchor?: Anchor
}

const MOST_HOPS = 32

/** Finds what the references of a set of files lead to. The documents must keep their `$id`s and anchors while it is asked. */
export class References {
  readonly root: string
  readonly files: ReadonlyMap<string, PlacedFile>
  private readonly resources: ReadonlyMap<string, Resources>
  private readonly moves: ReadonlyMap<string, { readonly toUsual: Counterpart; readonly toOwn: Counterpart }>
  private declared: Map<string, Resource> | undefined

  /** The root is the first of the files. One that states no version has that of the root, unless all are `assumed` to have one. */
  constructor(files: ReadonlyMap<string, PlacedFile>, assumed?: Dialect) {
    this.root = files.keys().next().value!
    this.files = files
    const rootDocument = files.get(this.root)!.document
    this.resources = mapValues(files, (placed, file) => {
      const stating = placed.document.has('openapi') || placed.document.has('swagger') ? placed.document : rootDocument
      const dialect = dialectOf(textOf(stating.get('openapi'))) ?? (stating.has('swagger') ? '3.0' : '3.1')
      return new Resources(file, placed, assumed ?? dialect)
    })
    this.moves = mapValues(files, ({ placements }, file) => ({
      toUsual: counterpart(file, placements, 'at'),
      toOwn: counterpart(file, placements, 'as'),
    }))
  }

  /** For a document that stands alone. */
  static within(document: JsonMap, file = ''): References {
    return new References(new Map([[file, { document, placements: [] }]]))
  }

  /** For a document whose references are all plain, so that an `$id` counts as little as it does in 3.0. */
  static byPointers(document: JsonMap): References {
    return new References(new Map([['', { document, placements: [] }]]), '3.0')
  }

  resourcesOf(file: string): Resources {
    return this.resources.get(file)!
  }

  /** The resource that a place is in. */
  around({ file, path }: Site): Resource {
    return this.resourcesOf(file).around(path)
  }

  /** Whether any file has a `$self`, an `$id`, an anchor or a `$dynamicRef`. */
  declaresAny(): boolean {
    return [...this.resources.values()].some((one) => one.hasOwnBase || one.declaring().length > 0)
  }

  /** What a reference leads to, or undefined if that is nothing in the set. */
  find(uri: string, from: Site, hops = 0): Found | undefined {
    const [written, fragment] = splitUri(uri)
    const named = this.resourceNamed(written, from)
    const found = named && this.inside(named, fragment, from, hops)
    if (found) return found
    // Many descriptions give a schema an `$id`, and still write its references as if it had none.
    const file = isRelative(written) ? this.resources.get(resolveFile(from.file, written)) : undefined
    return file && file.own !== named ? this.inside(file.own, fragment, from, hops) : undefined
  }

  /** The resource that the part of a reference before its fragment names, by the letter of the specifications. */
  resourceNamed(written: string, from: Site): Resource | undefined {
    const scope = this.around(from)
    if (written === '') return scope
    const uri = resolveUri(scope.base, written)
    const key = normalUri(uri)
    const file = isRelative(uri) ? this.resources.get(resolveFile('', uri)) : undefined
    return this.resourcesOf(from.file).named().get(key) ?? file?.own ?? this.declaredAnywhere().get(key)
  }

  /** The value at the end of a chain of references, which starts at `from`. */
  follow(value: Json | undefined, from: Site = { file: this.root, path: [] }): Json | undefined {
    let current: (Site & { value: Json | undefined }) | undefined = { ...from, value }
    for (let hops = 0; current && hops < MOST_HOPS; hops++) {
      const uri: Json | undefined = childAt(current.value, '$ref')
      if (!isString(uri)) break
      current = this.find(uri, current)
    }
    return current?.value
  }

  /** The plainest reference to a place: the name of its file, if that is another one, and a pointer from that file's root. */
  pointerTo({ file, path }: Site, from: string): string {
    const pointer = movePointer(fragmentTo(path), this.moves.get(file)!.toOwn)
    return file === from ? pointer || '#' : referenceTo(from, file) + pointer
  }

  /** A pointer into a file as one into its `document`, with the escapes that it was written with. */
  usualPointer(fragment: string, file: string): string {
    return movePointer(fragment, this.moves.get(file)!.toUsual)
  }

  /** A reference as the file `to` has to write it, outside any `$id`, to name what it names at `from`. */
  rebase(uri: string, from: Site, to: string): string {
    const [written, fragment] = splitUri(uri)
    const { base } = this.around(from)
    const start = isRelative(base) ? referenceTo(to, resolveFile('', base.replace(/\/$/, '/_'))) : base
    return written === '' ? uri : (resolveUri(start, written) || './') + fragment
  }

  private declaredAnywhere(): ReadonlyMap<string, Resource> {
    // Reversed, so that the first file to declare a URI keeps it.
    return (this.declared ??= new Map([...this.resources.values()].toReversed().flatMap((one) => [...one.named()])))
  }

  private inside(resource: Resource, fragment: string, from: Site, hops: number): Found | undefined {
    const resources = this.resourcesOf(resource.file)
    const isFile = resource === resources.own
    if (pathOfFragment(fragment)) {
      const steps = pathOfFragment(isFile ? this.usualPointer(fragment, resource.file) : fragment)!
      const place = this.descend(resource, steps, hops)
      return place && { file: place.file, path: place.path, value: place.value, resource }
    }
    resources.declaring()
    const anchors = (isFile ? resources.top() : resource).anchors.get(decodePercent(fragment.slice(1))) ?? []
    // Where schemas with no `$id` repeat a name, each means its own.
    const anchor = anchors.find(({ file, outermost }) => file === from.file && startsWithPath(from.path, outermost)) ?? anchors[0]
    return anchor && { file: anchor.file, path: anchor.path, value: anchor.value, resource, anchor }
  }

  /** A pointer goes on in another file where a `$ref` stands for it, as in `schemas: {$ref: index.yaml}`. */
  private descend(start: Place, steps: readonly string[], hops: number): Place | undefined {
    const { file } = start
    let value = start.value
    for (const [index, step] of steps.entries()) {
      const child = childAt(value, step)
      if (child !== undefined) {
        value = child
        continue
      }
      const uri = valueAt(value, ['$ref'])
      const isOtherFile = isString(uri) && !uri.startsWith('#') && hops < MOST_HOPS
      const next = isOtherFile ? this.find(uri, { file, path: [...start.path, ...steps.slice(0, index)] }, MOST_HOPS) : undefined
      return next && next.file !== file ? this.descend(next, steps.slice(index), hops + 1) : undefined
    }
    return { file, path: [...start.path, ...steps], value }
  }
}
