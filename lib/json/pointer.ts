import type { Path } from './json.ts'

export function escapeSegment(segment: string): string {
  return /[~/]/.test(segment) ? segment.replaceAll('~', '~0').replaceAll('/', '~1') : segment
}

/** An RFC 6901 pointer, without a leading `#`. */
export function pointerTo(path: Path): string {
  return path.map((segment) => `/${escapeSegment(String(segment))}`).join('')
}

/** One pointer segment as it stands in a URI fragment. */
export function encodeSegment(segment: string): string {
  if (/^[\w.-]*$/.test(segment)) return segment
  return escapeSegment(segment).replace(/[^\w.~!$&'()*+,;=:@?\p{Cs}-]/gu, (character) => encodeURIComponent(character))
}

export function fragmentTo(path: Path): string {
  return `#${path.map((segment) => `/${encodeSegment(String(segment))}`).join('')}`
}

/** Undoes percent-encoding, and leaves text alone that only looks encoded (`100%`). */
export function decodePercent(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function decodeSegment(segment: string): string {
  const text = decodePercent(segment)
  return text.includes('~') ? text.replaceAll('~1', '/').replaceAll('~0', '~') : text
}

/** The path that a fragment (`#/a/b`, `#` or nothing) names; undefined for an anchor such as `#node`. */
export function pathOfFragment(fragment: string): string[] | undefined {
  if (fragment === '' || fragment === '#') return []
  return fragment.startsWith('#/') ? fragment.slice(2).split('/').map(decodeSegment) : undefined
}

/** Splits a reference into its file and its fragment, which keeps the `#`. */
export function splitUri(uri: string): [file: string, fragment: string] {
  const hash = uri.indexOf('#')
  return hash < 0 ? [uri, ''] : [uri.slice(0, hash), uri.slice(hash)]
}

export function isRemote(uri: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(uri)
}

export function startsWithPath(path: Path, prefix: Path): boolean {
  return prefix.length <= path.length && prefix.every((segment, index) => String(segment) === String(path[index]))
}
