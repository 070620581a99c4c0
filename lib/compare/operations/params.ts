// Compares the params of a request, and the headers of a response.
import type { Header, Param, Reference } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import type { Direction } from '../../samples/parts.ts'
import type { Placed } from '../log.ts'
import { bothOf, senderOf, SIDES, type Both } from '../sides.ts'
import { deprecation } from '../types/annotations.ts'
import { ANY } from '../types/forms.ts'
import { changeOf, shown } from '../words.ts'
import { compareUnreadable, joined, levelFor, unreadable, type Exchange, type Part } from './exchange.ts'
import { mediumOf, normalType } from './media.ts'
import { asWritten, compareStyles } from './styles.ts'

type Member = Param | Header | Reference

export function compareParams(exchange: Exchange): void {
  const { operations, paths, asking } = exchange
  const params = bothOf((side) => {
    const variables = [...paths[side].matchAll(/\{([^{}]*?)\+?\}/g)].map(([, name]) => name)
    return (operations[side].params ?? []).flatMap((param) =>
      param.kind === 'parameter' && param.ignored ? [] : [[keyOf(param, variables), param] as const],
    )
  })
  for (const [key, pair] of joined<Param | Reference>(params)) {
    const param = (pair.new ?? pair.old)!
    const label = param.kind === 'reference' ? `param ${key}` : `${param.location ?? 'unplaced'} param ${param.name ?? ''}`
    const isInPath = param.kind === 'parameter' && param.location === 'path'
    // A path has its variables whether or not a param describes them.
    const whole = isInPath
      ? bothOf((side): Member => pair[side] ?? { ...param, type: undefined, content: undefined, source: undefined })
      : pair
    if (key !== 'path -1') compareMember('param', label, whole, asking, exchange)
  }
}

function keyOf(param: Param | Reference, variables: readonly (string | undefined)[]): string {
  if (param.kind === 'reference') return unreadable(param)
  const { location, name = '' } = param
  if (location === 'path') return `path ${variables.indexOf(name.replace(/\+$/, ''))}`
  return `${location} ${location === 'header' ? name.toLowerCase() : location === 'querystring' ? '' : name}`
}

export function compareHeaders(
  owner: Part,
  headers: Both<ReadonlyMap<string, Header | Reference> | undefined>,
  direction: Direction,
  exchange: Exchange,
): void {
  const named = bothOf((side) =>
    [...(headers[side] ?? [])].flatMap(([name, header]) =>
      header.kind === 'header' && header.ignored ? [] : [[name.toLowerCase(), { name, header }] as const],
    ),
  )
  for (const { old, new: next } of joined(named).values())
    compareMember(
      'header',
      `${owner.label}, header ${(next ?? old)!.name}`,
      { old: old?.header, new: next?.header },
      direction,
      exchange,
      owner.at,
    )
}

function compareMember(
  what: 'param' | 'header',
  label: string,
  { old, new: next }: Partial<Both<Member>>,
  direction: Direction,
  exchange: Exchange,
  holders?: Both<Placed | undefined>,
): void {
  const part: Part = { label, at: { old: old ?? holders?.old, new: next ?? holders?.new }, node: next ?? old }
  if (old?.kind === 'reference' || next?.kind === 'reference') return compareUnreadable(part, old, next, exchange)
  if (old && next) return compareKept(what, part, { old, new: next }, direction, exchange)
  const { required } = (old ?? next)!
  const message = `This ${required ? 'required' : 'optional'} ${what} is ${old ? 'gone' : 'new'}.`
  const level = old
    ? levelFor(direction, 'risky', required ? 'breaking' : 'risky')
    : levelFor(direction, required ? 'breaking' : 'safe')
  // A component is as it was when an operation takes it up or drops it.
  const node = exchange.isComponent(part.node!) ? undefined : part.node
  exchange.note({ ...part, node }, { kind: `${what}-${old ? 'removed' : 'added'}`, level, message })
}

function compareKept(what: string, part: Part, members: Both<Param | Header>, direction: Direction, exchange: Exchange): void {
  const { old, new: next } = members
  const isInPath = next.kind === 'parameter' && next.location === 'path'
  if (old.required !== next.required && !isInPath) {
    const state = next.required ? 'required' : 'optional'
    const level = next.required ? levelFor(direction, 'breaking') : levelFor(direction, 'safe', 'breaking')
    exchange.note(part, { kind: `${what}-now-${state}`, level, message: `It is now ${state}.` })
  }
  if (isInPath && old.kind === 'parameter' && old.name !== next.name) {
    const message = changeOf('name', shown(old.name ?? ''), shown(next.name ?? ''))
    exchange.note(part, { kind: 'path-variable-renamed', level: 'safe', message, isCodeOnly: true })
  }
  const mark = deprecation(old.keywords.deprecated, next.keywords.deprecated)
  if (mark) exchange.note(part, { kind: mark.kind, message: mark.message, level: 'safe' })
  for (const key of ['allowEmptyValue', 'allowReserved'] as const) {
    const [before, after] = SIDES.map((side) => members[side].keywords[key] === true)
    const level = before
      ? levelFor(direction, key === 'allowReserved' ? 'risky' : 'breaking')
      : levelFor(direction, 'safe', 'risky')
    if (before !== after)
      exchange.note(part, { kind: 'style-changed', level, message: `It ${after ? 'now' : 'no longer'} has ${key}.` })
  }
  compareValues(part, members, direction, exchange)
}

function compareValues(part: Part, members: Both<Param | Header>, direction: Direction, exchange: Exchange): void {
  const media = bothOf((side) => (members[side].type ? undefined : [...(members[side].content ?? [])][0]))
  const types = bothOf(
    (side): Type => members[side].type ?? (media[side]?.[1].kind === 'media' ? media[side][1].type : undefined) ?? ANY,
  )
  const forms =
    media.old || media.new
      ? bothOf((side) => (media[side] ? normalType(media[side][0]) : `the style ${members[side].style}`))
      : undefined
  if (forms && forms.old !== forms.new) {
    const message = `It was written as ${forms.old}, and is now written as ${forms.new}.`
    exchange.note(part, { kind: 'style-changed', level: 'breaking', message })
  }
  if (!forms) compareStyles(part, members, types[senderOf(direction)], direction, exchange)
  exchange.compareTypes(
    part,
    forms ? types : asWritten(part, types, direction, exchange),
    direction,
    media.new ? mediumOf(media.new[0]) : 'text',
  )
}
