// Compares how the fields of a form, or the parts of a multipart body, are written.
import type { Encoding, Encodings } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import { equal } from '../../json/equal.ts'
import { varOf, type Direction } from '../../samples/parts.ts'
import { bothOf, otherOf, senderOf, type Both } from '../sides.ts'
import { ANY, behind } from '../types/forms.ts'
import { changeOf, shown } from '../words.ts'
import { joined, partOf, type Exchange, type Part } from './exchange.ts'
import { coverOf, normalType } from './media.ts'
import { compareHeaders } from './members.ts'
import { compareStyles } from './styles.ts'

export function compareEncodings(
  owner: Part,
  holders: Both<Encodings>,
  types: Both<Type>,
  direction: Direction,
  exchange: Exchange,
): void {
  for (const [name, pair] of joined(bothOf((side) => encodingsOf(holders[side])))) {
    const declared = bothOf((side) => varOf(behind(types[side], exchange.apis[side]), name))
    // The comparison of the types tells of a field that came or went.
    if (!declared.old !== !declared.new) continue
    const part = partOf(owner, `, field ${name}`, pair, exchange)
    const fields = bothOf((side) => declared[side] ?? ANY)
    const styles = bothOf((side) => ({ style: pair[side]?.style ?? 'form', explode: pair[side]?.explode ?? true }))
    const mediaTypes = bothOf((side) => pair[side]?.keywords.contentType)
    const headers = bothOf((side) => pair[side]?.headers)
    const inner = bothOf((side) => pair[side] ?? {})
    compareStyles(part, styles, fields[senderOf(direction)], direction, exchange)
    compareMediaTypes(part, mediaTypes, fields, direction, exchange)
    compareHeaders(() => part, headers, direction, exchange)
    compareEncodings(part, inner, fields, direction, exchange)
  }
}

function encodingsOf({ encoding = new Map(), prefixEncoding = [], itemEncoding }: Encodings): (readonly [string, Encoding])[] {
  const positional = prefixEncoding.map((one, index) => [`[${index}]`, one] as const)
  return [...encoding, ...positional, ...(itemEncoding ? [['[]', itemEncoding] as const] : [])]
}

function compareMediaTypes(
  part: Part,
  written: Both<string | undefined>,
  fields: Both<Type>,
  direction: Direction,
  exchange: Exchange,
): void {
  if (written.old === written.new) return
  const usual = (side: keyof Both<Type>): string => {
    const field = behind(fields[side], exchange.apis[side])
    return usualTypeOf(field.kind === 'seq' ? behind(field.item ?? ANY, exchange.apis[side]) : field)
  }
  const lists = bothOf((side) => (written[side] ?? usual(side)).split(',').map(normalType).toSorted())
  if (equal(lists.old, lists.new)) return
  const sender = senderOf(direction)
  const taken = new Map(lists[otherOf(sender)].map((type) => [type, true]))
  // Where none is stated, few senders and receivers keep to the usual one.
  const isStated = written.old !== undefined && written.new !== undefined
  const level = lists[sender].every((type) => coverOf(type, taken)) ? 'safe' : isStated ? 'breaking' : 'risky'
  const message = changeOf('media type', written.old && shown(written.old), written.new && shown(written.new))
  exchange.note(part, { kind: 'encoding-changed', level, message })
}

/** https://spec.openapis.org/oas/v3.2.0#common-fixed-fields-0 */
function usualTypeOf({ kind, keywords }: Type): string {
  if (keywords.contentMediaType !== undefined) return keywords.contentMediaType
  if (kind === 'any' || keywords.format === 'binary' || keywords.contentEncoding !== undefined) return 'application/octet-stream'
  return kind === 'obj' || kind === 'seq' ? 'application/json' : 'text/plain'
}
