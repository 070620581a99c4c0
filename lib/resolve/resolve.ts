import { dialectOf, type Api } from '../ast/api.ts'
import { localName } from '../ast/queries.ts'
import type { VariantOf } from '../ast/resolved.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import type { Def } from '../ast/type.ts'
import { append, mapValues } from '../collections/collections.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { LIMITS } from '../diagnostics/limits.ts'
import { fingerprint } from '../json/equal.ts'
import { faultsOf } from './faults.ts'
import { followReferences } from './follow.ts'
import { completeOperations } from './operations.ts'
import { Security } from './security.ts'
import { withSerialization } from './serialization.ts'
import { TopLevels } from './top-levels.ts'
import { Resolver, type Locate } from './types.ts'

export interface ResolveOptions {
  /** Whether the source has a def of this name. */
  readonly isInSource: (name: string) => boolean
  /** Whether a name was given to the target of a pointer. Such a name is no tag. */
  readonly isForPointer: (name: string) => boolean
  readonly locate?: Locate
}

/** Resolves a model whose generics and traits are expanded. Throws `OverBudget` past the limit. */
export function resolveExpanded(api: Api, { isInSource, isForPointer, locate }: ResolveOptions): { api: Api; faults: Fault[] } {
  const dialect = dialectOf(api.version) ?? '3.1'
  const tops = new TopLevels({
    defs: api.defs ?? new Map(),
    dialect,
    isNamed: (name) => !isForPointer(name),
    mostVars: LIMITS.mergedVars,
  })
  const resolver = new Resolver(tops, locate)
  const typed = rewriteApi(api, {
    type: (type, name) => (name === undefined ? resolver.resolve(type) : resolver.resolveDef(type, name)),
    part: (part) => ({ ...part, spelling: undefined, source: locate?.(part) }),
  })
  const defs = new Map([...(typed.defs ?? []), ...resolver.madeUpDefs()])
  const tags = variantTags(resolver)
  const complete = (def: Def, name: string): Def => ({
    ...def,
    madeUp: !isInSource(name) || undefined,
    variantOf: tags.get(name),
  })
  const security = new Security(api, locate)
  const serialized = rewriteApi(followReferences(typed), { part: (part) => withSerialization(part, dialect) })
  const whole = completeOperations(serialized, security)
  const unknown = [...security.unknown].map(([name, node]) => ({
    diagnostic: problem('unknown-scheme', name),
    node,
    path: ['security'],
  }))
  return {
    api: {
      ...whole,
      defs: api.defs && mapValues(defs, complete),
      securitySchemes: security.schemes.size > 0 ? security.schemes : undefined,
      spelling: undefined,
      source: locate?.(api),
      resolved: true,
    },
    faults: [...faultsOf(tops.remarks, api), ...unknown],
  }
}

/** For each def, the tags that lead to it. An inline union that repeats a tag adds nothing. */
function variantTags({ stated }: Resolver): Map<string, VariantOf[]> {
  const tags = new Map<string, VariantOf[]>()
  const seen = new Set<string>()
  for (const { name, cases } of stated.toSorted((a, b) => Number(a.name === undefined) - Number(b.name === undefined))) {
    for (const { tag, type } of cases.variants) {
      const [variant, id] = [localName(type), fingerprint([localName(type), cases.var, tag])]
      if (variant !== undefined && (name !== undefined || !seen.has(id))) append(tags, variant, { name, var: cases.var, tag })
      seen.add(id)
    }
  }
  return tags
}
