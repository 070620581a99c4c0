// What values look like, in the terms that a programming language has for them.
import type { KeywordsOf } from '../../lib/ast/keywords.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import type { Json } from '../../lib/json/json.ts'

/** Text from the description, not yet escaped for any language. */
export interface Doc {
  readonly text?: string
  readonly deprecated?: boolean
}

export const CHECKS = [
  'format',
  'enum',
  'const',
  'minimum',
  'exclusiveMinimum',
  'maximum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'pattern',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minContains',
  'maxContains',
  'required',
  'dependentRequired',
  'minProperties',
  'maxProperties',
] as const

/** Keywords of JSON Schema that narrow a shape and leave its type alone. Each judges only values of its own JSON type. */
export type Checks = Pick<KeywordsOf<'type'>, (typeof CHECKS)[number]>

/** Other shapes that a value must fit, or must not, with the meaning that JSON Schema gives these keys. They have no names. */
export interface Conditions {
  readonly allOf?: readonly Shape[]
  readonly anyOf?: readonly Shape[]
  readonly oneOf?: readonly Shape[]
  readonly not?: Shape
  readonly if?: { readonly test: Shape; readonly passed?: Shape; readonly failed?: Shape }
  readonly contains?: Shape
  readonly dependentSchemas?: ReadonlyMap<string, Shape>
}

interface Base {
  /** Null is accepted too, whatever else the shape says. */
  readonly nullable?: boolean
  readonly checks?: Checks
  readonly conditions?: Conditions
  /** Only in a condition, on an object, a map, a list or a tuple: values of other JSON types pass. */
  readonly untyped?: boolean
  /** What the description calls the shape and says of it, for the model that it may become. */
  readonly title?: string
  readonly doc?: Doc
  /** Where a warning about the shape belongs. */
  readonly source?: Position
}

/** `bytes` is a whole body, or a file in a multipart form. It is never inside JSON. */
export interface Scalar extends Base {
  readonly kind: 'any' | 'never' | 'null' | 'bool' | 'int' | 'dec' | 'str' | 'bytes'
}

/** One of some values, none of which is null. A constant has one. */
export interface Enum extends Base {
  readonly kind: 'enum'
  readonly values: readonly Json[]
}

export interface List extends Base {
  readonly kind: 'list'
  readonly item: Shape
}

export interface Tuple extends Base {
  readonly kind: 'tuple'
  readonly items: readonly Shape[]
  /** How many of `items` must be there. */
  readonly required: number
  /** Absent if there may be no more items. */
  readonly rest?: Shape
}

/** What an object says of the keys that it does not name. */
interface Keyed extends Base {
  /** The value of any key that is no field and matches no pattern. It is `any` by default, and `never` if there may be none. */
  readonly rest: Shape
  /** The description says in so many words that there may be other keys. */
  readonly isOpen?: boolean
  /** By regular expression. A field that matches one must fit that shape too. */
  readonly patterns?: ReadonlyMap<string, Shape>
  /** What every key must fit. */
  readonly key?: Shape
}

export interface Dictionary extends Keyed {
  readonly kind: 'map'
}

export interface Field {
  /** As it is on the wire. */
  readonly name: string
  readonly shape: Shape
  readonly optional: boolean
  /** What a server takes if the field is absent. */
  readonly default?: Json
  readonly readOnly?: boolean
  readonly writeOnly?: boolean
  readonly doc: Doc
}

export interface Struct extends Keyed {
  readonly kind: 'object'
  /** All of them, those of `parent` first. With a `parent` the list is made when it is first read, so prefer `ownFields`. */
  readonly fields: readonly Field[]
  /**
   * Only at the top of a model: an earlier model whose fields are, unchanged, the first of this one. That is an object with
   * fields, and is neither generic nor in `typeMapping`. All that this shape says beside its fields is whole without it.
   */
  readonly parent?: Named
  /** With a `parent`: the fields that follow those of the parent. There may be none. */
  readonly added?: readonly Field[]
  /** Fields of the other direction. A sender leaves them out, and a server drops them from a request. */
  readonly omitted?: readonly string[]
}

export interface Variant {
  readonly shape: Shape
  /** In a union with a `tag`: the values of that property which select this variant. With none, any other value does. */
  readonly tags?: readonly Json[]
  /** Whether `shape` itself requires the property, and allows it just those values. */
  readonly fixesTag?: boolean
}

export interface Union extends Base {
  readonly kind: 'union'
  readonly variants: readonly Variant[]
  /** The property that tells the variants apart. A value must then fit the variant that it selects, and no other is tried. */
  readonly tag?: string
  /** With no `tag`: a value must fit exactly one variant, and not merely some. */
  readonly isExclusive?: boolean
}

export interface Named extends Base {
  readonly kind: 'named'
  /** A key of `Plan.models`. */
  readonly model: string
  /** One for each of the model's `params`. */
  readonly args?: readonly Shape[]
}

/** A type parameter of the model that it stands in. */
export interface Parameter extends Base {
  readonly kind: 'param'
  readonly name: string
}

/**
 * An `object`, a `union` and an `enum` stand only at the top of a model, since some languages cannot write one without a name.
 * The exceptions are an enum of one value, and whatever is inside `conditions`.
 */
export type Shape = Scalar | Enum | List | Tuple | Dictionary | Struct | Union | Named | Parameter

/** A type with a name. */
export interface Model {
  /** In PascalCase, and distinct from all others in more than case. It does not have `dtoName` applied. */
  readonly name: string
  /** The names of its type parameters, in PascalCase. */
  readonly params: readonly string[]
  /** It is never `nullable`: each use says that. */
  readonly shape: Shape
  readonly doc: Doc
  /** The def that it stands for. Absent where the description has it inline, and its name is from its title or its place. */
  readonly def?: string
  /** For a model that the description has inline: the name of its def, or of its param or payload. That may be no model. */
  readonly owner?: string
  /** Set on the second model of a def whose requests differ from its responses: the name of the first, which is for responses. */
  readonly inputOf?: string
}

/** The fields that an object does not have from its `parent`. */
export const ownFields = (shape: Struct): readonly Field[] => shape.added ?? shape.fields

export const ANY: Shape = { kind: 'any' }
export const NEVER: Shape = { kind: 'never' }
