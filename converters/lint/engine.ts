import type { Finding } from '../../lib/diagnostics/finding.ts'
import type { JsonMap } from '../../lib/json/json.ts'

export interface Run {
  /** The structural rules alone, on the document as it stands, with no reference resolved. */
  readonly isPreflight?: boolean
  /** A ruleset that picks among the rules of `spectral:oas`, and has no others. */
  readonly ruleset?: object
}

export interface Verdict {
  readonly findings: readonly Finding[]
}

/** What runs Spectral's rules. package.json picks the one for Node or the one for a browser. */
export type Engine = (document: JsonMap, run: Run) => Promise<Verdict>
