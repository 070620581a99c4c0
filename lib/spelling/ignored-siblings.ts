import type { Type } from '../ast/type.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'

const FLAGS = ['readOnly', 'writeOnly', 'deprecated'] as const
const VALUES = ['default', 'xml'] as const

/** The annotations beside a 3.0 `$ref` that would change how a value is used or sent, if they applied. Prose would not. */
export function ignoredAnnotationsOf({ kind, spelling, keywords }: Type): string[] {
  if (kind !== 'ref' || spelling?.ref !== 'siblings') return []
  return [...FLAGS.filter((key) => keywords[key]), ...VALUES.filter((key) => keywords[key] !== undefined)]
}

export function siblingBegins(key: string): Diagnostic {
  return problem(
    'meaning-changes',
    `"${key}" beside "$ref", which OpenAPI 3.0 ignores, applies from now on.`,
    'Remove it if it is not meant.',
  )
}
