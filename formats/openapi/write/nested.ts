import { isBare } from '../../../lib/ast/queries.ts'
import type { NestedValue, Type } from '../../../lib/ast/type.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { fields, isList, isMap, type Fields, type Json } from '../../../lib/json/json.ts'
import type { WriteContext } from './context.ts'

/** Writes the schemas that stand under their own OpenAPI keyword. */
export function putNested(out: Fields, { nested }: Type, cx: WriteContext, except?: string): void {
  if (!nested) return
  for (const [key, value] of Object.entries(nested)) {
    if (key === except) continue
    const written = writeNested(key, value, cx)
    const own = out.get(key)
    // A `mix` beside an `allOf`, or a union beside the same keyword, must lose neither.
    if (own === undefined) out.set(key, written)
    else
      out.set('allOf', [
        ...((out.get('allOf') ?? []) as Json[]),
        ...(key === 'allOf' ? (written as Json[]) : [fields({ [key]: written })]),
      ])
  }
}

export function writeNested(key: string, value: NestedValue, cx: WriteContext): Json {
  if (isList(value)) return (value as readonly Type[]).map((member) => cx.writeSchema(member, cx))
  if (isMap(value)) return mapValues(value as ReadonlyMap<string, Type>, (member) => cx.writeSchema(member, cx))
  const type = value as Type
  // The one place where 3.0 has `false`.
  return key === 'additionalProperties' && type.kind === 'never' && isBare(type) ? false : cx.writeSchema(type, cx)
}
