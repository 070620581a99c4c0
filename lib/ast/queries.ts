import { groupBy, isEmpty } from '../collections/collections.ts'
import { fingerprint } from '../json/equal.ts'
import { isNumeric, isString, type Json } from '../json/json.ts'
import type { PathItem } from './api.ts'
import { isAnnotation, NO_KEYWORDS, pickKeywords } from './keywords.ts'
import type { Adt, Def, ObjType, ParamType, RefType, SimpleType, Type, UnionType } from './type.ts'

export function simple(kind: SimpleType['kind']): SimpleType {
  return { kind, keywords: NO_KEYWORDS }
}

export function refTo(name: string, args?: ReadonlyMap<string, Type>): RefType {
  return { kind: 'ref', target: { name }, args, keywords: NO_KEYWORDS }
}

export function paramNamed(name: string): ParamType {
  return { kind: 'param', name, keywords: NO_KEYWORDS }
}

/** Arguments that hand each parameter on as it is. */
export function sameArgs(params: readonly string[] | undefined): ReadonlyMap<string, Type> | undefined {
  return params && new Map(params.map((name) => [name, paramNamed(name)]))
}

/** The name of the def in this file that a type refers to. */
export function localName(type: Type | undefined): string | undefined {
  return type?.kind === 'ref' && type.target.src === undefined ? type.target.name : undefined
}

/** Whether a type says nothing beyond its kind and parts. */
export function isBare(type: Type): boolean {
  return !type.nullable && !type.nested && !type.extra && isEmpty(type.keywords) && !(type.kind === 'ref' && type.base)
}

export function isBareRef(type: Type): type is RefType {
  return type.kind === 'ref' && isBare(type)
}

export function annotationsOf(type: Type): Type['keywords'] {
  return pickKeywords(type.keywords, isAnnotation)
}

export function constraintsOf(type: Type): Type['keywords'] {
  return pickKeywords(type.keywords, (key) => !isAnnotation(key))
}

/** The names that an object requires: its required vars in their order, then those that it does not declare. */
export function requiredNames(type: ObjType): string[] {
  const names: string[] = []
  if (type.vars) for (const [name, { optional }] of type.vars) if (!optional) names.push(name)
  return type.keywords.required?.length ? [...new Set([...names, ...type.keywords.required])] : names
}

/** The one scalar kind that all the values have, if there is one. */
export function kindOfValues(values: readonly Json[]): 'str' | 'int' | 'dec' | 'bool' | undefined {
  const present = values.includes(null) ? values.filter((value) => value !== null) : values
  if (present.length === 0) return undefined
  if (present.every(isString)) return 'str'
  if (present.every(isNumeric)) return present.every((value) => /^-?\d+$/.test(String(value))) ? 'int' : 'dec'
  return present.every((value) => typeof value === 'boolean') ? 'bool' : undefined
}

/** The types that a value must match as well: those of a `mix` and of an `allOf`. */
export function conjunctsOf(type: Type): Type[] {
  return [...((type.kind === 'obj' && type.mix) || []), ...(type.nested?.allOf ?? [])]
}

/** The keyword under which a type lists alternatives, if it does. */
export function choiceOf(type: Type): 'oneOf' | 'anyOf' | undefined {
  if (type.kind === 'union') return isTypeList(type) ? undefined : type.any ? 'anyOf' : 'oneOf'
  return type.kind === 'obj' && type.adt && type.adt.choice !== 'open' ? type.adt.choice : undefined
}

/** Whether a union is spelled as a list in `type`, and its members still allow that. */
export function isTypeList(type: UnionType): boolean {
  if (type.spelling?.union !== 'list' || !type.any) return false
  const kinds = new Set(type.members.map((member) => (member.kind === 'map' ? 'obj' : member.kind)))
  return kinds.size === type.members.length && type.members.every(fitsTypeList)
}

function fitsTypeList(member: Type): boolean {
  if (member.nullable || member.extra) return false
  if (member.kind === 'obj') {
    const onlyRequired = Object.keys(member.keywords).every((key) => key === 'required')
    const onlyAdditional = Object.keys(member.nested ?? {}).every((key) => key === 'additionalProperties')
    return onlyRequired && onlyAdditional && !member.mix && !member.adt && !member.ext && !member.untyped
  }
  if (member.kind === 'seq' && member.untyped) return false
  return isBare(member) && ['bool', 'int', 'dec', 'str', 'null', 'seq', 'map'].includes(member.kind)
}

/** The def that `def` is a variant of, in the sense that it extends it first and with its own parameters. */
export function parentName(def: Def): string | undefined {
  const first = def.type.kind === 'obj' ? def.type.mix?.[0] : undefined
  return first?.kind === 'ref' && isBare(first) && handsOnParams(first, def.params) ? localName(first) : undefined
}

export function handsOnParams(ref: RefType, params: readonly string[] | undefined): boolean {
  if ((ref.args?.size ?? 0) !== (params?.length ?? 0)) return false
  for (const [name, arg] of ref.args ?? []) if (arg.kind !== 'param' || arg.name !== name || !isBare(arg)) return false
  return true
}

/** Whether a path item says anything beside its operations. */
export function saysMore(item: PathItem): boolean {
  return Boolean(item.target ?? item.traits ?? item.params ?? item.extra ?? item.spelling) || !isEmpty(item.keywords)
}

/** The members of a choice, each once although several tags may lead to it, with those tags. */
export function membersOf({ variants, unlisted }: Adt): { type: RefType; tags: string[] }[] {
  const listed = [...variants].filter(([tag]) => !unlisted?.includes(tag))
  const groups = groupBy(listed, ([, { target, args, spelling }]) => fingerprint([target, args, spelling]))
  return [...groups.values()].map((group) => ({ type: group[0]![1], tags: group.map(([tag]) => tag) }))
}

/** Only 3.0 has to spell `siblings`, and there a validator skips what stands beside `$ref`. */
export function hasIgnoredConstraints(type: Type): boolean {
  return (
    type.kind === 'ref' && type.spelling?.ref === 'siblings' && Boolean(type.base ?? type.nested ?? !isEmpty(constraintsOf(type)))
  )
}

export function withoutConstraints(ref: Type): Type {
  return { ...(ref as RefType), base: undefined, nested: undefined, keywords: annotationsOf(ref) }
}

/** Whether other schemas may evaluate properties or items that the type does not name itself. */
export function hasApplicators({ nested }: Type): boolean {
  return Boolean(
    nested && (nested.allOf ?? nested.anyOf ?? nested.oneOf ?? nested.if ?? nested.dependentSchemas ?? nested.contains),
  )
}
