import { requiredOrderFor } from '../../../lib/ast/usual-spelling.ts'
import type { Adt, ObjType, Type, Var } from '../../../lib/ast/type.ts'
import type { RawSchema } from './raw-schema.ts'

/** Whether `type` is absent, or is the one word `object`. */
export function mayBeObject(raw: RawSchema): boolean {
  return !raw.types || (!raw.listed && raw.types[0] === 'object')
}

export function foldObject(raw: RawSchema, adt: Adt | undefined): Type {
  const vars = takeVars(raw)
  // A choice among objects is one without saying so.
  const isChoice = adt !== undefined && adt.choice !== 'open' && !vars
  if (isChoice && raw.types) raw.spell('objectType', 'outer')
  if (raw.types || isChoice) return raw.finish(adt ? { kind: 'obj', vars, adt } : { kind: 'obj', vars })
  return raw.finish({ kind: 'obj', vars, adt, untyped: true })
}

/** Turns `properties` and `required` into vars. Required names that no property has stay in `required`. */
export function takeVars(raw: RawSchema): ObjType['vars'] {
  const { properties, required } = raw
  const names = required && required.length > 0 ? new Set(required) : undefined
  let vars: Map<string, Var> | undefined
  if (properties) {
    vars = new Map()
    for (const [name, type] of properties) vars.set(name, { type, optional: !names?.delete(name) })
  }
  raw.properties = undefined
  if (!names) return vars
  raw.required = names.size > 0 ? [...names] : undefined
  raw.spell('requiredOrder', requiredOrderFor({ kind: 'obj', vars, keywords: { required: raw.required } }, required!))
  return vars
}

export function moveVars(from: RawSchema, to: RawSchema): void {
  const { properties, required, additionalProperties } = from
  Object.assign(to, { properties, required, additionalProperties })
  from.properties = from.required = from.additionalProperties = undefined
}
