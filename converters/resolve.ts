import { writeAstJson } from '../formats/ast-json/write.ts'
import { nameTargets } from '../formats/openapi/name-targets.ts'
import { readRoot } from '../formats/openapi/read/document.ts'
import { Hints } from '../formats/openapi/read/hints.ts'
import { expand, writeDocument } from '../formats/openapi/write/document.ts'
import { printJson } from '../formats/text/print-json.ts'
import type { Api } from '../lib/ast/api.ts'
import { checkModel } from '../lib/check/check-model.ts'
import { addNew } from '../lib/collections/collections.ts'
import { fail, problem } from '../lib/diagnostics/catalogue.ts'
import { failOnError } from '../lib/diagnostics/diagnostic.ts'
import type { Fault } from '../lib/diagnostics/finding.ts'
import { OverBudget } from '../lib/generics/budget.ts'
import { placesIn } from '../lib/resolve/places.ts'
import { resolveExpanded } from '../lib/resolve/resolve.ts'
import { changeTargets } from '../lib/ast/rewrite-targets.ts'
import type { Model } from './options.ts'

/**
 * Gives every type and operation one meaning: generics and traits expanded, `mix` and `allOf` merged, each discriminator
 * with its full table, null said one way. What nothing can satisfy becomes `never`, with a warning that names both places.
 */
export function resolve(api: Api): Model {
  failOnError(checkModel(api).map((fault) => fault.diagnostic))
  const { api: resolved, faults } = resolveWithFaults(api)
  return { api: resolved, diagnostics: faults.map((fault) => fault.diagnostic) }
}

export function resolveWithFaults(api: Api, file?: string): { api: Api; faults: Fault[] } {
  const { api: written, faults } = expand(api, false)
  failOnError(faults.map((fault) => fault.diagnostic))
  const expanded = withNamedTargets(written)
  try {
    const { api: resolved, tops } = resolveExpanded(
      expanded,
      (name) => !expanded.defs?.has(name) || written.defs?.has(name) === true,
    )
    const places = placesIn(expanded, new Set(tops.conflicts.flatMap(({ first, second }) => [first, second])))
    const conflicts = tops.conflicts.map(({ cause, first, second }): Fault => {
      const [a, b] = [first, second].map((type) => places.get(type) ?? 'a merged type')
      return { diagnostic: problem('unsatisfiable', a!, b!, cause), node: second, related: first }
    })
    const circles = tops.circles.map((names): Fault => ({
      diagnostic: problem('circular-type', names),
      node: expanded.defs!.get(names[0]!)!.type,
    }))
    const seen = new Set<string>()
    return {
      api: resolved,
      faults: [...conflicts, ...circles].filter(({ diagnostic }) => addNew(seen, diagnostic.message)),
    }
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error
    return fail(error.diagnostic, file)
  }
}

/** A pointer into the document means a place in its OpenAPI, so there that place gets a name. */
function withNamedTargets(expanded: Api): Api {
  let hasPointers = false
  changeTargets(expanded, (target, section) => {
    hasPointers ||= section !== undefined && section !== 'ops' && target.uri?.startsWith('#') === true
    return target
  })
  if (!hasPointers) return expanded
  const document = nameTargets(writeDocument(expanded, { trace: true }).document)
  return readRoot(document, new Hints(document, new Set()), { trace: true })
}

/** The AST as versioned JSON text, for programs in other languages. Set `resolved` for a model that `resolve` gave. */
export function writeAst(api: Api, options: { readonly resolved?: boolean } = {}): string {
  return String(printJson(writeAstJson(api, options.resolved ?? false)))
}
