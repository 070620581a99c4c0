import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { show, showPair } from './show.ts'

const MESSAGE = /^("(?:[^"\\]|\\.)*") is (.+), but this reference stands for (.+)\.$/

/** The things that have a section of their own in Trust, by the words of the rule. */
const SECTIONS = new Map([
  ['a schema', 'defs'],
  ['a param', 'params'],
  ['a request body', 'bodies'],
  ['a response', 'responses'],
  ['a header', 'headers'],
])

/** What `wrong-kind-reference` says, for a Trust file. The usual slip is a `$ref` to a def, where the def was meant as the type. */
export function wrongKindInTrustWords(diagnostic: Diagnostic, isShort: boolean): Diagnostic {
  const [, quoted, actual, expected] = MESSAGE.exec(diagnostic.message) ?? []
  if (quoted === undefined) return diagnostic
  const name = JSON.parse(quoted) as string
  const section = SECTIONS.get(expected!)
  const inTrust = (words: string): string => (words === 'a schema' ? 'a type' : words)
  const isInOtherFile = /\$ref['"]?: *['"]?[^#'" ]/.test(diagnostic.excerpt ?? '')
  const type = isShort && !isInOtherFile ? show(name) : showPair('path', `defs.${name}`)
  const asType = `Write ${type}${isInOtherFile ? ', with its file as "src",' : ''} in place of "$ref", to give it that type.`
  const other = `Refer to ${section ? `an entry of "${section}"` : expected!} instead.`
  return {
    ...diagnostic,
    message: `${quoted} is ${inTrust(actual!)}, but this reference stands for ${inTrust(expected!)}.`,
    remedy: actual === 'a schema' && section && section !== 'params' ? asType : other,
  }
}
