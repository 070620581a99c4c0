import { isExtension, type AnyKeywords } from '../../../lib/ast/keywords.ts'
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isList, isMap, type Json } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'

/** The objects that stand in Trust as they do in OpenAPI, by the key that holds them, with the keys of any version. */
const KEYS = new Map(
  Object.entries({
    info: 'title summary description termsOfService contact license version',
    contact: 'name url email',
    license: 'name identifier url',
    externalDocs: 'description url',
    servers: 'url description name variables',
    variables: 'enum default description',
    tags: 'name summary description externalDocs parent kind',
    securitySchemes: '$ref type description name in scheme bearerFormat flows openIdConnectUrl oauth2MetadataUrl deprecated',
    flows: 'authorizationUrl deviceAuthorizationUrl tokenUrl refreshUrl scopes',
    links: '$ref summary operationRef operationId parameters requestBody description server',
    xml: 'name namespace prefix attribute wrapped nodeType',
  }).map(([holder, keys]) => [holder, keys.split(' ')]),
)

/** These hold several objects by name. */
const NAMED = new Set(['variables', 'securitySchemes', 'flows', 'links'])

/** Warns of a key that is a slip for one of OpenAPI's. The object is carried whole, so the key stays. */
export function checkCarried(keywords: AnyKeywords, findings: Finding[]): void {
  for (const key in keywords) checkHeld(key, keywords[key], findings)
}

function checkHeld(holder: string, value: Json | undefined, findings: Finding[]): void {
  const known = KEYS.get(holder)
  if (!known) return
  const objects = isList(value) ? value : isMap(value) && NAMED.has(holder) ? [...value.values()] : [value]
  for (const within of objects.filter(isMap)) {
    for (const [key, inner] of within) {
      if (known.includes(key)) checkHeld(key, inner, findings)
      const meant = known.includes(key) || isExtension(key) ? undefined : nearest(key, known)
      if (meant === undefined || within.has(meant)) continue
      const cause = `${quote(key)} is not a key of ${quote(holder)}, and is written as it stands.`
      findings.push({ diagnostic: problem('not-openapi', cause, `Did you mean ${quote(meant)}?`), within, path: [key] })
    }
  }
}
