// Each URL at which old clients call an operation must still reach it.
import { serversOf, type Server } from '../../ast/servers.ts'
import { equal } from '../../json/equal.ts'
import { mapAt, type Json } from '../../json/json.ts'
import type { Level } from '../change.ts'
import { placeOf } from '../log.ts'
import { bothOf, otherOf, SIDES, type Both } from '../sides.ts'
import { changeOf, listed, shown } from '../words.ts'
import { globalPart, joined, type Exchange, type Part } from './exchange.ts'
import { basePathOf, canBe, normalUrl, urlsOf, usualUrlOf, VARIABLE, withoutNames } from './urls.ts'

/** What a description without servers means: wherever it was found. */
const ROOT: Server = { url: '/', variables: new Map() }

export function compareServers(exchange: Exchange): void {
  const { operations, apis, sharing } = exchange
  const written = bothOf((side) => operations[side].keywords.servers)
  if (equal(written.old, written.new) && exchange.routes.old.path === exchange.routes.new.path) return
  const at = bothOf((side) => placeOf(written[side]?.[0], apis[side]))
  const isShared = SIDES.every((side) => !written[side] || written[side] === apis[side].keywords.servers)
  const owner = isShared ? undefined : sharing.ownerOf(exchange, (one) => one.kind !== 'trait' && !!one.keywords.servers)
  const part = globalPart(owner ? `${owner.subject}, servers` : 'servers', at)
  const bases = movedBases(part, exchange)
  const servers = bothOf((side) => {
    const stated = serversOf(written[side])
    return (stated.length > 0 ? stated : [ROOT]).map((one) => under(one, bases[side]))
  })
  const keyed = bothOf((side) => servers[side].map((one) => [normalUrl(withoutNames(one.url)), one] as const))
  for (const { old, new: next } of joined(keyed).values()) {
    const own = placed(part, { old: old?.written, new: next?.written })
    if (old && next) compareVariables({ old, new: next }, own, exchange)
    else if (old) noteGone(old, servers, own, exchange)
    else if (next !== ROOT)
      exchange.note(own, { kind: 'server-added', level: 'safe', message: `The server ${shown(next!.url)} is new.` })
  }
}

/** The part, at these mappings where a side has one. */
function placed(part: Part, mappings: Both<Json | undefined>): Part {
  return { ...part, at: bothOf((side) => placeOf(mappings[side], part.at?.[side] ?? {})) }
}

function under(server: Server, base: string): Server {
  return base === '' ? server : { ...server, url: server.url.replace(/\/$/, '') + base }
}

/** The start of one side's path that the other side has at the end of its servers' URLs. */
function movedBases(part: Part, exchange: Exchange): Both<string> {
  const segments = bothOf((side) => exchange.routes[side].path.split('/'))
  const bases = bothOf((side) => {
    const surplus = exchange.asking === 'request' ? segments[side].length - segments[otherOf(side)].length : 0
    return surplus > 0 ? segments[side].slice(0, surplus + 1).join('/') : ''
  })
  const way = bases.new === '' ? "from the paths to the servers' URLs" : "from the servers' URLs to the paths"
  const message = `The base path ${shown(bases.old + bases.new)} moved ${way}.`
  if (bases.old !== bases.new) exchange.note(part, { kind: 'base-path-moved', level: 'safe', message, isCodeOnly: true })
  return bases
}

function noteGone(server: Server, servers: Both<readonly Server[]>, part: Part, exchange: Exchange): void {
  const level = levelOfGone(server, servers)
  if (server === ROOT && level === 'safe') return
  const gone = `The server ${shown(server.url)} is gone${level === 'safe' ? ', and another takes its calls' : ''}.`
  const message = server === ROOT ? 'No server was named, and each now has a base path.' : gone
  exchange.note(part, { kind: 'server-removed', level, message })
}

function levelOfGone(server: Server, servers: Both<readonly Server[]>): Level {
  const isReached = (url: string): boolean => servers.new.some((other) => canBe(other, url))
  if (urlsOf(server)?.every(isReached)) return 'safe'
  // A URL without a host does not say where clients go, so only its path can be held against another.
  const mayBeSame = (old: Server, next: Server): boolean =>
    (isRelative(old) || isRelative(next)) && basePathOf(old) === basePathOf(next)
  if (isRelative(server) && servers.new.some((next) => mayBeSame(server, next))) return 'safe'
  // One server of several may go, as a test server does. With the last, no old client reaches the API.
  const mayRemain = (old: Server): boolean =>
    old === ROOT || isReached(usualUrlOf(old)) || servers.new.some((next) => next === ROOT || mayBeSame(old, next))
  return servers.old.some(mayRemain) ? 'risky' : 'breaking'
}

function isRelative({ url }: Server): boolean {
  return /^\/(?!\/)/.test(url)
}

function compareVariables(servers: Both<Server>, owner: Part, exchange: Exchange): void {
  const names = bothOf((side) => [...servers[side].url.matchAll(VARIABLE)].map(([, name]) => name!))
  for (const [index, name] of names.new.entries()) {
    const variables = bothOf((side) => servers[side].variables.get(names[side][index]!))
    const part = placed(
      owner,
      bothOf((side) => mapAt(servers[side].written, 'variables', names[side][index]!)),
    )
    const what = `the variable ${shown(name)} of ${shown(servers.new.url)}`
    const { old, new: next } = variables
    if (old && next && old.default !== next.default) {
      const message = changeOf(`default of ${what}`, shown(old.default), shown(next.default))
      exchange.note(part, { kind: 'default-changed', level: 'risky', message })
    }
    for (const side of SIDES) {
      const theirs = variables[otherOf(side)]?.values
      if (!theirs || !variables[side]) continue
      const own = variables[side].values
        ?.filter((value) => !theirs.includes(value))
        .toSorted()
        .map(shown) ?? ['any other value']
      const message = `T${what.slice(1)} can ${side === 'old' ? 'no longer' : 'now'} be ${listed(own, 'or')}.`
      if (own.length > 0)
        exchange.note(part, { kind: 'server-variable-changed', level: side === 'old' ? 'breaking' : 'safe', message })
    }
  }
}
