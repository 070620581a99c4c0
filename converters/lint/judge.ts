// Applies a team's ruleset to a description: runs its rules, and gives every finding the severity that it has in its file.
import type { Description } from '../../formats/format.ts'
import type { Diagnostic, Severity } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { decodeSegment } from '../../lib/json/pointer.ts'
import { spotsInOpenApi, spotsInTrust, traceTo, trustFilesOf } from './set.ts'
import type { SeenFiles, Team } from './team/team.ts'
import { INVALID_REF, twinOf } from './twins.ts'

export class Judge {
  private readonly team: Team
  private readonly description: Description
  private readonly joined: JsonMap
  private readonly seen: SeenFiles

  constructor(team: Team, description: Description, joined: JsonMap, seen: SeenFiles) {
    this.team = team
    this.description = description
    this.joined = joined
    this.seen = seen
  }

  /** For findings of our rules and of `spectral:oas`, in the joined document. Those of rules that are off are dropped. */
  weigh(findings: readonly Finding[]): Finding[] {
    const { description, joined } = this
    const spots = description.asOneDocument
      ? spotsInOpenApi(description.sources, joined, findings)
      : spotsInTrust(description, joined, this.seen, findings)
    return findings.flatMap((finding, index) => {
      const { code, severity } = finding.diagnostic
      if (code === 'rule-crashed') return [finding]
      return withSeverity(finding, this.team.severityOf(code, spots[index]!, severity, twinOf(finding, joined)))
    })
  }

  /** The same for a reference that reading has found to lead nowhere. */
  weighDangling(diagnostic: Diagnostic): Diagnostic[] {
    const { sources, root } = this.description
    const file = [...sources].find(([, source]) => source.file === diagnostic.file)?.[0] ?? root
    const path = (diagnostic.pointer ?? '').split('/').slice(1).map(decodeSegment)
    const severity = this.team.severityOf(diagnostic.code, { file, path }, diagnostic.severity, INVALID_REF)
    return severity ? [{ ...diagnostic, severity }] : []
  }

  /** The findings of the rules that the team wrote. */
  async findings(): Promise<Finding[]> {
    const found = await this.team.run(this.seen)
    const traced = found.map(({ diagnostic, path, seenIn }): Finding => {
      const file = this.seen.get(seenIn)!.value
      return this.description.asOneDocument
        ? { diagnostic, path, within: file }
        : traceTo(this.description, { diagnostic, path }, file)
    })
    const files = this.description.asOneDocument ? found.map(({ seenIn }) => seenIn) : trustFilesOf(this.description, traced)
    return found.flatMap(({ severityAt, path }, index) => withSeverity(traced[index]!, severityAt({ file: files[index]!, path })))
  }
}

function withSeverity(finding: Finding, severity: Severity | undefined): Finding[] {
  return severity ? [{ ...finding, diagnostic: { ...finding.diagnostic, severity } }] : []
}
