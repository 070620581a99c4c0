// The fields of a form. One with a style is written as in a query. Any other is written item by item, an object as JSON.
import { formDecode, percentEncode, RESERVED } from './escape.js'
import { parseJson } from './json.js'
import { isJson } from './media.js'
import { isAbsent, isFields, isList, own, put, type Fields } from './objects.js'
import type { Content, TextType } from './operation.js'
import { claims, readPairs, single, splitPairs, type Named, type Source } from './read-styles.js'
import { joinPairs, writePairs, type Pair } from './styles.js'
import { fieldTypesOf, firstFit, optionsOf, toText, typeAt, typed } from './text.js'

export function writeForm(value: unknown, { parts }: Content): string {
  const pairs = fieldsOf(value).flatMap(([name, field]): Pair[] => {
    const part = own(parts, name) ?? {}
    if (part.style) return writePairs(name, field, part, part.allowReserved ? RESERVED.query : percentEncode)
    return itemsOf(field, part.mediaType).map((item) => [percentEncode(name), percentEncode(toText(item, part.mediaType))])
  })
  return joinPairs(pairs, '&')
}

export function readForm(text: string, content: Content): Fields {
  return readFields({ values: splitPairs(text, '&', formDecode), decode: formDecode }, content)
}

export function fieldsOf(form: unknown): Pair<unknown>[] {
  if (!isFields(form)) throw new TypeError('The body of a form has to be an object.')
  return Object.entries(form)
}

/** Only JSON can say null. */
export function itemsOf(field: unknown, mediaType: string | undefined): unknown[] {
  return (isList(field) ? field : [field]).filter((item) => !isAbsent(item) || (item === null && isJson(mediaType)))
}

export function readFields(source: Source, { text, parts = {} }: Content): Fields {
  const types = fieldTypesOf(text)
  const styled = Object.entries(parts).flatMap(([name, part]): Named[] =>
    part.style ? [{ ...part, name, text: typeAt(types, name) }] : [],
  )
  const isClaimed = (name: string): boolean => styled.some((named) => claims(named, name))
  const isTaken = (name: string): boolean => Object.hasOwn(types.fields, name) || isClaimed(name)
  const form: Fields = {}
  const spread = new Set<string>()
  for (const named of styled) {
    const value = readPairs({ ...source, isTaken }, named)
    if (value !== undefined) put(form, named.name, value)
    if (isFields(value) && named.style === 'form' && named.explode !== false) Object.keys(value).forEach((key) => spread.add(key))
  }
  for (const [name, texts] of source.values) {
    if (own(parts, name)?.style || (!Object.hasOwn(types.fields, name) && (isClaimed(name) || spread.has(name)))) continue
    const type = typeAt(types, name) ?? 'string'
    const decoded = texts.map(source.decode)
    put(form, name, isJson(own(parts, name)?.mediaType) ? gathered(decoded.map(parseJson), type) : readField(decoded, type))
  }
  return form
}

/** The value of a field whose items are already read. A list that came whole, as one item, is taken as it is. */
export function gathered(items: readonly unknown[], type: TextType | undefined): unknown {
  const list = optionsOf(type).find((option) => typeof option === 'object' && 'list' in option)
  if (!list || items[0] === null) return single(items)
  const isNested = typeof list.list === 'object' && 'list' in list.list
  return isList(items[0]) && !isNested ? single(items) : items
}

function readField(texts: readonly string[], type: TextType): unknown {
  if (typeof type === 'object' && 'anyOf' in type) return firstFit(type.anyOf, (option) => readField(texts, option))
  if (typeof type === 'string' || 'fields' in type) return single(texts.map((text) => typed(text, type)))
  const isWhole = texts.length === 1 && typeof type.list === 'object' && 'fields' in type.list
  return typed(isWhole ? texts[0] : texts, type)
}
