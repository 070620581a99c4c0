import type { Operation, Param } from '../plan/plan.ts'
import type { Doc } from '../plan/shape.ts'
import { docstring } from './text.ts'

const section = (title: string, lines: readonly string[]): string => (lines.length > 0 ? `${title}:\n${lines.join('\n')}` : '')

/** The docstring of an operation's method. `keys` has the keyword of each param, and `raises` lines on its errors. */
export function methodDoc(
  { doc, method, path, params, body }: Operation,
  keys: ReadonlyMap<Param, string>,
  raises: readonly string[] = [],
): string {
  const entry = (key: string, { text = '', deprecated }: Doc): string[] => {
    const said = `${deprecated ? 'Deprecated. ' : ''}${text.trim()}`.trim()
    return said === '' ? [] : [`    ${key}: ${said.replace(/\r\n|[\n\r\u0085\u2028\u2029]/g, '\n        ')}`]
  }
  const args = [...params.flatMap((param) => entry(keys.get(param)!, param.doc)), ...(body ? entry('body', body.doc) : [])]
  const sections = [section('Args', args), section('Raises', raises)]
  return docstring({ text: doc.text }, `\`${method} ${path}\``, ...sections)
}
