// A command checks a document and then reads it. Where the document has no hints, one model serves both.
import type { Api } from '../../../lib/ast/api.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import { HINT } from '../json-types.ts'
import { readRoot } from './document.ts'
import { Hints } from './hints.ts'

const AHEAD = new WeakMap<JsonMap, Api>()

/** The traced model of a document, with its hints taken for any other extension. It is kept for the next reading. */
export function readAhead(document: JsonMap): Api {
  if (!document.has(HINT)) {
    const hints = new Hints(document, new Set())
    const api = readRoot(document, hints, { trace: true })
    if (hints.owners.size === 0) return AHEAD.set(document, api).get(document)!
  }
  return readRoot(document, undefined, { trace: true })
}

/** Gives a kept model once, so that it lives no longer than its taker needs it. */
export function takeReadAhead(document: JsonMap): Api | undefined {
  const api = AHEAD.get(document)
  AHEAD.delete(document)
  return api
}
