import { withoutKeywords } from '../ast/keywords.ts'
import { isTypeList } from '../ast/queries.ts'
import type { NestedKey, Type } from '../ast/type.ts'
import { isEmpty } from '../collections/collections.ts'

/**
 * Prepares a list in `type` for being written as an `anyOf`. Its members take `items` and `additionalProperties` with them.
 * Those apply to what `prefixItems` and `patternProperties` leave over, so these have to go along.
 */
export function withPartnersInMembers(type: Type): Type {
  const list = type.kind === 'ref' || type.kind === 'const' ? type.base : type
  let { nested } = type
  if (!nested || list?.kind !== 'union' || !isTypeList(list)) return type
  const members = list.members.map((member): Type => {
    const key = partnerOf(member)
    if (!key || !type.nested![key]) return member
    nested = withoutKeywords(nested!, key)
    return { ...member, nested: { ...member.nested, [key]: type.nested![key] } }
  })
  if (nested === type.nested) return type
  const moved = list === type ? { ...list, members } : { ...type, base: { ...list, members } }
  return { ...moved, nested: isEmpty(nested) ? undefined : nested }
}

function partnerOf(member: Type): NestedKey | undefined {
  if (member.kind === 'seq') return member.item && 'prefixItems'
  return member.kind === 'map' || member.nested?.additionalProperties ? 'patternProperties' : undefined
}
