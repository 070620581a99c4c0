// The keys and names of the short form, both ways.
import { LOCATIONS, type Location, type Section } from '../../../lib/ast/api.ts'
import type { Target } from '../../../lib/ast/type.ts'

/** In a key, a backslash makes a `?`, a `<` or another backslash a part of the name. Before anything else it is itself. */
const unescape = (text: string): string => (text.includes('\\') ? text.replace(/\\([\\?<])/g, '$1') : text)
const escapeBackslashes = (name: string): string => (name.includes('\\') ? name.replace(/\\(?=[\\?<]|$)/g, '\\\\') : name)

export interface OptionalKey {
  readonly name: string
  readonly optional: boolean
}

export function readKey(key: string): OptionalKey {
  let backslashes = 0
  if (key.endsWith('?')) while (key[key.length - 2 - backslashes] === '\\') backslashes++
  const optional = key.endsWith('?') && backslashes % 2 === 0
  return { name: unescape(optional ? key.slice(0, -1) : key), optional }
}

export function writeKey(name: string, optional: boolean): string {
  const escaped = escapeBackslashes(name)
  return (name.endsWith('?') ? `${escaped.slice(0, -1)}\\?` : escaped) + (optional ? '?' : '')
}

/** A key that is not sound has something after `<` that is no list of names, and counts as a name. */
export function readDefKey(key: string): { name: string; params?: string[]; isSound: boolean } {
  const name = key.includes('<') ? /^(?:\\[\\?<]|[^<])*/.exec(key)![0] : key
  if (name === key) return { name: unescape(name), isSound: true }
  const params = key
    .slice(name.length + 1, -1)
    .split(',')
    .map((param) => param.trim())
  const isSound = key.endsWith('>') && params.every(isParamName) && new Set(params).size === params.length
  return isSound ? { name: unescape(name), params, isSound } : { name: key, isSound }
}

export function writeDefKey(name: string, params: readonly string[] | undefined): string {
  return escapeBackslashes(name).replaceAll('<', '\\<') + (params ? `<${params.join(', ')}>` : '')
}

const LOCATED = new RegExp(`^(${LOCATIONS.join('|')}) `)

/** `variables` are those of the operation's path. */
export function readParamKey(key: string, variables: readonly string[]): OptionalKey & { readonly location: Location } {
  const stated = key.includes(' ') ? (LOCATED.exec(key)?.[1] as Location | undefined) : undefined
  const { name, optional } = readKey(stated ? key.slice(stated.length + 1) : key)
  return { name, optional, location: stated ?? (variables.includes(name) ? 'path' : 'query') }
}

export function writeParamKey({ name, optional }: OptionalKey, location: Location, variables: readonly string[]): string {
  const isUsual = location === (variables.includes(name) ? 'path' : 'query') && !LOCATED.test(name)
  return (isUsual ? '' : `${location} `) + writeKey(name, optional)
}

/** In a list of params, an item with only one of these keys is in the long form. */
export const LONG_PARAM_KEYS = ['name', 'path', '$ref']

export function variablesOf(path: string): string[] {
  return path.includes('{') ? [...new Set([...path.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1]!))] : []
}

/** The words after `type:`, which no name can be. */
export const TYPE_WORDS = 'bool int dec str struct null never obj seq map enum const union alias'.split(' ')
const RESERVED = new Set(TYPE_WORDS)

export const NAME = /[\p{L}\p{N}_$.-]+/uy
export const FILE = /[^\s#<>|(),]+#/y
const WHOLE_NAME = new RegExp(`^${NAME.source}$`, 'u')
const WHOLE_FILE = new RegExp(`^${FILE.source}$`)
const IN_SECTION = /^(defs|params|bodies|responses|headers|traits)\./

export function isTypeWord(word: string): boolean {
  return RESERVED.has(word)
}

export function isParamName(name: string): boolean {
  return WHOLE_NAME.test(name) && !RESERVED.has(name) && !IN_SECTION.test(name)
}

/** The long `path` for a name. With no section before it, it is in `usual`. */
export function pathOf(name: string, usual: Section): string {
  return IN_SECTION.test(name) ? name : `${usual}.${name}`
}

/** A target as `Tree`, `common.yml#Tree` or `responses.NotFound`; undefined where only the long form can say it. */
export function writeTarget({ name, src }: Target, section: Section | undefined, usual: Section = 'defs'): string | undefined {
  if (name === undefined || section === undefined || !WHOLE_NAME.test(name)) return undefined
  if (src !== undefined && !WHOLE_FILE.test(`${src}#`)) return undefined
  const isPlain = section === usual && !IN_SECTION.test(name) && !RESERVED.has(name)
  if (!isPlain && section === 'defs') return undefined
  return (src === undefined ? '' : `${src}#`) + (isPlain ? name : `${section}.${name}`)
}
