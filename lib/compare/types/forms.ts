// A type as the forms that its values can take, with references and unions looked through.
import type { Api } from '../../ast/api.ts'
import { localName, simple } from '../../ast/queries.ts'
import type { Type, UnionType } from '../../ast/type.ts'
import { isList, isMap, isNumeric, isString, numberFrom, type Json } from '../../json/json.ts'
import { targetOf } from '../../samples/parts.ts'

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

export interface Forms {
  readonly forms: Form[]
  /** Single values, which other keywords may still refuse. */
  readonly values: Json[]
  /** The references and unions on the way that have conditions of their own. */
  readonly wrappers: Type[]
  /** The references that lead out of the model. */
  readonly unknown: string[]
}

export function formsOf(root: Type, api: Api): Forms {
  const found: Forms = { forms: [], values: [], wrappers: [], unknown: [] }
  const open = new Set<Type>()
  const visit = (type: Type, name: string | undefined, trail: Form['trail']): void => {
    if (type.nullable) found.values.push(null)
    if (type.kind !== 'ref' && type.kind !== 'union') return addForms(type, name, trail, found)
    if (open.has(type)) return
    open.add(type)
    if (type.nested) found.wrappers.push(type)
    const target = type.kind === 'ref' ? targetOf(api, type) : undefined
    if (type.kind === 'union') for (const member of type.members) visit(member, undefined, [...trail, [type, member]])
    else if (target) visit(target, localName(type), trail)
    else found.unknown.push(type.target.uri ?? `${type.target.src ?? ''}#${type.target.name}`)
    // A union that stands twice adds no value the second time, and many such would take exponential time.
    if (type.kind === 'ref') open.delete(type)
  }
  visit(root, undefined, [])
  return found
}

function addForms(type: Type, name: string | undefined, trail: Form['trail'], { forms, values }: Forms): void {
  const listed = valuesOf(type)
  if (listed) for (const value of listed) values.push(value)
  else if (isUntyped(type)) {
    values.push(null, true, false)
    for (const kind of KINDS) forms.push({ kind, type, name, trail })
  } else forms.push({ kind: type.kind === 'int' ? 'dec' : type.kind === 'map' ? 'obj' : (type.kind as Kind), type, name, trail })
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

/** The union at which the ways to two forms part. */
export function unionBetween(a: Form, b: Form): UnionType | undefined {
  return a.trail.find(([, member], index) => member !== b.trail[index]?.[1])?.[0]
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
