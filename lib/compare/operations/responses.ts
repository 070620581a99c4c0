// Pairs the responses of two operations by the statuses that they stand for.
import type { Reference, Response } from '../../ast/api.ts'
import { isSuccess } from '../../ast/status.ts'
import type { Level } from '../change.ts'
import { arranged, bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { compareContent } from './content.ts'
import { compareUnreadable, levelFor, partOf, type Exchange, type Part } from './exchange.ts'
import { compareHeaders } from './members.ts'
import type { Holder } from './sharing.ts'

type Responses = ReadonlyMap<string, Response | Reference>

export function compareResponses(exchange: Exchange): void {
  const all = bothOf((side): Responses => exchange.operations[side].responses ?? new Map())
  for (const side of SIDES) {
    for (const [status, response] of all[side]) {
      const theirs = all[otherOf(side)]
      const cover = coverOf(status, theirs)
      if (side === 'new' && cover === status) continue
      const owner = exchange.sharing.ownerOf(exchange, (holder) => holder.kind !== 'pathItem' && !!holder.responses?.has(status))
      const step = `, response ${status}`
      if (cover !== undefined) {
        const pair = arranged(side, response, theirs.get(cover)!)
        compareResponse(partOf(owner, step, pair, exchange), pair, exchange)
      }
      if (cover === status) continue
      const [kind, state, verb] = side === 'old' ? ['status-removed', 'gone', 'stands'] : ['status-added', 'new', 'stood']
      const message = `This status is ${state}${cover === undefined ? '' : `, and ${cover} ${verb} for it`}.`
      const level = cover === undefined ? levelOf(status, side, all, exchange) : 'safe'
      exchange.note({ ...partOf(owner, step, { [side]: response }, exchange), node: undefined }, { kind, level, message })
    }
  }
}

/** The key that stands for a status. Beside a success, `default` is for errors. */
function coverOf(status: string, responses: Responses): string | undefined {
  const takesDefault = !isSuccess(status) || ![...responses.keys()].some(isSuccess)
  return [status, `${status[0]}XX`, ...(takesDefault ? ['default'] : [])].find((key) => responses.has(key))
}

/** Of a status that only `side` has. */
function levelOf(status: string, side: Side, all: Both<Responses>, { answering }: Exchange): Level {
  const isMain = isSuccess(status) || (status.startsWith('3') && status !== '304' && ![...all[side].keys()].some(isSuccess))
  if (side === 'old') {
    const isNarrowed =
      status.endsWith('XX') && answering === 'response' && [...all.new.keys()].some((key) => key[0] === status[0])
    if (isNarrowed) return 'safe'
    return isMain ? 'breaking' : levelFor(answering, 'risky')
  }
  // Any call can fail, so a client is ready for errors, if not for this one.
  return levelFor(answering, 'safe', isMain && all.old.size > 0 ? 'breaking' : 'risky')
}

function compareResponse(part: Part, pair: Both<Response | Reference>, exchange: Exchange): void {
  const { old, new: next } = pair
  if (old.kind === 'reference' || next.kind === 'reference') return compareUnreadable(part, pair, exchange)
  compareContent(part, { old: old.content, new: next.content }, exchange.answering, false, exchange)
  const ownerOf = (name: string): Part => {
    const isMixed = (holder: Holder): boolean => holder.kind === 'trait' && !!holder.headers?.has(name)
    const { subject, at } = exchange.sharing.ownerOf(exchange, isMixed)
    return subject === exchange.whole.subject ? part : { ...part, subject, at }
  }
  compareHeaders(ownerOf, { old: old.headers, new: next.headers }, exchange.answering, exchange)
}
