import { isExtension, type AnyKeywords } from '../../../lib/ast/keywords.ts'
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { fields, isList, isMap, isString, type Json } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { showPair } from '../advice/show.ts'
import { quoting, tornText } from '../advice/torn-text.ts'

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

/** The items of these lists are mappings, and a lone word in place of one was meant as this. */
const ITEMS = new Map<string, (word: string) => Json>([
  ['security', (word) => new Map([[word, []]])],
  ['servers', (url) => fields({ url })],
  ['tags', (name) => fields({ name })],
])

/** The `tags` of an operation are names, and so are not looked at. */
export function checkItems(key: string, list: readonly Json[], findings: Finding[]): void {
  const itemFor = ITEMS.get(key)
  const index = itemFor ? list.findIndex(isString) : -1
  if (index < 0) return
  const meant = list.map((item) => (isString(item) ? itemFor!(item) : item))
  const diagnostic = problem(
    'not-openapi',
    `An item of ${quote(key)} is text, and OpenAPI wants a mapping.`,
    `Write ${showPair(key, meant)}.`,
  )
  findings.push({ diagnostic, within: list, path: [index], onValue: true })
}

function checkHeld(holder: string, value: Json | undefined, findings: Finding[]): void {
  const known = KEYS.get(holder)
  if (!known) return
  const objects = isList(value) ? value : isMap(value) && NAMED.has(holder) ? [...value.values()] : [value]
  for (const within of objects.filter(isMap)) {
    for (const [key, inner] of within) {
      if (known.includes(key)) checkHeld(key, inner, findings)
      const torn = inner === null && !isExtension(key) && !known.includes(key) ? tornText(within, key) : undefined
      if (torn) {
        const diagnostic = { ...problem('torn-text', key), severity: 'warning', remedy: quoting(torn.owner, torn.text) } as const
        if (torn.pieces[0] === key) findings.push({ diagnostic, within, path: [key] })
        continue
      }
      const meant = known.includes(key) || isExtension(key) ? undefined : nearest(key, known)
      if (meant === undefined || within.has(meant)) continue
      const cause = `${quote(key)} is not a key of ${quote(holder)}, and is written as it stands.`
      findings.push({ diagnostic: problem('not-openapi', cause, `Did you mean ${quote(meant)}?`), within, path: [key] })
    }
  }
}
