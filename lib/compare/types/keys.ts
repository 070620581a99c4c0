// Compares what two objects say of the keys that they do not name.
import { hasApplicators } from '../../ast/queries.ts'
import type { Type } from '../../ast/type.ts'
import { isString } from '../../json/json.ts'
import { keyOf, namesOf } from '../../samples/parts.ts'
import { matches } from '../../samples/pattern.ts'
import { smallValues } from '../../samples/samples.ts'
import { take } from '../../samples/search.ts'
import { bothOf, otherOf, SIDES, type Side } from '../sides.ts'
import { shown } from '../words.ts'
import { acceptsAll } from './constraints.ts'
import { ANY, valuesOf } from './forms.ts'
import { having, ODD, withEachProperty, withProperty } from './hints.ts'
import { link, type Claim, type Opening } from './pair.ts'
import { otherValueOf } from './properties.ts'

export function compareOtherKeys(opening: Opening): void {
  const { types, differences, scope } = opening
  const rests = bothOf((side) => otherValueOf(types[side], scope.apis[side]))
  if ((rests.old.kind === 'never') === (rests.new.kind === 'never')) return void link(opening, { to: 'value' }, rests)
  const side: Side = rests.new.kind === 'never' ? 'old' : 'new'
  const isCertain = !keyOf(types[side]) && !hasApplicators(types[side]) && types[side].keywords.maxProperties === undefined
  differences.push({
    kind: side === 'old' ? 'object-closed' : 'object-opened',
    message: side === 'old' ? 'It can no longer have other properties.' : 'It can now have other properties.',
    claims: { [side]: { level: 'breaking', isCertain, hints: otherKeys } },
  })
}

function otherKeys(): Type[] {
  return ['other', 'a', 'b', 'A 0', 'x'.repeat(70)].map((name) => withProperty(name, ANY))
}

export function compareKeyNames({ types, differences, scope, medium }: Opening): void {
  const keys = bothOf((side) => keyOf(types[side]))
  if (!keys.old && !keys.new) return
  const names = bothOf((side) => keys[side] ?? having({}, 'str'))
  const isPlain = SIDES.every((side) => ['any', 'str'].includes(names[side].kind) && !valuesOf(names[side]))
  const pair = scope.pairOf(names, medium, isPlain ? 'str' : undefined)
  if (!pair) return
  const claimOf = (side: Side): Claim | undefined =>
    keys[otherOf(side)] && {
      level: 'breaking',
      hints: () => [having({ minProperties: 1 }, 'obj'), ...withEachProperty(types[side]), ...otherKeys()],
      isVoid: () => scope.isWithin(pair, side, 'literal'),
    }
  const message = 'Other names are allowed for its keys.'
  differences.push({ kind: 'property-names-changed', message, claims: bothOf(claimOf), isSuspicion: true })
}

export function comparePatternKeys(opening: Opening): void {
  const patterns = bothOf((side) => opening.types[side].nested?.patternProperties)
  for (const pattern of new Set(SIDES.flatMap((side) => [...(patterns[side]?.keys() ?? [])]))) {
    const [old, next] = SIDES.map((side) => patterns[side]?.get(pattern))
    if (old && next) link(opening, { to: 'value', pattern }, { old, new: next })
    else compareSinglePattern(pattern, old ? 'old' : 'new', opening)
  }
}

/** A pattern that only `side` has. On the other side, the keys that match it are like any others. */
function compareSinglePattern(pattern: string, side: Side, { types, differences, scope }: Opening): void {
  const hintsOf = (sender: Side) => (): Type[] => {
    const made = smallValues(scope.apis[sender], [having({ pattern }, 'str')], scope.direction, 'key')
    const named = [...namesOf(types[sender])].filter((name) => matches(pattern, name))
    const names = [...take(made, 2), ...named.slice(0, 4)].filter(isString)
    return names.flatMap((name) => [ANY, ODD].map((value) => withProperty(name, value)))
  }
  const claims = bothOf((one): Claim | undefined =>
    one === side && acceptsAll(otherValueOf(types[otherOf(side)], scope.apis[otherOf(side)]))
      ? undefined
      : { level: 'breaking', hints: hintsOf(one) },
  )
  const message = `The rule for keys that match ${shown(pattern)} is ${side === 'old' ? 'gone' : 'new'}.`
  differences.push({ kind: `pattern-properties-${side === 'old' ? 'removed' : 'added'}`, message, detail: pattern, claims })
}
