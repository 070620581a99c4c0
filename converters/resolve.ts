import { writeAstJson } from '../formats/ast-json/write.ts'
import type { Description } from '../formats/format.ts'
import { withNamedTargets } from '../formats/openapi/named-model.ts'
import { expand } from '../formats/openapi/write/document.ts'
import { locatorOf } from '../formats/text/locator.ts'
import { printJson } from '../formats/text/print-json.ts'
import { locateAll } from '../formats/text/source.ts'
import type { Api } from '../lib/ast/api.ts'
import type { Position } from '../lib/ast/resolved.ts'
import { checkModel } from '../lib/check/check-model.ts'
import { fail } from '../lib/diagnostics/catalogue.ts'
import { failOnError } from '../lib/diagnostics/diagnostic.ts'
import { findingOf, type Finding } from '../lib/diagnostics/finding.ts'
import { sourceOf, Unplaced } from '../lib/diagnostics/trace.ts'
import { OverBudget } from '../lib/generics/budget.ts'
import { equal } from '../lib/json/equal.ts'
import { isMap } from '../lib/json/json.ts'
import { withOrigins } from '../lib/resolve/origins.ts'
import { resolveExpanded } from '../lib/resolve/resolve.ts'
import type { Locate } from '../lib/resolve/types.ts'
import { asWritable } from '../lib/resolve/write-back.ts'
import type { Model } from './options.ts'
import { modelOf } from './pipeline/pipeline.ts'

const DESCRIPTIONS = new WeakMap<Api, Description>()

/** Lets `resolve` say where the nodes of a model stand, when a caller hands that model back. */
export function rememberSource(api: Api, description: Description): Api {
  DESCRIPTIONS.set(api, description)
  return api
}

/**
 * Gives every type and operation one meaning: generics and traits expanded, `mix` and `allOf` merged, each discriminator
 * with its full table, null said one way. A type accepts what its source accepts, or a warning names the place and the change.
 */
export function resolve(api: Api): Model {
  failOnError(checkModel(api).map((fault) => fault.diagnostic))
  const findings: Finding[] = []
  const description = DESCRIPTIONS.get(api)
  const traced = description && modelOf(description, [])
  // The caller may have changed the model since it was read.
  if (!description || !equal(traced, api))
    return { api: resolveModel(asWritable(api), findings), diagnostics: findings.map(({ diagnostic }) => diagnostic) }
  return {
    api: resolveModel(traced!, findings, description),
    diagnostics: locateAll([...description.sources.values()], findings),
  }
}

/** With its `description`, the model must be traced. */
export function resolveModel(api: Api, findings: Finding[], description?: Description): Api {
  const sources = [...(description?.sources.values() ?? [])]
  return resolveWith(api, findings, { locatorFor: description && ((named) => locatorOf(named, sources)), file: sources[0]?.file })
}

interface Placing {
  /** Gives the way to find the `source` of each node, once the model is expanded. */
  readonly locatorFor?: (expanded: Api) => Locate
  /** The file that an error about the whole model belongs to. */
  readonly file?: string
}

export function resolveWith(api: Api, findings: Finding[], { locatorFor, file }: Placing): Api {
  const expansion = expand(api, false)
  failOnError(expansion.faults.map((fault) => fault.diagnostic))
  const named = withNamedTargets(withOrigins(expansion), findings)
  try {
    const resolution = resolveExpanded(named, {
      isInSource: (name) => api.defs?.has(name) === true,
      isForPointer: (name) => named.defs?.has(name) === true && !expansion.api.defs?.has(name),
      locate: locatorFor?.(named),
    })
    for (const fault of resolution.faults) findings.push(findingOf(fault))
    return resolution.api
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error
    return fail(error.diagnostic, file)
  }
}

/** The AST as versioned JSON text, for programs in other languages. `resolved` is for a model that does not say so itself. */
export function writeAst(api: Api, options: { readonly resolved?: boolean } = {}): string {
  return String(printJson(writeAstJson(api, options.resolved ?? false)))
}

/** Finding the line of every node means parsing again. This only remembers the node, for the few that get a warning. */
export function unplaced(node: object): Position | undefined {
  const source = isMap(node) ? node : sourceOf(node)
  return source && new Unplaced(source)
}
