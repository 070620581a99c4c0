// Pairs the params of two requests by where they are on the wire.
import type { Api, Param, Reference } from '../../ast/api.ts'
import { mapValues } from '../../collections/collections.ts'
import { paramKey } from '../../traits/expand.ts'
import { bothOf, otherOf, type Both } from '../sides.ts'
import { behind } from '../types/forms.ts'
import { isUnconstrained } from '../types/constraints.ts'
import { joined, partOf, unreadable, type Exchange } from './exchange.ts'
import { compareMember } from './members.ts'
import type { Route } from './routes.ts'
import type { Holder } from './sharing.ts'
import { VARIABLE } from './urls.ts'

type Keyed = Map<string, Param | Reference>

export function compareParams(exchange: Exchange): void {
  const { routes, apis, asking, sharing } = exchange
  const slots = bothOf((side) => slotsOf(routes[side].path))
  const written = bothOf((side) => paramsOf(routes[side], slots[side], slots[otherOf(side)]))
  const params = withObjectsSpread(written, apis)
  for (const [key, pair] of joined(params)) {
    const param = (pair.new ?? pair.old)!
    const label = param.kind === 'reference' ? `param ${key}` : `${param.location ?? 'unplaced'} param ${param.name ?? ''}`
    const has = (holder: Holder, api: Api): boolean =>
      holder.params?.some((one) => paramKey(one, api) === paramKey(param, api)) === true
    const part = partOf(sharing.ownerOf(exchange, has), `, ${label}`, pair, exchange)
    const isInPath = param.kind === 'parameter' && param.location === 'path'
    compareMember('param', part, isInPath ? described(pair, param) : pair, asking, exchange)
  }
}

/** Where each variable stands, counted from the end, since the start of a path may move into the server's URL. */
function slotsOf(path: string): Map<string, string> {
  const segments = path.split('/').toReversed()
  return new Map(
    segments.flatMap((segment, place) => [...segment.matchAll(VARIABLE)].map(([, name], index) => [name!, `${place}.${index}`])),
  )
}

/** A path param counts only where both paths have a variable. */
function paramsOf({ operation }: Route, slots: ReadonlyMap<string, string>, theirs: ReadonlyMap<string, string>): Keyed {
  const params: Keyed = new Map()
  for (const param of operation.params ?? []) {
    if (param.kind === 'reference') params.set(unreadable(param), param)
    else if (param.location === 'path') {
      const slot = slots.get(param.name?.replace(/\+$/, '') ?? '')
      if (slot && [...theirs.values()].includes(slot)) params.set(`path ${slot}`, param)
    } else if (!param.ignored) params.set(keyOf(param), param)
  }
  return params
}

function keyOf({ location, name = '' }: Param): string {
  return `${location} ${location === 'header' ? name.toLowerCase() : location === 'querystring' ? '' : name}`
}

/** A path has its variables whether or not a param describes them. */
function described(pair: Partial<Both<Param | Reference>>, param: Param): Both<Param | Reference> {
  return bothOf((side) => pair[side] ?? { ...param, type: undefined, content: undefined })
}

/** An exploded object is sent as one param for each property. Where the other side has those and not its name, they count. */
function withObjectsSpread(params: Both<Keyed>, apis: Both<Api>): Both<Keyed> {
  const fields = bothOf((side) =>
    mapValues(params[side], (param, key) =>
      param.kind === 'parameter' && !params[otherOf(side)].has(key) ? fieldsOf(param, apis[side]) : [],
    ),
  )
  return bothOf((side) => {
    const theirs = new Set([...params[otherOf(side)].keys(), ...[...fields[otherOf(side)].values()].flat().map(keyOf)])
    const spread = new Map(params[side])
    for (const [key, own] of fields[side]) {
      if (!own.some((field) => theirs.has(keyOf(field)))) continue
      spread.delete(key)
      for (const field of own) if (!spread.has(keyOf(field))) spread.set(keyOf(field), field)
    }
    return spread
  })
}

/** None, unless params can say all that the object does. */
function fieldsOf(param: Param, api: Api): Param[] {
  const object = param.style === 'form' && param.explode && param.type ? behind(param.type, api) : undefined
  if (object?.kind !== 'obj' || object.cases || !isUnconstrained(object)) return []
  const vars = [...(object.vars ?? [])]
  if (!param.required && vars.some(([, { optional }]) => !optional)) return []
  return vars.map(([name, { type, optional }]) => ({ ...param, name, type, required: !optional, source: type.source }))
}
