// What is said of an operation that is not on the wire.
import { deprecation } from '../types/annotations.ts'
import { changeOf, shown } from '../words.ts'
import type { Exchange, Part } from './exchange.ts'

export function compareNames(exchange: Exchange): void {
  const { whole, operations, routes, asking } = exchange
  const { old, new: next } = operations
  compareDeprecation(whole, old.keywords.deprecated, next.keywords.deprecated, exchange)
  compareName(whole, 'operation-renamed', 'operationId', [old.name, next.name], exchange)
  compareName(whole, 'operation-regrouped', 'first tag', [old.keywords.tags?.[0], next.keywords.tags?.[0]], exchange)
  if (asking === 'response') compareName(whole, 'webhook-renamed', 'name', [routes.old.path, routes.new.path], exchange)
}

/** A name that only generated code has. */
export function compareName(
  part: Part,
  kind: string,
  what: string,
  [before, after]: readonly (string | undefined)[],
  exchange: Exchange,
): void {
  if (before === after) return
  const message = changeOf(what, before && shown(before), after && shown(after))
  exchange.note(part, { kind, level: 'safe', message, isCodeOnly: true })
}

export function compareDeprecation(
  part: Part,
  before: boolean | undefined,
  after: boolean | undefined,
  exchange: Exchange,
): void {
  const mark = deprecation(before, after)
  if (mark) exchange.note(part, { kind: mark.kind, message: mark.message, level: 'safe' })
}
