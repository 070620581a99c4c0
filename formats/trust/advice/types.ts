// Advice where a type is wanted and something else stands.
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import { fields, isList, isMap, isNumeric, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { resolvePlain } from '../../text/yaml-resolve.ts'
import { isTypeKey } from '../read/kind.ts'
import { readDefKey, writeDefKey } from '../short/names.ts'
import type { Guess } from './guess-type.ts'
import { didYouMean, inline, inPlaceOf, show, showKeys, showPair } from './show.ts'
import { asNode, keysAt, marked, referenceKeys, takesMark, type Advice, type Spot } from './spot.ts'
import { defKeyAt, guessAt, keysOfGuess, keysOfType, LIKE_A_PARAM } from './type-keys.ts'

/** Whether the spot is the value of a node's `type`, and not a var that has that name. */
function isUnderType({ key, path }: Spot): boolean {
  const isNames = ['vars', 'params', 'properties', 'headers', 'meta', 'defs'].includes(String(path.at(-1)))
  return key === 'type' && (!isNames || path.at(-2) === 'vars')
}

function nodePath(spot: Spot): Spot['path'] {
  return isUnderType(spot) ? spot.path : [...spot.path, spot.key ?? '']
}

function wantsType(spot: Spot): boolean {
  const { code, mistake, value } = spot
  if (code === 'unknown-type' || code === 'bad-type') return true
  if (code === 'dangling-path') return spot.isShort && spot.key !== 'path' ? mistake.wanted === 'defs' : isVarNamedPath(spot)
  return code === 'bad-value' && (mistake.wanted === 'defs' || (isUnderType(spot) && isList(value)))
}

function isVarNamedPath({ isShort, mistake, path }: Spot): boolean {
  return isShort && mistake.wanted === 'defs' && ['vars', 'params'].includes(String(path.at(-1)))
}

export function adviseType(spot: Spot): Advice | undefined {
  if (!wantsType(spot)) return undefined
  const { value, isShort } = spot
  const other = adviseResponse(spot)
  if (other)
    return spot.code === 'dangling-path' && isString(value)
      ? { message: `${quote(value)} is no type and no def.`, ...other }
      : other
  if (isList(value) && value.length === 1 && isMap(value[0]))
    return { remedy: writing(fields({ type: 'seq', item: value[0] }), spot) }
  const text = textOfType(value)
  if (text === undefined) return { remedy: `Write a type, such as ${show(isShort ? 'str' : '{type: str}')}.` }
  const [, typed, fallback] = /^([^=]+) = (\S+)$/.exec(text) ?? []
  const own = keysOfType(typed, spot)
  if (own)
    return { remedy: writing(new Map([...own, ['default', resolvePlain(fallback!.replace(/^(['"])(.*)\1$/, '$2'))]]), spot) }
  const guess = guessAt(text, spot)
  const keys = guess && keysOfGuess(guess, spot)
  if (!keys) return spot.code === 'bad-value' ? { remedy: 'Write a type, such as "{type: str}".' } : undefined
  const message = spot.code === 'dangling-path' ? danglingMessage(text, guess, spot) : undefined
  // Read as a reference, the node has no place for the keys of the type that was meant.
  const covers = isUnderType(spot) ? [undefined, ...strayKeys(spot)] : []
  return { ...(message && { message }), remedy: remedyFor(text, guess, keys, spot), covers }
}

function strayKeys({ neighbours }: Spot): string[] {
  return neighbours.flatMap(({ code, key }) => (code === 'unknown-key' && isString(key) && isTypeKey(key) ? [key] : []))
}

/** `[Tree]` is a list of trees, and `[str, "null"]` or `[red, green]` one of its items. */
function textOfType(value: Json | undefined): string | undefined {
  if (!isList(value)) return isString(value) ? value : undefined
  const words = value.flatMap((item) => (isMap(item) || isList(item) ? [] : [String(item)]))
  if (words.length === 0 || words.length < value.length) return undefined
  return words.length === 1 ? `[${words[0]}]` : words.join(' | ')
}

function danglingMessage(text: string, { unknown }: Guess, { mistake }: Spot): string {
  if (text.includes('#')) return mistake.diagnostic.message
  const name = unknown[0] ?? text
  return name === text && /[<|]/.test(text)
    ? `${quote(text)} has a name that is no type and no def.`
    : `${quote(name)} is no type and no def.`
}

function remedyFor(text: string, guess: Guess, keys: JsonMap, spot: Spot): string {
  const [unknown] = guess.unknown
  const isSame = spot.isShort && keys.get('type') === text
  if (unknown !== undefined && (isSame || (spot.code === 'unknown-type' && !/^[A-Z]/.test(unknown))))
    return defining(unknown, spot)
  if (isSame) return spot.mistake.diagnostic.remedy.replace('"defs.', `"${text.slice(0, text.indexOf('#') + 1)}`)
  const remedy = guess.isOptional ? optional(guess, keys, spot) : writing(keys, spot)
  return unknown === undefined ? remedy : `${remedy} ${quote(unknown)} must be a def.`
}

function defining(name: string, spot: Spot): string {
  const key = defKeyAt(spot)
  if (!spot.isShort) return spot.mistake.diagnostic.remedy
  if (key !== undefined && LIKE_A_PARAM.test(name)) {
    const { name: def, params = [] } = readDefKey(key)
    return `If it is a type parameter, write the key of the def as ${show(writeDefKey(def, [...params, name]))}.`
  }
  if (spot.api.params?.has(name)) return `A shared param stands in a list: ${showPair('params', [name])}.`
  if (spot.api.traits?.has(name)) return `A trait stands in the "mix" of an operation: ${showPair('mix', [name])}.`
  return `Define ${quote(name)} under "defs", or use one of str, int, dec, bool, struct, seq<...>, map<...> and enum<...>.`
}

function writing(keys: JsonMap, spot: Spot): string {
  if (!isUnderType(spot)) return didYouMean(asNode(keys, spot.isShort))
  const holder = keysAt(spot)
  const lacking = new Map([...keys].filter(([key]) => key === 'type' || !holder.has(key)))
  return lacking.size === 1 && lacking.has('type') ? didYouMean(keys.get('type')!) : inPlaceOf('type', lacking)
}

/** `Tree?` is "may be left out" in one language and "may be null" in another. */
function optional(guess: Guess, keys: JsonMap, spot: Spot): string {
  const path = nodePath(spot)
  const nullable = keysOfGuess({ ...guess, types: [`${guess.types[0]} | null`] }, spot) ?? keys
  if (spot.isShort) {
    if (!takesMark(path)) return writing(nullable, spot)
    const node = isUnderType(spot) ? new Map([...keysAt(spot), ...keys]) : keys
    return `Write ${showPair(marked(path.at(-1)), asNode(node, true))} if it may be left out, or the type ${show(inline(nullable.get('type') ?? ''))} if it may be null.`
  }
  const opt = new Map([...keys, ['opt', true]])
  if (path.at(-2) !== 'vars' && path.at(-2) !== 'params')
    return `${writing(nullable, spot)} A var that may be left out has "opt: true".`
  return `Write ${isUnderType(spot) ? showKeys(opt) : show(inline(opt))} if it may be left out. If it may be null, write "null" for "opt".`
}

/** What stands for a whole response or body may be its status, its description, or the name of a shared one. */
function adviseResponse(spot: Spot): Advice | undefined {
  const { value, isShort, api } = spot
  const path = nodePath(spot)
  const isResponse = path.at(-2) !== 'vars' && (path.at(-1) === 'res' || path.at(-2) === 'responses')
  const section = isResponse
    ? 'responses'
    : /^req\??$/.test(String(path.at(-1)))
      ? 'bodies'
      : path.at(-2) === 'headers' || path.at(-2) === 'meta'
        ? 'headers'
        : undefined
  if (section === undefined) return undefined
  const name = isString(value) ? value.replace(`${section}.`, '') : undefined
  if (name !== undefined && api[section]?.has(name) && !api.defs?.has(name))
    return { remedy: writing(referenceKeys(section, name, isShort), spot) }
  if (section === 'headers' || isUnderType(spot)) return undefined
  const isNothing = value === null || (name !== undefined && /^(void|none|empty|nothing)$/i.test(name) && !api.defs?.has(name))
  if (isNothing) return { remedy: isResponse ? 'Write "{}" for a response with no body.' : `Remove ${quote(String(spot.key))}.` }
  if (isNumeric(value) && spot.key === 'res') return { remedy: didYouMean(fields({ status: value })) }
  const isProse = name !== undefined && (/^\p{L}[\p{L}'-]*,? [\p{L}\d]/u.test(name) || /^(OK|Created|Accepted)$/.test(name))
  return isProse && !guessAt(name, spot)?.types[0]?.includes('<')
    ? { remedy: didYouMean(fields({ description: name })) }
    : undefined
}

/** A node whose `type` is a word that needs a key beside it. */
export function adviseBareWord({ code, value, isShort }: Spot): Advice | undefined {
  const example = new Map([
    ['map', 'map<str>'],
    ['enum', 'enum<a | b>'],
    ['union', 'str | int'],
  ]).get(isString(value) ? value : '')
  return code === 'missing-key' && isShort && example ? { remedy: `Say what it holds, as in ${show(example)}.` } : undefined
}
