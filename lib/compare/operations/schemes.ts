// Compares two security schemes that take the same credentials.
import type { OAuthFlow, SecurityRequirement, SecurityScheme } from '../../ast/resolved.ts'
import { bothOf, otherOf, SIDES, type Both } from '../sides.ts'
import { changeOf, listed, shown } from '../words.ts'
import { globalPart, joined, type Exchange, type Part } from './exchange.ts'
import { compareDeprecation, compareName } from './names.ts'

/** A scheme with the scopes that an operation asks of it. */
export type Use = SecurityRequirement['schemes'][number]

const URLS = ['authorizationUrl', 'deviceAuthorizationUrl', 'tokenUrl', 'refreshUrl'] as const

/** Whether a credential for one is a credential for the other. A name is not on the wire. */
export function isSameScheme(a: Use, b: Use): boolean {
  if (!a.scheme || !b.scheme) return !a.scheme && !b.scheme && a.name === b.name
  if (a.scheme.type !== b.scheme.type) return false
  if (a.scheme.type !== 'oauth2' && a.scheme.type !== 'openIdConnect') return wireOf(a.scheme) === wireOf(b.scheme)
  const theirs = urlsOf(b.scheme)
  return a.name === b.name || urlsOf(a.scheme).some((url) => theirs.includes(url))
}

/** How a credential is sent, such as `header x-key` or `bearer`. */
export function wireOf(scheme: SecurityScheme): string {
  if (scheme.type === 'http') return scheme.scheme
  if (scheme.type !== 'apiKey') return scheme.type
  return `${scheme.location} ${scheme.location === 'header' ? scheme.name.toLowerCase() : scheme.name}`
}

function urlsOf(scheme: SecurityScheme): string[] {
  if (scheme.type === 'openIdConnect') return [scheme.openIdConnectUrl]
  return flowsOf(scheme).flatMap((flow) => URLS.flatMap((key) => flow[key] ?? []))
}

function flowsOf(scheme: SecurityScheme): readonly OAuthFlow[] {
  return scheme.type === 'oauth2' ? scheme.flows : []
}

export function compareSchemes(uses: Both<Use>, exchange: Exchange): void {
  const schemes = bothOf((side) => uses[side].scheme!)
  const { old, new: next } = schemes
  const part = globalPart(`security scheme ${uses.new.name}`, schemes)
  if (!exchange.apis.new.securitySchemes?.has(uses.old.name))
    compareName(part, 'scheme-renamed', 'name', [uses.old.name, uses.new.name], exchange)
  compareDeprecation(part, old.deprecated, next.deprecated, exchange)
  if (old.type === 'openIdConnect') compareUrls(part, 'openIdConnectUrl', urlsOf(old)[0], urlsOf(next)[0], exchange)
  const flows = bothOf((side) => flowsOf(schemes[side]).map((flow) => [flow.type, flow] as const))
  for (const [type, pair] of joined(flows)) {
    const flow = `The flow ${shown(type)}`
    if (pair.old && pair.new) compareFlows(part, { old: pair.old, new: pair.new }, exchange)
    else if (pair.old) exchange.note(part, { kind: 'flow-removed', level: 'breaking', message: `${flow} is gone.` })
    else exchange.note(part, { kind: 'flow-added', level: 'safe', message: `${flow} is new.` })
  }
}

function compareUrls(part: Part, what: string, before: string | undefined, after: string | undefined, exchange: Exchange): void {
  if (before === after) return
  const message = changeOf(what, before && shown(before), after && shown(after))
  exchange.note(part, { kind: 'scheme-url-changed', level: before === undefined ? 'safe' : 'breaking', message })
}

function compareFlows(part: Part, flows: Both<OAuthFlow>, exchange: Exchange): void {
  const type = shown(flows.new.type)
  for (const key of URLS) compareUrls(part, `${key} of the flow ${type}`, flows.old[key], flows.new[key], exchange)
  const names = bothOf((side) => new Set(flows[side].scopes.map(({ name }) => name)))
  for (const side of SIDES) {
    const [kind, level, when] =
      side === 'old' ? (['scope-removed', 'risky', 'no longer'] as const) : (['scope-added', 'safe', 'now'] as const)
    const own = [...names[side]].filter((name) => !names[otherOf(side)].has(name)).toSorted()
    if (own.length > 0)
      exchange.note(part, { kind, level, message: `The flow ${type} ${when} grants ${listed(own.map(shown))}.` })
  }
}
