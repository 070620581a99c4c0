// A rule that a team has redefined never comes here: it runs with the team's own rules.
import type { Rule, Ruleset, RulesetFunctionContext } from '@stoplight/spectral-core'
import { toPlain } from '../../../formats/text/plain.ts'
import { addNew } from '../../../lib/collections/collections.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { newPlaces } from './new-places.ts'
import { Outline, type Check, type Result } from './outline.ts'
import { CORRECTIONS } from './table.ts'

interface RuleResult extends Result {
  readonly code: string
}

/** The corrections of the rules of `spectral:oas`, for one document. */
export class Corrections {
  /** What was thrown, by the name of the rule. */
  readonly crashes = new Map<string, unknown>()
  private readonly outline: Outline
  private readonly missed: RuleResult[] = []

  constructor(document: JsonMap) {
    this.outline = new Outline(document)
  }

  /** Runs rules at the places that only 3.1 and 3.2 have. The rules must still be as Spectral has them. */
  lookFurther(ruleset: Ruleset): void {
    const { outline } = this
    if (!outline.isModern) return
    // Of the document around its target, a rule reads only these.
    const plainAt = (...path: string[]): unknown => toPlain(outline.at(path) ?? null)
    const data = { openapi: plainAt('openapi'), components: { securitySchemes: plainAt('components', 'securitySchemes') } }
    const formats = new Set([...ruleset.formats].filter((format) => format(data, null)))
    const context = { document: { data, formats }, documentInventory: {} }
    const spots = newPlaces(outline.document)
    for (const [code, { more }] of Object.entries(CORRECTIONS)) {
      const rule = ruleset.rules[code]
      if (!more || !rule?.enabled || !rule.matchesFormat(formats)) continue
      // Like Spectral, point at the object that lacks a key.
      for (const { message, path } of more(outline, this.checkOf(rule, context), spots))
        this.missed.push({ code, message, path: outline.at(path) === undefined ? path.slice(0, -1) : path })
    }
  }

  /** The true ones among Spectral's results and those that it has missed, each once. */
  apply(results: readonly RuleResult[]): RuleResult[] {
    const seen = new Set<string>()
    return [...results, ...this.missed].filter(
      ({ code, path, message }) =>
        !CORRECTIONS[code]?.isFalse?.(path, this.outline, message) && addNew(seen, `${code}${pointerTo(path)} ${message}`),
    )
  }

  private checkOf(rule: Rule, shared: object): Check {
    const wording = (error: string): string => rule.message?.replace('{{error}}', () => error) ?? rule.description ?? error
    return (value, start) =>
      rule.then.flatMap(({ field, function: run, functionOptions = null }) => {
        const path = field === undefined ? start : [...start, field]
        const target = field === undefined ? value : (value as Record<string, unknown>)[field]
        try {
          const results = run(target, functionOptions, { ...shared, rule, path } as unknown as RulesetFunctionContext)
          return Array.isArray(results) ? results.map((one) => ({ message: wording(one.message), path: one.path ?? path })) : []
        } catch (error) {
          this.crashes.set(rule.name, error)
          return []
        }
      })
  }
}
