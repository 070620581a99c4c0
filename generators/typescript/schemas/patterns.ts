// The regular expressions of a description, as code.
import { stringLiteral } from '../text.ts'

/** Escapes of other dialects. Without the `u` flag they compile, and stand for plain letters. */
const FOREIGN = /\\(?:[pPx]\{|[AZzQ])/
/** Flags for a group, which Node 20 lacks. */
const MODIFIERS = /\(\?[ims-]+:/
/** What cannot be seen, and what TypeScript's own check of a literal may judge otherwise than the engine does. */
const NOT_IN_LITERAL = /[^ -~]|\\[\dk]|\\[pP]\{(?![A-Z][a-z]?\})|\(\?<(?![=!])|\\u\{|\\u[dD][89a-fA-F]/

/** Undefined if JavaScript cannot compile the pattern, or would take it for something else. */
export function patternCode(pattern: string): string | undefined {
  const bare = pattern.replaceAll('\\\\', '__')
  if (MODIFIERS.test(bare.replaceAll('\\(', '__'))) return undefined
  const unicode = compiled(pattern, 'u')
  if (unicode) return NOT_IN_LITERAL.test(bare) ? `new RegExp(${stringLiteral(pattern)}, 'u')` : String(unicode)
  return compiled(pattern, '') && !FOREIGN.test(bare) ? `new RegExp(${stringLiteral(pattern)})` : undefined
}

function compiled(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return undefined
  }
}
