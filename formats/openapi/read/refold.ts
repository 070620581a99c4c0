import type { Api } from '../../../lib/ast/api.ts'
import { rewriteApi } from '../../../lib/ast/rewrite-api.ts'
import { changeDeep } from '../../../lib/ast/rewrite-type.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { checkModel } from '../../../lib/check/check-model.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { mismatches, type Mismatch } from '../../../lib/json/equal.ts'
import { Budget, OverBudget } from '../../../lib/generics/budget.ts'
import { subtractBase } from '../../../lib/generics/subtract.ts'
import { childAt, isMap, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { isMixer, Traits } from '../../../lib/traits/expand.ts'
import { HINT } from '../json-types.ts'
import { writeDocument } from '../write/document.ts'
import { readRoot, type ReadOptions } from './document.ts'
import { Hints } from './hints.ts'
import { takeReadAhead } from './read-ahead.ts'

export interface Read {
  readonly api: Api
  readonly findings: readonly Finding[]
}

/** One stale hint can make the next one stale. Past this many rounds, all go. */
const MOST_ROUNDS = 8

/**
 * Reads a document and believes its hints only as far as they hold: the model must write back the very same document.
 * Each hint around a difference is dropped, and the document is read again.
 */
export function readDocument(source: JsonMap, options: ReadOptions = {}): Read {
  const ahead = takeReadAhead(source)
  if (ahead && options.trace && !options.set) return { api: ahead, findings: [] }
  const stale = new Set<JsonMap>()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const hints = new Hints(source, stale)
    const read = readRoot(source, hints, options)
    if (hints.owners.size === 0) return { api: read, findings: [] }
    const api = subtractInherited(read, hints)
    const written = api && writtenBack(api)
    if (!api || !written) break
    const blamed = mismatches(source, written).flatMap((mismatch) => blame(mismatch, source, hints.owners, stale))
    if (blamed.length === 0) return { api, findings: staleFindings(stale) }
    if (blamed.includes(source)) break
    for (const owner of blamed) stale.add(owner)
  }
  const none = new Hints(source, 'all')
  return { api: readRoot(source, none, options), findings: staleFindings(none.owners) }
}

/** An instance is named after its arguments. Where those have new names, as in a bundle, this gives it the one that fits. */
export function renameInstances(source: JsonMap, trace?: boolean): JsonMap {
  const hints = new Hints(source, new Set())
  const api = hints.instances.size > 0 ? subtractInherited(readRoot(source, hints, { trace }), hints) : undefined
  return (api && writtenBack(api, trace)) ?? source
}

function writtenBack(api: Api, trace?: boolean): JsonMap | undefined {
  const written = checkModel(api).length === 0 ? writeDocument(api, { trace }) : undefined
  return written?.faults.length === 0 ? written.document : undefined
}

function staleFindings(owners: Iterable<JsonMap>): Finding[] {
  return [...owners].map((within) => ({ diagnostic: problem('stale-hint'), within, path: [HINT] }))
}

/** The innermost trusted hint around a difference, or the root if there is none. A dropped hint is no difference. */
function blame({ path }: Mismatch, source: JsonMap, owners: ReadonlySet<JsonMap>, stale: ReadonlySet<JsonMap>): JsonMap[] {
  let culprit = source
  let value: Json | undefined = source
  for (const key of path) {
    if (key === HINT && isMap(value) && stale.has(value)) return []
    value = childAt(value, key)
    if (isMap(value) && owners.has(value) && !stale.has(value)) culprit = value
    if (key === HINT) break
  }
  return [culprit]
}

/** Content that a hint explains is still in the nodes; this takes it out. Undefined where that grows past the limit. */
function subtractInherited(api: Api, hints: Hints): Api | undefined {
  const budget = new Budget()
  const defs = api.defs ?? new Map()
  const subtract = (type: Type): Type => (type.kind === 'obj' ? subtractBase(type, defs, budget.weigh) : type)
  try {
    const reduced = rewriteApi(api, {
      type(type, name) {
        if (name !== undefined && api.defs!.get(name)!.params) return type
        return changeDeep(name !== undefined && type.kind === 'ref' ? subtractBase(type, defs, budget.weigh) : type, subtract)
      },
    })
    const traits = new Traits(reduced, budget)
    return rewriteApi(reduced, {
      part: (part) => (isMixer(part) ? traits.subtract(part, hints.overrides.get(part.traits) ?? []) : part),
    })
  } catch (error) {
    if (error instanceof OverBudget) return undefined
    throw error
  }
}
