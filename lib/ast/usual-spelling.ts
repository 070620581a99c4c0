// What apifold writes where a node has no note. Readers note only what differs from this.
import { equal } from '../json/equal.ts'
import type { Dialect } from './api.ts'
import { isAnnotation } from './keywords.ts'
import { choiceOf, isBare, isTypeList, kindOfValues, requiredNames } from './queries.ts'
import { covers, type Spelling, type SpellingValue } from './spelling.ts'
import type { ObjType, Type } from './type.ts'

/** Whether the schema of a type has a `type` keyword that null can join. */
export function statesType(type: Type): boolean {
  switch (type.kind) {
    case 'bool':
    case 'int':
    case 'dec':
    case 'str':
    case 'map':
      return true
    case 'seq':
      return !type.untyped
    case 'obj':
      return !type.untyped && !type.mix && !choiceOf(type)
    case 'enum':
      return type.spelling?.enumType !== 'omitted' && kindOfValues(type.values) !== undefined
    case 'union':
      return isTypeList(type)
    default:
      return false
  }
}

export function usualNull(type: Type, dialect: Dialect): NonNullable<Spelling['null']> {
  if (dialect === '3.0') return 'nullable'
  if (statesType(type)) return 'list'
  if (type.kind === 'enum') return 'enum'
  const choice = choiceOf(type)
  // Null cannot join the alternatives of a schema that also demands an object.
  if (type.kind === 'obj' && ((type.vars && !type.untyped) || type.mix || type.spelling?.objectType))
    return choice === 'anyOf' ? 'oneOf' : 'anyOf'
  return choice ?? 'anyOf'
}

/** OpenAPI 3.0 ignores what stands beside `$ref`, so there the reference goes into an `allOf`. */
export function usualRef(type: Type, dialect: Dialect): NonNullable<Spelling['ref']> {
  return dialect === '3.0' && !isBare(type) ? 'allOf' : 'siblings'
}

/** Whether the object has anything that stands in the inline member of its `allOf`. */
function hasOwnPart(type: ObjType): boolean {
  if (type.vars || type.keywords.required || type.nested?.additionalProperties) return true
  const inner = type.spelling?.inner
  if (inner === undefined) return false
  if (type.adt && inner !== 'all' && covers(inner, 'discriminator')) return true
  return Object.keys(type.keywords).some((key) => isAnnotation(key) && covers(inner, key))
}

/** Where `type: object` stands in the schema of an object. */
export function usualObjectType(type: ObjType, dialect: Dialect): NonNullable<Spelling['objectType']> {
  if (!type.mix) return choiceOf(type) && !type.vars ? 'omitted' : 'outer'
  if (type.spelling?.own === 'beside') return 'outer'
  // Without an inline member, 3.0 could not tell this from a reference with keywords.
  const readsAsRef = dialect === '3.0' && type.mix.length === 1 && !type.adt && !isBare(type)
  return hasOwnPart(type) || readsAsRef ? 'inner' : 'omitted'
}

/** The `required` list of an object. Names that a stale order lacks go last, and names that it has too many are skipped. */
export function orderedRequired(type: ObjType, order: SpellingValue | undefined): readonly string[] {
  const names = requiredNames(type)
  if (order === 'sorted') return names.toSorted()
  if (typeof order !== 'object') return names
  const [required, listed] = [new Set(names), new Set(order)]
  return [...order.filter((name) => required.has(name)), ...names.filter((name) => !listed.has(name))]
}

/** The shortest note that makes `orderedRequired` give `names`. */
export function requiredOrderFor(type: ObjType, names: readonly string[]): Spelling['requiredOrder'] {
  const declared = requiredNames(type)
  if (equal(declared, names)) return undefined
  return equal(declared.toSorted(), names) ? 'sorted' : names
}

/** Where the schema of an object has `type: object`: at its top, in the inline member of its `allOf`, in both or in neither. */
export function objectTypeOf(type: ObjType, dialect: Dialect): NonNullable<Spelling['objectType']> {
  if (type.untyped) return 'omitted'
  // Only a mix or a choice can say for an object that it is one.
  return (type.mix || choiceOf(type) ? type.spelling?.objectType : undefined) ?? usualObjectType(type, dialect)
}

/** Whether an object is a choice with `type: object`, so that null has to join both the type and the members. */
export function isTypedChoice(type: Type): boolean {
  return (
    type.kind === 'obj' &&
    choiceOf(type) !== undefined &&
    !type.mix &&
    !type.untyped &&
    (type.spelling?.objectType ?? usualObjectType(type, '3.1')) === 'outer'
  )
}
