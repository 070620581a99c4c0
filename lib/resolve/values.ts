// The listed values of a top level.
import { kindOfValues } from '../ast/queries.ts'
import { equal } from '../json/equal.ts'
import { isList, isMap, isNumeric, isString, type Json } from '../json/json.ts'
import { compareNumbers } from './keywords.ts'
import { isAboutValues, type Top } from './top.ts'

/** `1` and `1.0` are one value, at any depth. */
export function sameValue(a: Json | undefined, b: Json | undefined): boolean {
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b) === 0
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, index) => sameValue(item, b[index]))
  if (isMap(a) && isMap(b)) return a.size === b.size && [...a].every(([key, value]) => sameValue(value, b.get(key)))
  return equal(a, b)
}

/** Keeps some of the listed values, and of each list that has an entry for each value, such as their names, the same entries. */
export function keepValues(top: Top, keep: (value: Json) => boolean): Top {
  const kept = top.values?.map(keep)
  if (!kept?.includes(false)) return top
  const filter = (list: readonly Json[]): Json[] => list.filter((_, index) => kept[index])
  const keywords: Record<string, Json> = { ...top.keywords }
  for (const [key, list] of Object.entries(keywords)) {
    // A list may leave out the entry for a null at the end.
    const isAligned =
      isList(list) && list.length === kept.length - Number(list.length < kept.length && top.values!.at(-1) === null)
    if (isAboutValues(key) && isAligned) keywords[key] = filter(list)
  }
  return { ...top, values: filter(top.values!), keywords }
}

export function hasKind(kind: Top['kind'], value: Json): boolean {
  switch (kind) {
    case 'int':
      return isNumeric(value) && Number.isInteger(Number(value))
    case 'dec':
      return isNumeric(value)
    case 'seq':
      return isList(value)
    case 'obj':
      return isMap(value)
    default:
      return kind === 'any' || kindOfValues([value]) === kind
  }
}

export function isWithin(keywords: Top['keywords'], value: Json): boolean {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, minLength, maxLength } = keywords
  const amount = isString(value) ? Array.from(value).length : value
  if (!isNumeric(amount)) return true
  const holds = (bound: Json | undefined, ...orders: number[]): boolean =>
    !isNumeric(bound) || orders.includes(compareNumbers(amount, bound))
  if (isString(value)) return holds(minLength, 0, 1) && holds(maxLength, 0, -1)
  return holds(minimum, 0, 1) && holds(maximum, 0, -1) && holds(exclusiveMinimum, 1) && holds(exclusiveMaximum, -1)
}
