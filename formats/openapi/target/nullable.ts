// By the letter of 3.0, `nullable` only adds null to the `type` beside it. Most authors and generators read it as "or null".
import { isAnnotation } from '../../../lib/ast/keywords.ts'
import { fields, isMap, listAt, valueAt, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import type { NullJudge } from './accepts-null.ts'
import { notesOn } from './notes.ts'
import { take, warnOfChange, warnOfLoss, type Step } from './step.ts'

/** `{allOf: [{$ref}], nullable: true}`, which is how generators expect a nullable reference in 3.0. */
export function isNullableReference(node: JsonMap): boolean {
  const members = listAt(node, 'allOf')
  const isReference = members.length === 1 && valueAt(members[0], ['$ref']) !== undefined
  return node.get('nullable') === true && !node.has('type') && !node.has('enum') && isReference
}

/** For a schema that is now 3.0. Where its keywords have to move into a new member, that is the result. */
export function checkLoweredNull(step: Step, acceptsNull: NullJudge): Fields | undefined {
  const { node } = step
  if (node.get('nullable') !== true || node.has('type') || node.has('enum') || acceptsNull(node)) return undefined
  if (isNullableReference(node)) {
    const fallback =
      'It is written as "nullable" beside "allOf". Generators understand that, and a strict validator refuses null.'
    warnOfLoss(step, 'a nullable reference', fallback)
    return undefined
  }
  // This is the argument of a generic, where the parameter is nullable. The pass over the model sees only the one or the other.
  node.delete('nullable')
  const keys = [...node.keys()].filter((key) => !isAnnotation(key))
  const member: Fields = new Map(keys.map((key) => [key, take(node, key)!]))
  node.set('anyOf', [member, fields({ nullable: true, enum: [null] })])
  return member
}

/** A member of type null that stands for a `nullable` of 3.0. */
export interface AddedNull {
  readonly keyword: string
  readonly member: JsonMap
  /** The one other member has the `type` that `nullable` stood beside. */
  readonly wasTyped: boolean
}

/** For a schema that comes from 3.0, while it has its notes. */
export function addedNullOf(node: JsonMap): AddedNull | undefined {
  const { nullWas } = notesOn(node)
  for (const keyword of nullWas === 'member' ? [] : ['anyOf', 'oneOf']) {
    const member = listAt(node, keyword).find((one) => valueAt(one, ['type']) === 'null' && !notesOn(one).nullWas)
    if (isMap(member)) return { keyword, member, wasTyped: nullWas === 'typed' }
  }
  return undefined
}

export function checkRaisedNull(step: Step, { keyword, member, wasTyped }: AddedNull, acceptsNull: NullJudge): void {
  const others = listAt(step.node, keyword).filter((other) => other !== member)
  const before = others.map((other) => (wasTyped && isMap(other) ? new Map(other).set('nullable', true) : other))
  if (acceptsNull(fields({ [keyword]: before }))) return
  step.move.widened.add(member)
  warnOfChange(
    step,
    'This schema accepts null from now on. By the letter of OpenAPI 3.0, its "nullable" did not let null pass.',
    'Most tools read it as allowing null already. Remove it if null is not meant.',
  )
}
