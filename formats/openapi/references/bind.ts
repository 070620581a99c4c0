import { addNew, groupBy, mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { originalOf } from '../../../lib/diagnostics/trace.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { fields, isMap, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { Names, withSuffixes } from '../../../lib/naming/names.ts'
import { legalName } from '../../../lib/naming/words.ts'
import { HINT } from '../json-types.ts'
import { walk } from '../walk.ts'
import { componentName, entriesOf, wordForPlace } from './components.ts'
import { DEFINITIONS, DynamicScopes, soughtBy, subschemasOf, type Scope } from './dynamic-scope.ts'
import { isDynamic, type SetLink } from './links.ts'
import type { References } from './references.ts'
import { idOf, type Place } from './resources.ts'

/** A `$ref` to a generic schema that now leads to a copy, in which the anchors of `args` are bound. */
export interface Binding {
  readonly link: SetLink
  readonly generic: Place
  readonly args: ReadonlyMap<string, Place>
  /** Where those anchors are declared. */
  readonly anchors: readonly Place[]
}

/** What names a schema or holds others for their names. The original of a copy keeps these. */
const NOT_COPIED = ['$id', '$anchor', '$dynamicAnchor', HINT, ...DEFINITIONS]

/**
 * Turns each `$dynamicRef` into a `$ref` with a plain pointer, in place. A schema that means something else on another way
 * to it gets a copy under `components` for that way. All other references must be plain already.
 */
export function bindDynamic(references: References, links: readonly SetLink[], findings: Finding[]): Binding[] {
  return links.some(isDynamic) ? new Binder(references, links, findings).run() : []
}

class Binder {
  private readonly references: References
  private readonly findings: Finding[]
  private readonly links: ReadonlyMap<Json, readonly SetLink[]>
  private readonly scopes: DynamicScopes
  /** Each schema with the scope that it has where it stands. */
  private readonly standing = new Map<Json, { readonly place: Place; scope: Scope }>()
  private readonly copies = new Map<string, Place>()
  private readonly names = new Map<string, Names>()
  private readonly warned = new Set<SetLink>()
  private readonly bindings: Binding[] = []
  /** Copies still to be bound. It is a queue, because a long chain of copies would overflow the stack. */
  private readonly pending: (() => void)[] = []
  /** Nothing changes until all copies are made, so that each is of the original. */
  private readonly edits: (() => void)[] = []

  constructor(references: References, links: readonly SetLink[], findings: Finding[]) {
    this.references = references
    this.findings = findings
    this.links = groupBy(links, ({ owner }) => owner)
    for (const [file, { document }] of references.files) for (const place of schemasIn(file, document)) this.note(place)
    for (const { found, kind } of links) if (found && kind === 'schema') this.note(found)
    this.scopes = new DynamicScopes(references, links, this.standing.keys() as Iterable<JsonMap>)
  }

  run(): Binding[] {
    // A schema comes before those inside it, which start from its scope.
    for (const [schema, entry] of this.standing) {
      entry.scope = this.scopes.enter(entry.scope, entry.place)
      for (const [, inner] of subschemasOf(schema as JsonMap)) this.standing.get(inner)!.scope = entry.scope
    }
    for (const [schema, { scope }] of this.standing) this.bindLinks(schema as JsonMap, schema as Fields, scope)
    for (const bindCopy of this.pending) bindCopy()
    for (const edit of this.edits) edit()
    return this.bindings
  }

  private note({ file, path, value }: Place): void {
    if (!isMap(value) || this.standing.has(value)) return
    this.standing.set(value, { place: { file, path, value }, scope: new Map() })
    for (const [steps, inner] of subschemasOf(value)) this.note({ file, path: [...path, ...steps], value: inner })
  }

  /** `schema` is `original` itself, or a copy of it. */
  private bindLinks(original: JsonMap, schema: Fields, scope: Scope): void {
    for (const link of this.links.get(original) ?? []) {
      const name = soughtBy(link)
      const target = (name === undefined ? undefined : scope.get(name)) ?? link.found
      if (!target && isDynamic(link)) this.warn(link, 'the description has nothing of that name on the way to it')
      if (!target) continue
      const args = this.scopes.bearingOn(target.value, this.scopes.enter(scope, target))
      const place = this.variantOf(target, args, link)
      const uri = this.references.pointerTo(place, link.file)
      if (isDynamic(link)) this.edits.push(() => replaceDynamic(schema, uri))
      if (isDynamic(link) || place === target) continue
      const holder = valueAt(schema, link.path.slice(this.standing.get(original)!.place.path.length)) as Fields
      this.edits.push(() => holder.set(link.key, uri))
      if (schema === original && link.holder === original)
        this.bindings.push({
          link,
          generic: target,
          args: mapValues(args, (arg) => this.behind(arg)),
          anchors: [...args.values()],
        })
    }
    if (original.has('discriminator')) this.keepTags(original, schema, scope)
  }

  /** The schema itself where it stands with these arguments anyway, and else its copy for them. */
  private variantOf(target: Place, args: Scope, link: SetLink): Place {
    const own = this.standing.get(target.value)?.scope
    if (!own || keyOf(args) === keyOf(this.scopes.bearingOn(target.value, own))) return target
    const id = `${idOf(target)} ${keyOf(args)}`
    if (!this.copies.has(id) && this.copies.size >= LIMITS.boundCopies) {
      this.warn(link, `its bindings need more than ${LIMITS.boundCopies} copies of schemas`)
      return target
    }
    return this.copies.get(id) ?? this.copies.set(id, this.copyOf(target, args)).get(id)!
  }

  private copyOf(target: Place, args: Scope): Place {
    const { file } = target
    const document = this.references.files.get(file)!.document as Fields
    if (!this.names.has(file)) this.names.set(file, new Names(mapAt(document, 'components', 'schemas')?.keys()))
    const words = [target, ...[...args.values()].map((arg) => this.behind(arg))].map(wordFor)
    const name = this.names.get(file)!.take(withSuffixes(words.join('_'), pointerTo(target.path)))
    const copy = cloneJson(target.value) as Fields
    this.pending.push(() => this.bindCopy(target.value as JsonMap, copy, args))
    this.edits.push(() => entriesOf(document, 'schemas').set(name, copy))
    return { file, path: ['components', 'schemas', name], value: copy }
  }

  private bindCopy(original: JsonMap, copy: Fields, outer: Scope): void {
    const scope = this.scopes.enter(outer, this.standing.get(original)!.place)
    for (const key of NOT_COPIED) copy.delete(key)
    this.bindLinks(original, copy, scope)
    for (const [steps, inner] of subschemasOf(original))
      if (copy.has(steps[0]!)) this.bindCopy(inner, valueAt(copy, steps) as Fields, scope)
  }

  /** An anchor that only refers to a schema stands for that one. */
  private behind(anchor: Place): Place {
    const isAlias = (anchor.value as JsonMap).size === 2
    return (isAlias ? this.links.get(anchor.value)?.find(({ key }) => key === '$ref')?.found : undefined) ?? anchor
  }

  /** A variant has its name as its tag, and its copy has another name. */
  private keepTags(original: JsonMap, schema: Fields, scope: Scope): void {
    const discriminator = mapAt(schema, 'discriminator') as Fields | undefined
    const mapped = new Set(this.links.get(original)?.map(({ found }) => found?.value))
    for (const member of [...listAt(original, 'oneOf'), ...listAt(original, 'anyOf')]) {
      const link = this.links.get(member)?.find(({ key }) => key === '$ref')
      const name = link?.found && componentName(link.found.path, 'schemas')
      if (!discriminator || !link?.found || name === undefined || mapped.has(link.found.value)) continue
      const place = this.variantOf(
        link.found,
        this.scopes.bearingOn(link.found.value, this.scopes.enter(scope, link.found)),
        link,
      )
      if (place !== link.found) this.edits.push(() => remap(discriminator, name, this.references.pointerTo(place, link.file)))
    }
  }

  private warn(link: SetLink, cause: string): void {
    if (!addNew(this.warned, link) || link.path.includes(HINT)) return
    const diagnostic = { ...problem('unbound-reference', link.uri, cause), pointer: pointerTo([...link.path, link.key]) }
    this.findings.push({ diagnostic, within: originalOf(link.holder), path: [link.key], onValue: true })
  }
}

function schemasIn(file: string, document: JsonMap): Place[] {
  const places: Place[] = []
  walk(document, 'document', (value, kind, path) => {
    if (kind === 'schema') places.push({ file, path: path.map(String), value })
  })
  return places
}

function keyOf(scope: Scope): string {
  return JSON.stringify([...scope].map(([name, anchor]) => `${name} ${idOf(anchor)}`).toSorted())
}

function wordFor({ path }: Place): string {
  return legalName(componentName(path, 'schemas') ?? wordForPlace(path))
}

function replaceDynamic(schema: Fields, uri: string): void {
  schema.delete('$dynamicRef')
  if (schema.has('$ref')) schema.set('allOf', [...listAt(schema, 'allOf'), fields({ $ref: uri })])
  else schema.set('$ref', uri)
}

/** Makes the tags that meant the schema `name` lead to `uri`. */
function remap(discriminator: Fields, name: string, uri: string): void {
  const mapping = (mapAt(discriminator, 'mapping') ?? new Map()) as Fields
  const tags = [...mapping.keys()].filter((tag) => mapping.get(tag) === name)
  for (const tag of tags.length > 0 || mapping.has(name) ? tags : [name]) discriminator.set('mapping', mapping.set(tag, uri))
}
