import { createRequire } from 'node:module'
import type * as Core from '@stoplight/spectral-core'
import { isRuleCode } from '../../../formats/openapi/rules/catalogue.ts'
import { fail, problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Severity } from '../../../lib/diagnostics/diagnostic.ts'
import type { Path } from '../../../lib/json/json.ts'
import { INVALID_REF } from '../twins.ts'
import { messageOf } from './message.ts'
import { core, rulesByFile, type FileRules } from './rulesets.node.ts'
import { runnerOn } from './run.node.ts'
import type { OpenTeam, SeenFiles, Spot, Team, TeamFinding } from './team.ts'

/** By Spectral's numbers, of which -1 is "off". */
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note', 'note']

export const openTeam: OpenTeam = (ruleset, files) => {
  try {
    return new TeamRules(rulesByFile(ruleset, files))
  } catch (error) {
    return fail(problem('bad-ruleset', messageOf(error)), (ruleset as { source?: string }).source)
  }
}

class TeamRules implements Team {
  readonly standard: object
  private readonly byFile: ReadonlyMap<string, FileRules>
  /** The rules that are those of `spectral:oas`, with at most another severity. */
  private readonly unchanged: ReadonlySet<Core.Rule>

  constructor(byFile: ReadonlyMap<string, FileRules>) {
    const oas = (createRequire(import.meta.url)('@stoplight/spectral-rulesets/dist/oas/index.js') as { default: object }).default
    const { rules } = new (core().Ruleset)(oas)
    const all = [...new Set(byFile.values())].flatMap((one) => Object.values(one.rules))
    const unchanged = all.filter((rule) => Object.hasOwn(rules, rule.name) && isAlike(rule, rules[rule.name]!))
    this.byFile = byFile
    this.unchanged = new Set(unchanged)
    this.standard = { extends: [[oas, 'off']], rules: Object.fromEntries(unchanged.filter(isOn).map(({ name }) => [name, true])) }
  }

  severityOf(code: string, { file, path, isBeyondRoot }: Spot, usual: Severity, twin?: string): Severity | undefined {
    const here = this.byFile.get(file)!
    const ofStandard = (name: string, ifUnseen?: Severity): Severity | undefined => {
      const rule = here.rules[name]
      const severity = rule && this.unchanged.has(rule) ? severityAt(rule, here, path) : undefined
      return severity && isBeyondRoot && !rule!.resolved ? ifUnseen && milder(severity, ifUnseen) : severity
    }
    if (!isRuleCode(code)) return ofStandard(code)
    if (twin === undefined) return ofOurs(code, usual, here, path)
    // No ruleset has `invalid-ref` as a rule, so leaving it out does not turn it off.
    return ofOurs(code, twin === INVALID_REF ? ofOurs(twin, usual, here, path) : ofStandard(twin, usual), here, path)
  }

  async run(files: SeenFiles): Promise<TeamFinding[]> {
    const run = runnerOn(files)
    const done: Core.Rule[] = []
    const findings: TeamFinding[][] = []
    for (const { rules, copy } of new Set(this.byFile.values())) {
      const wanted = Object.values(rules).filter((rule) => this.isTeams(rule) && !done.some((other) => isSame(rule, other)))
      if (wanted.length === 0) continue
      done.push(...wanted)
      const found = await run(copy(), new Set(wanted.map(({ name }) => name)))
      findings.push(
        found.map((one) => ({ ...one, severityAt: (spot) => this.severityOfTeams(rules[one.diagnostic.code], spot) })),
      )
    }
    return findings.flat()
  }

  private isTeams(rule: Core.Rule): boolean {
    return isOn(rule) && !this.unchanged.has(rule) && !isRuleCode(rule.name) && rule.name !== INVALID_REF
  }

  /** With no rule, the finding says that one has crashed. An override may give a file another rule of the same name. */
  private severityOfTeams(rule: Core.Rule | undefined, { file, path }: Spot): Severity | undefined {
    if (!rule) return 'warning'
    const here = this.byFile.get(file)!
    const there = here.rules[rule.name]
    return there && isSame(rule, there) ? severityAt(there, here, path) : undefined
  }
}

function severityAt(rule: Core.Rule | undefined, { source }: FileRules, path: Path): Severity | undefined {
  return rule?.enabled ? SEVERITIES[rule.getSeverityForSource(source, [...path])] : undefined
}

/** One of our rules has the severity `otherwise` wherever the ruleset does not name it. */
function ofOurs(code: string, otherwise: Severity | undefined, here: FileRules, path: Path): Severity | undefined {
  const rule = here.rules[code]
  if (!rule) return otherwise
  if (!here.names(code)) Object.assign(rule, { severity: otherwise ? SEVERITIES.indexOf(otherwise) : 'off' })
  return severityAt(rule, here, path)
}

function milder(one: Severity, other: Severity): Severity {
  return SEVERITIES.indexOf(one) > SEVERITIES.indexOf(other) ? one : other
}

function isOn({ enabled, severity, overrides }: Core.Rule): boolean {
  return enabled && (SEVERITIES[severity] !== undefined || overrides !== undefined)
}

/** Whether two rules come from one definition. */
function isSame(one: Core.Rule, other: Core.Rule): boolean {
  return one.name === other.name && one.then[0] === other.then[0] && String(one.given) === String(other.given)
}

/** Functions are compared by name, since a ruleset may bring its own copy of Spectral's. */
function isAlike(one: Core.Rule, other: Core.Rule): boolean {
  const looks = ({ given, message, resolved, then: steps }: Core.Rule): string =>
    JSON.stringify([given, message, resolved, steps.map((step) => [step.field, step.function.name, step.functionOptions])])
  return looks(one) === looks(other)
}
