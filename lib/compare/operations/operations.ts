// Pairs the operations of two descriptions, and compares each pair.
import type { Api, Operation, PathItem, Paths, Reference } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import type { Direction } from '../../samples/parts.ts'
import type { Log, Placed } from '../log.ts'
import { bothOf, type Both } from '../sides.ts'
import { ANY } from '../types/forms.ts'
import type { Medium } from '../types/pair.ts'
import { shown } from '../words.ts'
import { compareBodies } from './content.ts'
import { joined, unreadable, unreadableNote, type Exchange } from './exchange.ts'
import { compareNames } from './names.ts'
import { compareParams } from './params.ts'
import { compareResponses } from './responses.ts'
import { PAIRINGS, pairsOf, routesOf, templateFinder, type Route } from './routes.ts'
import { compareSecurity } from './security.ts'
import { compareServers } from './servers.ts'
import type { Sharing } from './sharing.ts'

/** Two types of one operation that are still to be compared. */
export interface TypesToCompare {
  readonly types: Both<Type>
  readonly direction: Direction
  readonly medium: Medium
  readonly operation: string
  readonly title: string
  readonly subject: string
}

type Items = ReadonlyMap<string, PathItem> | undefined

/** Where some operations stand. */
interface Setting {
  readonly what: keyof typeof PAIRINGS
  readonly asking: Direction
  /** What their titles start with. */
  readonly prefix: string
  /** The names of the components that some of them belong to. */
  readonly homes?: ReadonlyMap<Operation, string>
  readonly holders: Both<Placed | undefined>
  readonly depth: number
}

const COMPARISONS = [compareNames, compareParams, compareBodies, compareResponses, compareSecurity, compareServers]

/** Callbacks can share callbacks, so that few nodes make very many ways. */
const DEEPEST_CALLBACK = 4

export class Operations {
  private readonly types: TypesToCompare[] = []
  private readonly apis: Both<Api>
  private readonly sharing: Sharing
  private readonly log: Log

  constructor(apis: Both<Api>, sharing: Sharing, log: Log) {
    this.apis = apis
    this.sharing = sharing
    this.log = log
  }

  /** Logs all changes but those of types, and gives the types. */
  compare(): TypesToCompare[] {
    const { apis } = this
    const paths = bothOf((side) => [apis[side].paths?.items])
    const webhooks = bothOf((side) => [apis[side].webhooks])
    const holders = bothOf((side) => (apis[side].paths?.source ? apis[side].paths : apis[side]))
    this.compareAll(paths, { what: 'operation', asking: 'request', prefix: '', holders, depth: 0 })
    this.compareAll(webhooks, { what: 'webhook', asking: 'response', prefix: 'webhook ', holders: apis, depth: 0 })
    return this.types
  }

  private compareAll(items: Both<readonly Items[]>, setting: Setting): void {
    const pairs = pairsOf(
      bothOf((side) => items[side].flatMap(routesOf)),
      PAIRINGS[setting.what],
    )
    // A template that was there before has another job, as `/users/{name}` has beside `/users/me`.
    const added = setting.what === 'operation' ? pairs.flatMap(({ old, new: next }) => (old ? [] : next!)) : []
    const templateFor = templateFinder(added, this.apis.new)
    for (const { old, new: next } of pairs) {
      const template = old && !next ? templateFor(old) : undefined
      if (old && next) this.compareOne(this.exchangeOf({ old, new: next }, next, setting), setting)
      else if (old && template) this.compareCovered({ old, new: template }, setting)
      else this.noteOneSided(old, next, setting)
    }
    const targets = bothOf((side) => items[side].flatMap(targetsElsewhere))
    this.compareTargets(targets, setting)
  }

  private noteOneSided(old: Route | undefined, next: Route | undefined, setting: Setting): void {
    const { what, holders } = setting
    const route = (old ?? next)!
    const subject = subjectOf(route, setting)
    const at = { old: old?.operation ?? holders.old, new: next?.operation ?? holders.new }
    const [kind, message] = old ? [`${what}-removed`, `The ${what} is gone.`] : [`${what}-added`, `The ${what} is new.`]
    this.log.add({ kind, level: old ? 'breaking' : 'safe', subject, message, at }, [titleOf(route, setting)])
  }

  private compareCovered(routes: Both<Route>, setting: Setting): void {
    const exchange = this.exchangeOf(routes, routes.old, setting)
    const message = `The path is gone, and its calls now go to ${shown(routes.new.path)}, which may do something else.`
    exchange.note({ ...exchange.whole, node: undefined }, { kind: 'operation-covered', level: 'risky', message })
    this.compareOne(exchange, setting)
  }

  private compareOne(exchange: Exchange, { depth }: Setting): void {
    for (const compare of COMPARISONS) compare(exchange)
    const { operations, whole, answering } = exchange
    if (depth >= DEEPEST_CALLBACK || !(operations.old.callbacks ?? operations.new.callbacks)) return
    const prefix = `${whole.title}, callback `
    const homes = this.sharing.sharedCallbacks(operations)
    const setting: Setting = { what: 'callback', asking: answering, prefix, homes, holders: operations, depth: depth + 1 }
    const items = bothOf((side) => callbacksOf(operations[side]).map(([, one]) => (one.kind === 'paths' ? one.items : undefined)))
    const targets = bothOf((side) => targetsElsewhere(callbacksOf(operations[side])))
    this.compareAll(items, setting)
    this.compareTargets(targets, setting)
  }

  /** Of path items and callbacks that could not be read, only their addresses can be compared. */
  private compareTargets(targets: Both<readonly (readonly [string, string])[]>, { prefix, holders }: Setting): void {
    for (const [name, pair] of joined(targets))
      if (pair.old !== pair.new) this.log.add({ ...unreadableNote(pair), subject: prefix + name, at: holders }, [])
  }

  private exchangeOf(routes: Both<Route>, named: Route, setting: Setting): Exchange {
    const title = titleOf(named, setting)
    const operations = bothOf((side) => routes[side].operation)
    return {
      apis: this.apis,
      routes,
      operations,
      whole: { title, subject: subjectOf(named, setting), at: operations, node: operations.new },
      asking: setting.asking,
      answering: setting.asking === 'request' ? 'response' : 'request',
      sharing: this.sharing,
      note: ({ subject, at, node }, note) => this.log.add({ detail: note.message, ...note, subject, at, node }, [title]),
      compareTypes: (part, stated, direction, medium) => {
        // A type that is not written stands where it would be.
        const types = bothOf((side) => (stated[side] === ANY ? { ...ANY, source: part.at[side]?.source } : stated[side]))
        this.types.push({ types, direction, medium, operation: title, title: part.title, subject: part.subject })
      },
    }
  }
}

function titleOf({ path, operation }: Route, { prefix }: Pick<Setting, 'prefix'>): string {
  return `${prefix}${operation.method} ${path}`
}

function subjectOf(route: Route, setting: Setting): string {
  const home = setting.homes?.get(route.operation)
  return titleOf(route, home === undefined ? setting : { prefix: `${home}, ` })
}

function callbacksOf({ callbacks }: Operation): [string, Paths | Reference][] {
  return [...(callbacks ?? [])]
}

/** By name, the references that lead out of the description. */
function targetsElsewhere(nodes: Iterable<readonly [string, PathItem | Paths | Reference]> = []): [string, string][] {
  return [...nodes].flatMap(([name, node]): [string, string][] => {
    const target = node.kind !== 'paths' && node.target ? unreadable({ target: node.target }) : '#'
    return target.startsWith('#') ? [] : [[name, target]]
  })
}
