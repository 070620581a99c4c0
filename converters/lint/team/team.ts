// What lint asks of a team's ruleset. It is answered in Node alone, by the other files of this folder.
import type { Severity } from '../../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import type { JsonMap, Path } from '../../../lib/json/json.ts'

/** A place as `overrides` name it: a file that the user wrote, by its path in the set, and a path in the OpenAPI of that file. */
export interface Spot {
  readonly file: string
  readonly path: Path
  /** Only a reference leads there from the root, so a rule with `resolved: false` does not see it. */
  readonly isBeyondRoot?: boolean
}

/** The files that a team's rules see, by their paths. The root is first. */
export type SeenFiles = ReadonlyMap<string, { readonly value: JsonMap; readonly text?: string }>

/** A finding of one of the team's own rules. Its path starts in `seenIn`, which is one of the `SeenFiles`. */
export interface TeamFinding extends Finding {
  readonly seenIn: string
  /** Its severity where it turns out to stand; undefined if its rule does not hold there. */
  readonly severityAt: (spot: Spot) => Severity | undefined
}

export interface Team {
  /** A ruleset with those rules of `spectral:oas` that are on in any file. They run on the whole description. */
  readonly standard: object
  /** The severity of one of those rules, or of ours, at a place; undefined where it is off. */
  readonly severityOf: (code: string, spot: Spot, usual: Severity, twin?: string) => Severity | undefined
  /** Runs the rules that the team wrote. */
  readonly run: (files: SeenFiles) => Promise<TeamFinding[]>
}

/** `files` are the paths of those that the user wrote, with the root first. */
export type OpenTeam = (ruleset: object, files: readonly string[]) => Team | undefined
