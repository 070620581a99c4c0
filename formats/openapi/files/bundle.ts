import { groupBy } from '../../../lib/collections/collections.ts'
import { problem, fail } from '../../../lib/diagnostics/catalogue.ts'
import { isRelative, referenceTo, resolveFile, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { isMap, isString, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { Names, withSuffixes } from '../../../lib/naming/names.ts'
import { decodePercent, fragmentTo, pathOfFragment, pointerTo, splitUri } from '../../../lib/json/pointer.ts'
import { legalName } from '../../../lib/naming/words.ts'
import { mapTag } from '../reference-uri.ts'
import {
  COMPONENT_KINDS,
  componentKindOf,
  linksOf,
  memberKind,
  nameTest,
  walk,
  type ComponentKind,
  type Kind,
  type Link,
} from '../walk.ts'
import { keepChildTag } from './child-tags.ts'

export interface SetFile {
  /** With everything at its usual place, and references in that form. */
  readonly document: JsonMap
  /** All its components belong to the description, also those that nothing refers to. */
  readonly isPart: boolean
}

/** A component of another file that the bundle gets a copy of. */
interface Unit {
  readonly file: string
  /** The file's path from the root file, which is the same on every machine. */
  readonly label: string
  readonly path: readonly string[]
  readonly section: ComponentKind
  readonly value: Json
  name?: string
  /** Whether the root gives it its name. */
  isAliased?: boolean
}

interface Place {
  readonly file: string
  readonly path: readonly string[]
  readonly value: Json
}

/** Joins a set into one document. Components of other files get names that are legal, distinct and independent of order. */
export function bundle(root: string, files: ReadonlyMap<string, SetFile>): JsonMap {
  return files.size === 1 ? files.get(root)!.document : new Bundler(root, files).run()
}

class Bundler {
  private readonly root: string
  private readonly files: ReadonlyMap<string, SetFile>
  private readonly units = new Map<string, Unit>()
  /** What to write once the names are known. */
  private readonly fixes: (() => void)[] = []
  private inlined = 0

  constructor(root: string, files: ReadonlyMap<string, SetFile>) {
    this.root = root
    this.files = files
  }

  run(): JsonMap {
    const document = cloneJson(this.files.get(this.root)!.document) as Fields
    const aliases = new Map<Fields, Unit>()
    this.absorb(document, 'document', this.root, [], aliases)
    for (const [file, { document: part, isPart }] of this.files) {
      for (const section of isPart && file !== this.root ? COMPONENT_KINDS : []) {
        for (const [name, value] of mapAt(part, 'components', section) ?? [])
          this.unitAt({ file, path: ['components', section, name], value }, section)
      }
    }
    for (const unit of this.units.values()) this.absorb(unit.value, memberKind(unit.section)!, unit.file, [])
    for (const section of COMPONENT_KINDS) this.place(section, document, aliases)
    for (const fix of this.fixes) fix()
    for (const unit of this.units.values()) if (this.losesTag(unit)) keepChildTag(document, unit.path.at(-1)!, unit.name!)
    return document
  }

  private resolve(uri: string, from: string): Place | undefined {
    const [written, fragment] = splitUri(uri)
    const file = isRelative(written) ? resolveFile(from, written) : ''
    const path = pathOfFragment(fragment)
    const value = path && valueAt(this.files.get(file)?.document, path)
    return value === undefined ? undefined : { file, path: path!, value }
  }

  /** Walks a copy from `file`. `trail` has the places that are being inlined around it, to end a circle. */
  private absorb(value: Json, kind: Kind, file: string, trail: readonly string[], aliases?: Map<Fields, Unit>): void {
    const isName = nameTest(this.files.get(file)!.document)
    walk(value, kind, (node, nodeKind) => {
      if (nodeKind === 'schema' && node.has('discriminator')) this.keepTags(node, file, isName)
      for (const link of linksOf(node, nodeKind, [], isName)) {
        const place = this.resolve(link.uri, file)
        const section = nodeKind === 'pathItem' ? undefined : componentKindOf(nodeKind)
        if (!place || place.file === this.root) this.keep(link, file, place)
        else if (section) this.refer(link, place, section, aliases)
        else return this.inline(node, nodeKind, place, file, trail, aliases)
      }
      return true
    })
  }

  private keep({ holder, key, uri }: Link, file: string, place: Place | undefined): void {
    const [written, fragment] = splitUri(uri)
    if (place) holder.set(key, fragment || '#')
    else if (written !== '' && isRelative(written) && file !== this.root)
      holder.set(key, referenceTo(this.root, resolveFile(file, written)) + fragment)
  }

  private refer({ holder, key }: Link, place: Place, section: ComponentKind, aliases?: Map<Fields, Unit>): void {
    const [first, own] = place.path
    const isInComponent = first === 'components' && place.path.length >= 3 && COMPONENT_KINDS.includes(own as ComponentKind)
    const path = isInComponent ? place.path.slice(0, 3) : place.path
    const value = valueAt(this.files.get(place.file)!.document, path)!
    const unit = this.unitAt({ file: place.file, path, value }, isInComponent ? (own as ComponentKind) : section)
    if (key === '$ref' && holder.size === 1 && path.length === place.path.length) aliases?.set(holder, unit)
    this.fixes.push(() => holder.set(key, fragmentTo(['components', unit.section, unit.name!, ...place.path.slice(path.length)])))
  }

  private unitAt({ file, path, value }: Place, section: ComponentKind): Unit {
    const id = `${file}#${pointerTo(path)}`
    if (!this.units.has(id))
      this.units.set(id, { file, label: decodePercent(referenceTo(this.root, file)), path, section, value: cloneJson(value) })
    return this.units.get(id)!
  }

  /** What has no place under `components`, such as a path item, stands where it was referred to. Keys beside the `$ref` win. */
  private inline(
    node: Fields,
    kind: Kind,
    place: Place,
    file: string,
    trail: readonly string[],
    aliases?: Map<Fields, Unit>,
  ): false {
    const id = `${place.file}#${pointerTo(place.path)}`
    if (++this.inlined > LIMITS.files * 5 || trail.length > LIMITS.nesting / 4) {
      fail(problem('limit', 'References to path items expand past', LIMITS.files * 5, 'copy', 'Refer to each from fewer places.'))
    }
    node.delete('$ref')
    this.absorb(node, kind, file, trail, aliases)
    if (trail.includes(id) || !isMap(place.value)) return false
    const copy = cloneJson(place.value)
    this.absorb(copy, kind, place.file, [...trail, id], aliases)
    for (const [key, value] of copy) if (!node.has(key)) node.set(key, value)
    return false
  }

  /** Tags that depend on a schema's name must survive its renaming. */
  private keepTags(node: Fields, file: string, isName: (text: string) => boolean): void {
    const discriminator = mapAt(node, 'discriminator') as Fields | undefined
    const mapping = mapAt(discriminator, 'mapping') as Fields | undefined
    for (const [tag, name] of file === this.root ? [] : (mapping ?? [])) {
      const uri = isString(name) && isName(name) ? fragmentTo(['components', 'schemas', name]) : undefined
      if (uri !== undefined && this.resolve(uri, file)) mapping!.set(tag, uri)
    }
    const idOf = (uri: Json | undefined): string | undefined => {
      const place = isString(uri) ? this.resolve(uri, file) : undefined
      return place && `${place.file}#${pointerTo(place.path)}`
    }
    const mapped = new Set([...(mapping?.values() ?? [])].map(idOf))
    const implicit = [...listAt(node, 'oneOf'), ...listAt(node, 'anyOf')]
      .map((member) => idOf(valueAt(member, ['$ref'])))
      .filter((id) => !mapped.has(id))
    this.fixes.push(() => {
      for (const unit of implicit.map((id) => this.units.get(id ?? ''))) {
        if (unit && discriminator && this.losesTag(unit)) mapTag(discriminator, unit.path.at(-1)!, unit.name!)
      }
    })
  }

  /** A part has only the name of its file, so the one that the root gives it is its tag. */
  private losesTag({ section, name, path, file, isAliased }: Unit): boolean {
    return section === 'schemas' && path.length > 0 && name !== path.at(-1) && !(isAliased && this.files.get(file)!.isPart)
  }

  private place(section: ComponentKind, document: Fields, aliases: ReadonlyMap<Fields, Unit>): void {
    const units = [...this.units].filter(([, unit]) => unit.section === section).toSorted(([a], [b]) => (a < b ? -1 : 1))
    if (units.length === 0) return
    if (!mapAt(document, 'components')) document.set('components', new Map())
    const entries = new Map(mapAt(document, 'components', section))
    // Where the root gives another file's component a name, that is its name.
    for (const [name, entry] of entries) {
      const unit = aliases.get(entry as Fields)
      if (unit?.section !== section || unit.name !== undefined) continue
      Object.assign(unit, { name, isAliased: true })
      entries.set(name, unit.value)
    }
    const names = new Names(entries.keys())
    const unnamed = units.map(([, unit]) => unit).filter((unit) => unit.name === undefined)
    const rivals = groupBy(unnamed, (unit) => ownName(unit).toLowerCase())
    for (const [, group] of [...rivals].toSorted(([, a], [, b]) => a.length - b.length)) {
      for (const unit of group) unit.name = names.take(candidates(unit, group))
    }
    for (const unit of unnamed) entries.set(unit.name!, unit.value)
    ;(mapAt(document, 'components') as Fields).set(section, entries)
  }
}

function ownName({ path, label }: Unit): string {
  return legalName(path.at(-1) ?? withoutExtension(label))
}

/** Of several with one name, none is preferred: each gets as much of its file's path as tells it from the others. */
function* candidates(unit: Unit, rivals: readonly Unit[]): Generator<string> {
  const qualified = (one: Unit, depth: number): string => {
    const steps = withoutExtension(one.label)
      .split('/')
      .filter((step) => step !== '..' && legalName(step) !== ownName(one))
    return [...(depth > 0 ? steps.slice(-depth) : []).map(legalName), ownName(one)].join('_')
  }
  for (let depth = 0; depth <= unit.label.split('/').length; depth++) {
    const name = qualified(unit, depth)
    if (
      rivals.length > 50
        ? depth > 0
        : rivals.every((other) => other === unit || qualified(other, depth).toLowerCase() !== name.toLowerCase())
    )
      yield name
  }
  yield* withSuffixes(qualified(unit, 1), `${unit.label}#${pointerTo(unit.path)}`)
}
