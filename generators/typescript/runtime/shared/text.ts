// Values as text, and text as the values that a `TextType` says it holds.
import { parseJson, printJson } from './json.js'
import { isJson } from './media.js'
import { isFields, isList, own } from './objects.js'
import type { TextType } from './operation.js'

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/

export interface FieldTypes {
  readonly fields: Readonly<Record<string, TextType>>
  readonly rest?: TextType
}

/** A string is itself, unless the media type is JSON. Anything else is its JSON. */
export function toText(value: unknown, mediaType?: string): string {
  const plain = value instanceof Date ? value.toISOString() : value
  return typeof plain === 'string' && !isJson(mediaType) ? plain : printJson(plain)
}

/** Gives text, or lists and objects of text, their types. What does not fit stays as it is, for a schema to refuse. */
export function typed(raw: unknown, type: TextType = 'string'): unknown {
  if (typeof type === 'string') return typeof raw === 'string' ? scalarOf(raw, type) : type === 'any' ? untyped(raw) : raw
  if ('anyOf' in type) return firstFit(type.anyOf, (option) => typed(raw, option))
  if (typeof raw === 'string') {
    const parsed = jsonOrText(raw)
    if ('list' in type) return isList(parsed) ? parsed : [typed(raw, type.list)]
    return isFields(parsed) ? parsed : raw
  }
  if ('list' in type) return itemsOf(raw)?.map((item) => typed(item, type.list)) ?? raw
  if (!isFields(raw)) return raw
  return Object.fromEntries(Object.entries(raw).map(([key, item]) => [key, typed(item, typeAt(type, key))]))
}

/** Reads a value as each of some types in turn. If it fits none, it is the last that could be read at all. */
export function firstFit(options: readonly TextType[], read: (type: TextType) => unknown): unknown {
  let last: unknown
  for (const option of options) {
    const value = read(option)
    // Empty text is better taken for a string than for a list that holds one.
    const isBlank = isList(value) && value.length === 1 && value[0] === '' && options.includes('string')
    if (fits(value, option) && !isBlank) return value
    last = value ?? last
  }
  return last
}

export function typeAt({ fields, rest }: FieldTypes, key: string): TextType | undefined {
  return own(fields, key) ?? rest
}

export function optionsOf(type: TextType | undefined): readonly TextType[] {
  if (type === undefined) return []
  return typeof type === 'object' && 'anyOf' in type ? type.anyOf.flatMap(optionsOf) : [type]
}

/** The fields that a value of this type may have, in any of its variants. */
export function fieldTypesOf(type: TextType | undefined): FieldTypes {
  if (type === 'any') return { fields: {}, rest: 'any' }
  const objects = optionsOf(type).filter((option) => typeof option === 'object' && 'fields' in option)
  if (objects.length < 2) return objects[0] ?? { fields: {} }
  const typeOfField = (key: string): TextType => {
    const options = objects.flatMap(({ fields }) => optionsOf(own(fields, key)))
    const others = options.filter((option) => option !== 'string')
    return { anyOf: others.length < options.length ? [...others, 'string'] : others }
  }
  const keys = objects.flatMap(({ fields }) => Object.keys(fields))
  const rest = objects.find((object) => object.rest !== undefined)?.rest
  return { fields: Object.fromEntries(keys.map((key) => [key, typeOfField(key)])), ...(rest && { rest }) }
}

function scalarOf(text: string, type: TextType): unknown {
  if (type === 'number') return !NUMBER.test(text) ? text : text.length < 16 ? Number(text) : parseJson(text)
  if (type === 'boolean') return text === 'true' ? true : text === 'false' ? false : text
  if (type === 'bytes') return new Blob([text])
  return type === 'any' ? jsonOrText(text) : text
}

function untyped(raw: unknown): unknown {
  return typed(raw, itemsOf(raw) ? { list: 'any' } : { fields: {}, rest: 'any' })
}

function jsonOrText(text: string): unknown {
  try {
    return parseJson(text)
  } catch {
    return text
  }
}

/** In the style `deepObject`, a list arrives as an object whose keys count from 0. */
function itemsOf(raw: unknown): readonly unknown[] | undefined {
  if (isList(raw)) return raw
  return isFields(raw) && Object.keys(raw).every((key, index) => key === String(index)) ? Object.values(raw) : undefined
}

function fits(value: unknown, type: TextType): boolean {
  if (value === undefined) return false
  if (type === 'any') return true
  if (type === 'bytes') return value instanceof Blob
  if (typeof type === 'string') return typeof value === type || (type === 'number' && typeof value === 'bigint')
  if ('anyOf' in type) return type.anyOf.some((option) => fits(value, option))
  if ('list' in type) return isList(value) && value.every((item) => item === null || fits(item, type.list))
  return (
    isFields(value) &&
    Object.entries(value).every(([key, item]) => item === null || fits(item, typeAt(type, key) ?? { anyOf: [] }))
  )
}
