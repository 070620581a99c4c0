import { baseName, isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import { decodeSegment, encodeSegment, pointerTo, splitUri } from '../../../lib/json/pointer.ts'
import type { Placement } from '../../../lib/model-set/model-set.ts'

/** How one file of a set differs between the two sides. */
export interface Counterpart {
  /** The name on the other side. It is in the same folder. */
  readonly name: string
  /** The place on the other side, by the pointer on this one. */
  readonly places: ReadonlyMap<string, readonly string[]>
}

/** The counterparts of a set's files, by their names on this side. */
export type Counterparts = ReadonlyMap<string, Counterpart>

export function counterpart(name: string, placements: readonly Placement[], side: 'at' | 'as'): Counterpart {
  return { name, places: new Map(placements.map((one) => [pointerTo(one[side]), side === 'at' ? one.as : one.at])) }
}

/**
 * A reference in `from` as the other side writes it. Only the end of the file's name and the start of the pointer change,
 * so that `./`, `../` and escapes stay as they were written.
 */
export function translate(uri: string, from: string, counterparts: Counterparts): string {
  const [written, fragment] = splitUri(uri)
  const file = isRelative(written) ? resolveFile(from, written) : undefined
  const other = file === undefined ? undefined : counterparts.get(file)
  if (!other) return uri
  const pointer = fragment === '' || fragment === '#' || fragment.startsWith('#/') ? movePointer(fragment, other) : fragment
  return written === '' ? pointer || '#' : rename(written, baseName(file!), baseName(other.name)) + pointer
}

/** A pointer into a file, as the other side writes it. */
export function movePointer(fragment: string, { places }: Counterpart): string {
  const steps = fragment.split('/').slice(1)
  for (let length = 0; length <= steps.length && places.size > 0; length++) {
    // What a Trust file adds to a part stands under `components` on both sides.
    if (length === 0 && steps[0] === 'components') continue
    const place = places.get(pointerTo(steps.slice(0, length).map(decodeSegment)))
    const moved = place && [...place.map(encodeSegment), ...steps.slice(length)]
    if (moved) return moved.length > 0 ? `#/${moved.join('/')}` : ''
  }
  return fragment
}

function rename(written: string, name: string, otherName: string): string {
  let shared = 0
  while (shared < name.length && name[shared] === otherName[shared]) shared++
  const ending = name.slice(shared)
  if (written.endsWith(ending)) return written.slice(0, written.length - ending.length) + otherName.slice(shared)
  return written.replace(/[^/\\]*$/, () => encodeURIComponent(otherName))
}
