import { equal } from '../../../lib/json/equal.ts'
import { fields, isString, isStringList, put, textOf, type Fields, type Json, type Path } from '../../../lib/json/json.ts'
import { shelve, take } from '../target/step.ts'
import { warn, type Upgrade } from './context.ts'

/** Takes the `schemes` of the document or of an operation, and gives the servers that they make with `host` and `basePath`. */
export function takeServers(owner: Fields, path: Path, cx: Upgrade): Json[] | undefined {
  const schemes = take(owner, 'schemes')
  const [host, given] = [cx.original.get('host'), cx.original.get('basePath')]
  // Every path starts with a slash of its own.
  const base = isString(given)
    ? given
        .split('/')
        .filter(Boolean)
        .map((step) => `/${step}`)
        .join('')
    : ''
  const named = isStringList(schemes) ? schemes : []
  if (host !== undefined) {
    // Without a scheme, that of the document's own address holds.
    const prefixes = named.length > 0 ? named.map((scheme) => `${scheme}:`) : ['']
    return prefixes.map((prefix) => fields({ url: `${prefix}//${textOf(host).replace(/\/$/, '')}${base}` }))
  }
  if (named.length > 0) {
    const fallback = `The scheme of the document's own address holds. They stay as "${shelve(owner, 'schemes', named)}".`
    warn(cx, [...path, 'schemes'], '"schemes" without a host', fallback)
  }
  return isString(given) && given !== '' ? [fields({ url: base || '/' })] : undefined
}

export function upgradeOwnSchemes(operation: Fields, path: Path, cx: Upgrade): void {
  if (!operation.has('schemes') || equal(operation.get('schemes'), cx.original.get('schemes'))) operation.delete('schemes')
  else put(operation, 'servers', takeServers(operation, path, cx))
}
