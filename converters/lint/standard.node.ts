// Runs rules of `spectral:oas`. Knowing what each of them looks at, it can spare Spectral most of its work.
import type * as Core from '@stoplight/spectral-core'
import { toPlain } from '../../formats/text/plain.ts'
import type { JsonMap, Path } from '../../lib/json/json.ts'
import { badExamples, EXAMPLE_RULES } from './examples/examples.node.ts'
import { resolveAllButSchemas, resolverOf } from './resolver.node.ts'
import { shareSearches } from './searches.node.ts'
import { core } from './team/rulesets.node.ts'

export interface Result {
  readonly code: string
  readonly message: string
  readonly path: Path
}

export interface Results {
  readonly results: Result[]
  /** What was thrown, by the name of the rule. */
  readonly crashes: Map<string, unknown>
}

const SOURCE = '/api'

/** Changes the rules that it runs. With `asWritten`, no reference is resolved. */
export async function runStandard(document: JsonMap, ruleset: Core.Ruleset, asWritten = false): Promise<Results> {
  const { Document, Spectral } = core()
  const data = toPlain(document)
  const formats = new Set([...ruleset.formats].filter((format) => format(data, SOURCE)))
  const relevant = Object.values(ruleset.rules).filter((rule) => rule.enabled && rule.matchesFormat(formats))
  const rules = relevant.filter(({ name }) => !EXAMPLE_RULES.includes(name))
  const { resolver, written } = asWritten
    ? { resolver: resolverOf(data), written: undefined }
    : resolveAllButSchemas(document, data, SOURCE)
  const crashes = new Map<string, unknown>()
  shareSearches(rules, data, formats)
  for (const rule of rules) adapt(rule, rule.resolved ? written : undefined, crashes)
  const run = async (some: readonly Core.Rule[]): Promise<Result[]> => {
    const spectral = new Spectral({ resolver })
    const only = Object.create(ruleset) as Core.Ruleset
    spectral.setRuleset(
      Object.assign(only, { rules: Object.fromEntries(some.map((rule) => [rule.name, rule])), fromSource: () => only }),
    )
    try {
      const found = await spectral.run(new Document('', parserOf(data), SOURCE), { ignoreUnknownFormat: true })
      return found.map(({ code, message, path }) => ({ code: String(code), message, path }))
    } catch (error) {
      // A JSONPath has thrown, and Spectral has given up on all rules. Halving them finds the one.
      if (some.length > 1) return [...(await run(some.slice(0, some.length >> 1))), ...(await run(some.slice(some.length >> 1)))]
      crashes.set(some[0]!.name, error)
      return []
    }
  }
  const results = rules.length > 0 ? await run(rules) : []
  const onExamples = relevant.map(({ name }) => name).filter((name) => EXAMPLE_RULES.includes(name))
  try {
    return { results: [...results, ...badExamples(document, (code) => onExamples.includes(code))], crashes }
  } catch (error) {
    return { results, crashes: crashes.set(onExamples[0]!, error) }
  }
}

/** A function that throws loses only the place that it was at, and a finding points to where its value is written. */
function adapt(rule: Core.Rule, written: ((path: Path) => Path) | undefined, crashes: Map<string, unknown>): void {
  const guard =
    (judge: Core.RulesetFunction): Core.RulesetFunction =>
    (value, options, context) => {
      try {
        const results = judge(value, options, context) as Core.IFunctionResult[] | undefined
        return written ? results?.map((one) => ({ ...one, path: [...written(one.path ?? context.path)] })) : results
      } catch (error) {
        if (!crashes.has(rule.name)) crashes.set(rule.name, error)
        return undefined
      }
    }
  const steps = rule.then.map((step) => ({ ...step, function: guard(step.function as Core.RulesetFunction) }))
  // oxlint-disable-next-line unicorn/no-thenable -- Spectral's key, and not a function
  rule.then = steps
}

/** Hands Spectral our value. Lines are found afterwards, and only for what is shown. */
function parserOf(data: unknown): ConstructorParameters<typeof Core.Document>[1] {
  return {
    parse: () => ({ data, diagnostics: [], ast: {}, lineMap: [] }),
    getLocationForJsonPath: () => undefined,
    trapAccess: (value) => value,
  }
}
