// Reads what styles.ts writes. Text is split before it is decoded, so an encoded comma is part of an item.
import { percentDecode, verbatim, type Escape } from './escape.js'
import { parseJson } from './json.js'
import { isJson } from './media.js'
import { isFields, own, put, type Fields } from './objects.js'
import type { Styled, TextType } from './operation.js'
import { delimiterOf, isExploded, type Pair } from './styles.js'
import { fieldTypesOf, firstFit, typed } from './text.js'

const MAX_DEPTH = 32
const DELIMITERS: Readonly<Record<string, RegExp>> = { ' ': /%20|[ +]/, '|': /%7C|\|/i }

/** A query, the cookies or a form. */
export interface Source {
  /** By name, the values that are not yet decoded. */
  readonly values: ReadonlyMap<string, readonly string[]>
  readonly decode: Escape
  /** Whether a name belongs to some value, so that an object with free keys does not take it. */
  readonly isTaken?: (name: string) => boolean
}

export type Named = Styled & { readonly name: string; readonly text?: TextType | undefined }

export function splitPairs(text: string, separator: string, decodeName: Escape): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf(separator, start)
    if (end < 0) end = text.length
    const piece = text.slice(start, end).trim()
    if (piece !== '') addPair(groups, splitPair(piece, decodeName))
  }
  return groups
}

export function grouped<Value>(pairs: readonly Pair<Value>[]): Map<string, Value[]> {
  const groups = new Map<string, Value[]>()
  for (const pair of pairs) addPair(groups, pair)
  return groups
}

function addPair<Value>(groups: Map<string, Value[]>, pair: Pair<Value>): void {
  const group = groups.get(pair[0])
  if (group) group.push(pair[1])
  else groups.set(pair[0], [pair[1]])
}

/** Whether a name in a query or a form is part of this value. */
export function claims(named: Named, name: string): boolean {
  if (named.style === 'deepObject') return name === named.name || name.startsWith(`${named.name}[`)
  const isSpread = named.mediaType === undefined && isExploded(named)
  return name === named.name || (isSpread && Object.hasOwn(fieldTypesOf(named.text).fields, name))
}

/** A value in a path or a header. */
export function readText(text: string, named: Named, decode: Escape): unknown {
  const { style, explode = false, mediaType, text: type = 'string' } = named
  if (mediaType !== undefined) return readMedia(decode(text), named)
  if (style === 'matrix') {
    const value = readPairs({ values: splitPairs(text, ';', percentDecode), decode }, { ...named, style: 'form', explode })
    return text.startsWith(';') ? value : undefined
  }
  if (style === 'label' && !text.startsWith('.')) return undefined
  const delimiter = style === 'label' && explode ? '.' : decode === verbatim ? /[ \t]*,[ \t]*/ : ','
  return readJoined(style === 'label' ? text.slice(1) : text, type, { delimiter, decode, hasEquals: explode })
}

/** A value in a query, a cookie or a form, or undefined if it is not there. */
export function readPairs(source: Source, named: Named, type: TextType = named.text ?? 'string'): unknown {
  const { decode } = source
  const texts = source.values.get(named.name)
  if (named.mediaType !== undefined) return single(texts?.map((text) => readMedia(decode(text), named)))
  if (named.style === 'deepObject') return typed(treeOf(source, named.name), type)
  if (!isExploded(named)) {
    const mark = delimiterOf(named.style)
    const delimiter = decode === verbatim ? mark : (DELIMITERS[mark] ?? mark)
    return single(texts?.map((text) => readJoined(text, type, { delimiter, decode })))
  }
  if (typeof type === 'string') return typed(single(texts?.map(decode)), type)
  if ('anyOf' in type) return firstFit(type.anyOf, (option) => readPairs(source, named, option))
  if ('list' in type) return texts?.map((text) => typed(decode(text), type.list))
  const isFree = (name: string): boolean => type.rest !== undefined && !source.isTaken?.(name)
  const entries = [...source.values].filter(([name]) => Object.hasOwn(type.fields, name) || isFree(name))
  if (entries.length === 0) return undefined
  return typed(Object.fromEntries(entries.map(([name, values]) => [name, single(values.map(decode))])), type)
}

/** What is there twice stays a list, which the schema of a single value refuses. */
export function single(values: readonly unknown[] | undefined): unknown {
  return values?.length === 1 ? values[0] : values
}

function readMedia(text: string, named: Named): unknown {
  return isJson(named.mediaType) ? parseJson(text) : typed(text, named.text)
}

interface Joining {
  readonly delimiter: string | RegExp
  readonly decode: Escape
  /** An object is written as `key=value`, and not as a list of its keys and values. */
  readonly hasEquals?: boolean
}

function readJoined(text: string, type: TextType, joining: Joining): unknown {
  const { delimiter, decode, hasEquals } = joining
  if (typeof type === 'string') return typed(decode(text), type)
  if ('anyOf' in type) return firstFit(type.anyOf, (option) => readJoined(text, option, joining))
  const pieces = text === '' ? [] : text.split(delimiter)
  if ('list' in type) return pieces.map((piece) => typed(decode(piece), type.list))
  if (hasEquals ? !pieces.every((piece) => piece.includes('=')) : pieces.length % 2 === 1) return decode(text)
  const pairs = hasEquals
    ? pieces.map((piece) => splitPair(piece, decode))
    : pieces.flatMap((piece, index): Pair[] => (index % 2 === 0 ? [[decode(piece), pieces[index + 1] ?? '']] : []))
  return typed(Object.fromEntries(pairs.map(([key, value]) => [key, decode(value)])), type)
}

function splitPair(piece: string, decodeName: Escape): Pair {
  const at = piece.indexOf('=')
  return at < 0 ? [decodeName(piece), ''] : [decodeName(piece.slice(0, at)), piece.slice(at + 1)]
}

/** The objects that names such as `a[b][c]` and `a[b][]` spell. */
function treeOf({ values, decode }: Source, root: string): unknown {
  const top: Fields = {}
  for (const [name, texts] of values) {
    if (name !== root && !(name.startsWith(`${root}[`) && name.endsWith(']'))) continue
    const keys = name === root ? [] : name.slice(root.length + 1, -1).split('][')
    if (keys.length > MAX_DEPTH) throw new SyntaxError('It is nested too deeply.')
    const isAppended = keys.at(-1) === ''
    let [parent, key] = [top, root]
    for (const next of isAppended ? keys.slice(0, -1) : keys) {
      const child = own(parent, key) ?? {}
      if (!isFields(child)) throw new SyntaxError('It has both a value and fields under one name.')
      put(parent, key, child)
      parent = child
      key = next
    }
    put(parent, key, isAppended ? texts.map(decode) : single(texts.map(decode)))
  }
  return own(top, root)
}
