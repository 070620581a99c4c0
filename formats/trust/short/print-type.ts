// The reverse of parse-type.ts: says as text what it can of a type that has been written in the long form.
import type { EnumType, RefType, Type } from '../../../lib/ast/type.ts'
import { equal } from '../../../lib/json/equal.ts'
import { isList, isMap, isNumeric, isString, type Fields, type Json } from '../../../lib/json/json.ts'
import { lookUp, type Scope } from '../../../lib/model-set/scope.ts'
import { resolvePlain } from '../../text/yaml-resolve.ts'
import { writeTarget } from './names.ts'

export interface Naming {
  /** The parameters that the key of the current def names. */
  readonly params: readonly string[]
  /** Where a generic is found, for the order of its parameters. */
  readonly scope: Scope
  readonly keepsList?: KeepsList
}

/** Whether the values of an enum are to stay a list. */
export type KeepsList = (type: EnumType) => boolean

/** A longer text is harder to read than its parts on lines of their own. This also keeps it within the limit on nesting. */
const LONGEST_TEXT = 140

/** A mapping that says nothing but its type is that text. */
export function asText(out: Fields): Json {
  return (out.size === 1 && out.get('type')) || out
}

/**
 * Moves into the value of `type` the keys that its text can say. The types inside `out` are text already where they can be.
 * For a reference and a parameter, `out` has an empty `type` that holds the place.
 */
export function shortenType(out: Fields, type: Type, naming: Naming): void {
  const [text, ...said] = textOf(out, type, naming) ?? []
  const fits = text !== undefined && (text.length <= LONGEST_TEXT || !text.includes('<'))
  if (fits) {
    out.set('type', text)
    for (const key of said) out.delete(key)
  } else if (out.get('type') === '') out.delete('type')
  const word = out.get('type')
  // These words say nothing without the keys beside them, and null is better said there too.
  if (type.nullable && isString(word) && (fits || !['union', 'enum', 'const'].includes(word)) && out.delete('null'))
    out.set('type', `${word} | null`)
}

type Said = [text: string, ...keys: string[]]

function textOf(out: Fields, type: Type, naming: Naming): Said | undefined {
  const [format, item, key, value] = [out.get('format'), out.get('item'), out.get('key'), out.get('val')]
  switch (type.kind) {
    case 'bool':
    case 'int':
    case 'dec':
    case 'str':
      return isString(format) && /^[\w.:+/-]+$/.test(format) ? [`${type.kind}(${format})`, 'format'] : undefined
    case 'seq':
      return isString(item) ? [`seq<${item}>`, 'item'] : undefined
    case 'map':
      if (!isString(value) || (key !== undefined && !isString(key))) return undefined
      return [`map<${key === undefined ? '' : `${key}, `}${value}>`, 'key', 'val']
    case 'enum':
      if (naming.keepsList?.(type)) return undefined
      return type.values.length > 0 && type.values.every(isBareValue) ? [`enum<${type.values.join(' | ')}>`, 'vals'] : undefined
    case 'union':
      return unionText(type.members, out.get('of'))
    case 'param':
      return naming.params.includes(type.name) ? [type.name, 'param'] : undefined
    case 'ref': {
      const text = referenceText(type, out.get('args'), naming)
      return text === undefined ? undefined : [text, 'src', 'path', 'args']
    }
    default:
      return undefined
  }
}

function isBareValue(value: Json): value is string | boolean | number {
  if (isString(value)) return /^[\p{L}\p{N}_$./+:@*=-]+( [\p{L}\p{N}_$./+@*=-]+)*$/u.test(value) && resolvePlain(value) === value
  return typeof value === 'boolean' || (isNumeric(value) && equal(resolvePlain(String(value)), value))
}

/** A member that has a `|` of its own, or is null, would be read as a part of the union. */
function unionText(members: readonly Type[], written: Json | undefined): Said | undefined {
  const isTerm = (member: Type): boolean => !member.nullable && member.kind !== 'union' && member.kind !== 'null'
  const fits = members.length > 1 && members.every(isTerm) && isList(written) && written.every(isString)
  const text = fits ? written.join(' | ') : undefined
  return text !== undefined && text.length <= LONGEST_TEXT ? [text, 'of'] : undefined
}

/** `args` are the reference's arguments as they are written. */
export function referenceText({ target }: RefType, args: Json | undefined, naming: Naming): string | undefined {
  const name = writeTarget(target, 'defs')
  if (name === undefined || naming.params.includes(name)) return undefined
  if (!isMap(args)) return name
  const texts = lookUp(target, 'defs', naming.scope)?.node.params?.map((param) => args.get(param))
  const text = texts?.length === args.size && texts.every(isString) ? `${name}<${texts.join(', ')}>` : undefined
  return text !== undefined && text.length <= LONGEST_TEXT ? text : undefined
}
