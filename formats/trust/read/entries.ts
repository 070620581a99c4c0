import type { Section } from '../../../lib/ast/api.ts'
import type { ModelFault } from '../../../lib/check/check-generics.ts'
import { hasShape, NO_KEYWORDS, shapeOf, type Keywords, type Shape, type Vocabulary } from '../../../lib/ast/keywords.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import type { Container, Finding } from '../../../lib/diagnostics/finding.ts'
import { isList, isMap, isString, kindOf, mapAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { didYouMean } from '../advice/show.ts'
import { isForgiven } from '../advice/words.ts'
import { checkCarried, checkItems } from './carried.ts'

const SHAPE_NAMES: Readonly<Record<Shape, string>> = {
  text: 'text',
  flag: 'true or false',
  number: 'a number',
  bound: 'a number',
  names: 'a list of names',
  list: 'a list',
  mapping: 'a mapping',
  value: 'a value',
}

/** For a mapping that is no type, the key that a lone word in its place was meant for. */
const MAIN_KEYS = new Map<unknown, string>([
  ['int', 'format'],
  ['adt', 'var'],
  ['info', 'title'],
  ['externalDocs', 'url'],
])

/** A finding with what the reader knew at its place, from which `advice/` guesses what was meant. */
export interface Mistake extends Finding, Pick<ModelFault, 'generic'> {
  /** What has to stand there: a value of this shape, or a node or name of this section. */
  readonly wanted?: Shape | Section
  /** For an unknown key, those that the node does have. */
  readonly known?: readonly string[]
}

/** What a kind of node is called in a message, and the keys that it has beside its keywords. */
export interface Form<V extends Vocabulary = Vocabulary> {
  readonly name: string
  readonly keys: readonly string[]
  readonly vocabulary: V
}

const NOTHING: JsonMap = new Map()

/** One mapping of a Trust file. Each getter reports a value of the wrong shape, and then gives undefined, so that reading goes on. */
export class Entries {
  readonly map: JsonMap
  /** The mapping in the file. It is not `map` for a type whose keys were picked from among its holder's. */
  readonly site: JsonMap
  private readonly findings: Mistake[]
  /** Whether the file is in the short form. */
  readonly isShort: boolean

  constructor(map: JsonMap, findings: Mistake[], isShort: boolean, site = map) {
    this.map = map
    this.site = site
    this.findings = findings
    this.isShort = isShort
  }

  has(key: string): boolean {
    return this.map.has(key)
  }

  get(key: string): Json | undefined {
    return this.map.get(key)
  }

  /** Some keys of this mapping, reported at their place in it. */
  part(map: JsonMap): Entries {
    return new Entries(map, this.findings, this.isShort, this.site)
  }

  report(diagnostic: Diagnostic, key?: string, onValue = false, about?: Pick<Mistake, 'wanted' | 'known'>): void {
    const isElsewhere = key !== undefined && this.map !== this.site && this.site.get(key) !== this.map.get(key)
    const path = key === undefined ? [] : !isElsewhere ? [key] : mapAt(this.site, 'schema')?.has(key) ? ['schema', key] : ['type']
    this.findings.push({ diagnostic, within: this.site, path, onValue, ...about })
  }

  /** Reports what is sound and yet hardly meant, if there is any such thing. */
  doubt(diagnostic: Diagnostic | undefined, key: string | number, within?: Container): void {
    if (diagnostic && within) this.reportIn(within, diagnostic, key)
    else if (diagnostic) this.report(diagnostic, String(key))
  }

  reportValue(diagnostic: Diagnostic, key: string): void {
    this.report(diagnostic, key, true)
  }

  reportIn(within: Container, diagnostic: Diagnostic, key: string | number, onValue = false): void {
    this.findings.push({ diagnostic, within, path: [key], onValue })
  }

  require(key: string, owner: string): void {
    if (!this.has(key)) this.report(problem('missing-key', key, owner))
  }

  private shaped(key: string, shape: Shape): Json | undefined {
    const value = this.map.get(key)
    if (value === undefined || hasShape(value, shape)) return value
    this.report(problem('bad-value', key, SHAPE_NAMES[shape], kindOf(value), loneWord(key, value)), key, true, { wanted: shape })
    return undefined
  }

  text(key: string): string | undefined {
    return this.shaped(key, 'text') as string | undefined
  }

  flag(key: string): boolean | undefined {
    return this.shaped(key, 'flag') as boolean | undefined
  }

  names(key: string): readonly string[] | undefined {
    return this.shaped(key, 'names') as readonly string[] | undefined
  }

  list(key: string): readonly Json[] | undefined {
    return this.shaped(key, 'list') as readonly Json[] | undefined
  }

  mapping(key: string): JsonMap | undefined {
    return this.shaped(key, 'mapping') as JsonMap | undefined
  }

  /** The node under `key`. */
  one<T>(key: string, read: (entries: Entries) => T): T | undefined {
    const value = this.map.get(key)
    return value === undefined ? undefined : read(this.node(value, this.site, key))
  }

  /** The nodes in the list under `key`. */
  each<T>(key: string, read: (entries: Entries) => T): T[] | undefined {
    const list = this.list(key)
    return list?.map((item, index) => read(this.node(item, list, index)))
  }

  /** The nodes in the mapping under `key`, by name. */
  named<T>(key: string, read: (entries: Entries, name: string) => T): Map<string, T> | undefined {
    const map = this.mapping(key)
    if (!map) return undefined
    const nodes = new Map<string, T>()
    map.forEach((value, name) => nodes.set(name, read(this.node(value, map, name), name)))
    return nodes
  }

  /** A value that must be a mapping. In place of anything else, reading goes on with an empty one that reports nothing more. */
  node(value: Json, within: Container, key: string | number, wanted: Mistake['wanted'] = 'mapping'): Entries {
    if (isMap(value)) return new Entries(value, this.findings, this.isShort)
    const name = isList(within) ? `item ${Number(key) + 1}` : String(key)
    const shape = this.isShort && wanted !== 'mapping' ? 'text or a mapping' : 'a mapping'
    const diagnostic = problem('bad-value', name, shape, kindOf(value), loneWord(key, value))
    this.findings.push({ diagnostic, within, path: [key], onValue: true, wanted })
    return new Entries(NOTHING, [], this.isShort)
  }

  /** Takes the keywords, and warns of each key that is neither one of them nor one of the form's own. */
  keywords<V extends Vocabulary>(form: Form<V>, alsoKnown?: (key: string) => boolean): Keywords<V> {
    let keywords: Record<string, Json> | undefined
    for (const key of this.map.keys()) {
      if (form.keys.includes(key) || alsoKnown?.(key)) continue
      const shape = shapeOf(form.vocabulary, key)
      const value = shape && this.shaped(key, shape)
      if (shape === 'list' && isList(value)) checkItems(key, value, this.findings)
      if (value !== undefined) (keywords ??= {})[key] = value
      else if (!shape) this.reportUnknown(key, form)
    }
    if (keywords) checkCarried(keywords, this.findings)
    return keywords ?? NO_KEYWORDS
  }

  reportUnknown(key: string, { name, keys, vocabulary }: Form): void {
    const known = [...keys, ...Object.keys(vocabulary)]
    const meant = nearest(key, known)
    // In `{description: One, two}` the comma ends the text, and `two` becomes a key with no value.
    const isTornText = meant === undefined && !isForgiven(key, known) && this.map.get(key) === null
    const diagnostic = isTornText ? problem('torn-text', key) : problem('unknown-key', key, name, meant)
    this.report(
      this.isShort
        ? { ...diagnostic, severity: 'error', message: diagnostic.message.replace(', and is left out', '') }
        : diagnostic,
      key,
      false,
      { known },
    )
  }
}

function loneWord(key: string | number, value: Json): string | undefined {
  const main = MAIN_KEYS.get(key)
  return main !== undefined && isString(value) ? didYouMean(new Map([[main, value]])) : undefined
}
