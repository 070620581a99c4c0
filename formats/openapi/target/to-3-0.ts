// What 3.1 adds to 3.0: https://spec.openapis.org/oas/v3.1.1
import { isExtension } from '../../../lib/ast/keywords.ts'
import { fields, mapAt, valueAt, type Fields } from '../../../lib/json/json.ts'
import { warnOfBodies, warnOfMultipartStyles } from './bodies.ts'
import { lowerSchema } from './lower-schema.ts'
import { lowerRequirements } from './security.ts'
import { shelveEntries } from './shelves.ts'
import { inside, shelve, shelveAll, shelving, take, warnOfLoss, type Changes, type Step } from './step.ts'

export const TO_3_0: Changes = {
  info: shelving('summary'),
  license: shelving('identifier'),
  schema: lowerSchema,
  mediaType: shelveFromEncodings,
  pathItem: warnOfBodies,
  requestBody: warnOfMultipartStyles,
  document(step) {
    shelveAll(step, 'webhooks', 'jsonSchemaDialect')
    lowerRequirements(step)
  },
  components(step) {
    shelveAll(step, 'pathItems')
    shelveEntries(step, 'securitySchemes', 'mutual TLS', (entry) => valueAt(entry, ['type']) === 'mutualTLS')
  },
  operation(step) {
    lowerRequirements(step)
    ensureResponse(step)
  },
  trait: lowerRequirements,
}

const NESTED_ENCODINGS = ['encoding', 'prefixEncoding', 'itemEncoding']

/** The official schema of 3.0 allows no extension in an Encoding Object, so what has to be one goes to the media type. */
function shelveFromEncodings(step: Step): void {
  const shelf: Fields = new Map()
  let name: string | undefined
  for (const field of mapAt(step.node, 'encoding')?.keys() ?? []) {
    const encoding = inside(step, 'encoding', field)
    const keys = [...encoding.node.keys()].filter((key) => isExtension(key) || NESTED_ENCODINGS.includes(key))
    if (keys.length === 0) continue
    name ??= shelve(step.node, 'encoding', shelf)
    shelf.set(field, new Map(keys.map((key) => [key, take(encoding.node, key)!])))
    for (const key of keys) warnOfLoss(encoding, `"${key}" in an encoding`, `It stays under the media type's "${name}".`, key)
  }
}

/** Extensions do not count as responses. */
export function ensureResponse(step: Step): void {
  const responses = mapAt(step.node, 'responses') ?? new Map<string, never>()
  if (![...responses.keys()].every(isExtension)) return
  warnOfLoss(step, 'an operation without responses', 'It gets a default response.')
  step.node.set('responses', new Map([...responses, ['default', fields({ description: 'Default' })]]))
}
