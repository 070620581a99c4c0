import { References } from '../../../formats/openapi/references/references.ts'
import { componentKindOf, linksOf, memberKind, nameTest, walk, type Kind, type Link } from '../../../formats/openapi/walk.ts'
import { dialectOf, type Dialect } from '../../../lib/ast/api.ts'
import { isExtension } from '../../../lib/ast/keywords.ts'
import { childAt, mapAt, textOf, valueAt, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'

/** An object of OpenAPI at its place. */
export interface Spot {
  readonly node: JsonMap
  readonly kind: Kind
  readonly path: Path
}

/** A reference with the place that it leads to. */
export interface Use {
  readonly link: Link
  readonly target: Path | undefined
}

export interface Result {
  readonly message: string
  readonly path: Path
}

/** Runs a rule of Spectral's on a plain value, as if it had found that at `path`. */
export type Check = (value: unknown, path: Path) => Result[]

const VALUE_KEYS = new Set(['example', 'examples', 'default', 'const', 'enum', 'value', 'dataValue'])

/** What each place of a document is. Spectral goes by the names of keys, and so takes an example for a schema. */
export class Outline {
  readonly document: JsonMap
  readonly version: Dialect | '2.0'
  readonly references: References
  private surveyed: { kinds: Map<Json | undefined, Kind>; uses: Use[] } | undefined

  constructor(document: JsonMap) {
    this.document = document
    this.version = document.has('swagger') ? '2.0' : (dialectOf(textOf(document.get('openapi'))) ?? '3.0')
    this.references = References.within(document)
  }

  /** Whether it is 3.1 or later, where a schema is JSON Schema. */
  get isModern(): boolean {
    return this.version >= '3.1'
  }

  get uses(): readonly Use[] {
    return this.survey().uses
  }

  get discriminators(): JsonMap[] {
    return [...this.survey().kinds].flatMap(([node, kind]) => (kind === 'schema' && mapAt(node, 'discriminator')) || [])
  }

  at(path: Path): Json | undefined {
    return valueAt(this.document, path)
  }

  /** The value at a place, or the one that it refers to. */
  behind(path: Path): Json | undefined {
    return this.references.follow(this.at(path), { file: '', path })
  }

  kindAt(path: Path): Kind | undefined {
    return this.survey().kinds.get(this.at(path))
  }

  /** The innermost object of OpenAPI that is at a place or around it, and the keys that lead on from there. */
  around(path: Path): Spot & { readonly rest: Path } {
    const { kinds } = this.survey()
    let [value, node, length]: [Json | undefined, JsonMap, number] = [this.document, this.document, 0]
    for (const [index, step] of path.entries()) {
      value = childAt(value, step)
      if (kinds.has(value)) [node, length] = [value as JsonMap, index + 1]
    }
    return { node, kind: kinds.get(node)!, path: path.slice(0, length), rest: path.slice(length) }
  }

  /** Whether a place is in a value of the API's own, such as an example or a default. */
  isInValue(path: Path): boolean {
    const { kind, rest } = this.around(path)
    const key = String(rest[0])
    return kind === 'link' ? key === 'parameters' || key === 'requestBody' : !memberKind(kind) && VALUE_KEYS.has(key)
  }

  /** Whether OpenAPI lets a place hold anything: it is in a value, or in an extension that nothing refers to. */
  isFree(path: Path): boolean {
    return this.isInValue(path) || isExtension(String(this.around(path).rest[0]))
  }

  private survey(): NonNullable<Outline['surveyed']> {
    if (this.surveyed) return this.surveyed
    const { kinds, uses } = (this.surveyed = { kinds: new Map<Json | undefined, Kind>(), uses: [] as Use[] })
    const isName = nameTest(this.document)
    const enter = (start: Path, startKind: Kind): void =>
      walk(this.at(start), startKind, (node, kind, steps) => {
        kinds.set(node, kind)
        if (!node.has('$ref') && !node.has('$dynamicRef') && !node.has('discriminator')) return
        for (const link of linksOf(node, kind, [...start, ...steps], isName))
          uses.push({ link, target: this.references.find(link.uri, { file: '', path: link.path })?.path })
      })
    enter([], 'anyDocument')
    // What stands in an extension is OpenAPI too, once something refers to it. The list grows on the way.
    for (const { link, target } of uses)
      if (target && componentKindOf(link.kind) && !kinds.has(this.at(target))) enter(target, link.kind)
    return this.surveyed
  }
}
