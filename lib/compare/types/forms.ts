// A type as the forms that its values can take, with references and unions looked through.
import type { Api } from '../../ast/api.ts'
import { localName, simple } from '../../ast/queries.ts'
import type { NestedKey, Type, UnionType } from '../../ast/type.ts'
import { addNew } from '../../collections/collections.ts'
import { equal } from '../../json/equal.ts'
import { isList, isMap, isNumeric, isString, numberFrom, type Json } from '../../json/json.ts'
import { compareNumbers } from '../../resolve/keywords.ts'
import { targetOf, varOf } from '../../samples/parts.ts'
import { acceptsAll, constraintsOf } from './constraints.ts'

/** The JSON types that have more values than can be listed. */
export const KINDS = ['obj', 'seq', 'str', 'dec'] as const
export type Kind = (typeof KINDS)[number]

export const ANY: Type = simple('any')
export const NEVER: Type = simple('never')

/** The values of one kind that a type accepts, which is no reference and no union. */
export interface Form {
  readonly kind: Kind
  readonly type: Type
  /** The def that it was reached through. */
  readonly name?: string
  /** The unions that lead to it, each with the member that was taken. */
  readonly trail: readonly (readonly [union: UnionType, member: Type])[]
}

/** A type that may have conditions. */
export interface Holder {
  readonly type: Type
  /** They hold for every value, and not only for those of one member of a union. */
  readonly isAroundAll: boolean
}

export interface Forms {
  readonly forms: Form[]
  /** Single values, which other keywords may still refuse. */
  readonly values: Json[]
  /** The references and unions on the way that have conditions of their own. */
  readonly wrappers: Holder[]
  /** The references that lead out of the model. */
  readonly unknown: string[]
}

export function formsOf(root: Type, api: Api): Forms {
  const found: Forms = { forms: [], values: [], wrappers: [], unknown: [] }
  const open = new Set<Type>()
  const visits = new Map<Type, number>()
  const visit = (type: Type, name: string | undefined, trail: Form['trail']): void => {
    if (type.nullable) found.values.push(null)
    const sole = type.nested && soleMemberOf(type, api)
    if (sole && addNew(open, type)) {
      visit(sole, name, trail)
      return void open.delete(type)
    }
    if (type.kind !== 'ref' && type.kind !== 'union') return addForms(type, name, trail, found)
    // A union that stands twice in a `oneOf` matters. More often it adds nothing, and would take exponential time.
    if (type.kind === 'union' && visits.set(type, (visits.get(type) ?? 0) + 1).get(type)! > 2) return
    if (!addNew(open, type)) return
    if (type.nested) found.wrappers.push({ type, isAroundAll: trail.length === 0 })
    const target = type.kind === 'ref' ? targetOf(api, type) : undefined
    if (type.kind === 'union') for (const member of type.members) visit(member, undefined, [...trail, [type, member]])
    else if (target) visit(target, localName(type), trail)
    else found.unknown.push(type.target.uri ?? `${type.target.src ?? ''}#${type.target.name}`)
    open.delete(type)
  }
  visit(root, undefined, [])
  return found
}

/** The one member of an `allOf`, if the type says nothing more. `resolve` leaves a member with `unevaluated…` there, and copies the rest. */
function soleMemberOf(type: Type, api: Api): Type | undefined {
  const { allOf: members, ...others } = type.nested!
  if (members?.length !== 1) return undefined
  const member = behind(members[0]!, api)
  const isCopy =
    constraintsOf(type).every((key) => equal(type.keywords[key as 'format'], member.keywords[key as 'format'])) &&
    Object.entries(others).every(([key, part]) => part === undefined || equal(part, member.nested?.[key as NestedKey]))
  return isCopy && (type.kind === 'any' || hasSameParts(type, member)) ? members[0] : undefined
}

