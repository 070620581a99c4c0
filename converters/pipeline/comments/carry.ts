// Takes the comments of some documents to their counterparts in others.
import { addBeside, commentsAt, isModeline, type Comments } from '../../../formats/text/comments/comments.ts'
import { withoutExtension } from '../../../lib/model-set/file-path.ts'
import { isList, isMap, type JsonMap } from '../../../lib/json/json.ts'
import { matchChild, matchRoot, type Match, type Way } from './match.ts'
import { holds, type Place, type Roots } from './places.ts'

/** A document with its comments. */
export interface Commented {
  readonly value: JsonMap
  readonly comments: Comments | undefined
}

/** By path. The root is first. */
export type CommentedFiles = ReadonlyMap<string, Commented>

/** `isSameKind` says that both sides are Trust, or both OpenAPI, so that an editor's schema for the one fits the other. */
export function carry(files: CommentedFiles, roots: Roots, way: Way, isSameKind: boolean): CommentedFiles {
  const [main] = roots.values()
  const byStem = new Map([...roots].map(([path, root]) => [withoutExtension(path), root]))
  for (const [index, [path, { value, comments }]] of [...files].entries()) {
    if (!comments) continue
    const linked = way.links.of(value)?.[0]
    const root = index === 0 ? main : (roots.get(path) ?? (linked ? rootOf(linked) : byStem.get(withoutExtension(path))))
    // A file that was joined to another has no top of its own any more.
    const own = index > 0 && root === main ? undefined : root
    const match = matchRoot(value, own, way)
    const start = match.place?.parent || own ? match : { ...match, place: undefined, scopes: [main!], around: [main!] }
    new Carrier(way, isSameKind && own !== undefined).move(comments, start, main!)
  }
  return new Map([...roots].map(([path, { value, comments }]) => [path, { value: value as JsonMap, comments }]))
}

function rootOf(place: Place): Place {
  return place.parent ? rootOf(place.parent) : place
}

class Carrier {
  private readonly way: Way
  private readonly keepsModeline: boolean

  constructor(way: Way, keepsModeline: boolean) {
    this.way = way
    this.keepsModeline = keepsModeline
  }

  /** `outer` is where the comments on the entry around this one went. */
  move({ above, beside, end, inside }: Comments, match: Match, outer: Place): void {
    const place = unwrapped(match.place ?? this.firstInside(match, outer) ?? outer)
    this.add(above, place, 'above')
    if (beside !== undefined && this.keeps(beside)) putBeside(beside, (holds(place, outer) && this.firstOfItem(match)) || place)
    // What is inside an entry that was folded away may lie anywhere in the one around it.
    for (const [key, comments] of inside) this.move(comments, matchChild(match, key, this.way), match.place ?? outer)
    this.add(end, place, 'end')
  }

  /** A mapping or list that was folded away starts where its first remaining part does, unless that went somewhere else. */
  private firstInside(match: Match, outer: Place): Place | undefined {
    const { value } = match
    if (!isMap(value) && !isList(value)) return undefined
    for (const [key, child] of value.entries()) {
      if (!isMap(child) && !isList(child) && !this.way.links.of(child, value, key)) continue
      const inner = matchChild(match, key, this.way)
      // The top of a joined file is about what the file holds, and not about a section that others share.
      const isSection = match.key === '' && !this.way.links.of(child)
      const place = isSection ? (this.firstInside(inner, outer) ?? inner.place) : (inner.place ?? this.firstInside(inner, outer))
      if (place?.parent && holds(outer, place)) return place
    }
    return undefined
  }

  /** An item shares its line with its first entry, which may remain where the item does not. */
  private firstOfItem(match: Match): Place | undefined {
    const [key] = typeof match.key === 'number' && isMap(match.value) ? match.value.keys() : []
    return key === undefined ? undefined : matchChild(match, key, this.way).place
  }

  private keeps(line: string): boolean {
    return this.keepsModeline || !isModeline(line)
  }

  private add(lines: readonly string[], place: Place, side: 'above' | 'end'): void {
    const kept = lines.filter((line) => this.keeps(line))
    if (kept.length < lines.length && kept[0] === '') kept.shift()
    for (const line of kept) commentsAt(place)[side].push(line)
  }
}

/** In the short form, a param in a list is the only entry of its item. */
function unwrapped(place: Place): Place {
  const item = place.parent
  return item?.children?.size === 1 && typeof item.key === 'number' && item.parent?.key === 'params' ? item : place
}

/** The line of a list item's first entry is that of the item, and a root has none. */
function putBeside(comment: string, place: Place): void {
  const { parent } = place
  if (!parent) commentsAt(place).above.push(comment)
  else if (typeof parent.key === 'number' && parent.order + 1 === place.order) putBeside(comment, parent)
  else addBeside(commentsAt(place), comment)
}
