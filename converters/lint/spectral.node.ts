import { createRequire } from 'node:module'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Severity } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { Corrections } from './corrections/correct.ts'
import type { Engine, Run } from './engine.ts'
import { runStandard } from './standard.node.ts'
import { isPlainlySound, STRUCTURAL } from './structure.node.ts'
import { messageOf } from './team/message.ts'
import { core } from './team/rulesets.node.ts'

export { openTeam } from './team/open.node.ts'

// Spectral is CommonJS, and `require` loads it in half the time that `import` takes to look for its exports.
const require = createRequire(import.meta.url)
const oas = (): { rules: object } =>
  (require('@stoplight/spectral-rulesets/dist/oas/index.js') as { default: { rules: object } }).default

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note', 'note']

export const runSpectral: Engine = async (document, run) => {
  if (run.isPreflight && isPlainlySound(document)) return { findings: [] }
  const ruleset = new (core().Ruleset)(definitionFor(run))
  const corrections = new Corrections(document)
  if (!run.isPreflight) corrections.lookFurther(ruleset)
  const { results, crashes } = await runStandard(document, ruleset, run.isPreflight)
  const found = corrections.apply(results).map(({ code, message, path }): Finding => {
    const remedy = `See the rule "${code}" in Spectral's documentation or in your ruleset, where you can also turn it off.`
    return { diagnostic: { code, severity: SEVERITIES[ruleset.rules[code]!.severity] ?? 'warning', message, remedy }, path }
  })
  const crashed = [...new Map([...corrections.crashes, ...crashes])].map(([name, error]): Finding => ({
    diagnostic: problem('rule-crashed', `the rule "${name}"`, messageOf(error)),
    path: [],
  }))
  return { findings: [...found, ...crashed] }
}

function definitionFor({ isPreflight, ruleset = oas() }: Run): object {
  if (!isPreflight) return ruleset
  return { ...oas(), rules: Object.fromEntries(Object.entries(oas().rules).filter(([code]) => STRUCTURAL.includes(code))) }
}
