import type { Api, Dialect, Section } from '../../../lib/ast/api.ts'
import { exceptionsOf, type FileSpelling } from '../../../lib/spelling/file-spelling.ts'
import { VOCABULARY, type AnyKeywords, type Vocabulary } from '../../../lib/ast/keywords.ts'
import type { Spelled } from '../../../lib/spelling/file-spelling.ts'
import type { Def, ObjType, RefType, Target, Type } from '../../../lib/ast/type.ts'
import { fields, put, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import type { Scope } from '../../../lib/model-set/scope.ts'
import { Block } from '../../text/print-yaml.ts'
import type { Defaults } from '../notation.ts'
import { asText, type KeepsList } from '../short/print-type.ts'

/** Where a type stands. */
export interface Place {
  /** The type is that of an optional var. */
  readonly optional?: boolean
  /** The type is that of this def. */
  readonly def?: string
  /** The type is written as a variant of this object, which it need not say that it mixes. */
  readonly parent?: ObjType
}

export interface WriteContext {
  /** For the constructs that hold other types. */
  readonly writeType: (type: Type, cx: WriteContext, place?: Place, out?: Fields) => Fields
  /** Whether the file is in format 2. */
  readonly isShort: boolean
  readonly api: Api
  /** What a reader of the file will have at hand. */
  readonly scope: Scope
  /** The parameters that the key of the current def names. */
  readonly params: readonly string[]
  readonly keepsList?: KeepsList
  readonly dialect: Dialect
  readonly defaults: Defaults
  readonly fileSpelling: FileSpelling
  readonly defs: ReadonlyMap<string, Def>
  /** For each def that is written inside an `adt`, the place: its parent's variants, and its tag among them. */
  readonly inlined: ReadonlyMap<string, { readonly variants: ReadonlyMap<string, RefType>; readonly tag: string }>
}

const RANKS = new Map<Vocabulary, Map<string, number>>(
  Object.values(VOCABULARY).map((vocabulary) => [vocabulary, new Map(Object.keys(vocabulary).map((key, index) => [key, index]))]),
)
const PROSE = ['title', 'summary', 'description']

interface Ending {
  readonly keywords: AnyKeywords
  readonly extra?: JsonMap
}

/** Ends a node: its keywords in their fixed order, extensions, `spelling`, `extra`, and the prose last. */
export function putEnding(out: Fields, { keywords, extra }: Ending, vocabulary: Vocabulary, spelling?: Json): Fields {
  let keys: string[] | undefined
  for (const key in keywords) if (!PROSE.includes(key) && !out.has(key)) (keys ??= []).push(key)
  if (keys) for (const key of keys.length > 1 ? inOrder(keys, vocabulary) : keys) put(out, key, keywords[key])
  put(out, 'spelling', spelling)
  put(out, 'extra', extra)
  put(out, 'title', keywords.title)
  put(out, 'summary', keywords.summary)
  put(out, 'description', keywords.description)
  return out
}

export function inOrder(keys: readonly string[], vocabulary: Vocabulary): string[] {
  const ranks = RANKS.get(vocabulary)!
  return keys.toSorted((a, b) => (ranks.get(a) ?? ranks.size) - (ranks.get(b) ?? ranks.size))
}

export function spellingOf(node: Spelled, cx: WriteContext): Fields | undefined {
  const notes = exceptionsOf(node, cx.fileSpelling, cx.dialect)
  return notes && fields(notes)
}

export function putTarget(out: Fields, target: Target, section: Section | undefined): Fields {
  put(out, 'src', target.src)
  return target.uri === undefined ? out.set('path', `${section}.${target.name}`) : out.set('$ref', target.uri)
}

/** In the short form, a node that says only its `type` is written as that text. */
export function asValue(out: Fields, cx: WriteContext): Json {
  return cx.isShort ? asText(out) : out
}

/** A mapping with a line for each entry. */
export function blockOf<T>(map: ReadonlyMap<string, T> | undefined, write: (value: T, key: string) => Json): Block | undefined {
  if (!map) return undefined
  const block = new Block()
  map.forEach((value, key) => block.set(key, write(value, key)))
  return block
}
