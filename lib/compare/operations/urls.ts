// What of a path or a server's URL is on the wire.
import type { Server } from '../../ast/servers.ts'

export const VARIABLE = /\{([^{}]*?)(\+?)\}/g

const ORIGIN = /^(?:[^/]*:|\{[^/]*\})?\/\/[^/]*|^[^/]*/
/** Past so many URLs, a server is taken to have any. */
const MOST_URLS = 200

export function withoutNames(template: string): string {
  return template.replace(VARIABLE, '{$2}')
}

/** The same text for the same address: a host has no case, and the usual port and a last slash say nothing. */
export function normalUrl(url: string): string {
  const origin = (text: string): string => text.toLowerCase().replace(/^(https:.*):443$|^(http:.*):80$/, '$1$2')
  return url.replace(ORIGIN, origin).replace(/\/$/, '')
}

export function basePathOf({ url }: Server): string {
  return withoutNames(url).replace(ORIGIN, '').replace(/\/$/, '')
}

/** With the default of each variable. */
export function usualUrlOf({ url, variables }: Server): string {
  return normalUrl(url.replace(VARIABLE, (whole, name: string) => variables.get(name)?.default ?? whole))
}

/** All that a server can be, unless a variable takes any value. */
export function urlsOf({ url, variables }: Server): string[] | undefined {
  let urls = [url]
  for (const [name, { values }] of variables) {
    if (!url.includes(`{${name}}`)) continue
    if (!values || urls.length * values.length > MOST_URLS) return undefined
    urls = urls.flatMap((one) => values.map((value) => one.split(`{${name}}`).join(value)))
  }
  return urls.map(normalUrl)
}

/** Whether some values of its variables give a server this URL. Of those that take any value, one at a time is tried. */
export function canBe(server: Server, url: string): boolean {
  const fixed = (name: string, value: string): Server => ({
    ...server,
    variables: new Map(server.variables).set(name, { default: value }),
  })
  if (usualUrlOf(server) === url || urlsOf(server)?.includes(url)) return true
  return [...server.variables].some(([name, { values }]) => {
    if (values) return values.some((value) => usualUrlOf(fixed(name, value)) === url)
    const [start = '', end] = usualUrlOf(fixed(name, '\0')).split('\0')
    return end !== undefined && url.startsWith(start) && url.endsWith(end)
  })
}
