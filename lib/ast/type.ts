import type { Json, JsonMap } from '../json/json.ts'
import type { KeywordsOf } from './keywords.ts'
import type { Position, VariantOf } from './resolved.ts'
import type { Spelling } from './spelling.ts'

/** What every node of the AST has. Among a node's collections, absent and empty mean the same but are kept apart. */
export interface Node<K> {
  readonly keywords: K
  /** How the source wrote the node. It adds no meaning, so consumers can ignore it. */
  readonly spelling?: Spelling
  /** Keys that OpenAPI does not define, or whose values are malformed, verbatim. */
  readonly extra?: JsonMap
  /** Set by `resolve`, for a model as it was read. */
  readonly source?: Position
}

/** What a reference leads to: something named, here or in the file `src`, or else any other place by its URI. */
export type Target =
  | { readonly name: string; readonly src?: string; readonly uri?: undefined }
  | { readonly uri: string; readonly name?: undefined; readonly src?: undefined }

export const NESTED = {
  allOf: 'list',
  oneOf: 'list',
  anyOf: 'list',
  not: 'one',
  if: 'one',
  // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword, and never a function
  then: 'one',
  else: 'one',
  prefixItems: 'list',
  items: 'one',
  contains: 'one',
  unevaluatedItems: 'one',
  properties: 'map',
  patternProperties: 'map',
  additionalProperties: 'one',
  unevaluatedProperties: 'one',
  propertyNames: 'one',
  dependentSchemas: 'map',
  contentSchema: 'one',
  $defs: 'map',
  definitions: 'map',
} as const

export type NestedKey = keyof typeof NESTED

interface NestedShapes {
  one: Type
  list: readonly Type[]
  map: ReadonlyMap<string, Type>
}

export type NestedValue = NestedShapes[keyof NestedShapes]

/** Types under JSON Schema keywords that the node's kind does not already account for. */
export type Nested = { readonly [K in NestedKey]?: NestedShapes[(typeof NESTED)[K]] }

export interface TypeBase extends Node<KeywordsOf<'type'>> {
  /** The type also accepts null. */
  readonly nullable?: boolean
  readonly nested?: Nested
  /** Set by `resolve` on the expansion of a generic. */
  readonly origin?: GenericOrigin
  /** Set by `resolve`: the defs that were merged into this type, without their own parents. */
  readonly parents?: readonly string[]
  /** Set by `resolve` on a type with `prefixItems`. */
  readonly tuple?: Tuple
  /** Set by `resolve` on a type that is no `map`, and says of an object only what its keys and values are like. */
  readonly mapOf?: { readonly key?: Type; readonly value: Type }
}

/** The generic that a type was made from. */
export interface GenericOrigin {
  readonly generic: string
  /** The type for each parameter. */
  readonly args: ReadonlyMap<string, Type>
  /** The type has more than the generic gives it, such as vars of its own. */
  readonly extended?: boolean
}

/** An array with a type for each position. */
export interface Tuple {
  readonly items: readonly Type[]
  /** How many of `items` must be there. */
  readonly required: number
  /** The type of any further items. Absent if there may be none. */
  readonly rest?: Type
}

/** A type with no parts. `any` accepts every value and `never` none. */
export interface SimpleType extends TypeBase {
  readonly kind: 'bool' | 'int' | 'dec' | 'str' | 'null' | 'any' | 'never'
}

/** One of a list of values. */
export interface EnumType extends TypeBase {
  readonly kind: 'enum'
  readonly values: readonly Json[]
  /** Set by `resolve`: the kind of the values, as the source states it or else as they all have it. */
  readonly valueKind?: 'str' | 'int' | 'dec' | 'bool'
}

/** Exactly one value. */
export interface ConstType extends TypeBase {
  readonly kind: 'const'
  readonly value: Json
  /** The type of the value, where the source states one. */
  readonly base?: Type
}

/** An array. */
export interface SeqType extends TypeBase {
  readonly kind: 'seq'
  readonly item?: Type
  /** The source states no `type`, so values that are not arrays pass too. */
  readonly untyped?: boolean
}

/** An object with arbitrary keys. */
export interface MapType extends TypeBase {
  readonly kind: 'map'
  readonly key?: Type
  readonly value: Type
}

/** A property of an object. Whether it may be absent is said here, whether it may be null on its type. */
export interface Var {
  readonly type: Type
  readonly optional: boolean
}

/** A choice among variants by the value of one property. Every variant is a def, also where Trust writes it inline. */
export interface Adt {
  /** The property that holds the tag. */
  readonly var: string
  /** `open`: the variants extend this object. Otherwise a value must match one (`oneOf`) or some (`anyOf`) of them. */
  readonly choice: 'open' | 'oneOf' | 'anyOf'
  readonly variants: ReadonlyMap<string, RefType>
  /** Tags of a choice whose variants are not among its own members, but inside one of them. */
  readonly unlisted?: readonly string[]
  readonly keywords: KeywordsOf<'adt'>
}

/** The variant that one tag stands for. */
export interface Case {
  readonly tag: Json
  readonly type: Type
}

/** The full table from tag to variant. */
export interface Cases {
  /** The property that holds the tag. */
  readonly var: string
  readonly variants: readonly Case[]
  /** The variant for any other tag. */
  readonly fallback?: Type
  /** The type has no discriminator of its own: its members each fix the property, or the table is a part of an ancestor's. */
  readonly implied?: boolean
}

/** An object with named properties. `keywords.required` holds only required names that are not among `vars`. */
export interface ObjType extends TypeBase {
  readonly kind: 'obj'
  /** A generic object whose expansion this one continues. */
  readonly ext?: RefType
  /** Types that a value must match as well. */
  readonly mix?: readonly Type[]
  readonly vars?: ReadonlyMap<string, Var>
  readonly adt?: Adt
  /** Set by `resolve`, in place of `adt`. */
  readonly cases?: Cases
  /** The source states no `type`, so values that are not objects pass too. */
  readonly untyped?: boolean
}

/** A value that matches exactly one member, or at least one where `any` is set. */
export interface UnionType extends TypeBase {
  readonly kind: 'union'
  readonly members: readonly Type[]
  readonly any?: boolean
  /** Set by `resolve`, where one property tells the members apart. */
  readonly cases?: Cases
  /** Set by `resolve` where a member has a `base`: what stood beside the choice, and is merged into each member. */
  readonly shared?: Type
}

/** A reference to a def. With `args` it applies a generic. */
export interface RefType extends TypeBase {
  readonly kind: 'ref'
  readonly target: Target
  readonly args?: ReadonlyMap<string, Type>
  /** A type that the source states beside the reference. */
  readonly base?: Type
}

/** A type parameter of the def that it stands in. */
export interface ParamType extends TypeBase {
  readonly kind: 'param'
  readonly name: string
}

/** What values look like. */
export type Type = SimpleType | EnumType | ConstType | SeqType | MapType | ObjType | UnionType | RefType | ParamType

/** A named type. It is generic if it has `params`. */
export interface Def {
  readonly type: Type
  readonly params?: readonly string[]
  readonly spelling?: Spelling
  /** Set by `resolve` on a def whose name is not in the source. */
  readonly madeUp?: boolean
  /** Set by `resolve`: each tag that leads to this def. */
  readonly variantOf?: readonly VariantOf[]
}
