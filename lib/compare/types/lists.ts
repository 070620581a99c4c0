import { hasApplicators } from '../../ast/queries.ts'
import type { Type } from '../../ast/type.ts'
import { typeOfItem } from '../../samples/parts.ts'
import { bothOf, SIDES, type Side } from '../sides.ts'
import { compareSizes } from './bounds.ts'
import { ANY } from './forms.ts'
import { REPEATING } from './hints.ts'
import { link, type Claim, type Opening } from './pair.ts'

export function compareLists(opening: Opening): void {
  const { types, differences } = opening
  compareSizes('Items', opening)
  const most = Math.min(...SIDES.map((side) => Number(types[side].keywords.maxItems ?? Infinity)))
  const positions = Math.max(...SIDES.map((side) => types[side].nested?.prefixItems?.length ?? 0))
  for (let index = 0; index <= positions && index < most; index++)
    link(
      opening,
      { to: 'item', index, isRest: index === positions },
      bothOf((side) => itemOf(types[side], index)),
    )

  const isUnique = bothOf((side) => types[side].keywords.uniqueItems === true)
  if (isUnique.old === isUnique.new || most < 2) return
  const side: Side = isUnique.new ? 'old' : 'new'
  const claim: Claim = { level: 'breaking', isCertain: positions === 0, hints: () => [REPEATING] }
  differences.push({
    kind: isUnique.new ? 'unique-items-added' : 'unique-items-removed',
    message: isUnique.new ? 'Its items must now be unique.' : 'Its items may now repeat.',
    claims: { [side]: claim },
  })
}

function itemOf(type: Type, index: number): Type {
  return typeOfItem(type, index) ?? (hasApplicators(type) ? undefined : type.nested?.unevaluatedItems) ?? ANY
}
