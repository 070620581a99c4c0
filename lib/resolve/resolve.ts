import type { Api } from '../ast/api.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { LIMITS } from '../diagnostics/limits.ts'
import { TopLevels } from './top-levels.ts'
import { resolveOperations } from './operations.ts'
import { Resolver } from './types.ts'

export interface Resolution {
  readonly api: Api
  /** Has what could not be satisfied. */
  readonly tops: TopLevels
}

/** Resolves a model whose generics and traits are expanded. Throws `OverBudget` past the limit. */
export function resolveExpanded(api: Api, isNamed: TopLevels['isNamed']): Resolution {
  const tops = new TopLevels(api.defs ?? new Map(), LIMITS.mergedVars, isNamed)
  const resolver = new Resolver(tops)
  return { api: resolveOperations(rewriteApi(api, { type: (type, name) => resolver.resolve(type, name) })), tops }
}
