// Whether two styles write a value differently: https://spec.openapis.org/oas/v3.2.0#style-examples
import type { Serialization } from '../../ast/resolved.ts'
import type { Type } from '../../ast/type.ts'
import type { Direction } from '../../samples/parts.ts'
import { bothOf, otherOf, senderOf, type Both } from '../sides.ts'
import { ANY, behind, formsOf } from '../types/forms.ts'
import type { Exchange, Part } from './exchange.ts'

/** Text that is the same for two styles if they write this kind of value alike. */
function spellingOf({ style = 'form', explode = false }: Serialization, kind: 'obj' | 'seq' | 'one'): string {
  const isQuery = style === 'form' || style === 'spaceDelimited' || style === 'pipeDelimited' || style === 'deepObject'
  if (kind === 'one') return isQuery ? 'form' : style
  if (style === 'deepObject' || (style === 'simple' && kind === 'seq')) return style
  return explode && isQuery ? 'form exploded' : `${style} ${explode}`
}

export function compareStyles(
  part: Part,
  styles: Both<Serialization>,
  sent: Type,
  direction: Direction,
  exchange: Exchange,
): void {
  if (styles.old.style === styles.new.style && styles.old.explode === styles.new.explode) return
  const { forms, values } = formsOf(sent, exchange.apis[senderOf(direction)])
  const kinds = [
    ...forms.map(({ kind }) => (kind === 'obj' || kind === 'seq' ? kind : 'one')),
    ...(values.length > 0 ? ['one' as const] : []),
  ]
  if (kinds.every((kind) => spellingOf(styles.old, kind) === spellingOf(styles.new, kind))) return
  const hasExplode = styles.old.style === styles.new.style
  const remarkOf = ({ explode }: Serialization): string => (hasExplode ? ` (${explode ? '' : 'not '}exploded)` : '')
  const { old, new: next } = bothOf((side) => `${styles[side].style ?? 'form'}${remarkOf(styles[side])}`)
  exchange.note(part, { kind: 'style-changed', level: 'breaking', message: `The style changed from ${old} to ${next}.` })
}

/** One value is written just as a list that holds only it. So where the receiver has a list for it, its items are what counts. */
export function asWritten(part: Part, types: Both<Type>, direction: Direction, exchange: Exchange): Both<Type> {
  const [sender, receiver] = [senderOf(direction), otherOf(senderOf(direction))]
  const list = behind(types[receiver], exchange.apis[receiver])
  if (list.kind !== 'seq' || list.nested || Number(list.keywords.minItems) > 1 || Number(list.keywords.maxItems) < 1) return types
  const { forms, unknown } = formsOf(types[sender], exchange.apis[sender])
  if (unknown.length > 0 || forms.some(({ kind }) => kind === 'seq' || kind === 'obj')) return types
  exchange.note(part, {
    kind: 'type-changed',
    level: 'safe',
    message: sender === 'old' ? 'It is now a list.' : 'It is no longer a list.',
  })
  return { ...types, [receiver]: list.item ?? ANY }
}
