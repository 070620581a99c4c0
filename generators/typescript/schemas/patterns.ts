// The regular expressions of a description, as code.
import { flagsOf } from '../../plan/patterns.ts'
import { stringLiteral } from '../text.ts'

/** What cannot be seen, and what TypeScript's own check of a literal may judge otherwise than the engine does. */
const NOT_IN_LITERAL = /[^ -~]|\\[\dk]|\\[pP]\{(?![A-Z][a-z]?\})|\(\?<(?![=!])|\\u\{|\\u[dD][89a-fA-F]/

/** Undefined if JavaScript cannot compile the pattern, or would take it for something else. */
export function patternCode(pattern: string): string | undefined {
  const flags = flagsOf(pattern)
  if (flags === undefined) return undefined
  if (flags === '') return `new RegExp(${stringLiteral(pattern)})`
  const isLiteral = !NOT_IN_LITERAL.test(pattern.replaceAll('\\\\', '__'))
  return isLiteral ? String(new RegExp(pattern, 'u')) : `new RegExp(${stringLiteral(pattern)}, 'u')`
}
