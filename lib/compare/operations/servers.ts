import { serversOf, type Server } from '../../ast/servers.ts'
import { bothOf, otherOf, SIDES, type Both } from '../sides.ts'
import { changeOf, listed, shown } from '../words.ts'
import { joined, type Exchange, type Part } from './exchange.ts'

const VARIABLE = /\{([^{}]*)\}/g

export function compareServers(exchange: Exchange): void {
  const { operations, apis } = exchange
  const servers = bothOf((side) => serversOf(operations[side].keywords.servers))
  const at = bothOf((side) => (operations[side].keywords.servers === apis[side].keywords.servers ? apis[side] : operations[side]))
  const part: Part = { label: 'servers', at, isGlobal: true }
  const keyed = bothOf((side) => servers[side].map((server) => [keyOf(server), server] as const))
  const pairs = [...joined(keyed).values()]
  const isReached = (server: Server): boolean => servers.new.some((other) => canBe(other, usualUrlOf(server)))
  // One server of several may go, as a test server does. With the last, no old client reaches the API.
  const isCutOff = servers.new.length > 0 && !servers.old.some(isReached)
  for (const { old, new: next } of pairs) {
    if (old && next) compareVariables({ old, new: next }, part, exchange)
    else if (next) exchange.note(part, { kind: 'server-added', level: 'safe', message: `The server ${shown(next.url)} is new.` })
    else if (old && keyOf(old) !== '') {
      const level = isCutOff ? 'breaking' : old.variables.size === 0 && isReached(old) ? 'safe' : 'risky'
      exchange.note(part, { kind: 'server-removed', level, message: `The server ${shown(old.url)} is gone.` })
    }
  }
}

/** The names of variables are not on the wire, nor is a last slash. */
function keyOf({ url }: Server): string {
  return url.replace(VARIABLE, '{}').replace(/\/$/, '')
}

function usualUrlOf({ url, variables }: Server): string {
  return url.replace(VARIABLE, (whole, name: string) => variables.get(name)?.default ?? whole).replace(/\/$/, '')
}

/** Whether a server has this URL by default, or with another value for one variable. */
function canBe(server: Server, url: string): boolean {
  const withValue = (name: string, value: string): string =>
    usualUrlOf({ ...server, variables: new Map(server.variables).set(name, { default: value }) })
  const others = [...server.variables].some(([name, { values }]) => {
    const [start = '', end = ''] = withValue(name, '\0').split('\0')
    return values ? values.some((value) => withValue(name, value) === url) : url.startsWith(start) && url.endsWith(end)
  })
  return others || usualUrlOf(server) === url
}

function compareVariables(servers: Both<Server>, part: Part, exchange: Exchange): void {
  const names = bothOf((side) => [...servers[side].url.matchAll(VARIABLE)].map(([, name]) => name!))
  for (const [index, name] of names.new.entries()) {
    const variables = bothOf((side) => servers[side].variables.get(names[side][index]!))
    const what = `the variable ${shown(name)} of ${shown(servers.new.url)}`
    const [before, after] = SIDES.map((side) => shown(variables[side]?.default ?? ''))
    if (before !== after)
      exchange.note(part, { kind: 'default-changed', level: 'risky', message: changeOf(`default of ${what}`, before, after) })
    for (const side of SIDES) {
      const theirs = variables[otherOf(side)]?.values
      const own =
        theirs && (variables[side]?.values?.filter((value) => !theirs.includes(value)).map(shown) ?? ['any other value'])
      if (!own?.length) continue
      const message = `It is ${side === 'old' ? 'no longer' : 'now'} possible for ${what} to be ${listed(own, 'or')}.`
      exchange.note(part, { kind: 'server-variable-changed', level: side === 'old' ? 'breaking' : 'safe', message })
    }
  }
}
