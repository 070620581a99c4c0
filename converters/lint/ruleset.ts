// The entry point `apifold/ruleset`: our rules, for those who run Spectral themselves.
import { RULES } from '../../formats/openapi/rules/catalogue.ts'
import { fromPlain } from '../../formats/text/plain.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import type { Severity } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { isMap } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { ownFindings } from './own-rules.ts'

/** One rule, in the form that Spectral takes. */
interface SpectralRule {
  description: string
  message: string
  severity: 'error' | 'warn' | 'info'
  given: string
  resolved: boolean
  then: { function: (document: unknown) => { message: string; path: (string | number)[] }[] }
}

/** All rules share one pass over a document. */
const known = new WeakMap<object, readonly Finding[]>()

function findingsOf(document: unknown): readonly Finding[] {
  if (typeof document !== 'object' || document === null || !('openapi' in document || 'swagger' in document)) return []
  if (!known.has(document)) {
    const value = fromPlain(document, LIMITS.nesting)
    known.set(document, isMap(value) ? ownFindings(value) : [])
  }
  return known.get(document)!
}

const SEVERITIES = { error: 'error', warning: 'warn', note: 'info' } as const satisfies Record<Severity, string>

const rules = mapValues(new Map(Object.entries(RULES)), ({ severity, description, remedy }, code): SpectralRule => {
  const run: SpectralRule['then']['function'] = (document) =>
    findingsOf(document)
      .filter(({ diagnostic }) => diagnostic.code === code)
      .map(({ diagnostic, path }) => ({ message: `${diagnostic.message} ${remedy}`, path: [...path] }))
  return {
    description,
    message: '{{error}}',
    severity: SEVERITIES[severity],
    given: '$',
    resolved: false,
    // oxlint-disable-next-line unicorn/no-thenable -- Spectral's key, and not a function
    then: { function: run },
  }
})

/** apifold's own rules as a Spectral ruleset. */
const ruleset: { rules: Record<string, SpectralRule> } = { rules: Object.fromEntries(rules) }

export default ruleset
