// Chooses the credentials of a call, and says where each goes.
import { percentEncode } from '../shared/escape.js'
import { own } from '../shared/objects.js'
import type { Requirement, Scheme } from '../shared/operation.js'
import type { Api, BasicAuth, Secret } from './options.js'

export interface Credential {
  readonly in: 'header' | 'query' | 'cookie'
  readonly name: string
  readonly value: string
}

type Auth = Readonly<Record<string, Secret | BasicAuth>>

/** Those of the first requirement that can be met in full. If there is none the call goes without, and the server decides. */
export async function credentialsFor(api: Api, security: readonly Requirement[] = [], auth: object = {}): Promise<Credential[]> {
  for (const requirement of security) {
    const credentials = await meet(requirement, api, auth as Auth)
    if (credentials.length > 0) return credentials
  }
  return []
}

async function meet(requirement: Requirement, { schemes }: Api, auth: Auth): Promise<Credential[]> {
  // A certificate is the business of the connection.
  const needed = Object.entries(requirement).filter(([name]) => own(schemes, name)?.type !== 'mutualTLS')
  if (!needed.every(([name]) => own(auth, name))) return []
  const credentials: Credential[] = []
  for (const [name, scopes] of needed) {
    const [scheme, given] = [own(schemes, name), own(auth, name)]
    const secret = typeof given === 'function' ? await given(scopes) : given
    if (!scheme || !secret) return []
    credentials.push(place(scheme, typeof secret === 'string' ? secret : base64(`${secret.username}:${secret.password}`)))
  }
  return credentials
}

function place(scheme: Scheme, secret: string): Credential {
  if (scheme.type === 'apiKey') {
    const escape = scheme.in === 'query' ? percentEncode : String
    return { in: scheme.in, name: escape(scheme.name), value: escape(secret) }
  }
  const prefix = scheme.type === 'other' ? scheme.name : scheme.type === 'basic' ? 'Basic' : 'Bearer'
  return { in: 'header', name: 'Authorization', value: `${prefix} ${secret}` }
}

function base64(text: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(text)))
}
