// Compares one param of a request, or one header of a response or of a part.
import { dialectOf, type Header, type Headers, type Param, type Reference } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import type { Direction } from '../../samples/parts.ts'
import { bothOf, senderOf, type Both } from '../sides.ts'
import { ANY } from '../types/forms.ts'
import { compareRequired, compareUnreadable, joined, levelFor, partOf, type Exchange, type Part } from './exchange.ts'
import { mediumOf, normalType } from './media.ts'
import { compareDeprecation, compareName } from './names.ts'
import { asWritten, compareStyles } from './styles.ts'

type Member = Param | Header

/** `ownerOf` gives the part that holds the header of a name. */
export function compareHeaders(
  ownerOf: (name: string) => Part,
  headers: Both<Headers | undefined>,
  direction: Direction,
  exchange: Exchange,
): void {
  if (!headers.old && !headers.new) return
  const named = bothOf((side) =>
    [...(headers[side] ?? [])]
      .filter(([, header]) => header.kind !== 'header' || !header.ignored)
      .map(([name, header]) => [name.toLowerCase(), { name, header }] as const),
  )
  for (const { old, new: next } of joined(named).values()) {
    const { name } = (next ?? old)!
    const pair = { old: old?.header, new: next?.header }
    compareMember('header', partOf(ownerOf(name), `, header ${name}`, pair, exchange), pair, direction, exchange)
  }
}

export function compareMember(
  what: 'param' | 'header',
  part: Part,
  pair: Partial<Both<Member | Reference>>,
  direction: Direction,
  exchange: Exchange,
): void {
  const { old, new: next } = pair
  if (old?.kind === 'reference' || next?.kind === 'reference') return compareUnreadable(part, pair, exchange)
  if (old && next) return compareKept(what, part, { old, new: next }, direction, exchange)
  const { required } = (old ?? next)!
  const worst = required ? 'breaking' : undefined
  const level = old ? levelFor(direction, 'risky', worst ?? 'risky') : levelFor(direction, worst ?? 'safe')
  const message = `This ${required ? 'required' : 'optional'} ${what} is ${old ? 'gone' : 'new'}.`
  exchange.note(part, { kind: `${what}-${old ? 'removed' : 'added'}`, level, message })
}

function compareKept(what: string, part: Part, members: Both<Member>, direction: Direction, exchange: Exchange): void {
  const { old, new: next } = members
  if (old.kind === 'parameter' && next.kind === 'parameter' && next.location === 'path')
    compareName(part, 'path-variable-renamed', 'name', [old.name, next.name], exchange)
  else compareRequired(what, part, members, direction, exchange)
  compareDeprecation(part, old.keywords.deprecated, next.keywords.deprecated, exchange)
  for (const key of ['allowEmptyValue', 'allowReserved'] as const) {
    const isAllowed = next.keywords[key] === true
    if (isAllowed === (old.keywords[key] === true)) continue
    // Before 3.2, both say nothing outside the query.
    const isQuery = next.kind === 'parameter' && next.location === 'query'
    if (!isQuery && dialectOf(exchange.apis[isAllowed ? 'new' : 'old'].version) !== '3.2') continue
    // Most servers read a reserved character whether or not it is escaped.
    const level = isAllowed
      ? levelFor(direction, 'safe', 'risky')
      : levelFor(direction, key === 'allowReserved' ? 'risky' : 'breaking')
    exchange.note(part, { kind: 'style-changed', level, message: `It ${isAllowed ? 'now' : 'no longer'} has ${key}.` })
  }
  compareValues(part, members, direction, exchange)
}

/** The type of a member, and its media type if it has one in place of a style. */
function valueOf({ type, content }: Member): { type: Type; mediaType?: string } {
  const [mediaType, media] = (type ? undefined : [...(content ?? [])][0]) ?? []
  return {
    type: type ?? (media?.kind === 'media' ? media.type : undefined) ?? ANY,
    mediaType: mediaType && normalType(mediaType),
  }
}

function compareValues(part: Part, members: Both<Member>, direction: Direction, exchange: Exchange): void {
  const values = bothOf((side) => valueOf(members[side]))
  const types = bothOf((side) => values[side].type)
  const mediaType = values.new.mediaType ?? values.old.mediaType
  if (mediaType === undefined) {
    compareStyles(part, members, types[senderOf(direction)], direction, exchange)
    return exchange.compareTypes(part, asWritten(part, types, direction, exchange), direction, 'text')
  }
  const { old, new: next } = bothOf((side) =>
    values[side].mediaType ? `as ${values[side].mediaType}` : `in the style ${members[side].style}`,
  )
  const message = `It was written ${old}, and is now written ${next}.`
  if (old !== next) exchange.note(part, { kind: 'style-changed', level: 'breaking', message })
  exchange.compareTypes(part, types, direction, mediumOf(mediaType))
}
