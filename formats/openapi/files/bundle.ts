import { groupBy } from '../../../lib/collections/collections.ts'
import { fail, problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { isMap, isString, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { decodePercent, fragmentTo, pathOfFragment, pointerTo, splitUri } from '../../../lib/json/pointer.ts'
import { referenceTo } from '../../../lib/model-set/file-path.ts'
import { mapTag } from '../reference-uri.ts'
import { References, type Found } from '../references/references.ts'
import { nameSchemes } from '../references/requirements.ts'
import { idOf, type Place, type PlacedFile } from '../references/resources.ts'
import { COMPONENT_KINDS, componentKindOf, linksOf, memberKind, nameTest, walk } from '../walk.ts'
import type { ComponentKind, Kind, Link } from '../walk.ts'
import { dropBases, type Stays } from './bundle-bases.ts'
import { noteInlined, noteKindByUse } from './bundle-kinds.ts'
import { BundleMentions } from './bundle-mentions.ts'
import { placeUnits, type Unit } from './bundle-units.ts'
import { childrenOfParents, keepChildTag, type Families } from './child-tags.ts'

export interface SetFile extends PlacedFile {
  /** All its components belong to the description, also those that nothing refers to. */
  readonly isPart: boolean
}

export interface BundleOptions {
  /** Takes a warning for each thing outside the bundle that it still depends on. */
  readonly findings: Finding[]
  /** Loading has already warned of each reference that leads out of the set. */
  readonly isChecked?: boolean
}

/**
 * Joins a set, whose first file is its root, into one document. Components of other files get names that are legal, distinct
 * and independent of order. It changes the documents that it is given.
 */
export function bundle(files: ReadonlyMap<string, SetFile>, options: BundleOptions): JsonMap {
  return new Bundler(files, options).run()
}

class Bundler {
  private readonly root: string
  private readonly files: ReadonlyMap<string, SetFile>
  private readonly isChecked: boolean
  /** By the time that they are asked, the references need no `$id`. */
  private readonly references: References
  private readonly stays: Stays
  private readonly mentions: BundleMentions
  private readonly units = new Map<string, Unit>()
  private readonly aliases = new Map<Fields, Unit>()
  /** What to write once the names are known. */
  private readonly fixes: (() => void)[] = []
  /** The sections of other files that stand in the root for a `$ref`, as in `schemas: {$ref: index.yaml}`. */
  private readonly adopted = new Set<string>()
  private inlined = 0
  private hasDiscriminator = false

  constructor(files: ReadonlyMap<string, SetFile>, { findings, isChecked = false }: BundleOptions) {
    const declared = new References(files)
    nameSchemes(declared)
    this.root = declared.root
    this.files = files
    this.isChecked = isChecked
    this.stays = dropBases(declared, findings)
    this.references = new References(files, '3.0')
    this.mentions = new BundleMentions(declared, this.units, findings)
  }

  run(): JsonMap {
    const document = cloneJson(this.files.get(this.root)!.document) as Fields
    this.findAdopted(document)
    this.absorb({ file: this.root, path: [], value: document }, 'document', [], true)
    for (const [file, { document: part, isPart }] of this.files) {
      for (const section of isPart && file !== this.root ? COMPONENT_KINDS : []) {
        for (const [name, value] of mapAt(part, 'components', section) ?? []) {
          const place = { file, path: ['components', section, name], value }
          if (!this.inRoot(place)) this.unitAt(place, section)
        }
      }
    }
    this.absorbUnits()
    const sections = groupBy(this.units.values(), (unit) => unit.section)
    for (const section of COMPONENT_KINDS)
      if (sections.has(section)) placeUnits(sections.get(section)!, section, document, this.aliases)
    for (const fix of this.fixes) fix()
    for (const unit of this.units.values()) if (this.losesTag(unit)) keepChildTag(document, unit.path.at(-1)!, unit.name!)
    this.mentions.settle(document)
    return document
  }

  private findAdopted(document: JsonMap): void {
    const lone = (...path: string[]): Found | undefined =>
      mapAt(document, ...path)?.size === 1 ? this.find(valueAt(document, [...path, '$ref']), this.root) : undefined
    const whole = lone('components')
    for (const section of COMPONENT_KINDS) {
      const path = ['components', section]
      const home = whole ? { file: whole.file, path: [...whole.path, section] } : lone(...path)
      if (home && pointerTo(home.path) === pointerTo(path)) this.adopted.add(idOf(home))
    }
  }

  /** Nothing refers to the children of a parent with a discriminator, and yet a value of the parent is one of them. */
  private absorbUnits(): void {
    let families: Families | undefined
    const known = (): Families => (this.hasDiscriminator ? (families ??= childrenOfParents(this.references)) : new Map())
    const bringChildren = (id: string): void => {
      for (const child of known().get(id)?.children ?? []) if (!this.inRoot(child)) this.unitAt(child, 'schemas')
    }
    for (const [id, { parent }] of known()) if (this.inRoot(parent)) bringChildren(id)
    for (const [id, unit] of this.units) {
      this.absorb(unit, memberKind(unit.section)!, [], false)
      bringChildren(id)
    }
  }

  /** Walks a copy of a place. `trail` has the places that are being inlined around it, to end a circle. */
  private absorb({ file, path: start, value }: Place, kind: Kind, trail: readonly string[], isInRoot: boolean): void {
    const isName = nameTest(this.files.get(file)!.document)
    walk(value, kind, (node, nodeKind, steps) => {
      const here = (): Place => ({ file, path: [...start, ...steps.map(String)], value: node })
      const section = nodeKind === 'pathItem' ? undefined : componentKindOf(nodeKind)
      if (nodeKind === 'schema' && node.has('discriminator')) this.keepTags(node, file, isName)
      for (const link of linksOf(node, nodeKind, [], isName)) {
        if (file === this.root && this.stays(link.key, here().path)) continue
        const found = this.find(link.uri, file)
        if (!found || this.inRoot(found)) this.keep(link, file, found)
        else if (section) this.refer(link, found, section, isInRoot)
        else return this.inline(here(), nodeKind, found, trail, isInRoot)
      }
      this.mentions.note(node, nodeKind, file, here)
      return true
    })
  }

  /** Whether a place has the same path in the bundle as in its file. */
  private inRoot({ file, path }: Place): boolean {
    return file === this.root || (path.length > 2 && this.adopted.has(idOf({ file, path: path.slice(0, 2) })))
  }

  private find(uri: Json | undefined, file: string): Found | undefined {
    const found = isString(uri) ? this.references.find(uri, { file, path: [] }) : undefined
    // Each anchor that is in reach of its reference has become a pointer.
    return found?.anchor ? undefined : found
  }

  private keep(link: Link, file: string, found: Found | undefined): void {
    const [written, fragment] = splitUri(link.uri)
    if (found) {
      const spelled = this.references.usualPointer(fragment, this.root) || '#'
      const isSame = pointerTo(pathOfFragment(spelled)!) === pointerTo(found.path)
      return void link.holder.set(link.key, isSame ? spelled : fragmentTo(found.path))
    }
    const uri = file === this.root ? link.uri : this.references.rebase(link.uri, { file, path: [] }, this.root)
    link.holder.set(link.key, uri)
    if (written !== '' && !this.isChecked) this.mentions.warn(link, uri)
  }

  private refer({ holder, key }: Link, place: Place, section: ComponentKind, isInRoot: boolean): void {
    const [first, own] = place.path
    const isInComponent = first === 'components' && place.path.length >= 3 && COMPONENT_KINDS.includes(own as ComponentKind)
    const path = isInComponent ? place.path.slice(0, 3) : place.path
    const value = valueAt(this.files.get(place.file)!.document, path)!
    const unit = this.unitAt({ file: place.file, path, value }, isInComponent ? (own as ComponentKind) : section)
    if (isInRoot && key === '$ref' && holder.size === 1 && path.length === place.path.length) this.aliases.set(holder, unit)
    this.fixes.push(() => holder.set(key, fragmentTo(['components', unit.section, unit.name!, ...place.path.slice(path.length)])))
  }

  private statesKinds(file: string): boolean {
    const { isPart, placements } = this.files.get(file)!
    return !isPart || placements.length === 0
  }

  private unitAt(place: Place, section: ComponentKind): Unit {
    const { file, path, value } = place
    const id = idOf(place)
    if (!this.statesKinds(file)) noteKindByUse(value)
    if (!this.units.has(id))
      this.units.set(id, { file, label: decodePercent(referenceTo(this.root, file)), path, section, value: cloneJson(value) })
    return this.units.get(id)!
  }

  /** What has no place under `components`, such as a path item, stands where it was referred to. Keys beside the `$ref` win. */
  private inline(here: Place, kind: Kind, place: Place, trail: readonly string[], isInRoot: boolean): false {
    const [node, id] = [here.value as Fields, idOf(place)]
    if (++this.inlined > LIMITS.files * 5 || trail.length > LIMITS.nesting / 4) {
      fail(problem('limit', 'References to path items expand past', LIMITS.files * 5, 'copy', 'Refer to each from fewer places.'))
    }
    if (this.statesKinds(place.file)) noteInlined(node, place)
    node.delete('$ref')
    this.absorb(here, kind, trail, isInRoot)
    if (trail.includes(id) || !isMap(place.value)) return false
    const copy = cloneJson(place.value) as Fields
    this.absorb({ ...place, value: copy }, kind, [...trail, id], isInRoot)
    for (const [key, value] of copy) if (!node.has(key)) node.set(key, value)
    this.mentions.merged(copy, node)
    return false
  }

  /** Tags that depend on a schema's name must survive its renaming. */
  private keepTags(node: Fields, file: string, isName: (text: string) => boolean): void {
    this.hasDiscriminator = true
    const discriminator = mapAt(node, 'discriminator') as Fields | undefined
    const mapping = mapAt(discriminator, 'mapping') as Fields | undefined
    const spellOut = (holder: Fields | undefined, key: string): void => {
      const name = holder?.get(key)
      const path = isString(name) && isName(name) && file !== this.root ? ['components', 'schemas', name] : undefined
      if (path && valueAt(this.files.get(file)!.document, path) !== undefined)
        holder!.set(key, this.references.pointerTo({ file, path }, file))
    }
    for (const tag of mapping?.keys() ?? []) spellOut(mapping, tag)
    spellOut(discriminator, 'defaultMapping')
    const targetOf = (uri: Json | undefined): string | undefined => {
      const found = this.find(uri, file)
      return found && idOf(found)
    }
    const mapped = new Set([...(mapping?.values() ?? [])].map(targetOf))
    const implicit = [...listAt(node, 'oneOf'), ...listAt(node, 'anyOf')]
      .map((member) => targetOf(valueAt(member, ['$ref'])))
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
}
