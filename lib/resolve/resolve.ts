import type { Api } from '../ast/api.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { LIMITS } from '../diagnostics/limits.ts'
import { Heads } from './heads.ts'
import { resolveOperations } from './operations.ts'
import { Resolver } from './types.ts'

export interface Resolution {
  readonly api: Api
  /** Has what could not be satisfied. */
  readonly heads: Heads
}

/** Resolves a model whose generics and traits are expanded. Throws `OverBudget` past the limit. */
export function resolveExpanded(api: Api, isNamed: Heads['isNamed']): Resolution {
  const heads = new Heads(api.defs ?? new Map(), LIMITS.mergedVars, isNamed)
  const resolver = new Resolver(heads)
  return { api: resolveOperations(rewriteApi(api, { type: (type, name) => resolver.resolve(type, name) })), heads }
}
