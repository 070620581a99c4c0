// Carries the differences between two bundles back into the files that the first was made of.
import type { Description } from '../../formats/format.ts'
import { alignLists } from '../../formats/text/edit/align.ts'
import { same, ValueIds } from '../../formats/text/edit/same.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import { originalOf } from '../../lib/diagnostics/trace.ts'
import { childAt, isList, isMap, isString, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../lib/json/json.ts'
import { fragmentTo, pathOfFragment, splitUri } from '../../lib/json/pointer.ts'
import { referenceTo, resolveFile } from '../../lib/model-set/file-path.ts'

/** Where a mapping stands in the files, and the copy of it that is being changed. */
interface Home {
  readonly file: string
  readonly path: readonly string[]
  readonly fields: Fields
  readonly parsed?: JsonMap
}

/** The new value of each file. The caller checks that they bundle to what is wanted. */
export function unbundle(set: Description, bundled: JsonMap, wanted: JsonMap): Map<string, JsonMap> {
  const unbundler = new Unbundler(set, bundled)
  unbundler.carry(bundled, wanted, unbundler.copies.get(set.root), set.root, [])
  return unbundler.copies
}

class Unbundler {
  readonly copies: Map<string, JsonMap>
  private readonly set: Description
  private readonly bundled: JsonMap
  /** By the parsed mapping, which each mapping of a bundle remembers, and by its copy. */
  private readonly homes = new Map<object, Home>()
  /** The files that start a reference with `./`. */
  private readonly dotted = new Set<string>()
  private readonly ids = new ValueIds()

  constructor(set: Description, bundled: JsonMap) {
    this.set = set
    this.bundled = bundled
    this.copies = mapValues(set.sources, ({ value }, file) => this.copy(value, file, []) as JsonMap)
  }

  /** What a file is to have in the place of `own`, where the bundle has `old`. `keys` are those that lead to the place. */
  carry(old: Json | undefined, wanted: Json, own: Json | undefined, file: string, keys: readonly string[]): Json | undefined {
    if (same(old, wanted)) return own
    if (isList(old) && isList(wanted) && isList(own) && own.length === old.length) {
      const before = new Map(alignLists(old, wanted, this.ids).map(([from, to]) => [to, from]))
      return wanted.map((item, to) => this.carry(old[before.get(to) ?? -1], item, own[before.get(to) ?? -1], file, keys)!)
    }
    if (!isMap(old) || !isMap(wanted)) return this.local(wanted, file, keys)
    const here = isMap(own) ? this.homes.get(own) : undefined
    // With YAML aliases, one parsed mapping has several homes.
    const home = here?.parsed === originalOf(old) ? here : (this.homes.get(originalOf(old)) ?? here)
    // Bundling makes the sections of `components` that the root lacks.
    const fields: Fields = home?.fields ?? new Map()
    this.carryKeys(old, wanted, home ?? { file, path: [], fields }, keys)
    return own ?? (home || fields.size === 0 ? undefined : fields)
  }

  private carryKeys(old: JsonMap, wanted: JsonMap, home: Home, keys: readonly string[]): void {
    for (const [key, value] of old) {
      if (wanted.has(key)) continue
      if (!this.holderOf(key, old, home).fields.delete(key)) this.removeComponents(value)
    }
    for (const [key, value] of wanted) {
      const { file, fields } = this.holderOf(key, old, home)
      const carried = this.carry(old.get(key), value, fields.get(key), file, [...keys.slice(-1), key])
      // Setting each key anew puts them in the wanted order, which is what places the new ones in the text.
      fields.delete(key)
      if (carried !== undefined) fields.set(key, carried)
    }
  }

  /** Takes out of their files the components that bundling had brought to the root. A whole file is only left over. */
  private removeComponents(value: Json): void {
    if (!isMap(value)) return
    const home = this.homes.get(originalOf(value))
    if (!home) return value.forEach((child) => this.removeComponents(child))
    const parent = home.path.length > 0 ? mapAt(this.copies.get(home.file), ...home.path.slice(0, -1)) : undefined
    ;(parent as Fields | undefined)?.delete(home.path.at(-1)!)
  }

  /** Where the bundle has a path item or a section in the place of a `$ref`, its keys stand in what that leads to. */
  private holderOf(key: string, old: JsonMap, home: Home): Home {
    const seen = new Set<Home>()
    const hasKey = ({ fields }: Home): boolean => key !== '$ref' && fields.has(key)
    let holder = home
    while (!old.has('$ref') && !seen.has(holder) && !hasKey(holder)) {
      seen.add(holder)
      const uri = holder.fields.get('$ref')
      if (!isString(uri)) break
      const [file, fragment] = splitUri(uri)
      const target = mapAt(this.copies.get(resolveFile(holder.file, file)), ...(pathOfFragment(fragment) ?? []))
      holder = (target && this.homes.get(target)) ?? holder
    }
    return holder
  }

  /** A new value, with its references as `file` has to write them. */
  private local(value: Json, file: string, keys: readonly string[]): Json {
    if (isList(value)) return value.map((item) => this.local(item, file, []))
    if (isMap(value)) return mapValues(value, (child, key) => this.local(child, file, [...keys.slice(-1), key]))
    const isReference = ['$ref', 'operationRef', 'defaultMapping'].includes(keys.at(-1)!) || keys.at(-2) === 'mapping'
    const path = isReference && isString(value) && value.startsWith('#/') ? pathOfFragment(value) : undefined
    if (!path || (file === this.set.root && valueAt(this.set.sources.get(file)!.value, path) !== undefined)) return value
    const target = this.placeOf(path)
    if (target.file === file) return fragmentTo(target.path)
    const way = referenceTo(file, target.file)
    return (
      (this.dotted.has(file) && !way.startsWith('../') ? './' : '') +
      way +
      (target.path.length > 0 ? fragmentTo(target.path) : '')
    )
  }

  /** Where a place of the bundle is in the files, or will be. */
  private placeOf(path: readonly string[]): Pick<Home, 'file' | 'path'> {
    let place = { file: this.set.root, path }
    let value: Json | undefined = this.bundled
    for (let depth = 0; depth <= path.length && value !== undefined; value = childAt(value, path[depth++] ?? '')) {
      const home = isMap(value) ? this.homes.get(originalOf(value)) : undefined
      const holder = home && (depth < path.length ? this.holderOf(path[depth]!, value as JsonMap, home) : home)
      if (holder) place = { file: holder.file, path: [...holder.path, ...path.slice(depth)] }
    }
    return place
  }

  private copy(value: Json, file: string, path: readonly string[]): Json {
    if (isList(value)) return value.map((item, index) => this.copy(item, file, [...path, String(index)]))
    if (!isMap(value)) return value
    const fields = mapValues(value, (child, key) => this.copy(child, file, [...path, key]))
    const [home, uri] = [{ file, path, fields, parsed: value }, value.get('$ref')]
    this.homes.set(value, home).set(fields, home)
    if (isString(uri) && uri.startsWith('./')) this.dotted.add(file)
    return fields
  }
}
