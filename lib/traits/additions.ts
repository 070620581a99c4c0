// What a trait adds beside params and responses: `security`, and headers for the main response.
import type { Exchange, Headers, Operation, PathItem, Reference, Response, Trait } from '../ast/api.ts'
import { withoutKeywords } from '../ast/keywords.ts'
import { isSuccess } from '../ast/status.ts'
import { filterMap } from '../collections/collections.ts'

const SECURITY = 'security'

/** HTTP ignores the case of a header's name. */
const headerKey = (name: string): string => `headers.${name.toLowerCase()}`

const asNode = (node: Exchange): Operation | Trait | PathItem => node as Operation | Trait | PathItem

/** The first response with a status 2xx. An operation's own comes before those of its traits. */
export function mainResponse(own: Exchange, expanded = own): readonly [string, Response | Reference] | undefined {
  return [...(own.responses ?? []), ...(expanded.responses ?? [])].find(([status]) => isSuccess(status))
}

export function additionsOf(exchange: Exchange): (readonly [string, unknown])[] {
  const node = asNode(exchange)
  if (node.kind === 'pathItem') return []
  const main = node.kind === 'trait' ? node : mainResponse(node)?.[1]
  const headers = main && main.kind !== 'reference' ? [...(main.headers ?? [])] : []
  const { security } = node.keywords
  return [
    ...(security ? [[SECURITY, security] as const] : []),
    ...headers.map(([name, header]) => [headerKey(name), header] as const),
  ]
}

/** `expanded` is `own` with the params and responses of the traits. */
export function withAdditions<T extends Exchange>(expanded: T, own: Exchange, traits: readonly Trait[]): T {
  const node = asNode(expanded)
  if (node.kind === 'pathItem') return expanded
  const security = node.keywords.security ? undefined : traits.find(({ keywords }) => keywords.security)?.keywords.security
  const secured = security ? { ...expanded, keywords: { ...node.keywords, security } } : expanded
  if (!traits.some(({ headers }) => headers)) return secured
  if (node.kind === 'trait') return { ...secured, headers: joinHeaders([node, ...traits]) }
  const [status, main] = mainResponse(own, expanded) ?? []
  if (main?.kind !== 'response') return secured
  return { ...secured, responses: new Map(node.responses).set(status!, { ...main, headers: joinHeaders([main, ...traits]) }) }
}

function joinHeaders(holders: readonly { readonly headers?: Headers }[]): Headers | undefined {
  const joined = new Map(holders[0]!.headers)
  const taken = new Set([...joined.keys()].map(headerKey))
  for (const [name, header] of holders.flatMap(({ headers }) => [...(headers ?? [])])) {
    if (!taken.has(headerKey(name))) joined.set(name, header)
    taken.add(headerKey(name))
  }
  return joined.size > 0 ? joined : holders[0]!.headers
}

/** The reverse of `withAdditions`. `inherited` has the keys of what came from the traits. */
export function withoutAdditions<T extends Exchange>(expanded: T, inherited: ReadonlySet<string>): T {
  const node = asNode(expanded)
  if (node.kind !== 'operation') return expanded
  const own = inherited.has(SECURITY) ? { ...expanded, keywords: withoutKeywords(node.keywords, SECURITY) } : expanded
  const isInherited = (name: string): boolean => inherited.has(headerKey(name))
  for (const [status, response] of node.responses ?? []) {
    if (!isSuccess(status) || response.kind !== 'response' || ![...(response.headers?.keys() ?? [])].some(isInherited)) continue
    const headers = filterMap(response.headers!, (_, name) => !isInherited(name))
    // It has to be the first again, whatever order the document has.
    const responses = new Map([[status, response], ...node.responses!])
    return { ...own, responses: responses.set(status, { ...response, headers: headers.size > 0 ? headers : undefined }) }
  }
  return own
}
