import type { Numeric } from '../../json/json.ts'
import { compareNumbers } from '../../resolve/keywords.ts'
import { acceptsNumber } from '../../samples/scalars.ts'
import { bothOf, otherOf, SIDES, type Side } from '../sides.ts'
import { changeOf, verbOf } from '../words.ts'
import { compareBounds } from './bounds.ts'
import { hasOnly } from './constraints.ts'
import { compareFormats } from './formats.ts'
import { among, having } from './hints.ts'
import type { Claim, Opening } from './pair.ts'

export function compareNumberForms(opening: Opening): void {
  for (const end of ['min', 'max'] as const) compareBounds(end, opening)
  compareSteps(opening)
  compareFormats(opening)
}

function compareSteps({ types, differences }: Opening): void {
  const steps = bothOf((side) => [...(types[side].kind === 'int' ? [1] : []), ...[types[side].keywords.multipleOf ?? []].flat()])
  const divides = (step: Numeric, value: Numeric): boolean =>
    compareNumbers(step, value) === 0 || acceptsNumber(having({ multipleOf: step }), value) === true
  const claimOf = (side: Side): Claim | undefined =>
    steps[otherOf(side)].every((step) => steps[side].some((own) => divides(step, own)))
      ? undefined
      : { level: 'breaking', isCertain: hasOnly(types[side], 'format'), hints: () => [among([1.5, 1, 0.25]), having({}, 'dec')] }
  const claims = bothOf(claimOf)
  if (!claims.old && !claims.new) return
  const isRetyped = (types.old.kind === 'int') !== (types.new.kind === 'int')
  const [before, after] = SIDES.map((side) =>
    isRetyped ? (types[side].kind === 'int' ? 'integer' : 'number') : types[side].keywords.multipleOf?.toString(),
  )
  const message = changeOf(isRetyped ? 'type' : 'multipleOf', before, after)
  differences.push({
    kind: isRetyped ? 'type-changed' : `multiple-of-${verbOf(before, after)}`,
    message,
    detail: message,
    claims,
  })
}
