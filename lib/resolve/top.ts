import { isExtension, isAnnotation, NO_KEYWORDS } from '../ast/keywords.ts'
import type { Nested, Type, Var } from '../ast/type.ts'
import { isEmpty } from '../collections/collections.ts'
import type { Json, JsonMap } from '../json/json.ts'

/** What a discriminator says, be it an `adt` or still the keyword. */
export interface Discriminator {
  readonly var: string
  /** The tags that are written, or that an `adt` takes from names. */
  readonly mapping: ReadonlyMap<string, Type>
  readonly fallback?: Type
}

export interface Choice {
  readonly keyword: 'oneOf' | 'anyOf'
  readonly members: readonly Type[]
  readonly discriminator?: Discriminator
}

/**
 * The top level of a type: all that it says of a value itself, in one form, with references and `allOf` merged away. The types
 * inside it are as the source has them, or stand for several of those at once.
 */
export interface Top {
  /** JSON Schema's `type`, and `any` where none is stated. */
  readonly kind: 'any' | 'never' | 'null' | 'bool' | 'int' | 'dec' | 'str' | 'seq' | 'obj'
  /** `kind` and `values` let null pass, and say so. Whether the whole type does is for `Nulls` to say. */
  readonly nullable?: boolean
  /** The listed values other than null. */
  readonly values?: readonly Json[]
  readonly isConst?: boolean
  readonly isMap?: boolean
  readonly vars?: ReadonlyMap<string, Var>
  readonly keywords: Type['keywords']
  /** With `items` and `additionalProperties`, and without `properties`, `allOf`, `oneOf` and `anyOf`. */
  readonly nested: Nested
  readonly choices: readonly Choice[]
  /** That of a parent, whose variants extend it. A choice has its own. */
  readonly discriminator?: Discriminator
  /** Types that a value must match too, and that would mean something else if they were merged. */
  readonly apart: readonly Type[]
  /** The choices that have been made on the way here. */
  readonly decided?: readonly Choice[]
  readonly parents?: readonly string[]
  readonly extra?: JsonMap
  /** The type of the source that says this, or else the top levels that this one was merged from. */
  readonly from: Type | readonly Top[]
}

export const NO_NESTED: Nested = Object.freeze({})
export const NONE: readonly never[] = Object.freeze([])

export function emptyTop(from: Top['from']): Top {
  return { kind: 'any', keywords: NO_KEYWORDS, nested: NO_NESTED, choices: NONE, apart: NONE, from }
}

export function takesNull({ kind, nullable, values }: Top): boolean {
  return nullable === true || kind === 'null' || (kind === 'any' && !values)
}

/** Whether a top level restricts a value in any way but by its kind and its vars. */
export function hasConditions({ values, keywords, nested, choices, discriminator, apart }: Top): boolean {
  const hasParts = Boolean(values ?? discriminator) || choices.length + apart.length > 0 || !isEmpty(nested)
  return hasParts || !Object.keys(keywords).every(isAnnotation)
}

export function onlyAnnotates(top: Top): boolean {
  return top.kind === 'any' && !top.vars?.size && !hasConditions(top)
}

/** Extensions such as `x-enum-varnames`, which go where the listed values go. */
export function isAboutValues(key: string): boolean {
  return isExtension(key) && /enum/i.test(key)
}

export function hasUnevaluated({ nested }: Top): boolean {
  return (nested.unevaluatedProperties ?? nested.unevaluatedItems) !== undefined
}

export const UNEVALUATED = ['unevaluatedProperties', 'unevaluatedItems']
