import type { Severity } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import type { JsonMap, Path } from '../../lib/json/json.ts'

export interface Run {
  /** The structural rules alone, on the document as it stands, with no reference resolved. */
  readonly isPreflight?: boolean
  /** The absolute path of the input, which a ruleset's `overrides` match. */
  readonly path?: string
  /** A Spectral ruleset as a JavaScript object, in place of `spectral:oas`. */
  readonly ruleset?: object
}

export interface Verdict {
  readonly findings: readonly Finding[]
  /** The severity that the ruleset gives one of our own rules at a place; undefined where it turns the rule off. */
  readonly severityOf: (code: string, path: Path, usual: Severity) => Severity | undefined
}

/** What runs Spectral's rules. package.json picks the one for Node or the one for a browser. */
export type Engine = (document: JsonMap, run: Run) => Promise<Verdict>
