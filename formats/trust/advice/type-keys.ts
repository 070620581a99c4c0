// A guess at a type, as the keys that say it in the format of the file.
import { mapValues } from '../../../lib/collections/collections.ts'
import { fields, isList, isMap, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { readDefKey } from '../short/names.ts'
import { parseType, TypeSyntaxError } from '../short/parse-type.ts'
import { guessType, type Guess, type Names } from './guess-type.ts'
import { asNode, type Spot } from './spot.ts'

/** Format 1 declares no parameters, so there a name that looks like one is taken for one. */
export const LIKE_A_PARAM = /^[A-Z]\d?$/

/** The key of the def that a spot is in. */
export function defKeyAt({ path, key }: Spot): string | undefined {
  return path[0] === 'defs' ? String(path[1] ?? key) : undefined
}

function isParam(name: string, spot: Spot): boolean {
  const key = defKeyAt(spot)
  if (key === undefined) return false
  if (spot.isShort) return readDefKey(key).params?.includes(name) ?? false
  return !spot.api.defs?.has(name) && (LIKE_A_PARAM.test(name) || (spot.api.defs?.get(key)?.params?.includes(name) ?? false))
}

export function guessAt(text: string, spot: Spot): Guess | undefined {
  const { defs } = spot.api
  const names: Names = {
    has: (name) => (defs?.has(name) ?? false) || isParam(name, spot),
    nearest: (name) => (spot.suggests ? nearest(name, defs?.keys() ?? []) : undefined),
  }
  return guessType(text, names)
}

/** Undefined if the guess is no type either. */
export function keysOfGuess({ types }: Guess, spot: Spot): JsonMap | undefined {
  try {
    const all = types.map((text) => {
      const params = text.match(/\w+/g)?.filter((name) => isParam(name, spot)) ?? []
      const parsed = parseType({ text, params, within: spot.holder, key: '' })
      return spot.isShort ? fields({ type: text }) : (withArgNames(parsed, spot) as JsonMap)
    })
    if (all.length === 1) return all[0]
    return fields({ type: spot.isShort ? undefined : 'obj', mix: all.map((keys) => asNode(keys, spot.isShort)) })
  } catch (error) {
    if (error instanceof TypeSyntaxError) return undefined
    throw error
  }
}

function withArgNames(value: Json, spot: Spot): Json {
  if (isList(value)) return value.map((item) => withArgNames(item, spot))
  if (!isMap(value)) return value
  const keys = mapValues(value, (inner) => withArgNames(inner, spot))
  const [path, args] = [keys.get('path'), keys.get('args')]
  if (!isString(path) || !isMap(args)) return keys
  const params = spot.api.defs?.get(path.slice('defs.'.length))?.params ?? []
  return keys.set('args', new Map([...args.values()].map((arg, index) => [params[index] ?? 'T', arg])))
}

/** The keys of a value that is plainly meant as a type: a mapping with a type's key, or text whose names are all known. */
export function keysOfType(value: Json | undefined, spot: Spot): JsonMap | undefined {
  if (isMap(value)) return ['type', 'path', 'vars', 'param', '$ref'].some((key) => value.has(key)) ? value : undefined
  const text = isList(value) && value.length === 1 && isString(value[0]) ? `[${value[0]}]` : value
  const guess = isString(text) ? guessAt(text, spot) : undefined
  return guess && guess.unknown.length === 0 && !guess.hasSlip ? keysOfGuess(guess, spot) : undefined
}

/** A value with its type put right, where that is plain. */
export function mended(value: Json, spot: Spot): Json {
  const keys = keysOfType(value, spot)
  return keys ? asNode(keys, spot.isShort) : value
}
