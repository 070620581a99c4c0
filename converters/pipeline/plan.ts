import type { Description } from '../../formats/format.ts'
import { makePlan } from '../../generators/plan/make-plan.ts'
import type { Purpose } from '../../generators/plan/lower.ts'
import type { Plan } from '../../generators/plan/plan.ts'
import { genericsOf, withProbes } from '../../generators/plan/probes.ts'
import type { Api } from '../../lib/ast/api.ts'
import { checkModel } from '../../lib/check/check-model.ts'
import { failOnError } from '../../lib/diagnostics/diagnostic.ts'
import { findingOf, type Finding } from '../../lib/diagnostics/finding.ts'
import { inferGenerics } from '../../lib/generics/infer.ts'
import { asWritable } from '../../lib/resolve/write-back.ts'
import { resolveWith, unplaced } from '../resolve.ts'
import { modelOf } from './pipeline.ts'

/** What to generate for a description, or for a model. `findings` takes the warnings. */
export function planOf(input: Description | Api, purpose: Purpose, findings: Finding[]): Plan {
  if ('kind' in input) failOnError(checkModel(input).map(({ diagnostic }) => diagnostic))
  const model = 'kind' in input ? asWritable(input) : modelOf(input, findings)
  // The author of a Trust file has said what is generic.
  const api = 'kind' in input || input.asOneDocument ? inferGenerics(model, { hints: false, extending: false }) : model
  const generics = genericsOf(api)
  const resolved = resolveWith(withProbes(api, generics), findings, { locatorFor: () => unplaced })
  return makePlan(resolved, generics, purpose, (diagnostic, source) =>
    findings.push(findingOf({ diagnostic, node: source ?? {} })),
  )
}
