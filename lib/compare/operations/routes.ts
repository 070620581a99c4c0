// Says which operation of the new description takes the calls of each old one.
import type { Api, Operation, PathItem } from '../../ast/api.ts'
import { serversOf } from '../../ast/servers.ts'
import { append } from '../../collections/collections.ts'
import { Validator } from '../../samples/accepts.ts'
import type { Both } from '../sides.ts'
import { spellingsOf } from '../types/forms.ts'
import { basePathOf, VARIABLE, withoutNames } from './urls.ts'

export interface Route {
  /** The path, the name of a webhook, or the expression of a callback. */
  readonly path: string
  readonly operation: Operation
}

export type Pairing = Partial<Both<Route>>

/** Two routes of one method are the same if they have a key in common. */
type Keys = (route: Route) => readonly string[]

const byPath: Keys = ({ path }) => [path]

function underBases(keyOf: (base: string, path: string) => string): Keys {
  return ({ path, operation }) => {
    const bases = serversOf(operation.keywords.servers).map(basePathOf)
    return (bases.length > 0 ? bases : ['']).map((base) => keyOf(base, path))
  }
}

/** The ways to pair routes, the surest first. Neither a variable's name nor where a server's URL ends is on the wire. */
export const PAIRINGS = {
  operation: [
    underBases((base, path) => `${base} ${path}`),
    underBases((base, path) => `${base} ${withoutNames(path)}`),
    underBases((base, path) => base + withoutNames(path)),
    byPath,
    ({ path }) => [withoutNames(path)],
  ],
  webhook: [byPath, ({ operation }) => (operation.name === undefined ? [] : [operation.name])],
  callback: [byPath],
} satisfies Record<string, Keys[]>

export function routesOf(items: ReadonlyMap<string, PathItem> | undefined): Route[] {
  return [...(items ?? [])].flatMap(([path, { operations }]) => operations.map((operation) => ({ path, operation })))
}

export function pairsOf(routes: Both<readonly Route[]>, ways: readonly Keys[]): Pairing[] {
  const partners = new Map<Route, Route>()
  const free = new Set(routes.new)
  for (const way of ways) {
    const keysOf: Keys = (route) => way(route).map((key) => `${route.operation.method} ${key}`)
    const byKey = new Map<string, Route[]>()
    for (const route of free) for (const key of keysOf(route)) append(byKey, key, route)
    for (const old of routes.old.filter((route) => !partners.has(route))) {
      const partner = keysOf(old)
        .flatMap((key) => byKey.get(key) ?? [])
        .find((route) => free.delete(route))
      if (partner) partners.set(old, partner)
    }
  }
  return [...routes.old.map((old) => ({ old, new: partners.get(old) })), ...[...free].map((route) => ({ new: route }))]
}

/** Finds among some templates the one that takes the calls of a path, as `/trees/{id}` does for `/trees/tallest`. */
export function templateFinder(routes: readonly Route[], api: Api): (gone: Route) => Route | undefined {
  const shapeOf = ({ path, operation }: Route): string => `${operation.method} ${path.split('/').length}`
  const templates = new Map<string, Route[]>()
  for (const route of routes) if (route.path.includes('{')) append(templates, shapeOf(route), route)
  return (gone) => {
    const segments = gone.path.split('/')
    return templates
      .get(shapeOf(gone))
      ?.find(({ path, operation }) => path.split('/').every((own, index) => takes(own, segments[index]!, operation, api)))
  }
}

function takes(own: string, segment: string, { params }: Operation, api: Api): boolean {
  if (withoutNames(own) === withoutNames(segment)) return true
  if (withoutNames(own) !== '{}' || segment === '' || segment.search(VARIABLE) >= 0) return false
  const param = params?.find((one) => one.kind === 'parameter' && one.location === 'path' && `{${one.name}}` === own)
  const type = param?.kind === 'parameter' ? param.type : undefined
  return !type || spellingsOf(segment).some((value) => new Validator(api, 'request').accepts(type, value) === true)
}
