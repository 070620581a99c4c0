// URIs as identifiers, by RFC 3986. A base may also be the path of a file in a set, which has no scheme and no `/` at its start.
import { decodePercent } from '../json/pointer.ts'
import { folderOf, isRelative, resolveFile } from './file-path.ts'

const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?]*)?([^?]*)(.*)$/is

/** What a reference without its fragment names from `base`. https://www.rfc-editor.org/rfc/rfc3986#section-5.2 */
export function resolveUri(base: string, reference: string): string {
  if (reference === '') return base
  const [, scheme, host, path = '', query = ''] = PARTS.exec(reference)!
  const [, baseScheme = '', baseHost = '', basePath = ''] = PARTS.exec(base)!
  if (scheme !== undefined || host !== undefined) return (scheme ?? baseScheme) + (host ?? '') + withoutDots(path) + query
  const folder = baseHost !== '' && basePath === '' ? '/' : folderOf(basePath)
  const merged = path === '' ? basePath : path.startsWith('/') ? path : folder + path
  return baseScheme + baseHost + withoutDots(merged) + query
}

/** A relative path keeps the `..` that lead out of it. */
function withoutDots(path: string): string {
  const start = path.startsWith('/') ? '/' : ''
  const steps: string[] = []
  for (const step of path.slice(start.length).split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop()
    else if (step !== '.' && !(step === '..' && start !== '')) steps.push(step)
  }
  if (/(^|\/)\.\.?$/.test(path)) steps.push('')
  return start + steps.join('/')
}

/** The same text for all spellings of one URI. */
export function normalUri(uri: string): string {
  if (isRelative(uri)) return `./${resolveFile('', uri)}`
  const [, scheme = '', host = '', path = '', query = ''] = PARTS.exec(uri)!
  return (scheme + host).toLowerCase() + decodePercent(path || '/') + query
}

/** The relative reference by which one absolute URI names another, if they are on the same host. */
export function relativeUri(base: string, uri: string): string | undefined {
  const [from, to] = [base.split('/').slice(0, -1), uri.split('/')]
  let shared = 0
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++
  const needed = base.startsWith('/') ? 1 : 3
  return shared < needed ? undefined : [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/')
}
