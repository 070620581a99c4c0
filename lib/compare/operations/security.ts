// Each way to authenticate that a sender has must still be enough for the receiver.
import type { SecurityRequirement } from '../../ast/resolved.ts'
import { equal } from '../../json/equal.ts'
import { placeOf } from '../log.ts'
import { bothOf, otherOf, senderOf, SIDES, type Both } from '../sides.ts'
import { listed, shown } from '../words.ts'
import { globalPart, type Exchange, type Part } from './exchange.ts'
import { compareSchemes, isSameScheme, wireOf, type Use } from './schemes.ts'

type Ways = readonly SecurityRequirement[]

const NONE: Ways = [{ schemes: [] }]

export function compareSecurity(exchange: Exchange): void {
  const ways = bothOf((side) => (exchange.operations[side].security?.length ? exchange.operations[side].security : NONE))
  compareWays(ways, exchange)
  const uses = bothOf((side) => ways[side].flatMap(({ schemes }) => schemes))
  for (const old of uses.old) {
    const alike = uses.new.filter((one) => isSameScheme(old, one))
    const next = alike.find(({ name }) => name === old.name) ?? alike[0]
    if (next?.scheme) compareSchemes({ old, new: next }, exchange)
  }
}

function compareWays(ways: Both<Ways>, exchange: Exchange): void {
  const lost = bothOf((side) => ways[side].filter((way) => !ways[otherOf(side)].some((asked) => meets(way, asked))))
  const side = SIDES.find((one) => lost[one].length > 0)
  if (!side) return
  const { old, new: next } = bothOf((one) => listed(textsOf(ways[one]), 'or'))
  const sameNames = `A call still needs ${next}, but what a scheme of that name asks for has changed.`
  exchange.note(securityPart(exchange), {
    kind: side === 'old' ? 'security-tightened' : 'security-loosened',
    level: lost[senderOf(exchange.asking)].length > 0 ? 'breaking' : 'safe',
    message: old === next ? sameNames : `A call needed ${old}, and now needs ${next}.`,
    detail: textsOf(lost[side]).join('\n'),
  })
}

/** A change belongs to whoever states the requirement: the API, a trait or the operation. If that is as it was, a scheme changed. */
function securityPart(exchange: Exchange): Part {
  const { operations, apis, sharing } = exchange
  const written = bothOf((side) => operations[side].keywords.security)
  const isInherited = bothOf((side) => written[side] === apis[side].keywords.security)
  const at = bothOf((side) => placeOf(written[side]?.[0], isInherited[side] ? apis[side] : operations[side]))
  const isOwn = exchange.asking === 'response' || !(isInherited.old && isInherited.new)
  if (!isOwn || equal(written.old, written.new)) return globalPart('security', at)
  const { subject } = sharing.ownerOf(exchange, (holder) => holder.kind !== 'pathItem' && holder.keywords.security !== undefined)
  return globalPart(`${subject}, security`, at)
}

function meets(way: SecurityRequirement, asked: SecurityRequirement): boolean {
  return asked.schemes.every((wanted) =>
    way.schemes.some((use) => isSameScheme(use, wanted) && wanted.scopes.every((scope) => use.scopes.includes(scope))),
  )
}

function textsOf(ways: Ways): string[] {
  return ways.map(({ schemes }) => schemes.map(textOf).toSorted().join(' with ') || 'no credentials').toSorted()
}

function textOf({ name, scopes, scheme }: Use): string {
  const wire = scheme?.type === 'apiKey' || scheme?.type === 'http' ? [wireOf(scheme)] : []
  const details = [...wire, ...scopes.toSorted()]
  return details.length === 0 ? shown(name) : `${shown(name)} (${details.join(', ')})`
}
