import { choicesOf, isOpen, statesObject, type Guarantee } from '../../../lib/ast/guarantees.ts'
import { withoutKeywords } from '../../../lib/ast/keywords.ts'
import { annotationsOf, choiceOf, isBare, isTypeList, simple } from '../../../lib/ast/queries.ts'
import { respell } from '../../../lib/ast/spelling.ts'
import type { Type, UnionType } from '../../../lib/ast/type.ts'
import { statesType } from '../../../lib/ast/usual-spelling.ts'
import { equal } from '../../../lib/json/equal.ts'
import { asUnionWithNull, mayJudgeNull, nullForm, wrapsType } from '../../../lib/spelling/null-form.ts'
import { withNotes } from './notes.ts'

/** A later version's type for 3.0. `plain` is `source` without that version's spelling, and with its parts already changed. */
export function lowerType(source: Type, plain: Type, isNotNull: Guarantee): Type {
  // The keyword means nothing after 3.0, and would begin to.
  const keywords = withoutKeywords(plain.keywords, 'nullable')
  const type = lowerKey(keywords === plain.keywords ? plain : { ...plain, keywords })
  if (!type.nullable) return withOneEnum(type)
  const form = nullForm(source, '3.1')
  if (!wrapsType(form, source)) return withOneEnum(withNullInside(type, form === 'list'))
  if (hasShortForm(source, form, isNotNull)) return withOneEnum(withNullInside(type, false))
  const union = asUnionWithNull(type, form)
  const [member, only] = union.members as [Type, Type]
  return { ...union, members: [withOneEnum(withParentType(member, source)), only] }
}

/** Whether the union of a type with null can be said by `nullable`, or by one more member of its own choice. */
function hasShortForm(type: Type, form: 'anyOf' | 'oneOf', isNotNull: Guarantee): boolean {
  if (mayJudgeNull(type)) return false
  if (type.kind === 'param') return true
  const choices = choicesOf(type)
  if (choices) {
    const isUntyped = type.kind === 'union' || (type.kind === 'obj' && !type.mix && !statesObject(type))
    return isUntyped && (choices.every(isNotNull) || (form === 'anyOf' && type.kind === 'union' && isTypeList(type)))
  }
  // What another file holds cannot be seen. A nullable reference draws a warning in any case.
  const isUnseen = type.kind === 'ref' && (type.target.src ?? type.target.uri) !== undefined
  if (form === 'oneOf' && !isUnseen && !isNotNull({ ...type, nullable: undefined })) return false
  if (type.kind === 'ref') return !type.base
  if (type.kind === 'const') return !type.base || (statesType(type.base) && type.base.kind !== 'union')
  if (type.kind === 'obj' && type.mix) return type.mix.length === 1 && !statesObject(type) && !hasOwnMember(type)
  return type.kind === 'enum' || statesType(type) || isOpen(type)
}

function hasOwnMember(type: Type): boolean {
  return type.kind === 'obj' && Boolean(type.vars ?? type.keywords.required ?? type.nested ?? type.spelling?.inner)
}

/** Inside a union, a single parent must not gain the `type: object` that 3.0 usually writes for it. */
function withParentType(member: Type, source: Type): Type {
  const gains = statesObject(member, '3.0') && !statesObject(source)
  return gains ? { ...member, spelling: respell(member.spelling, 'objectType', 'omitted') } : member
}

/** In 3.0, `nullable` counts only beside a `type`, so a choice needs a member that accepts null. */
function withNullInside(type: Type, isTyped: boolean): Type {
  if (type.kind === 'union') return withNullMember(type)
  const choice = choiceOf(type)
  if (!choice) return type
  const keywords = isTyped ? { ...type.keywords, nullable: true } : type.keywords
  return { ...type, keywords, spelling: respell(type.spelling, 'null', choice) }
}

function withNullMember(type: UnionType): Type {
  const index = type.members.findIndex(
    (member) => statesType(member) && !member.nested && !mayJudgeNull(member) && (type.any || !member.nullable),
  )
  const members =
    index < 0 ? [...type.members, simple('null')] : type.members.with(index, { ...type.members[index]!, nullable: true })
  return { ...type, nullable: undefined, members }
}

function lowerKey(type: Type): Type {
  if (type.kind !== 'map' || !type.key) return type
  return type.key.kind === 'str' && isBare(type.key)
    ? { ...type, key: undefined }
    : withNotes(type, { loss: ['"propertyNames"', 'It stays as "x-propertyNames".'], widens: true })
}

/** 3.0 says a `const` and the type `null` by `enum`, and a schema has room for only one. */
function withOneEnum(type: Type): Type {
  const isNull = type.kind === 'null' || ('base' in type && type.base?.kind === 'null')
  if (type.kind !== 'const' && !isNull) return type
  const value = type.kind === 'const' ? type.value : null
  const isListed = type.keywords.enum?.some((other) => equal(other, value)) ?? true
  if (!isListed || (isNull && value !== null)) return { ...simple('never'), keywords: annotationsOf(type) }
  return type.keywords.enum ? { ...type, keywords: withoutKeywords(type.keywords, 'enum') } : type
}
