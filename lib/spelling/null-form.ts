// The forms in which a schema can accept null. They mean the same for most types, and these functions find the others.
import type { Dialect } from '../ast/api.ts'
import { annotationsOf, choiceOf, constraintsOf, simple } from '../ast/queries.ts'
import type { Spelling } from '../ast/spelling.ts'
import type { Type, UnionType } from '../ast/type.ts'
import { isTypedChoice, statesType, usualNull } from '../ast/usual-spelling.ts'
import { sourceOf, withSource } from '../diagnostics/trace.ts'

export type NullForm = NonNullable<Spelling['null']>

/** The spelled form of null if the node still allows it, and the usual one otherwise. */
export function nullForm(type: Type, dialect: Dialect): NullForm {
  const spelled = type.spelling?.null
  const fits =
    spelled === 'list'
      ? statesType(type) || (isTypedChoice(type) && dialect !== '3.0')
      : (spelled === 'anyOf' || spelled === 'oneOf') && (dialect !== '3.0' || (type.kind === 'obj' && choiceOf(type) === spelled))
  return fits ? spelled! : usualNull(type, dialect)
}

/** Whether the form is a union around the whole schema. In any other, null must pass the schema's other keywords too. */
export function wrapsType(form: NullForm, type: Type): form is 'anyOf' | 'oneOf' {
  return (form === 'anyOf' || form === 'oneOf') && choiceOf(type) !== form
}

/** Whether a type has keywords that judge values of every kind, null among them. */
export function mayJudgeNull({ keywords, nested }: Type): boolean {
  const schemas = nested?.allOf ?? nested?.anyOf ?? nested?.oneOf ?? nested?.not ?? nested?.if
  return keywords.const !== undefined || (schemas ?? keywords.enum ?? keywords.$dynamicRef) !== undefined
}

/** A nullable type as the union with null that `wrapsType` stands for. It means the same in every version. */
export function asUnionWithNull(type: Type, form: 'anyOf' | 'oneOf'): UnionType {
  const member = { ...type, nullable: undefined, keywords: constraintsOf(type) }
  const union: UnionType = {
    kind: 'union',
    members: [member, simple('null')],
    any: form === 'anyOf' || undefined,
    keywords: annotationsOf(type),
  }
  return withSource(union, sourceOf(type))
}
