import { requiredOrderFor } from '../../../lib/ast/usual-spelling.ts'
import type { Adt, ObjType, Type, Var } from '../../../lib/ast/type.ts'
import type { Draft } from './draft.ts'

/** Whether `type` is absent, or is the one word `object`. */
export function mayBeObject(draft: Draft): boolean {
  return !draft.types || (!draft.listed && draft.types[0] === 'object')
}

export function foldObject(draft: Draft, adt: Adt | undefined): Type {
  const vars = takeVars(draft)
  // A choice among objects is one without saying so.
  const isChoice = adt !== undefined && adt.choice !== 'open' && !vars
  if (isChoice && draft.types) draft.spell('objectType', 'outer')
  if (draft.types || isChoice) return draft.finish(adt ? { kind: 'obj', vars, adt } : { kind: 'obj', vars })
  return draft.finish({ kind: 'obj', vars, adt, untyped: true })
}

/** Turns `properties` and `required` into vars. Required names that no property has stay in `required`. */
export function takeVars(draft: Draft): ObjType['vars'] {
  const { properties, required } = draft
  const names = required && required.length > 0 ? new Set(required) : undefined
  let vars: Map<string, Var> | undefined
  if (properties) {
    vars = new Map()
    for (const [name, type] of properties) vars.set(name, { type, optional: !names?.delete(name) })
  }
  draft.properties = undefined
  if (!names) return vars
  draft.required = names.size > 0 ? [...names] : undefined
  draft.spell('requiredOrder', requiredOrderFor({ kind: 'obj', vars, keywords: { required: draft.required } }, required!))
  return vars
}

export function moveVars(from: Draft, to: Draft): void {
  const { properties, required, additionalProperties } = from
  Object.assign(to, { properties, required, additionalProperties })
  from.properties = from.required = from.additionalProperties = undefined
}
