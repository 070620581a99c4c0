// Names what several operations share. Resolving has copied it into each, so traits and path items are looked up as written.
import type { Api, Operation, PathItem, Trait } from '../../ast/api.ts'
import { sourceOf } from '../../diagnostics/trace.ts'
import { traitNames } from '../../traits/expand.ts'
import { originOf, placeOf, type Placed } from '../log.ts'
import { bothOf, SIDES, type Both, type Side } from '../sides.ts'
import { routesOf, type Route } from './routes.ts'

/** An operation, or a part of one. */
export interface Part {
  /** Such as `GET /trees, query param limit`. */
  readonly title: string
  /** The same, but from the component, the trait or the path that holds it for several operations. */
  readonly subject: string
  readonly at: Both<Placed | undefined>
  /** Changes of one node are reported once, whatever their subjects. */
  readonly node?: Placed
}

/** Something as it is written that can give an operation a part. */
export type Holder = Operation | PathItem | Trait

type Test = (holder: Holder, api: Api) => boolean

export class Sharing {
  private readonly written: Both<Api>
  private readonly components = new Map<object, string>()
  private readonly names: Both<Set<string>> = { old: new Set(), new: new Set() }

  constructor(apis: Both<Api>, written: Both<Api>) {
    this.written = written
    for (const side of SIDES) {
      const { params: param, bodies: body, responses: response, headers: header, components } = apis[side]
      const sections = { param, body, response, header, 'media type': components?.mediaTypes, callback: components?.callbacks }
      for (const [word, section] of Object.entries(sections))
        for (const [name, node] of section ?? []) {
          this.components.set(originOf(node), `${word} ${name}`)
          this.names[side].add(`${word} ${name}`)
        }
    }
  }

  /** Such as `response NotFound`. */
  componentOf(node: Placed): string | undefined {
    return this.components.get(originOf(node))
  }

  /** It may have a new name. */
  isSameComponent(old: Placed, next: Placed): boolean {
    const [before, after] = [this.componentOf(old), this.componentOf(next)]
    if (before === undefined || after === undefined) return false
    return before === after || !(this.names.new.has(before) || this.names.old.has(after))
  }

  /** The operations of the callback components that an operation has on both sides, each with the name of its component. */
  sharedCallbacks(operations: Both<Operation>): Map<Operation, string> {
    const callbacks = bothOf((side) => [...(operations[side].callbacks?.values() ?? [])])
    const names = new Map<Operation, string>()
    for (const old of callbacks.old) {
      const next = callbacks.new.find((one) => this.isSameComponent(old, one))
      if (old.kind !== 'paths' || next?.kind !== 'paths') continue
      for (const { operation } of [...routesOf(old.items), ...routesOf(next.items)]) names.set(operation, this.componentOf(next)!)
    }
    return names
  }

  /** The operation as the owner of a part, under the name of the trait or the path that gives it that part. */
  ownerOf({ whole, routes }: { readonly whole: Part; readonly routes: Both<Route> }, has: Test): Part {
    const holders = bothOf((side) => this.holdersOf(routes[side], side))
    if (!isShared(holders.old) && !isShared(holders.new)) return whole
    const givers = bothOf((side) => [...holders[side]].find(([, holder]) => has(holder, this.written[side]))?.[0])
    const name = givers.new ?? givers.old
    if (!name || SIDES.some((side) => !holders[side].has(name) || (givers[side] ?? name) !== name)) return whole
    const at = bothOf((side) => placeOf(sourceOf(holders[side].get(name)!), whole.at[side] ?? {}))
    if (name !== PATH) return { ...whole, subject: name, at }
    // What moves from a path to some of its operations is lost only to the others.
    const isMoved = (side: Side): boolean =>
      !givers[side] && (holders[side].get(PATH) as PathItem).operations.some((one) => has(one, this.written[side]))
    return SIDES.some(isMoved) ? whole : { ...whole, subject: routes.new.path, at }
  }

  /** By name, the nearest first. The operation itself has the empty name. */
  private holdersOf({ path, operation }: Route, side: Side): Map<string, Holder> {
    const { paths, webhooks, traits } = this.written[side]
    const holders = new Map<string, Holder>()
    const add = (name: string, holder: Holder | undefined): void => {
      if (!holder || holders.has(name)) return
      holders.set(name, holder)
      for (const trait of traitNames(holder)) add(`trait ${trait}`, traits?.get(trait))
    }
    const item = paths?.items.get(path) ?? webhooks?.get(path)
    const own = item?.operations.find(({ method }) => method === operation.method)
    add('', own)
    add(PATH, own && item)
    return holders
  }
}

const PATH = 'path'

/** Most operations say everything themselves. */
function isShared(holders: ReadonlyMap<string, Holder>): boolean {
  const item = holders.get(PATH) as PathItem | undefined
  return holders.size > 2 || (item?.params ?? item?.keywords.servers) !== undefined
}
