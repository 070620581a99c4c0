// Paths and params that are sound as they stand, and yet hardly what their writer meant. Each is a warning.
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { show } from './show.ts'

/** `key` ends in `path`. With `isRelative`, a prefix is put before the path. */
export function doubtPath(key: string, path: string, isRelative: boolean): Diagnostic | undefined {
  const braced = path.replace(/(?<=\/)(?::([A-Za-z_]\w*)|<(?:\w+:)?(\w+)>)(?=\/|$)/g, '{$1$2}')
  const instead = (own: string): string => `Did you mean ${show(key.slice(0, key.length - path.length) + own)}?`
  if (braced !== path)
    return problem(
      'likely-slip',
      `Only a name in braces is a variable, so ${quote(path)} is taken letter by letter.`,
      instead(braced),
    )
  const plain = path.replace(/\{(\w+)(?:\?|: ?\w+)\}/g, '{$1}')
  if (plain !== path)
    return problem(
      'likely-slip',
      'All that stands in the braces of a path is the name of its variable.',
      `${instead(plain)} Its type stands under "params".`,
    )
  if (!isRelative && path !== '' && !path.startsWith('/'))
    return problem(
      'likely-slip',
      `The path ${quote(path)} does not start with "/".`,
      instead(braced.trimStart().replace(/^\/?/, '/')),
    )
  const query = /^[^#?]*\?(\w+)/.exec(path)
  const remedy = query && `Write the path as ${show(path.slice(0, path.indexOf('?')))}, and ${quote(query[1]!)} under "params".`
  return remedy ? problem('likely-slip', `The path ${quote(path)} has a query, which is no part of a path.`, remedy) : undefined
}

export function doubtVariable(name: string, variables: readonly string[]): Diagnostic | undefined {
  if (variables.includes(name) || variables.some((one) => /\W/.test(one.slice(-1)))) return undefined
  const remedy = `Name it after one of ${variables.map(quote).join(', ')}, or add ${quote(`{${name}}`)} to the path.`
  return problem('not-openapi', `The path has no variable for the path param ${quote(name)}.`, remedy)
}

/** A param that has been read as one in the query, with a space in its name. */
export function doubtLocation(key: string): Diagnostic | undefined {
  const match = /^(header|cookie|path|query)s?:? +(\S+)$|^(\S+) (?:in |\()(header|cookie|path|query)\)?$/i.exec(key)
  if (!match) return undefined
  const meant = `${(match[1] ?? match[4])!.toLowerCase()} ${match[2] ?? match[3]}`
  return problem('likely-slip', `All of ${quote(key)} is the name of a param in the query.`, `Did you mean ${show(meant)}?`)
}
