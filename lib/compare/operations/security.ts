// Each way to authenticate that a sender has must still be enough for the receiver.
import type { OAuthFlow, SecurityRequirement, SecurityScheme } from '../../ast/resolved.ts'
import { bothOf, otherOf, senderOf, SIDES, type Both } from '../sides.ts'
import { deprecation } from '../types/annotations.ts'
import { changeOf, listed, shown } from '../words.ts'
import { joined, type Exchange, type Part } from './exchange.ts'

type Use = SecurityRequirement['schemes'][number]

const NONE: readonly SecurityRequirement[] = [{ schemes: [] }]
const URLS = ['authorizationUrl', 'deviceAuthorizationUrl', 'tokenUrl', 'refreshUrl'] as const
const SECURITY: Part = { label: 'security', isGlobal: true }

export function compareSecurity(exchange: Exchange): void {
  const ways = bothOf((side) => (exchange.operations[side].security?.length ? exchange.operations[side].security : NONE))
  if (ways.old === NONE && ways.new === NONE) return
  const sender = senderOf(exchange.asking)
  const lost = bothOf((side) => ways[side].filter((way) => !ways[otherOf(side)].some((asked) => meets(way, asked))))
  if (lost.old.length + lost.new.length > 0) {
    const { old, new: next } = bothOf((side) => listed(ways[side].map(textOf).toSorted(), 'or'))
    const isTighter = lost.old.length > 0
    const message = `A call needed ${old}, and now needs ${next}.${old === next ? ' What a scheme of that name asks for has changed.' : ''}`
    exchange.note(SECURITY, {
      kind: isTighter ? 'security-tightened' : 'security-loosened',
      level: lost[sender].length > 0 ? 'breaking' : 'safe',
      message,
    })
  }
  const uses = bothOf((side) => ways[side].flatMap(({ schemes }) => schemes))
  for (const old of uses.old) {
    const next =
      uses.new.find((one) => one.name === old.name && isSameScheme(old, one)) ?? uses.new.find((one) => isSameScheme(old, one))
    if (next?.scheme && old.scheme) compareSchemes({ old, new: next }, exchange)
  }
}

function meets(way: SecurityRequirement, asked: SecurityRequirement): boolean {
  return asked.schemes.every((wanted) =>
    way.schemes.some((use) => isSameScheme(use, wanted) && wanted.scopes.every((scope) => use.scopes.includes(scope))),
  )
}

/** Whether a credential for one is a credential for the other. A name is not on the wire. */
function isSameScheme(a: Use, b: Use): boolean {
  if (!a.scheme || !b.scheme) return !a.scheme && !b.scheme && a.name === b.name
  if (a.scheme.type !== b.scheme.type) return false
  if (a.scheme.type !== 'oauth2' && a.scheme.type !== 'openIdConnect') return wireOf(a.scheme) === wireOf(b.scheme)
  const theirs = urlsOf(b.scheme)
  return a.name === b.name || urlsOf(a.scheme).some((url) => theirs.includes(url))
}

function wireOf(scheme: SecurityScheme): string {
  if (scheme.type === 'apiKey')
    return `${scheme.location} ${scheme.location === 'header' ? scheme.name.toLowerCase() : scheme.name}`
  return scheme.type === 'http' ? scheme.scheme : scheme.type
}

function urlsOf(scheme: SecurityScheme): string[] {
  if (scheme.type === 'openIdConnect') return [scheme.openIdConnectUrl]
  return flowsOf(scheme).flatMap((flow) => URLS.flatMap((key) => flow[key] ?? []))
}

function flowsOf(scheme: SecurityScheme): readonly OAuthFlow[] {
  return scheme.type === 'oauth2' ? scheme.flows : []
}

function textOf({ schemes }: SecurityRequirement): string {
  const one = ({ name, scopes, scheme }: Use): string => {
    const details =
      scopes.length > 0
        ? scopes.toSorted().join(', ')
        : scheme && (scheme.type === 'apiKey' || scheme.type === 'http')
          ? wireOf(scheme)
          : ''
    return details === '' ? shown(name) : `${shown(name)} (${details})`
  }
  return schemes.map(one).toSorted().join(' with ') || 'no credentials'
}

function compareSchemes(uses: Both<Use>, exchange: Exchange): void {
  const at = bothOf((side) => uses[side].scheme!)
  const part: Part = { label: `security scheme ${uses.new.name}`, at, isGlobal: true }
  if (uses.old.name !== uses.new.name && !exchange.apis.new.securitySchemes?.has(uses.old.name))
    exchange.note(part, {
      kind: 'scheme-renamed',
      level: 'safe',
      message: changeOf('name', shown(uses.old.name), shown(uses.new.name)),
      isCodeOnly: true,
    })
  const mark = deprecation(at.old.deprecated, at.new.deprecated)
  if (mark) exchange.note(part, { kind: mark.kind, message: mark.message, level: 'safe' })
  const compareUrls = (what: string, before: string | undefined, after: string | undefined): void => {
    const message = changeOf(what, before && shown(before), after && shown(after))
    if (before !== after)
      exchange.note(part, { kind: 'scheme-url-changed', level: before === undefined ? 'safe' : 'breaking', message })
  }
  if (at.old.type === 'openIdConnect') compareUrls('openIdConnectUrl', urlsOf(at.old)[0], urlsOf(at.new)[0])
  for (const [type, { old, new: next }] of joined(
    bothOf((side) => flowsOf(at[side]).map((flow) => [flow.type, flow] as const)),
  )) {
    const message = `The flow ${shown(type)} is ${old ? 'gone' : 'new'}.`
    if (!old || !next)
      exchange.note(part, { kind: old ? 'flow-removed' : 'flow-added', level: old ? 'breaking' : 'safe', message })
    else {
      for (const key of URLS) compareUrls(`${key} of the flow ${shown(type)}`, old[key], next[key])
      compareScopes(part, { old, new: next }, exchange)
    }
  }
}

function compareScopes(part: Part, flows: Both<OAuthFlow>, exchange: Exchange): void {
  const names = bothOf((side) => new Set(flows[side].scopes.map(({ name }) => name)))
  for (const side of SIDES) {
    const own = [...names[side]].filter((name) => !names[otherOf(side)].has(name)).toSorted()
    const message = `The flow ${shown(flows.new.type)} ${side === 'old' ? 'no longer' : 'now'} grants ${listed(own.map(shown))}.`
    if (own.length > 0)
      exchange.note(part, {
        kind: side === 'old' ? 'scope-removed' : 'scope-added',
        level: side === 'old' ? 'risky' : 'safe',
        message,
      })
  }
}
