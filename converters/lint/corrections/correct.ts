import type { Rule, Ruleset, RulesetFunctionContext } from '@stoplight/spectral-core'
import { addNew } from '../../../lib/collections/collections.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import type { JsonMap, Path } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { newPlaces } from './new-places.ts'
import { Outline, type Check, type Result, type Spot } from './outline.ts'
import { CORRECTIONS } from './table.ts'

/** A finding in Spectral's own form. */
export interface Remark extends Result {
  readonly code: string | number
  readonly severity: number
}

/** The corrections of Spectral's rules, for one document and one ruleset. */
export class Corrections {
  private readonly outline: Outline
  private readonly ruleset: Ruleset
  private readonly rules: ReadonlyMap<string | number, Rule>

  /** The rules of the ruleset must still be as their authors wrote them. */
  constructor(ruleset: Ruleset, document: JsonMap) {
    this.outline = new Outline(document)
    this.ruleset = ruleset
    this.rules = new Map(Object.entries(ruleset.rules).filter(([code, rule]) => code in CORRECTIONS && isSpectrals(rule)))
  }

  /** The true ones among Spectral's findings, and after them those that it has missed. */
  apply(findings: readonly Finding[], missed: readonly Finding[]): Finding[] {
    const idOf = ({ diagnostic, path }: Finding): string => `${diagnostic.code}${pointerTo(path)} ${diagnostic.message}`
    const kept = findings.filter(({ diagnostic, path }) => !this.isFalse(diagnostic.code, path, diagnostic.message))
    const seen = new Set(missed.length > 0 ? kept.map(idOf) : [])
    return [...kept, ...missed.filter((one) => addNew(seen, idOf(one)))]
  }

  private isFalse(code: string | number, path: Path, message: string): boolean {
    return this.rules.has(code) && CORRECTIONS[code]!.isFalse?.(path, this.outline, message) === true
  }

  /** What the rules would have found at the places that only 3.1 and 3.2 have. `data` is the document as a plain value. */
  missed(data: unknown, source: string): Remark[] {
    if (!this.outline.isModern) return []
    const formats = new Set([...this.ruleset.formats].filter((format) => format(data, source)))
    const rules = [...this.rules.values()].filter((rule) => rule.enabled && rule.matchesFormat(formats))
    const spots = rules.length > 0 ? newPlaces(this.outline.document) : []
    const context = { document: { data, formats, source }, documentInventory: {} }
    return rules.flatMap((rule) => this.missedBy(rule, checkOf(rule, context), spots, source))
  }

  private missedBy(rule: Rule, check: Check, spots: readonly Spot[], source: string): Remark[] {
    return (CORRECTIONS[rule.name]!.more?.(this.outline, check, spots) ?? []).flatMap(({ message, path: wanted }) => {
      // Like Spectral, point at the object that lacks a key.
      const path = this.outline.at(wanted) === undefined ? wanted.slice(0, -1) : wanted
      const severity: number = rule.getSeverityForSource(source, [...path])
      return severity < 0 || this.isFalse(rule.name, path, message) ? [] : { code: rule.name, message, path, severity }
    })
  }
}

/** A ruleset that only sets the severity of a rule keeps what the rule selects and what it runs. */
function isSpectrals({ owner, definition, given, then: checks }: Rule): boolean {
  const isSame = (now: readonly unknown[], written: unknown): boolean =>
    now.length === [written].flat().length && [written].flat().every((one, index) => one === now[index])
  const isFromOas = /stoplight\.io\/.*\/openapi-rules/.test(owner.definition.documentationUrl ?? '')
  return isFromOas && isSame(given, definition.given) && isSame(checks, definition.then)
}

function checkOf(rule: Rule, shared: object): Check {
  return (value, start) =>
    rule.then.flatMap(({ field, function: run, functionOptions = null }) => {
      const path = field === undefined ? start : [...start, field]
      const target = field === undefined ? value : (value as Record<string, unknown>)[field]
      const results = run(target, functionOptions, { ...shared, rule, path } as RulesetFunctionContext)
      return (Array.isArray(results) ? results : []).map((result) => ({
        message: messageOf(rule, result.message, result.path ?? path),
        path: result.path ?? path,
      }))
    })
}

function messageOf({ message, description }: Rule, error: string, path: Path): string {
  if (message === null) return description ?? error
  const values: Record<string, string> = {
    description: description ?? '',
    property: String(path.at(-1)),
    path: `#${pointerTo(path)}`,
  }
  return message
    .replaceAll('{{error}}', () => error.replace('#{{print("property")}}', '"{{property}}" property '))
    .replaceAll(/\{\{(\w+)\}\}/g, (all, name: string) => values[name] ?? all)
}
