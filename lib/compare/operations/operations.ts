// Pairs the operations of two descriptions, and compares each pair.
import type { Api, Operation, PathItem } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { groupBy } from '../../collections/collections.ts'
import type { Direction } from '../../samples/parts.ts'
import { originOf, type Log, type Placed } from '../log.ts'
import { bothOf, SIDES, type Both } from '../sides.ts'
import { deprecation } from '../types/annotations.ts'
import type { Medium } from '../types/pair.ts'
import { changeOf, shown } from '../words.ts'
import { compareBodies } from './content.ts'
import { joined, OPERATION, type Exchange, type Part } from './exchange.ts'
import { compareParams } from './params.ts'
import { compareResponses } from './responses.ts'
import { compareSecurity } from './security.ts'
import { compareServers } from './servers.ts'

/** Two types of one operation that are still to be compared. */
export interface TypesToCompare {
  readonly types: Both<Type>
  readonly direction: Direction
  readonly medium: Medium
  readonly operation: string
  readonly title: string
  readonly subject: string
}

interface Route {
  readonly path: string
  readonly operation: Operation
}

/** Where some operations stand. */
interface Setting {
  readonly what: 'operation' | 'webhook' | 'callback'
  readonly asking: Direction
  readonly titleOf: (route: Route) => string
  readonly holders: Both<Placed | undefined>
  readonly depth: number
}

/** Callbacks can share callbacks, so that few nodes make very many ways. */
const DEEPEST_CALLBACK = 4

export class Operations {
  readonly types: TypesToCompare[] = []
  private readonly apis: Both<Api>
  private readonly log: Log
  private readonly components = new Map<object, string>()

  constructor(apis: Both<Api>, log: Log) {
    this.apis = apis
    this.log = log
    for (const side of SIDES) {
      const { params, bodies, responses, headers } = apis[side]
      for (const [word, section] of Object.entries({ param: params, body: bodies, response: responses, header: headers }))
        for (const [name, node] of section ?? []) this.components.set(originOf(node), `${word} ${name}`)
    }
    const title = ({ path, operation }: Route): string => `${operation.method} ${path}`
    this.compareAll(
      bothOf((side) => routesOf(apis[side].paths?.items)),
      {
        what: 'operation',
        asking: 'request',
        titleOf: title,
        holders: bothOf((side) => (apis[side].paths?.source ? apis[side].paths : apis[side])),
        depth: 0,
      },
    )
    this.compareAll(
      bothOf((side) => routesOf(apis[side].webhooks)),
      { what: 'webhook', asking: 'response', titleOf: (route) => `webhook ${title(route)}`, holders: apis, depth: 0 },
    )
  }

  private compareAll(routes: Both<readonly Route[]>, setting: Setting): void {
    const { what, holders, titleOf } = setting
    for (const { old, new: next } of pairsOf(routes, what === 'operation')) {
      const title = titleOf((next ?? old)!)
      if (old && next) this.compare({ old, new: next }, title, setting)
      else {
        const at = { old: old?.operation ?? holders.old, new: next?.operation ?? holders.new }
        const [kind, message] = old ? [`${what}-removed`, `The ${what} is gone.`] : [`${what}-added`, `The ${what} is new.`]
        this.log.add({ kind, level: old ? 'breaking' : 'safe', subject: title, message, at }, [title])
      }
    }
  }

  private compare(routes: Both<Route>, title: string, { asking, depth }: Setting): void {
    const operations = bothOf((side) => routes[side].operation)
    const answering = asking === 'request' ? 'response' : 'request'
    const titleOf = ({ label }: Part): string => (label === '' ? title : `${title}, ${label}`)
    const subjectOf = (part: Part): string =>
      part.isGlobal ? part.label : ((part.node && this.components.get(originOf(part.node))) ?? titleOf(part))
    const exchange: Exchange = {
      apis: this.apis,
      operations,
      paths: bothOf((side) => routes[side].path),
      asking,
      answering,
      isComponent: (node) => this.components.has(originOf(node)),
      note: (part, note) => {
        const at = {
          old: part.at?.old?.source ? part.at.old : operations.old,
          new: part.at?.new?.source ? part.at.new : operations.new,
        }
        this.log.add({ ...note, subject: subjectOf(part), detail: note.message, at, node: part.node }, [title])
      },
      compareTypes: (part, types, direction, medium) =>
        void this.types.push({ types, direction, medium, operation: title, title: titleOf(part), subject: subjectOf(part) }),
    }
    for (const compare of [compareNames, compareParams, compareBodies, compareResponses, compareSecurity, compareServers])
      compare(exchange)
    if (depth >= DEEPEST_CALLBACK || !(operations.old.callbacks ?? operations.new.callbacks)) return
    const titleOfCallback = ({ path, operation }: Route): string => `${title}, callback ${operation.method} ${path}`
    this.compareAll(
      bothOf((side) =>
        [...(operations[side].callbacks?.values() ?? [])].flatMap((one) => (one.kind === 'paths' ? routesOf(one.items) : [])),
      ),
      { what: 'callback', asking: answering, titleOf: titleOfCallback, holders: operations, depth: depth + 1 },
    )
  }
}

function routesOf(items: ReadonlyMap<string, PathItem> | undefined): Route[] {
  return [...(items ?? [])].flatMap(([path, { operations }]) => operations.map((operation) => ({ path, operation })))
}

/** The names of a path's variables are not on the wire. They count only where a side has paths that differ in nothing else. */
function pairsOf(routes: Both<readonly Route[]>, isTemplate: boolean): Partial<Both<Route>>[] {
  const keyOf = ({ path, operation }: Route): string =>
    `${operation.method} ${isTemplate ? path.replace(/\{[^{}]*?(\+?)\}/g, '{$1}') : path}`
  return [...joined(bothOf((side) => groupBy(routes[side], keyOf))).values()].flatMap(({ old = [], new: next = [] }) => {
    const left = new Set(next)
    const take = (route: Route | undefined): Route | undefined => (route && left.delete(route) ? route : undefined)
    const exact = old.map((one) => take([...left].find(({ path }) => path === one.path)))
    const pairs = old.map((one, index) => ({ old: one, new: exact[index] ?? take([...left][0]) }))
    return [...pairs, ...[...left].map((one) => ({ new: one }))]
  })
}

function compareNames(exchange: Exchange): void {
  const { old, new: next } = exchange.operations
  const mark = deprecation(old.keywords.deprecated, next.keywords.deprecated)
  if (mark) exchange.note(OPERATION, { kind: mark.kind, message: mark.message, level: 'safe' })
  const names = [
    ['operation-renamed', 'operationId', old.name, next.name],
    ['operation-regrouped', 'first tag', old.keywords.tags?.[0], next.keywords.tags?.[0]],
  ] as const
  for (const [kind, what, before, after] of names) {
    const message = changeOf(what, before && shown(before), after && shown(after))
    if (before !== after) exchange.note(OPERATION, { kind, level: 'safe', message, isCodeOnly: true })
  }
}
