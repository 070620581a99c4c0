import type { Type } from '../../ast/type.ts'
import { isStringList } from '../../json/json.ts'
import { namesOf } from '../../samples/parts.ts'
import { otherOf, SIDES } from '../sides.ts'
import { listed, shown } from '../words.ts'
import { compareSizes } from './bounds.ts'
import { compareCases } from './cases.ts'
import { NEVER } from './forms.ts'
import { withProperty } from './hints.ts'
import { compareKeyNames, compareOtherKeys, comparePatternKeys } from './keys.ts'
import type { Opening } from './pair.ts'
import { compareProperty, propertyOf } from './properties.ts'

export function compareObjects(opening: Opening): void {
  const { types } = opening
  const names = new Set(SIDES.flatMap((side) => [...namesOf(types[side]), ...(types[side].keywords.required ?? [])]))
  for (const name of names) compareProperty(name, opening)
  compareOtherKeys(opening)
  compareKeyNames(opening)
  comparePatternKeys(opening)
  compareSizes('Properties', opening)
  compareDependents(opening)
  compareCases(opening)
}

function compareDependents(opening: Opening): void {
  const { types, differences } = opening
  for (const side of SIDES) {
    const other = otherOf(side)
    for (const [name, needed] of types[other].keywords.dependentRequired ?? []) {
      const known = [types[side].keywords.dependentRequired?.get(name)].find(isStringList) ?? []
      const isNew = (one: string): boolean =>
        !known.includes(one) &&
        !propertyOf(types[side], one, side, opening).isRequired &&
        !propertyOf(types[other], one, other, opening).isHidden
      const more = isStringList(needed) ? needed.filter(isNew) : []
      if (more.length === 0) continue
      const hints = (): Type[] => more.map((one) => ({ ...withProperty(one, NEVER), keywords: { required: [name] } }))
      const message = `With ${shown(name)}, it ${side === 'old' ? 'now' : 'no longer'} needs ${listed(more.map(shown))}.`
      const kind = `dependent-required-${side === 'old' ? 'added' : 'removed'}`
      differences.push({ kind, message, detail: message, claims: { [side]: { level: 'breaking', hints } } })
    }
  }
}
