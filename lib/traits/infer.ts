import type { Api, Exchange, Params, PathItem, Responses, Trait } from '../ast/api.ts'
import { NO_KEYWORDS } from '../ast/keywords.ts'
import { changeList, changeMap, update } from '../ast/rewrite-type.ts'
import { respell } from '../ast/spelling.ts'
import { append, byText, filterMap } from '../collections/collections.ts'
import { isSuccess } from '../ast/status.ts'
import { paramKey, type Mixer } from './expand.ts'
import { Items, type Item } from './item.ts'
import { mineParams, mineResponses, type Group, type Row } from './mine.ts'
import { TraitNames } from './trait-name.ts'

interface Rows {
  readonly params: Row
  readonly responses: Row
}

/**
 * Makes traits of the params and responses that recur, where that clearly shortens the file.
 * `hints` says whether OpenAPI is to get hints for them; without, it comes back as it was.
 */
export function inferTraits(api: Api, hints: boolean): Api {
  const items = new Items()
  const rows = new Map<Mixer, Rows>()
  for (const item of [...(api.paths?.items.values() ?? []), ...(api.webhooks?.values() ?? [])]) {
    for (const mixer of [item, ...item.operations]) if (!mixer.traits) rows.set(mixer, rowsOf(mixer, items, api))
  }
  mineParams([...rows.values()].map((row) => row.params))
  mineResponses([...rows.values()].map((row) => row.responses))
  const users = new Map<Group, Mixer[]>()
  for (const [mixer, { params, responses }] of rows)
    for (const group of [...params.groups, ...responses.groups]) append(users, group, mixer)
  if (users.size === 0) return api

  const names = nameGroups(users, api)
  const traits = new Map([...(api.traits ?? []), ...[...names].map(([group, name]) => [name, traitOf(group, hints)] as const)])
  const mix = (item: PathItem): PathItem =>
    update(withTraits(item, rows.get(item), names), {
      operations: changeList(item.operations, (operation) => withTraits(operation, rows.get(operation), names)),
    })
  return {
    ...api,
    traits,
    paths: api.paths && { ...api.paths, items: changeMap(api.paths.items, mix) },
    webhooks: changeMap(api.webhooks, mix),
  }
}

function rowsOf({ params = [], responses }: Exchange, items: Items, api: Api): Rows {
  // A param that stands twice would replace its twin in a trait.
  const areDistinct = new Set(params.map((param) => paramKey(param, api))).size === params.length
  // What an operation gives when it works belongs where the operation is.
  const failures = [...(responses ?? [])].filter(([status]) => !isSuccess(status) && responses!.size > 1)
  return {
    params: { own: areDistinct ? params.map((param) => items.add(param)) : [], groups: [] },
    responses: { own: failures.map(([status, response]) => items.add(response, status)), groups: [] },
  }
}

function inOrder({ items }: Group): readonly Item[] {
  return items[0]!.status === undefined ? items : items.toSorted((a, b) => byText(a.status!, b.status!))
}

/** The most used group gets the plainest name, and stands first. */
function nameGroups(users: ReadonlyMap<Group, readonly Mixer[]>, api: Api): Map<Group, string> {
  const names = new TraitNames(api)
  const content = (group: Group): string =>
    inOrder(group)
      .map((item) => item.key)
      .join()
  const ranked = [...users.keys()].toSorted((a, b) => b.uses - a.uses || byText(content(a), content(b)))
  return new Map(ranked.map((group) => [group, names.take(inOrder(group), sharedTag(users.get(group)!))]))
}

function sharedTag(mixers: readonly Mixer[]): string | undefined {
  const operations = mixers.flatMap((mixer) => (mixer.kind === 'pathItem' ? mixer.operations : mixer))
  const tags = new Set(operations.map((operation) => operation.keywords.tags?.[0]))
  return tags.size === 1 ? [...tags][0] : undefined
}

function traitOf(group: Group, hints: boolean): Trait {
  const items = inOrder(group)
  const spelling = respell(hints ? undefined : { hints: 'none' }, 'traitParams', group.last ? 'last' : undefined)
  const trait = { kind: 'trait', keywords: NO_KEYWORDS, spelling } as const
  if (items[0]!.status === undefined) return { ...trait, params: items.map((item) => item.node) as Params }
  return { ...trait, responses: new Map(items.map((item) => [item.status!, item.node])) as Responses }
}

function withTraits<T extends Exchange>(mixer: T, rows: Rows | undefined, names: ReadonlyMap<Group, string>): T {
  if (!rows || rows.params.groups.length + rows.responses.groups.length === 0) return mixer
  const { params, responses } = rows
  // Groups were taken from the outside in.
  const groups = [
    ...params.groups.filter((group) => !group.last),
    ...params.groups.filter((group) => group.last).toReversed(),
    ...responses.groups,
  ]
  const taken = new Set(responses.groups.flatMap((group) => group.items.map((item) => item.status)))
  const ownParams = params.own.length > 0 ? (params.own.map((item) => item.node) as Params) : undefined
  const ownResponses = mixer.responses && filterMap(mixer.responses, (_, status) => !taken.has(status))
  return {
    ...mixer,
    traits: groups.map((group) => ({ name: names.get(group)! })),
    params: params.groups.length > 0 ? ownParams : mixer.params,
    responses: ownResponses?.size ? ownResponses : undefined,
  }
}