function hasSameParts(a: Type, b: Type): boolean {
  if (isUntyped(a) !== isUntyped(b)) return false
  if (a.kind === 'seq' && b.kind === 'seq') return equal(a.item, b.item)
  if (a.kind !== 'obj' || b.kind !== 'obj' || a.cases) return false
  return [...(a.vars ?? [])].every(
    ([name, { type, optional }]) => equal(type, varOf(b, name)) && optional === b.vars?.get(name)?.optional,
  )
}

const RANGES = {
  obj: ['minProperties', 'maxProperties'],
  seq: ['minItems', 'maxItems'],
  str: ['minLength', 'maxLength'],
  dec: ['minimum', 'maximum'],
} as const

/** Whether all the values of a kind that `low` has are below those of `high`, in size or as numbers. */
export function isBelow(low: Type, high: Type, kind: Kind): boolean {
  const [top, bottom] = [low.keywords[RANGES[kind][1]], high.keywords[RANGES[kind][0]]]
  return isNumeric(top) && isNumeric(bottom) && compareNumbers(top, bottom) < 0
}

function addForms(type: Type, name: string | undefined, trail: Form['trail'], { forms, values }: Forms): void {
  const choices = valuesOf(type)
  if (choices) return choices.forEach((value) => values.push(value))
  if (isUntyped(type)) values.push(null, true, false)
  const kinds = isUntyped(type) ? KINDS : [type.kind === 'int' ? 'dec' : type.kind === 'map' ? 'obj' : (type.kind as Kind)]
  for (const kind of kinds) if (!isBelow(type, type, kind)) forms.push({ kind, type, name, trail })
}

export function valuesOf(type: Type): readonly Json[] | undefined {
  switch (type.kind) {
    case 'enum':
      return type.values
    case 'const':
      return [type.value]
    case 'bool':
      return [true, false]
    case 'null':
      return [null]
    case 'never':
      return []
    default:
      return type.keywords.enum ?? (type.keywords.const === undefined ? undefined : [type.keywords.const])
  }
}

export function isUntyped(type: Type): boolean {
  return type.kind === 'any' || type.kind === 'param' || ((type.kind === 'obj' || type.kind === 'seq') && type.untyped === true)
}

export function kindOfValue(value: Json): Kind | undefined {
  return isString(value) ? 'str' : isNumeric(value) ? 'dec' : isMap(value) ? 'obj' : isList(value) ? 'seq' : undefined
}

/** The type at the end of a chain of references. */
export function behind(type: Type, api: Api): Type {
  let current = type
  for (let hops = 0; current.kind === 'ref' && hops < 100; hops++) current = targetOf(api, current) ?? ANY
  return current
}

/** What a reference leads to if that is anything or nothing, and otherwise the type itself. */
export function plainly(type: Type, api: Api): Type {
  if (type.kind !== 'ref' || type.nullable || type.nested) return type
  const target = behind(type, api)
  return target !== ANY && !target.nullable && (target.kind === 'never' || acceptsAll(target)) ? target : type
}

/** How many unions the ways to two forms have in common before the one at which they part. */
export function partingOf(a: Form, b: Form): number {
  return a.trail.findIndex((step, index) => step !== b.trail[index])
}

/** Whether a value must not fit both forms, since the ways to them part at a `oneOf`. */
export function excludes(a: Form, b: Form): boolean {
  return a !== b && a.trail[partingOf(a, b)]?.[0].any !== true
}

/** The tags that select a form, by the discriminators on its way. `isStated` leaves out those that are only implied. */
export function tagsOf({ trail }: Form, isStated = false): [property: string, tag: Json][] {
  return trail.flatMap(([{ cases }, member]) => {
    if (!cases || (isStated && cases.implied)) return []
    const name = localName(member)
    const own = cases.variants.filter(({ type }) => type === member || (name !== undefined && localName(type) === name))
    return own.map(({ tag }): [string, Json] => [cases.var, tag])
  })
}

/** The values that are the same text. */
export function spellingsOf(value: Json): Json[] {
  if (!isString(value)) return isList(value) || isMap(value) ? [value] : [value, String(value)]
  if (value === 'true' || value === 'false') return [value, value === 'true']
  return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value) ? [value, numberFrom(value)] : [value]
}
