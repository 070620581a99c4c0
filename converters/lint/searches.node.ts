// Some rules of `spectral:oas` search the whole document with JSONPath, each for itself, and through a component again at
// each reference to it. Here one walk over the document as it is written finds the places, and Spectral's functions judge them.
import type * as Core from '@stoplight/spectral-core'
import type { Path } from '../../lib/json/json.ts'

type Plain = Record<string, unknown>

/** Picks an object, or with `keys` those of its values. `key` is where it stands in its parent. */
interface Search {
  readonly keys?: readonly string[]
  readonly test?: (node: Plain, key: string | number | undefined) => unknown
}

/** By the JSONPath that each stands for, so that a rule which Spectral changes goes back to Spectral's search. */
const SEARCHES = new Map<string, Search>([
  ['$..[description,title]', { keys: ['description', 'title'] }],
  ['$..anyOf', { keys: ['anyOf'] }],
  ['$..oneOf', { keys: ['oneOf'] }],
  ['$..[?(@ && @.xml)].xml', { keys: ['xml'], test: (node) => node.xml }],
  ["$..[?(@property === '$ref')]", { keys: ['$ref'] }],
  ['$..[?(@ && @.enum && @.type)]', { test: (node) => node.enum && node.type }],
  ['$..[?(@ && @.type=="array")]', { test: (node) => node.type === 'array' }],
  [
    '$..[?(@ && @.type && @.type.constructor.name === "Array" && @.type.includes("array"))]',
    { test: ({ type }) => Array.isArray(type) && type.includes('array') },
  ],
  [
    "$..[?(@property !== 'properties' && @ != null && @.enum && @.enum.constructor.name === 'Array')]",
    { test: (node, key) => key !== 'properties' && Array.isArray(node.enum) && mayRepeat(node.enum) },
  ],
])

/** Spares `duplicated-entry-in-enum` a list of distinct scalars, for which it may compile a schema. */
function mayRepeat(values: readonly unknown[]): boolean {
  return new Set(values).size < values.length || values.filter(isObject).length > 1
}

function isObject(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null
}

type Take = (value: unknown, path: Path) => void

/** Changes those of the rules whose searches are all known. `formats` are those of the document. */
export function shareSearches(rules: readonly Core.Rule[], data: unknown, formats: Set<Core.Format>): void {
  const wanted = new Map<Search, { value: unknown; path: Path }[]>()
  for (const rule of rules) {
    const searches = rule.getGivenForFormats(formats).map((given) => SEARCHES.get(given))
    if (searches.length === 0 || !searches.every((one) => one !== undefined) || !rule.matchesFormat(formats)) continue
    for (const search of searches) wanted.set(search, [])
    const steps = rule.then
    const judge: Core.RulesetFunction = (_, __, context) =>
      searches.flatMap((search) =>
        wanted.get(search)!.flatMap((place) => steps.flatMap((step) => resultsOf(step, place.value, place.path, context))),
      )
    // oxlint-disable-next-line unicorn/no-thenable -- Spectral's key, and not a function
    Object.assign(rule, { given: '$', resolved: false, then: { function: judge } })
  }
  const takers = [...wanted].map(([search, found]) => ({
    ...search,
    take: ((value, path) => found.push({ value, path })) as Take,
  }))
  if (takers.length > 0 && isObject(data)) searchIn(data, [], takers)
}

function resultsOf(
  step: Core.Rule['then'][number],
  value: unknown,
  at: Path,
  context: Core.RulesetFunctionContext,
): Core.IFunctionResult[] {
  const { field } = step
  const [target, path] = field !== undefined && isObject(value) ? [value[field], [...at, field]] : [value, [...at]]
  const results = step.function(target, step.functionOptions ?? null, { ...context, path }) as Core.IFunctionResult[] | undefined
  return results?.map((result) => ({ ...result, path: result.path ?? path })) ?? []
}

function searchIn(node: Plain, path: (string | number)[], searches: readonly (Search & { take: Take })[]): void {
  if (Array.isArray(node)) return node.forEach((item, index) => enter(item, index, path, searches))
  for (const { keys, test, take } of searches) {
    if (test && (path.length === 0 || !test(node, path.at(-1)))) continue
    if (!keys) take(node, [...path])
    else for (const key of keys) if (node[key] !== undefined) take(node[key], [...path, key])
  }
  for (const key in node) enter(node[key], key, path, searches)
}

function enter(child: unknown, key: string | number, path: (string | number)[], searches: Parameters<typeof searchIn>[2]): void {
  if (!isObject(child)) return
  path.push(key)
  searchIn(child, path, searches)
  path.pop()
}
