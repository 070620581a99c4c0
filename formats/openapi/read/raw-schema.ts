import type { Dialect } from '../../../lib/ast/api.ts'
import { isAnnotation, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { respell, type Spelling, type SpellingKey, type SpellingValue } from '../../../lib/ast/spelling.ts'
import type { NestedKey, NestedValue, Type, TypeBase } from '../../../lib/ast/type.ts'
import type { Mutable } from '../../../lib/collections/collections.ts'
import type { Json, JsonMap } from '../../../lib/json/json.ts'
import type { JsonType } from '../json-types.ts'
import { Rest } from './context.ts'

type Structure<T> = T extends Type ? Omit<T, keyof TypeBase> : never

/**
 * A schema in its most literal form, with the schemas inside it already read. A fold clears the fields that its short form
 * accounts for, and whatever is still set at the end keeps its OpenAPI name. So no fold can lose anything.
 */
export class RawSchema extends Rest<typeof VOCABULARY.type> {
  ref: string | undefined
  /** The words of `type`, without a `null` at either end of a longer list. */
  types: readonly JsonType[] | undefined
  /** Whether `type` was a list. */
  listed = false
  nullable = false
  spelling: Spelling | undefined
  /** The keyword `nullable`. */
  flag: boolean | undefined
  enum: readonly Json[] | undefined
  const: Json | undefined
  required: readonly string[] | undefined
  discriminator: JsonMap | undefined
  properties: ReadonlyMap<string, Type> | undefined
  additionalProperties: Type | undefined
  propertyNames: Type | undefined
  items: Type | undefined
  allOf: readonly Type[] | undefined
  oneOf: readonly Type[] | undefined
  anyOf: readonly Type[] | undefined
  nested: Partial<Record<NestedKey, NestedValue>> | undefined

  constructor() {
    super(VOCABULARY.type)
  }

  spell(key: SpellingKey, value: SpellingValue | undefined): void {
    if (value !== undefined) this.spelling = respell(this.spelling, key, value)
  }

  /** In 3.0 the keyword `nullable` is how a schema accepts null. Later versions give it no meaning, and it stays a keyword. */
  takeFlag(dialect: Dialect): void {
    if (dialect !== '3.0' || this.flag === undefined || this.nullable || this.types?.includes('null')) return
    if (this.flag) this.nullable = true
    else this.spell('notNull', 'stated')
    this.flag = undefined
  }

  /** Whether nothing is left but annotations. */
  onlyAnnotates(): boolean {
    const left = [
      this.ref,
      this.types,
      this.flag,
      this.enum,
      this.const,
      this.required,
      this.discriminator,
      this.nested,
      this.extra,
    ]
    const parts = [this.properties, this.additionalProperties, this.propertyNames, this.items, this.allOf, this.oneOf, this.anyOf]
    return [...left, ...parts].every((field) => field === undefined) && Object.keys(this.keywords).every(isAnnotation)
  }

  finish(structure: Structure<Type>): Type {
    this.keepLiteral()
    const type = structure as Mutable<Type>
    type.keywords = this.keywords
    if (this.nullable) type.nullable = true
    if (this.nested) type.nested = this.nested as Type['nested']
    if (this.spelling) type.spelling = this.spelling
    if (this.extra) type.extra = this.extra
    return type
  }

  private keepLiteral(): void {
    if (this.flag !== undefined) this.addKeyword('nullable', this.flag)
    if (this.enum) this.addKeyword('enum', this.enum)
    if (this.const !== undefined) this.addKeyword('const', this.const)
    if (this.required) this.addKeyword('required', this.required)
    if (this.discriminator) this.addKeyword('discriminator', this.discriminator)
    if (this.allOf) this.nest('allOf', this.allOf)
    if (this.oneOf) this.nest('oneOf', this.oneOf)
    if (this.anyOf) this.nest('anyOf', this.anyOf)
    if (this.items) this.nest('items', this.items)
    if (this.properties) this.nest('properties', this.properties)
    if (this.additionalProperties) this.nest('additionalProperties', this.additionalProperties)
    if (this.propertyNames) this.nest('propertyNames', this.propertyNames)
  }

  nest(key: NestedKey, value: NestedValue | undefined): void {
    if (value) (this.nested ??= {})[key] = value
  }
}
