// Lint judges the OpenAPI that a Trust file gives, and its remedies are in OpenAPI's words. These are in Trust's.
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { fields } from '../../../lib/json/json.ts'
import { mediaTypeRemedy } from './doubts.ts'
import { show, showPair } from './show.ts'
import { wrongKindInTrustWords } from './wrong-kind.ts'

type Remedy = (name: string, isShort: boolean) => string

const REMEDIES = new Map<string, Remedy>(
  Object.entries<Remedy>({
    'discriminator-missing': (name, isShort) =>
      `Add ${showPair('vars', new Map([[name, isShort ? 'str' : fields({ type: 'str' })]]))} beside "adt", or that var to each variant.`,
    'discriminator-optional': (name, isShort) =>
      `${isShort ? `Write ${show(name)} with no "?"` : `Remove "opt" from ${show(name)}`}: without it, no variant can be chosen.`,
    'path-variable-undeclared': (name, isShort) =>
      `Add ${showPair('params', isShort ? new Map([[name, 'str']]) : [fields({ name, loc: 'path', type: 'str' })])} to the operation.`,
    'invalid-media-type': (name) => mediaTypeRemedy(name),
    'nullable-ignored': (_, isShort) =>
      isShort ? 'Remove it, and end the type with "| null".' : 'Write "null: true" in place of "nullable".',
  }),
)

/** Each of these messages names its property or variable first. */
export function inTrustWords(diagnostic: Diagnostic, isShort: boolean): Diagnostic {
  if (diagnostic.code === 'wrong-kind-reference') return wrongKindInTrustWords(diagnostic, isShort)
  if (diagnostic.code === 'success-response-missing')
    return { ...diagnostic, remedy: 'Add "res" with the type of the answer, or "res: {}" for a 204.' }
  const remedy = REMEDIES.get(diagnostic.code)
  const name = remedy && /"(?:[^"\\]|\\.)*"/.exec(diagnostic.message)?.[0]
  return name ? { ...diagnostic, remedy: remedy(JSON.parse(name) as string, isShort) } : diagnostic
}
