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
  const named = names.find((name) => vars?.has(name))
  if (named === undefined) return undefined
  const others = [...vars!].filter(([name, { optional }]) => !optional && !names.includes(name)).map(([name]) => name)
  const shown = others.slice(0, 5)
  const more = others.length > shown.length ? ' and others' : ''
  const too =
    others.length > 0 ? ` So ${shown.map(quote).join(', ')}${more} ${others.length > 1 ? 'are' : 'is'} required too.` : ''
  const cause = `"required" lists the var ${quote(named)}, but a var is required unless ${isShort ? 'its key ends in "?"' : 'it has "opt: true"'}.${too}`
  const marking = isShort
    ? `write ${shown.map((name) => quote(`${name}?`)).join(', ')}${more}`
    : `add "opt: true" to ${shown.map(quote).join(', ')}${more}`
  return problem('likely-slip', cause, others.length > 0 ? `Remove "required", and ${marking}.` : 'Remove "required".')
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
  const meant = MEDIA_TYPES.get(name.toLowerCase())
  const remedy = meant === undefined ? 'Write it in full, as in "application/json".' : `Did you mean ${quote(meant)}?`
  return problem('likely-slip', `${quote(name)} is no media type, and is written as it stands.`, remedy)
}

/** `key` ends in `path`. With `isRelative`, a prefix is put before the path. */
export function doubtPath(key: string, path: string, isRelative: boolean): Diagnostic | undefined {
  const braced = path.replace(/(?<=\/)(?::([A-Za-z_]\w*)|<(?:\w+:)?(\w+)>)(?=\/|$)/g, '{$1$2}')
  const instead = (own: string): string => `Did you mean ${show(key.slice(0, key.length - path.length) + own)}?`
  if (braced !== path)
    return problem(
      'likely-slip',
      `Only a name in braces is a variable, so ${quote(path)} is taken letter by letter.`,
      instead(braced),
    )
  if (!isRelative && path !== '' && !path.startsWith('/'))
    return problem(
      'likely-slip',
      `The path ${quote(path)} does not start with "/".`,
      instead(braced.trimStart().replace(/^\/?/, '/')),
    )
  const query = /\?(\w+)=\{\w+\}/.exec(path)
  const remedy = query && `Write the path as ${show(path.slice(0, query.index))}, and ${quote(query[1]!)} under "params".`
  return remedy ? problem('likely-slip', `The path ${quote(path)} has a query, which is no part of a path.`, remedy) : undefined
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

/** A param that has been read as one in the query, with a space in its name. */
export function doubtLocation(key: string): Diagnostic | undefined {
  const match = /^(header|cookie|path|query)s?:? +(\S+)$|^(\S+) (?:in |\()(header|cookie|path|query)\)?$/i.exec(key)
  if (!match) return undefined
  const meant = `${(match[1] ?? match[4])!.toLowerCase()} ${match[2] ?? match[3]}`
  return problem('likely-slip', `All of ${quote(key)} is the name of a param in the query.`, `Did you mean ${show(meant)}?`)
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

/** An object with only such keys as `title: str` is any value with a title. */
export function doubtProse(keys: JsonMap): Diagnostic | undefined {
  const isWord = ([key, value]: readonly [string, unknown]): boolean => ['title', 'description'].includes(key) && value === 'str'
  if (keys.size === 0 || ![...keys].every(isWord)) return undefined
  const cause = `This is any value whose ${[...keys.keys()].join(' and ')} is the text "str".`
  return problem('likely-slip', cause, `The properties of an object stand under "vars". Write ${show(`vars: ${inline(keys)}`)}.`)
}
