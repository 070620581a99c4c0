// Compares what narrows a number or a string.
import { isAnnotation } from '../../ast/keywords.ts'
import type { Type } from '../../ast/type.ts'
import { isNumeric, type Numeric } from '../../json/json.ts'
import { compareNumbers } from '../../resolve/keywords.ts'
import { FORMATS } from '../../samples/formats.ts'
import { acceptsNumber } from '../../samples/scalars.ts'
import { bothOf, otherOf, SIDES, type Side } from '../sides.ts'
import { changeOf, listed, shown, verbOf } from '../words.ts'
import { among, having, type Claim, type Opening } from './pair.ts'

const LONGEST_RANGE = 64
const INT32 = 2 ** 31
/** Formats that only advise a program. */
const ADVICE = new Set(['password', 'double', 'int64', 'binary'])
/** Each format, and one that has all its values. */
const WIDER = new Map([
  ['uri', 'uri-reference'],
  ['iri', 'iri-reference'],
  ['email', 'idn-email'],
  ['hostname', 'idn-hostname'],
])

const constraintsOf = ({ keywords }: Type): string[] =>
  Object.keys(keywords).filter((key) => !isAnnotation(key) && !(key.startsWith('$') && key !== '$dynamicRef'))

/** Whether a type says nothing but its kind. */
export function isUnconstrained(type: Type): boolean {
  return !type.nested && constraintsOf(type).length === 0
}

/** Whether nothing else in a type could make a change of these keywords harmless. */
export function hasOnly(type: Type, ...keys: readonly string[]): boolean {
  return !type.nested && constraintsOf(type).every((key) => keys.includes(key))
}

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

function boundOf({ keywords }: Type, end: 'min' | 'max', isWhole: boolean): Bound | undefined {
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

export function compareNumberForms(opening: Opening): void {
  for (const end of ['min', 'max'] as const) compareBounds(end, opening)
  compareSteps(opening)
  compareFormats(opening)
}

function compareBounds(end: 'min' | 'max', { types, differences }: Opening): void {
  const sign = end === 'min' ? 1 : -1
  const claimOf = (side: Side): Claim | undefined => {
    const isWhole = types[side].kind === 'int'
    const [own, theirs] = [boundOf(types[side], end, isWhole), boundOf(types[otherOf(side)], end, isWhole)]
    const order =
      own && theirs && (sign * compareNumbers(theirs.value, own.value) || Number(theirs.isExclusive) - Number(own.isExclusive))
    if (!theirs || (order !== undefined && order <= 0)) return undefined
    if (types[side].keywords.format === 'int32' && -sign * Number(theirs.value) >= INT32 - Number(end === 'max')) return undefined
    const beyond = end === 'min' ? 'maximum' : 'minimum'
    const isCertain = types[side].keywords.multipleOf === undefined && !types[side].nested
    return {
      level: 'breaking',
      isCertain,
      hints: () => [having({ [beyond]: theirs.value, default: Number(theirs.value) - sign }, 'dec')],
    }
  }
  const claims = bothOf(claimOf)
  if (!claims.old && !claims.new) return
  const [before, after] = SIDES.map((side) => {
    const bound = boundOf(types[side], end, false)
    return bound && `${String(bound.value)}${bound.isExclusive ? ' (exclusive)' : ''}`
  })
  const message = changeOf(`${end}imum`, before, after)
  differences.push({ kind: `${end}imum-${verbOf(before, after)}`, message, detail: message, claims })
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

export function compareStringForms(opening: Opening): void {
  compareSizes('Length', opening)
  comparePatterns(opening)
  compareFormats(opening)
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

/** A second pattern of a merged type is a member of its `allOf`, and which comes first makes no difference. */
export function isOnlyPattern(type: Type): boolean {
  return type.kind === 'any' && type.keywords.pattern !== undefined && hasOnly(type, 'pattern')
}

const ODD_TEXTS = ['', 'a', 'A', '0', '-', ' ', 'a b', 'aA0', 'a_b', 'a.b', 'a-b', 'a/b', 'é', '!']

function stringHints({ keywords }: Type): Type[] {
  const longest = Math.min(Number(keywords.maxLength ?? 300), 300)
  return [having({}, 'str'), among(ODD_TEXTS), having({ minLength: longest }, 'str')]
}

function comparePatterns({ types, differences }: Opening): void {
  const patterns = bothOf((side) =>
    [types[side], ...(types[side].nested?.allOf ?? []).filter(isOnlyPattern)]
      .flatMap(({ keywords }) => keywords.pattern ?? [])
      .toSorted(),
  )
  const claims = bothOf((side): Claim | undefined =>
    patterns[otherOf(side)].every((pattern) => patterns[side].includes(pattern))
      ? undefined
      : { level: 'breaking', hints: () => stringHints(types[side]) },
  )
  if (!claims.old && !claims.new) return
  const [before, after] = SIDES.map((side) => listed(patterns[side].map(shown)) || undefined)
  const detail = JSON.stringify(patterns)
  differences.push({ kind: `pattern-${verbOf(before, after)}`, message: changeOf('pattern', before, after), detail, claims })
}

/** In the words of 3.0, whichever version says it. */
function formatOf({ keywords: { format, contentEncoding, contentMediaType } }: Type): string | undefined {
  if (contentEncoding !== undefined) return contentEncoding === 'base64' ? 'byte' : contentEncoding
  return format === 'base64' ? 'byte' : (format ?? (contentMediaType === undefined ? undefined : 'binary'))
}

function compareFormats({ types, differences }: Opening): void {
  const formats = bothOf((side) => formatOf(types[side]))
  const media = bothOf((side) => types[side].keywords.contentMediaType?.replace('application/octet-stream', '') || undefined)
  if (media.old !== media.new) {
    const message = changeOf('contentMediaType', media.old && shown(media.old), media.new && shown(media.new))
    const claims = bothOf((side): Claim | undefined => (media[otherOf(side)] === undefined ? undefined : { level: 'risky' }))
    differences.push({ kind: 'content-media-type-changed', message, detail: message, claims })
  }
  if (formats.old === formats.new) return
  const claimOf = (side: Side): Claim | undefined => {
    const [own = '', theirs] = [formats[side], formats[otherOf(side)]]
    if (theirs === undefined || ADVICE.has(theirs) || WIDER.get(own) === theirs) return undefined
    if (theirs !== 'int32') return { level: 'breaking', hints: FORMATS.has(theirs) ? () => stringHints(types[side]) : undefined }
    const [low, high] = (['min', 'max'] as const).map((end) => Number(boundOf(types[side], end, true)?.value))
    const fits = types[side].kind === 'int' && low! >= -INT32 && high! < INT32
    return fits ? undefined : { level: 'breaking', hints: () => [among([INT32, -INT32 - 1]), having({}, 'dec')] }
  }
  const message = changeOf('format', formats.old && shown(formats.old), formats.new && shown(formats.new))
  differences.push({ kind: `format-${verbOf(formats.old, formats.new)}`, message, detail: message, claims: bothOf(claimOf) })
}
