// What is sound as it stands, and yet is hardly what its writer meant. Each is a warning.
import type { ObjType } from '../../../lib/ast/type.ts'
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { fields, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { inline, inPlaceOf, show, showPair } from './show.ts'
import { asNode, referenceKeys } from './spot.ts'
import { MEDIA_TYPES } from './words.ts'

/** A name that ends in `?`, where that does not make it optional. `remedy` gets the name without it. */
export function doubtMark(name: string, remedy: (plain: string) => string): Diagnostic | undefined {
  if (!name.endsWith('?') || !/^[\w$.-]+\?$/.test(name)) return undefined
  return problem(
    'likely-slip',
    `The "?" is a part of the name ${quote(name)} here, and makes nothing optional.`,
    remedy(name.slice(0, -1)),
  )
}

export function withOpt(name: string): string {
  return `Write ${quote(name)}, and give it "opt: true". Only a file with "trust: 2" has ${quote(`${name}?`)}.`
}

export function asParamKey(name: string): string {
  return `Remove "name", and write the param under the key ${quote(`${name}?`)}.`
}

export function inProperties(name: string): string {
  return `Write ${quote(name)}. Under "properties", only the names that "required" lists are required.`
}

/** `required` on an object is for names that are not among its vars. */
export function doubtRequired({ vars }: ObjType, names: readonly string[], isShort: boolean): Diagnostic | undefined {
  const named = names.filter((name) => vars?.has(name))
  if (!vars || (named.length === 0 && names.length > 0)) return undefined
  const marked = named.find((name) => vars.get(name)!.optional)
  if (marked !== undefined)
    return problem(
      'likely-slip',
      `"required" lists the optional var ${quote(marked)}, and so makes it required.`,
      'Keep one of the two.',
    )
  const others = [...vars].filter(([name, { optional }]) => !optional && !names.includes(name)).map(([name]) => name)
  if (names.length + others.length === 0) return undefined
  const shown = others.slice(0, 5)
  const more = others.length > shown.length ? ' and others' : ''
  const too =
    others.length > 0 ? ` So ${shown.map(quote).join(', ')}${more} ${others.length > 1 ? 'are' : 'is'} required too.` : ''
  const cause = `"required" lists ${named[0] === undefined ? 'nothing' : `the var ${quote(named[0])}`}, but a var is required unless ${isShort ? 'its key ends in "?"' : 'it has "opt: true"'}.${too}`
  const marking = isShort
    ? `write ${shown.map((name) => quote(`${name}?`)).join(', ')}${more}`
    : `add "opt: true" to ${shown.map(quote).join(', ')}${more}`
  return problem('likely-slip', cause, others.length > 0 ? `Remove "required", and ${marking}.` : 'Remove "required".')
}

/** TypeScript has more than names before the colon. */
export function doubtVarKey(key: string, isShort: boolean): Diagnostic | undefined {
  const cause = `All of ${quote(key)} is the name of this var.`
  const name = /^readonly (\S+)$/.exec(key)?.[1]
  if (name !== undefined) return problem('likely-slip', cause, `Write ${show(name)}, and give it "readOnly: true".`)
  const map = isShort ? 'map<str>' : '{type: map, val: {type: str}}'
  return /^\[\w+: \w+\]$/.test(key)
    ? problem('likely-slip', cause, `An object with any keys is a map, as in "${map}".`)
    : undefined
}

export function doubtNullable(keys: JsonMap, dialect: string, isShort: boolean): Diagnostic {
  const type = keys.get('type')
  const isText = isShort && isString(type) && !['obj', 'enum', 'union', 'const', 'alias'].includes(type)
  const remedy = isText
    ? `Remove it, and write the type as ${show(inline(`${type} | null`))}.`
    : inPlaceOf('nullable', fields({ null: true }))
  return problem('nullable-key', dialect, remedy)
}

export function doubtMediaType(name: string): Diagnostic | undefined {
  if (name.includes('/')) return undefined
  return problem('likely-slip', `${quote(name)} is no media type, and is written as it stands.`, mediaTypeRemedy(name))
}

export function mediaTypeRemedy(name: string): string {
  const meant = MEDIA_TYPES.get(name.toLowerCase())
  return meant === undefined ? 'Write it in full, as in "application/json".' : `Did you mean ${quote(meant)}?`
}

/** The key of a def is its name, which in the short form type parameters may follow. */
export function doubtDefKey(key: string, params: readonly string[], isShort: boolean): Diagnostic | undefined {
  const cause = `All of ${quote(key)} is the name of this def.`
  const [, name, parent] = /^(\S+) extends (\w+)$/.exec(key) ?? []
  if (name && parent) {
    const mix = [asNode(referenceKeys('defs', parent, isShort), isShort)]
    return problem('likely-slip', cause, `Write ${show(name)}, and give it ${showPair('mix', mix)}.`)
  }
  if (isShort || !params.some((param) => key.endsWith(`${param}>`))) return undefined
  const remedy = `Write ${quote(key.split('<', 1)[0]!)}. Only a file with "trust: 2" has the parameters in the key.`
  return problem('likely-slip', cause, remedy)
}

/** What stands in the brackets of `str(50)` is a format. */
export function doubtFormat(text: Json | undefined): Diagnostic | undefined {
  const length = isString(text) ? /^str\((\d+)\)$/.exec(text)?.[1] : undefined
  if (length === undefined) return undefined
  return problem(
    'likely-slip',
    `${quote(length)} is the "format" of this type.`,
    `For a length, write "{type: str, maxLength: ${length}}".`,
  )
}

/** A pointer leads into the OpenAPI that is written, which has no `defs`. */
export function doubtPointer(uri: string, isShort: boolean): Diagnostic | undefined {
  const name = /^#\/defs\/([^/]+)$/.exec(uri)?.[1]
  if (name === undefined) return undefined
  return problem(
    'likely-slip',
    `"$ref" points into the OpenAPI, which has no "defs".`,
    inPlaceOf('$ref', referenceKeys('defs', name, isShort)),
  )
}

const TEXT_KEYWORDS = ['title', 'description', 'format', 'pattern']

/** An object with only such keys as `title: str` is any value with a title. */
export function doubtProse(keys: JsonMap): Diagnostic | undefined {
  const isWord = ([key, value]: readonly [string, Json]): boolean =>
    key === 'items' ? isString(value) && value.startsWith('seq<') : value === 'str' && TEXT_KEYWORDS.includes(key)
  if (keys.size === 0 || ![...keys].every(isWord)) return undefined
  const cause = `This is any value, with the keyword ${[...keys.keys()].map(quote).join(' and ')} of OpenAPI.`
  return problem('likely-slip', cause, `The properties of an object stand under "vars". Write ${show(`vars: ${inline(keys)}`)}.`)
}
