// Compares the body of a request or a response, in each of its media types.
import type { Content, Media, Reference } from '../../ast/api.ts'
import { pickKeywords } from '../../ast/keywords.ts'
import { essenceOf, isJson } from '../../ast/media-types.ts'
import type { Type } from '../../ast/type.ts'
import { addNew } from '../../collections/collections.ts'
import type { Direction } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { ANY, behind } from '../types/forms.ts'
import { isUnconstrained } from '../types/constraints.ts'
import { shown } from '../words.ts'
import { compareEncodings } from './encodings.ts'
import { compareRequired, compareUnreadable, levelFor, partOf, type Exchange, type Part } from './exchange.ts'
import { coverOf, mediumOf, normalType } from './media.ts'

export function compareBodies(exchange: Exchange): void {
  const { asking } = exchange
  const bodies = bothOf((side) => exchange.operations[side].body)
  const { old, new: next } = bodies
  const part = partOf(exchange.whole, ', request body', bodies, exchange)
  if (old?.kind === 'reference' || next?.kind === 'reference') return compareUnreadable(part, bodies, exchange)
  if (old && next) {
    compareRequired('body', part, { old, new: next }, asking, exchange)
    compareContent(part, { old: old.content, new: next.content }, asking, asking === 'response', exchange)
  } else if (old) exchange.note(part, { kind: 'body-removed', level: 'breaking', message: 'The request no longer has a body.' })
  else if (next) {
    const message = `The request now has ${next.required ? 'a required' : 'an optional'} body.`
    exchange.note(part, { kind: 'body-added', level: levelFor(asking, next.required ? 'breaking' : 'safe'), message })
  }
}

/** A client chooses the media type, by `Content-Type` or by `Accept`. Only in a request of its own does the API: `isImposed`. */
export function compareContent(
  owner: Part,
  content: Both<Content | undefined>,
  direction: Direction,
  isImposed: boolean,
  exchange: Exchange,
): void {
  const all = bothOf((side): Content => new Map([...(content[side] ?? [])].map(([type, media]) => [normalType(type), media])))
  const compared = new Set<string>()
  for (const side of SIDES) {
    for (const [type, media] of all[side]) {
      const theirs = all[otherOf(side)]
      const cover = coverOf(type, theirs)
      if (cover !== undefined && addNew(compared, side === 'old' ? `${type} ${cover}` : `${cover} ${type}`)) {
        const pair = arranged(side, media, theirs.get(cover)!)
        const part = partOf(owner, type === 'application/json' ? '' : ` (${type})`, pair, exchange)
        compareMedia(part, type, pair, direction, exchange)
      }
      if (cover === type) continue
      const isLoss = cover === undefined && isLost(type, side, all, direction, isImposed)
      const at = arranged(side, media.source ? media : owner.at[side], owner.at[otherOf(side)])
      const [kind, state, verb] = side === 'old' ? ['media-type-removed', 'gone', 'stands'] : ['media-type-added', 'new', 'stood']
      const message = `The media type ${shown(type)} is ${state}${cover === undefined ? '' : `, and ${shown(cover)} ${verb} for it`}.`
      exchange.note({ ...owner, at }, { kind, level: isLoss ? 'breaking' : 'safe', message })
    }
  }
}

/** Whether it breaks a client that only `side` has a media type. */
function isLost(type: string, side: Side, all: Both<Content>, direction: Direction, isImposed: boolean): boolean {
  if (isImposed) return side === 'old' ? all.new.size === 0 : all.old.size > 0
  const isNarrowed = direction === 'response' && [...all.new.keys()].some((one) => coverOf(one, all.old) === type)
  return side === 'old' && !isNarrowed
}

function compareMedia(part: Part, type: string, pair: Both<Media | Reference>, direction: Direction, exchange: Exchange): void {
  const { old, new: next } = pair
  if (old.kind === 'reference' || next.kind === 'reference') return compareUnreadable(part, pair, exchange)
  const media = { old, new: next }
  const wholes = bothOf((side) => (media[side].stream ? undefined : media[side].type) ?? ANY)
  const items = bothOf((side) => (media[side].stream ? media[side].type : media[side].itemType))
  const isOpaque = !isJson(essenceOf(type)) && SIDES.every((side) => isAnyBytes(behind(wholes[side], exchange.apis[side])))
  if (items.old ?? items.new) {
    // Before 3.2, a stream could be described only as a list, or by its item alone.
    const itemOf = (side: Side): Type => {
      const whole = behind(wholes[side], exchange.apis[side])
      return items[side] ?? (whole.kind === 'seq' ? (whole.item ?? ANY) : wholes[side])
    }
    exchange.compareTypes(
      { ...part, title: `${part.title} item`, subject: `${part.subject} item` },
      bothOf(itemOf),
      direction,
      'json',
    )
  }
  if (!isOpaque && !items.old === !items.new) exchange.compareTypes(part, wholes, direction, mediumOf(type))
  compareEncodings(part, media, wholes, direction, exchange)
}

/** 3.0 says that as a binary string, and later versions with no schema. */
function isAnyBytes(type: Type): boolean {
  const keywords = {
    ...type.keywords,
    contentMediaType: undefined,
    format: type.keywords.format?.replace('binary', '') || undefined,
  }
  return (
    (type.kind === 'any' || type.kind === 'str') && isUnconstrained({ ...type, keywords: pickKeywords(keywords, () => true) })
  )
}
