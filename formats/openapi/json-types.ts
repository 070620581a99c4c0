import type { Type } from '../../lib/ast/type.ts'
import { isMap, type Json, type JsonMap } from '../../lib/json/json.ts'

/** JSON Schema's word for each kind that has one. */
const JSON_TYPES = {
  bool: 'boolean',
  int: 'integer',
  dec: 'number',
  str: 'string',
  null: 'null',
  seq: 'array',
  map: 'object',
  obj: 'object',
} as const

export type JsonType = (typeof JSON_TYPES)[keyof typeof JSON_TYPES]

export function jsonTypeOf(kind: Type['kind'] | undefined): JsonType | undefined {
  return JSON_TYPES[kind as keyof typeof JSON_TYPES]
}

const WORDS = new Set<unknown>(Object.values(JSON_TYPES))

export function isJsonType(word: unknown): word is JsonType {
  return WORDS.has(word)
}

/** The extension that carries what OpenAPI cannot say. */
export const HINT = 'x-trust'

/** OpenAPI 3.0 has no `propertyNames`, so the key of a map goes here. */
export const KEY_EXTENSION = 'x-propertyNames'

export function isSchema(value: Json): value is JsonMap | boolean {
  return isMap(value) || typeof value === 'boolean'
}
