// Lets a request in only if it meets one of its operation's security requirements.
import { formDecode } from '../shared/escape.js'
import { isAbsent, own, put, type Fields } from '../shared/objects.js'
import type { Requirement, Scheme } from '../shared/operation.js'
import type { Incoming } from './incoming.js'
import { Problem } from './problem.js'
import type { Api } from './route.js'
import { Reply } from './service.js'

/** Each kind has all the fields, so that one can be taken out before the kind is known. */
type Kind<Shown> = Shown & { readonly [Key in Exclude<'token' | 'key' | 'username' | 'password', keyof Shown>]?: undefined }

/** `other` is any other HTTP scheme. With `mutualTLS` there is nothing to show: ask whatever ends the TLS connection. */
type Proof =
  | Kind<{ readonly type: 'bearer' | 'other'; readonly token: string }>
  | Kind<{ readonly type: 'apiKey'; readonly key: string }>
  | Kind<{ readonly type: 'basic'; readonly username: string; readonly password: string }>
  | Kind<{ readonly type: 'mutualTLS' }>

/** What a request shows for one security scheme, with the scopes that its operation asks of it. */
export type Credential = Proof & { readonly scheme: string; readonly scopes: readonly string[] }

/**
 * Judges a credential and its scopes, at once or in a promise. `false`, `null` and `undefined` refuse it. Anything else accepts it,
 * and reaches the service in `context.auth`.
 */
export type Authenticate = (credential: Credential, request: Request) => unknown

/** By scheme, what `authenticate` returned. */
export async function admit(
  security: readonly Requirement[],
  { schemes }: Api,
  incoming: Incoming,
  authenticate: Authenticate,
): Promise<Fields> {
  let isOptional = false
  for (const requirement of security) {
    const credentials = credentialsFor(requirement, schemes, incoming)
    if (credentials?.length === 0) isOptional = true
    if (!credentials?.length) continue
    const auth = await judge(credentials, incoming.request, authenticate)
    if (auth) return auth
  }
  if (isOptional) return {}
  const challenges = security.flatMap(Object.keys).flatMap((name) => challengeOf(own(schemes, name)))
  throw new Problem(401, challenges.length > 0 ? { headers: { 'WWW-Authenticate': [...new Set(challenges)].join(', ') } } : {})
}

/** One for each scheme, or nothing if the request lacks any. */
function credentialsFor(requirement: Requirement, schemes: Api['schemes'], incoming: Incoming): Credential[] | undefined {
  const credentials: Credential[] = []
  for (const [scheme, scopes] of Object.entries(requirement)) {
    const proof = proofOf(own(schemes, scheme), incoming)
    if (!proof) return undefined
    credentials.push(Object.assign(proof, { scheme, scopes }))
  }
  return credentials
}

async function judge(
  credentials: readonly Credential[],
  request: Request,
  authenticate: Authenticate,
): Promise<Fields | undefined> {
  const auth: Fields = {}
  for (const credential of credentials) {
    const verdict = await authenticate(credential, request)
    // Whoever returns `reply(403)` here does not mean to let the request in.
    if (verdict === false || isAbsent(verdict) || verdict instanceof Reply) return undefined
    put(auth, credential.scheme, verdict)
  }
  return auth
}

function proofOf(scheme: Scheme | undefined, incoming: Incoming): Proof | undefined {
  if (scheme === undefined) return undefined
  if (scheme.type === 'mutualTLS') return { type: 'mutualTLS' }
  if (scheme.type === 'apiKey') {
    const key = keyOf(scheme, incoming)
    return key ? { type: 'apiKey', key } : undefined
  }
  const [, prefix, token] = /^(\S+) +(\S.*)$/.exec(incoming.header('authorization') ?? '') ?? []
  if (!token || prefix?.toLowerCase() !== (scheme.type === 'other' ? scheme.name.toLowerCase() : scheme.type)) return undefined
  return scheme.type === 'basic' ? loginOf(token) : { type: scheme.type, token }
}

function keyOf(scheme: Scheme & { type: 'apiKey' }, incoming: Incoming): string | undefined {
  if (scheme.in === 'header') return incoming.header(scheme.name)
  if (scheme.in === 'cookie') return incoming.cookies.get(scheme.name)?.[0]
  return formDecode(incoming.query.get(scheme.name)?.[0] ?? '')
}

function loginOf(token: string): Proof | undefined {
  try {
    const text = new TextDecoder().decode(Uint8Array.from(atob(token), (character) => character.charCodeAt(0)))
    const at = text.indexOf(':')
    return at < 0 ? undefined : { type: 'basic', username: text.slice(0, at), password: text.slice(at + 1) }
  } catch {
    return undefined
  }
}

function challengeOf(scheme: Scheme | undefined): string[] {
  if (scheme?.type === 'basic') return ['Basic realm="api", charset="UTF-8"']
  if (scheme?.type === 'other') return [scheme.name]
  return scheme?.type === 'bearer' ? ['Bearer'] : []
}
