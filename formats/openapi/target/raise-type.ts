import { choicesOf, isOpen, statesObject, type Guarantee } from '../../../lib/ast/guarantees.ts'
import { choiceOf, hasIgnoredConstraints, withoutConstraints } from '../../../lib/ast/queries.ts'
import { respell } from '../../../lib/ast/spelling.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { statesType, usualObjectType } from '../../../lib/ast/usual-spelling.ts'
import { ignoredAnnotationsOf } from '../../../lib/spelling/ignored-siblings.ts'
import { nullForm, wrapsType } from '../../../lib/spelling/null-form.ts'
import { withNotes } from './notes.ts'

/** A 3.0 type for a later version. `plain` is `source` without 3.0's spelling, and with its parts already changed. */
export function raiseType(source: Type, plain: Type, isNotNull: Guarantee): Type {
  const type = withNullMembersNoted(raiseSiblings(source, plain))
  if (!type.nullable) return type
  const form = nullForm(source, '3.0')
  if (form === 'oneOf' || form === 'anyOf')
    return withNotes({ ...type, spelling: respell(type.spelling, 'null', form) }, { nullWas: 'member' })
  if (type.keywords.enum && !type.keywords.enum.includes(null)) {
    return withNotes(statesType(type) ? type : { ...type, nullable: undefined }, {
      loss: ['"nullable" on an enum without null', 'The enum gains no null, so null is still refused.'],
    })
  }
  const acceptsNull = isOpen(type) && !type.nested && !(type.kind === 'obj' && (type.mix ?? type.adt))
  if (acceptsNull) return { ...type, nullable: undefined }
  return withNullApart(hasOnlyOuterType(source) ? withNotes(type, { nullWas: 'typed' }) : type, source, isNotNull)
}

function raiseSiblings(source: Type, plain: Type): Type {
  const awakened = ignoredAnnotationsOf(source)
  const type = awakened.length > 0 ? withNotes(plain, { awakened }) : plain
  if (!hasIgnoredConstraints(source)) return type
  return withNotes(withoutConstraints(type), {
    loss: ['constraints beside "$ref" that do not apply, as they did not in 3.0', 'They are left out.'],
  })
}

/** Once written, a member that was null all along looks like one that `nullable` has become. */
function withNullMembersNoted(type: Type): Type {
  const noted = (members: readonly Type[]): Type[] =>
    members.map((member) => (member.kind === 'null' ? withNotes(member, { nullWas: 'member' }) : member))
  const own = type.kind === 'union' ? { ...type, members: noted(type.members) } : type
  const { oneOf, anyOf } = type.nested ?? {}
  if (!oneOf && !anyOf) return own
  return { ...own, nested: { ...type.nested, ...(oneOf && { oneOf: noted(oneOf) }), ...(anyOf && { anyOf: noted(anyOf) }) } }
}

function hasOnlyOuterType(type: Type): boolean {
  if (type.kind !== 'obj' || statesType(type) || !statesObject(type, '3.0')) return false
  return (type.spelling?.objectType ?? usualObjectType(type, '3.0')) === 'outer'
}

/** As a member of a `oneOf`, null would match twice where one of the others accepts it. */
function withNullApart(type: Type, source: Type, isNotNull: Guarantee): Type {
  if (nullForm(type, '3.1') !== 'oneOf') return type
  const others = choiceOf(type) && !wrapsType('oneOf', type) ? choicesOf(source)! : [{ ...source, nullable: undefined }]
  return others.every(isNotNull) ? type : { ...type, spelling: respell(type.spelling, 'null', 'anyOf') }
}
