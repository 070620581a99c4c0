import type { Cases, Type } from '../ast/type.ts'
import { filterMap } from '../collections/collections.ts'
import { equal, fingerprint } from '../json/equal.ts'
import type { Json } from '../json/json.ts'
import type { TopLevels } from './top-levels.ts'
import type { Choice, Top } from './top.ts'

/** The values that a type lists for one of its properties. */
export function fixedValues(type: Type, property: string, tops: TopLevels): readonly Json[] | undefined {
  return topOfVar(tops.behind(type), property, tops)?.values
}

/** The number or boolean that a tag spells, if the type's property holds such a value and no text. */
export function spelledValue(tag: string, type: Type, property: string, tops: TopLevels): Json | undefined {
  const kind = topOfVar(tops.behind(type), property, tops)?.kind
  if (kind === 'bool') return [true, false].find((value) => String(value) === tag)
  const number = Number(tag)
  return (kind === 'int' || kind === 'dec') && Number.isFinite(number) && String(number) === tag ? number : undefined
}

function topOfVar(top: Top, property: string, tops: TopLevels): Top | undefined {
  const member = top.vars?.get(property)
  return member && tops.remarks.quietly(() => tops.behind(member.type))
}

/** For a choice with no discriminator: the first property that every valid value has, and each member fixes in its own way. */
export function inferredCases({ keyword, members }: Choice, whole: Top, tops: TopLevels): Cases | undefined {
  const all = members.map((member) => tops.behind(member))
  const untyped = whole.kind === 'obj' ? 0 : all.filter(({ kind }) => kind !== 'obj').length
  // What is no object has no tag. It fails a `oneOf` by matching twice.
  if (all.length < 2 || (untyped > 0 && (keyword === 'anyOf' || untyped === 1))) return undefined
  for (const property of all[0]!.vars?.keys() ?? []) {
    const tags: Json[] = []
    const isFixed = all.every((top) => {
      const own = topOfVar(top, property, tops)
      return own?.values?.length === 1 && !own.nullable && tags.push(own.values[0]!)
    })
    if (!isFixed || new Set(tags.map((tag) => fingerprint(tag))).size < tags.length) continue
    if (requires(whole, property) || isAlwaysThere(property, all, keyword))
      return { var: property, variants: members.map((type, index) => ({ tag: tags[index]!, type })), implied: true }
  }
  return undefined
}

function requires({ vars, keywords }: Top, property: string): boolean {
  return vars?.get(property)?.optional === false || (keywords.required?.includes(property) ?? false)
}

/** Members of a `oneOf` that differ in nothing but the property need it too: without it, a value matches all of them. */
function isAlwaysThere(property: string, members: readonly Top[], keyword: Choice['keyword']): boolean {
  const optional = members.filter((top) => !requires(top, property))
  if (optional.length < 2 || keyword === 'anyOf') return optional.length === 0
  const rest = (top: Top): object => ({ ...top, from: undefined, vars: filterMap(top.vars!, (_, name) => name !== property) })
  return optional.every((top) => equal(rest(top), rest(optional[0]!)))
}
