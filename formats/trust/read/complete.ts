import type { Api, Exchange } from '../../../lib/ast/api.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { scopeOf, type Scope } from '../../../lib/model-set/scope.ts'
import { inheritedBy } from '../../../lib/traits/inherited.ts'
import { IMPLIED_RESPONSES, isAnswer } from '../notation.ts'
import type { Read } from './document.ts'
import { withPointers } from './pointers.ts'
import { withNamedArgs, withTraitsHandedDown, withUnsaid } from './unsaid.ts'

/**
 * In format 1, an operation that says nothing of its responses answers 204, unless a trait gives it any. A trait behind a `src`
 * does not count: the files that `-l tag` has written rely on that. `reads` are a file and the parts that it lists.
 */
export function answerSilentOperations(reads: readonly Read[]): void {
  const scope = scopeOf({ ...reads[0]!.api, traits: new Map(reads.flatMap(({ api }) => [...(api.traits ?? [])])) })
  for (const { operation, entries, shared } of reads.flatMap(({ silent }) => silent)) {
    const mixers: Exchange[] = [{ traits: shared }, { traits: operation.traits }]
    const statuses = (shared ?? operation.traits) ? [...inheritedBy(mixers, scope).statuses] : []
    if (statuses.length === 0) operation.responses = IMPLIED_RESPONSES
    else if (!statuses.some(isAnswer)) entries.report(problem('no-success'))
  }
}

/** A model as its files say it, with all that they leave unsaid. `reads` are those that it was joined from. */
export function completeModel(api: Api, reads: readonly Read[], scope: Scope): Api {
  const pointed = reads.some(({ hasSlashes }) => hasSlashes) ? withPointers(api, scope) : api
  const named = reads.some(({ hasPositions }) => hasPositions) ? withNamedArgs(pointed, scope) : pointed
  return reads.some(({ isShort, defaults }) => isShort || defaults.security) ? withUnsaid(named, scope) : named
}

/** The model of a file that stands alone. */
export function modelOfFile(read: Read): Api {
  answerSilentOperations([read])
  const scope = scopeOf(read.api)
  return withTraitsHandedDown(completeModel(read.api, [read], scope), scope)
}
