// What 3.1 adds to 3.0: https://spec.openapis.org/oas/v3.1.1
import { isExtension } from '../../../lib/ast/keywords.ts'
import { fields, mapAt, valueAt } from '../../../lib/json/json.ts'
import { warnOfBodies, warnOfMultipartStyles } from './bodies.ts'
import { lowerSchema } from './lower-schema.ts'
import { lowerRequirements } from './security.ts'
import { shelveEntries } from './shelves.ts'
import { shelveAll, shelving, warnOfLoss, type Changes, type Step } from './step.ts'

export const TO_3_0: Changes = {
  info: shelving('summary'),
  license: shelving('identifier'),
  schema: lowerSchema,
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
}

/** Extensions do not count as responses. */
export function ensureResponse(step: Step): void {
  const responses = mapAt(step.node, 'responses') ?? new Map<string, never>()
  if (![...responses.keys()].every(isExtension)) return
  warnOfLoss(step, 'an operation without responses', 'It gets a default response.')
  step.node.set('responses', new Map([...responses, ['default', fields({ description: 'Default' })]]))
}
