// https://spec.openapis.org/oas/v3.2.0#security-scheme-object
import type { Api } from '../ast/api.ts'
import { isExtension } from '../ast/keywords.ts'
import type { OAuthFlow, SecurityDetails, SecurityRequirement, SecurityScheme } from '../ast/resolved.ts'
import { isMap, isString, listAt, mapAt, textOf, type Json, type JsonMap } from '../json/json.ts'
import { componentNamed, followCarried } from './follow.ts'
import type { Locate } from './types.ts'

/** The security schemes of an API, and the requirements that name them. */
export class Security {
  readonly schemes = new Map<string, SecurityScheme>()
  /** Each name that leads to no sound scheme, with the first node that requires it. */
  readonly unknown = new Map<string, object>()

  constructor(api: Api, locate: Locate | undefined) {
    for (const [name, written] of api.components?.keywords.securitySchemes ?? []) {
      const object = mapAt(followCarried(written, 'securitySchemes', api))
      const details = object && detailsOf(object)
      if (!details) continue
      const deprecated = object.get('deprecated') === true || undefined
      const ending = { description: textAt(object, 'description'), deprecated, source: locate?.(object) }
      this.schemes.set(name, { kind: 'securityScheme', ...details, ...ending })
    }
  }

  requirementsOf(written: readonly Json[], owner: object): SecurityRequirement[] {
    const use = (requirement: JsonMap, key: string): SecurityRequirement['schemes'][number] => {
      const name = this.schemes.has(key) ? key : (componentNamed(key)?.[1] ?? key)
      if (!this.schemes.has(name) && !this.unknown.has(name)) this.unknown.set(name, owner)
      return { name, scopes: listAt(requirement, key).map(textOf), scheme: this.schemes.get(name) }
    }
    // A malformed requirement must not read as one that asks for nothing.
    const objects = written.map((requirement) => (isMap(requirement) ? requirement : new Map([[textOf(requirement), []]])))
    return objects.map((requirement) => ({ schemes: [...requirement.keys()].map((key) => use(requirement, key)) }))
  }
}

function textAt(object: JsonMap, key: string): string | undefined {
  const value = object.get(key)
  return isString(value) ? value : undefined
}

function detailsOf(object: JsonMap): SecurityDetails | undefined {
  const [type, name, location, scheme, url] = ['type', 'name', 'in', 'scheme', 'openIdConnectUrl'].map((key) =>
    textAt(object, key),
  )
  switch (type) {
    case 'apiKey':
      return name !== undefined && (location === 'query' || location === 'header' || location === 'cookie')
        ? { type, location, name }
        : undefined
    case 'http':
      return scheme === undefined
        ? undefined
        : { type, scheme: scheme.toLowerCase(), bearerFormat: textAt(object, 'bearerFormat') }
    case 'oauth2':
      return { type, flows: flowsOf(mapAt(object, 'flows')), oauth2MetadataUrl: textAt(object, 'oauth2MetadataUrl') }
    case 'openIdConnect':
      return url === undefined ? undefined : { type, openIdConnectUrl: url }
    default:
      return type === 'mutualTLS' ? { type } : undefined
  }
}

function flowsOf(flows: JsonMap | undefined): OAuthFlow[] {
  return [...(flows ?? [])].flatMap(([type, flow]) => (isMap(flow) && !isExtension(type) ? flowOf(type, flow) : []))
}

function flowOf(type: string, flow: JsonMap): OAuthFlow {
  return {
    type,
    authorizationUrl: textAt(flow, 'authorizationUrl'),
    deviceAuthorizationUrl: textAt(flow, 'deviceAuthorizationUrl'),
    tokenUrl: textAt(flow, 'tokenUrl'),
    refreshUrl: textAt(flow, 'refreshUrl'),
    scopes: [...(mapAt(flow, 'scopes') ?? [])].map(([name, text]) => ({ name, description: isString(text) ? text : '' })),
  }
}
