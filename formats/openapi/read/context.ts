import type { Dialect } from '../../../lib/ast/api.ts'
import { hasShape, NO_KEYWORDS, shapeOf, type Keywords, type Vocabulary } from '../../../lib/ast/keywords.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { withSource } from '../../../lib/diagnostics/trace.ts'
import { isList, isMap, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { targetOf, type ReadTarget, type ReferableSection } from '../reference-uri.ts'
import type { Hints } from './hints.ts'
import type { NamedSchemas } from './named-schemas.ts'

export interface ReadContext {
  readonly dialect: Dialect
  readonly exists: (section: ReferableSection, name: string, file?: string) => boolean
  readonly namedSchemas: NamedSchemas
  /** The document's name among those of its set. */
  readonly file: string
  /** Absent where the document has no hints, or they are not wanted. */
  readonly hints?: Hints
  /** Inside a hint, applications stand unexpanded; inside a generic, so do parameters. */
  readonly within?: 'hint' | 'generic'
  /** Whether nodes remember their source. */
  readonly trace: boolean
  readonly targets: Map<string, ReadTarget>
  /** For the constructs that hold a schema outside its keywords. */
  readonly readSchema: (source: JsonMap | boolean, cx: ReadContext) => Type
}

export function readTarget(uri: string, section: ReferableSection | undefined, cx: ReadContext): ReadTarget {
  if (section === undefined) return { target: { uri } }
  if (section !== 'defs') return targetOf(uri, section, (name, file) => cx.exists(section, name, file))
  let known = cx.targets.get(uri)
  if (!known) cx.targets.set(uri, (known = targetOf(uri, section, (name, file) => cx.exists(section, name, file))))
  return known
}

export function traced<T extends object>(node: T, source: JsonMap, cx: ReadContext): T {
  return cx.trace ? withSource(node, source) : node
}

/** Sorts the keys of an object that its reader has no field for: well-formed keywords here, all else under `extra`. */
export class Rest<V extends Vocabulary> {
  keywords = NO_KEYWORDS as Keywords<V>
  extra: Fields | undefined
  private readonly vocabulary: V

  constructor(vocabulary: V) {
    this.vocabulary = vocabulary
  }

  add(key: string, value: Json): void {
    const shape = shapeOf(this.vocabulary, key)
    if (shape && hasShape(value, shape)) this.addKeyword(key, value)
    else this.addExtra(key, value)
  }

  addKeyword(key: string, value: Json): void {
    if (this.keywords === NO_KEYWORDS) this.keywords = {}
    ;(this.keywords as Record<string, Json>)[key] = value
  }

  addExtra(key: string, value: Json): undefined {
    ;(this.extra ??= new Map()).set(key, value)
    return undefined
  }

  /** Reads a value that must be an object. */
  one<T>(key: string, value: Json, read: (source: JsonMap) => T): T | undefined {
    return isMap(value) ? read(value) : this.addExtra(key, value)
  }

  /** Reads a list of objects. With one malformed item the whole list stays verbatim, since order counts. */
  list<T>(key: string, value: Json, read: (source: JsonMap) => T): T[] | undefined {
    return isList(value) && value.every(isMap) ? value.map((item) => read(item)) : this.addExtra(key, value)
  }

  /** Reads a mapping of objects. Only its malformed entries stay verbatim. */
  map<T>(key: string, value: Json, read: (source: JsonMap, name: string) => T): Map<string, T> | undefined {
    return this.entries(key, value, (entry, name) => (isMap(entry) ? read(entry, name) : undefined))
  }

  entries<T>(key: string, value: Json, read: (entry: Json, name: string) => T | undefined): Map<string, T> | undefined {
    if (!isMap(value)) return this.addExtra(key, value)
    const entries = new Map<string, T>()
    let malformed: Fields | undefined
    value.forEach((entry, name) => {
      const node = read(entry, name)
      if (node !== undefined) entries.set(name, node)
      else (malformed ??= new Map()).set(name, entry)
    })
    if (malformed) this.addExtra(key, malformed)
    return entries
  }
}
