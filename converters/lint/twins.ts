// A twin is a rule of Spectral's that says what one of ours says. Only ours shows, and a ruleset sets it through either name.
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { textOf, valueAt, type JsonMap } from '../../lib/json/json.ts'

/** What Spectral calls a reference that leads nowhere. It says so whatever the ruleset is. */
export const INVALID_REF = 'invalid-ref'

const TWINS = new Map([
  ['dangling-reference', INVALID_REF],
  ['duplicate-operation-id', 'operation-operationId-unique'],
  ['success-response-missing', 'operation-success-response'],
  ['path-variable-undeclared', 'path-params'],
  ['ref-siblings', 'no-$ref-siblings'],
])

/** The twin of a finding of ours. Some rules have one only for a part of what they find. */
export function twinOf({ diagnostic: { code }, path }: Finding, document: JsonMap): string | undefined {
  if (code === 'nullable-ignored') {
    const isBesideRef = valueAt(document, [...path.slice(0, -1), '$ref']) !== undefined
    return isBesideRef && textOf(document.get('openapi')).startsWith('3.0') ? 'no-$ref-siblings' : undefined
  }
  if (code === 'discriminator-missing' || code === 'discriminator-optional')
    return document.has('swagger') ? 'oas2-discriminator' : undefined
  return TWINS.get(code)
}

/** The rule of ours that says the same as a warning from reading a Trust file. */
export function ruleBehind({ code, message }: Diagnostic): string | undefined {
  if (code === 'no-success') return 'success-response-missing'
  return code === 'likely-slip' && message.includes(' is no media type') ? 'invalid-media-type' : undefined
}
