// The bounds on a number, and on the size of a string, a list or an object.
import type { Type } from '../../ast/type.ts'
import { isNumeric, type Numeric } from '../../json/json.ts'
import { compareNumbers } from '../../resolve/keywords.ts'
import { bothOf, otherOf, SIDES, type Side } from '../sides.ts'
import { changeOf, verbOf } from '../words.ts'
import { hasOnly } from './constraints.ts'
import { having } from './hints.ts'
import type { Claim, Opening } from './pair.ts'

const LONGEST_RANGE = 64
export const INT32 = 2 ** 31

/** All the integers of a type that has few. */
export function smallRangeOf(type: Type): number[] | undefined {
  if (type.kind !== 'int') return undefined
  const [low, high] = [Number(boundOf(type, 'min', true)?.value), Number(boundOf(type, 'max', true)?.value)]
  return high - low <= LONGEST_RANGE ? Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index) : undefined
}

interface Bound {
  readonly value: Numeric
  readonly isExclusive: boolean
}

export function boundOf({ keywords }: Type, end: 'min' | 'max', isWhole: boolean): Bound | undefined {
  const [plain, exclusive] =
    end === 'min' ? [keywords.minimum, keywords.exclusiveMinimum] : [keywords.maximum, keywords.exclusiveMaximum]
  const sign = end === 'min' ? 1 : -1
  const isExclusive = isNumeric(exclusive) && (plain === undefined || sign * compareNumbers(exclusive, plain) >= 0)
  const value = isExclusive ? exclusive : plain
  if (value === undefined) return undefined
  if (!isWhole || Math.abs(Number(value)) >= Number.MAX_SAFE_INTEGER) return { value, isExclusive }
  const inward = sign * Number(value)
  return { value: sign * (isExclusive ? Math.floor(inward) + 1 : Math.ceil(inward)) + 0, isExclusive: false }
}

export function compareBounds(end: 'min' | 'max', { types, differences }: Opening): void {
  const claims = bothOf((side) => beyondBound(end, types[side], types[otherOf(side)]))
  if (!claims.old && !claims.new) return
  const [before, after] = SIDES.map((side) => {
    const bound = boundOf(types[side], end, false)
    return bound && `${String(bound.value)}${bound.isExclusive ? ' (exclusive)' : ''}`
  })
  const message = changeOf(`${end}imum`, before, after)
  differences.push({ kind: `${end}imum-${verbOf(before, after)}`, message, detail: message, claims })
}

/** That `type` has numbers beyond a bound of `other`. */
function beyondBound(end: 'min' | 'max', type: Type, other: Type): Claim | undefined {
  const sign = end === 'min' ? 1 : -1
  const [own, theirs] = [type, other].map((one) => boundOf(one, end, type.kind === 'int'))
  if (!theirs) return undefined
  if (own && (sign * compareNumbers(theirs.value, own.value) || Number(theirs.isExclusive) - Number(own.isExclusive)) <= 0)
    return undefined
  if (type.keywords.format === 'int32' && -sign * Number(theirs.value) >= INT32 - Number(end === 'max')) return undefined
  const beyond = having({ [end === 'min' ? 'maximum' : 'minimum']: theirs.value, default: Number(theirs.value) - sign }, 'dec')
  return { level: 'breaking', isCertain: type.keywords.multipleOf === undefined && !type.nested, hints: () => [beyond] }
}

/** The bounds on the length of a string, a list or an object. */
export function compareSizes(what: 'Length' | 'Items' | 'Properties', { types, differences }: Opening): void {
  const kind = what === 'Length' ? 'str' : what === 'Items' ? 'seq' : 'obj'
  const [min, max] = [`min${what}`, `max${what}`] as const
  for (const [key, sign, usual] of [
    [min, 1, 0],
    [max, -1, Infinity],
  ] as const) {
    const sizes = bothOf((side) => Number(types[side].keywords[key] ?? usual))
    if (sizes.old === sizes.new) continue
    const side: Side = sign * sizes.old < sign * sizes.new ? 'old' : 'new'
    const size = sizes[otherOf(side)] - sign
    const hints = (): Type[] => [having({ [min]: size, [max]: size }, kind), having({ [key === min ? max : min]: size }, kind)]
    const claim: Claim = { level: 'breaking', isCertain: kind !== 'obj' && hasOnly(types[side], min, max), hints }
    const [before, after] = SIDES.map((one) => (sizes[one] === usual ? undefined : String(sizes[one])))
    const message = changeOf(key, before, after)
    const name = `${key.slice(0, 3)}-${what.toLowerCase()}-${verbOf(before, after)}`
    differences.push({ kind: name, message, detail: message, claims: { [side]: claim } })
  }
}
