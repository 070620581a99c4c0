// Compares the body of a request or a response, in each of its media types.
import type { Content, Encoding, Encodings, Media, Reference } from '../../ast/api.ts'
import { pickKeywords } from '../../ast/keywords.ts'
import { essenceOf, isJson, isRange } from '../../ast/media-types.ts'
import type { Type } from '../../ast/type.ts'
import { addNew } from '../../collections/collections.ts'
import { equal } from '../../json/equal.ts'
import { varOf, type Direction } from '../../samples/parts.ts'
import { bothOf, otherOf, senderOf, SIDES, type Both } from '../sides.ts'
import { ANY, behind } from '../types/forms.ts'
import { isUnconstrained } from '../types/scalars.ts'
import { changeOf, shown } from '../words.ts'
import { compareUnreadable, joined, levelFor, type Exchange, type Part } from './exchange.ts'
import { coverOf, mediumOf, normalType } from './media.ts'
import { compareHeaders } from './params.ts'
import { compareStyles } from './styles.ts'

export function compareBodies(exchange: Exchange): void {
  const { asking } = exchange
  const { old, new: next } = bothOf((side) => exchange.operations[side].body)
  const part: Part = { label: 'request body', at: { old, new: next }, node: next ?? old }
  if (old?.kind === 'reference' || next?.kind === 'reference') return compareUnreadable(part, old, next, exchange)
  if (old && next) {
    const state = next.required ? 'required' : 'optional'
    const level = next.required ? levelFor(asking, 'breaking') : levelFor(asking, 'safe', 'breaking')
    if (old.required !== next.required) exchange.note(part, { kind: `body-now-${state}`, level, message: `It is now ${state}.` })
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
  const all = bothOf((side) => new Map([...(content[side] ?? [])].map(([type, media]) => [normalType(type), media])))
  const compared = new Set<string>()
  for (const side of SIDES) {
    for (const [type, media] of all[side]) {
      const other = otherOf(side)
      const cover = coverOf(type, all[other])
      const label = all[side].size > 1 && type !== 'application/json' ? `${owner.label} ${type}` : owner.label
      const types = side === 'old' ? { old: type, new: cover } : { old: cover, new: type }
      const at = bothOf((one) => all[one].get(types[one] ?? '') ?? owner.at?.[one])
      if (cover !== undefined && addNew(compared, `${types.old} ${types.new}`)) {
        const both = bothOf((one) => all[one].get(types[one]!)!)
        compareMedia({ label, at, node: label === owner.label ? owner.node : media }, type, both, direction, exchange)
      }
      if (cover === type) continue
      const isNarrowed = side === 'old' && isRange(essenceOf(type)) && direction === 'response' && all.new.size > 0
      const isLost = side === 'old' ? !isNarrowed : isImposed && all.old.size > 0
      const message = `The media type ${shown(type)} is ${side === 'old' ? 'gone' : 'new'}.`
      const kind = side === 'old' ? 'media-type-removed' : 'media-type-added'
      exchange.note({ ...owner, at }, { kind, level: cover === undefined && isLost ? 'breaking' : 'safe', message })
    }
  }
}

function compareMedia(
  part: Part,
  type: string,
  { old, new: next }: Both<Media | Reference>,
  direction: Direction,
  exchange: Exchange,
): void {
  if (old.kind === 'reference' || next.kind === 'reference') return compareUnreadable(part, old, next, exchange)
  const media = { old, new: next }
  const wholes = bothOf((side) => (media[side].stream ? undefined : media[side].type) ?? ANY)
  const items = bothOf((side) => (media[side].stream ? media[side].type : media[side].itemType))
  const isOpaque = !isJson(essenceOf(type)) && SIDES.every((side) => isAnyBytes(behind(wholes[side], exchange.apis[side])))
  if (items.old ?? items.new) {
    // Before 3.2, a stream could be described only as a list, or by its item alone.
    const itemOf = (side: 'old' | 'new'): Type => {
      const whole = behind(wholes[side], exchange.apis[side])
      return items[side] ?? (whole.kind === 'seq' ? (whole.item ?? ANY) : wholes[side])
    }
    exchange.compareTypes({ ...part, label: `${part.label} item` }, bothOf(itemOf), direction, 'json')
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

function encodingsOf({ encoding = new Map(), prefixEncoding = [], itemEncoding }: Encodings): (readonly [string, Encoding])[] {
  const positional = prefixEncoding.map((one, index) => [`[${index}]`, one] as const)
  return [...encoding, ...positional, ...(itemEncoding ? [['[]', itemEncoding] as const] : [])]
}

function compareEncodings(
  owner: Part,
  holders: Both<Encodings>,
  types: Both<Type>,
  direction: Direction,
  exchange: Exchange,
): void {
  const sender = senderOf(direction)
  for (const [name, pair] of joined(bothOf((side) => encodingsOf(holders[side])))) {
    const part: Part = {
      label: `${owner.label}, field ${name}`,
      at: bothOf((side) => pair[side] ?? owner.at?.[side]),
      node: pair.new ?? pair.old,
    }
    const fields = bothOf((side) => varOf(behind(types[side], exchange.apis[side]), name))
    // The comparison of the types tells of a field that came or went.
    if (!fields.old !== !fields.new) continue
    const styles = bothOf((side) => ({ style: pair[side]?.style ?? 'form', explode: pair[side]?.explode ?? true }))
    compareStyles(part, styles, fields[sender] ?? ANY, direction, exchange)
    comparePartTypes(
      part,
      bothOf((side) => pair[side]?.keywords.contentType),
      direction,
      exchange,
    )
    compareHeaders(
      part,
      bothOf((side) => pair[side]?.headers),
      direction,
      exchange,
    )
    if (pair.old ?? pair.new)
      compareEncodings(
        part,
        bothOf((side) => pair[side] ?? {}),
        bothOf((side) => fields[side] ?? ANY),
        direction,
        exchange,
      )
  }
}

function comparePartTypes(part: Part, written: Both<string | undefined>, direction: Direction, exchange: Exchange): void {
  const lists = bothOf((side) => written[side]?.split(',').map(normalType).toSorted())
  if (equal(lists.old, lists.new)) return
  const sent = lists[senderOf(direction)]
  const received = lists[otherOf(senderOf(direction))]
  const taken = new Map(received?.map((type) => [type, true]))
  const level = !sent || !received ? 'risky' : sent.every((type) => coverOf(type, taken)) ? 'safe' : 'breaking'
  const message = changeOf('media type', written.old && shown(written.old), written.new && shown(written.new))
  exchange.note(part, { kind: 'encoding-changed', level, message })
}
