import type { Type } from '../ast/type.ts'
import { isList, isMap, isNumeric, isString, type Json } from '../json/json.ts'
import { isBase64 } from './formats.ts'
import { lists } from './lists.ts'
import { numbers } from './numbers.ts'
import { objects } from './objects.ts'
import { LEAN_DEPTH, take, type Place, type Search, type Way } from './search.ts'
import { strings } from './strings.ts'

const KINDS = ['str', 'dec', 'bool', 'obj', 'seq'] as const
type Kind = (typeof KINDS)[number]

/** The keywords that show which kind is meant, where a type states none. */
const SIGNS: readonly (readonly [Kind, RegExp])[] = [
  ['obj', /^(required|dependent|propert)|Properties$/],
  ['seq', /^(items|contains)$|Items$/],
  ['dec', /imum$|^multipleOf$/],
]

/** Series of values that may match all the types of a way, the best first. A series may have no end. */
export function* candidates(way: Way, place: Place, search: Search): Generator<Iterable<Json>, void, void> {
  const { types } = way
  const listed = types.map(valuesOf).find(Boolean)
  const kinds = kindsOf(types)
  for (const example of examplesOf(types, place)) {
    // An example is a guide: it is made anew, without what is invalid or does not travel this way.
    if (listed || !(isMap(example) || isList(example))) yield [example]
    else if (search.isLean) continue
    else if (isMap(example) && kinds.includes('obj')) yield objects(way, { ...place, example }, search)
    else if (isList(example) && kinds.includes('seq')) yield lists(way, { ...place, example }, search)
  }
  if (listed) return yield* listed.map((value) => [value])
  const free = { ...place, example: undefined }
  // In 3.0 a validator refuses null for a nullable reference or union, so those are better filled in.
  const isNullSure = types[0]?.nullable && types[0].kind !== 'ref' && types[0].kind !== 'union'
  if (place.depth >= LEAN_DEPTH && kinds[0] === 'obj' && isNullSure) yield [null]
  const isWhole = types.some(({ kind, keywords }) => kind === 'int' || keywords.format?.startsWith('int'))
  for (const kind of kinds) {
    if (kind === 'str') yield strings(types, place.name)
    else if (kind === 'dec') yield numbers(types, place.name, isWhole)
    else if (kind === 'bool') yield [true, false]
    else yield take((kind === 'obj' ? objects : lists)(way, free, search), 5000)
  }
}

function examplesOf(types: readonly Type[], { example }: Place): Json[] {
  const examples: Json[] = example === undefined ? [] : [example]
  for (const { keywords } of types) {
    for (const one of [keywords.example, ...(keywords.examples ?? []), keywords.default])
      if (one !== undefined && one !== null && !examples.includes(one)) examples.push(one)
  }
  // To a validator `contentEncoding` is a remark, but a program will decode the text.
  const isEncoded = examples.length > 0 && types.some(({ keywords }) => keywords.contentEncoding === 'base64')
  return isEncoded ? examples.filter((one) => isString(one) && isBase64(one)) : examples
}

function valuesOf(type: Type): readonly Json[] | undefined {
  if (type.kind === 'enum') return type.values
  if (type.kind === 'const') return [type.value]
  return type.kind === 'null' ? [null] : type.keywords.enum
}

function kindsOf(types: readonly Type[]): readonly Kind[] {
  for (const type of types) {
    const kind = type.kind === 'int' ? 'dec' : type.kind === 'map' ? 'obj' : type.kind
    if ((KINDS as readonly string[]).includes(kind) && !('untyped' in type && type.untyped)) return [kind as Kind]
  }
  const keys = types.flatMap(({ keywords, nested }) => Object.keys({ ...keywords, ...nested }))
  const meant = SIGNS.filter(([kind, sign]) => types.some((type) => type.kind === kind) || keys.some((key) => sign.test(key)))
  return [...new Set([...meant.map(([kind]) => kind), ...KINDS])]
}

/** Whether JavaScript holds each number in the value without rounding an integer. */
export function isSafe(value: Json): boolean {
  return !isNumeric(value) || Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER
}
