import type { Reference, Response } from '../../ast/api.ts'
import { isSuccess } from '../../ast/status.ts'
import { addNew } from '../../collections/collections.ts'
import type { Level } from '../change.ts'
import { arranged, bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { compareContent } from './content.ts'
import { compareUnreadable, type Exchange, type Part } from './exchange.ts'
import { compareHeaders } from './params.ts'

type Responses = ReadonlyMap<string, Response | Reference>

export function compareResponses(exchange: Exchange): void {
  const all = bothOf((side): Responses => exchange.operations[side].responses ?? new Map())
  const compared = new Set<string>()
  for (const side of SIDES) {
    for (const [status, response] of all[side]) {
      const theirs = all[otherOf(side)]
      const cover = coverOf(status, theirs)
      const at = arranged(side, response, theirs.get(cover ?? ''))
      const label = `response ${status}`
      if (cover !== undefined && addNew(compared, side === 'old' ? `${status} ${cover}` : `${cover} ${status}`))
        compareResponse({ label, at, node: at.new }, { old: at.old!, new: at.new! }, exchange)
      if (cover === status) continue
      const level = cover === undefined ? levelOf(status, side, all, exchange) : 'safe'
      const message = `${side === 'old' ? 'It is gone' : 'It is new'}${cover === undefined ? '' : `, and ${cover} ${side === 'old' ? 'stands' : 'stood'} for it`}.`
      exchange.note({ label, at }, { kind: side === 'old' ? 'status-removed' : 'status-added', level, message })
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
    return isNarrowed ? 'safe' : isMain ? 'breaking' : answering === 'request' ? 'risky' : 'safe'
  }
  // Any call can fail, so a client is ready for errors, if not for this one.
  return answering === 'request' ? 'safe' : isMain && all.old.size > 0 ? 'breaking' : 'risky'
}

function compareResponse(part: Part, { old, new: next }: Both<Response | Reference>, exchange: Exchange): void {
  if (old.kind === 'reference' || next.kind === 'reference') return compareUnreadable(part, old, next, exchange)
  compareContent(part, { old: old.content, new: next.content }, exchange.answering, false, exchange)
  compareHeaders(part, { old: old.headers, new: next.headers }, exchange.answering, exchange)
}
