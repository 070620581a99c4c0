// Spectral picks `overrides` once, by the root of a set. Here each file of the set gets the ruleset that holds for it.
import { createRequire } from 'node:module'
import { posix, sep } from 'node:path'
import type * as Core from '@stoplight/spectral-core'
import { isRuleCode, RULES } from '../../../formats/openapi/rules/catalogue.ts'
import { splitUri } from '../../../lib/json/pointer.ts'
import { INVALID_REF } from '../twins.ts'

export const core = (): typeof Core => createRequire(import.meta.url)('@stoplight/spectral-core') as typeof Core

interface Override {
  readonly files: readonly string[]
  readonly rules?: object
}

interface Definition {
  readonly extends?: unknown
  readonly rules?: object
  readonly overrides?: readonly Override[]
  /** The file that it was loaded from. */
  readonly source?: string
}

/** The rules that hold for a file. */
export interface FileRules {
  readonly rules: Readonly<Record<string, Core.Rule>>
  /** What to give a rule as the file's source, to learn its severity at a pointer. */
  readonly source: string
  /** Whether a rule is named for the whole file, and not only for some pointers in it. */
  readonly names: (code: string) => boolean
  /** The same rules again, which the caller may change. */
  readonly copy: () => Core.Ruleset
}

/** A path on disk, or that of a file in a set, as Spectral writes it. */
export function asSource(path: string): string {
  const steps = path.replaceAll(sep, '/')
  return sep === '\\' && /^[a-z]:/i.test(steps) ? steps[0]!.toLowerCase() + steps.slice(1) : posix.join('/', steps)
}

/** Stands for the file in the overrides that have been found to match it. */
const MATCHED = 'file'

/** The rules for each file, of which the root is first. Files that the same overrides match share theirs. */
export function rulesByFile(ruleset: object, files: readonly string[]): Map<string, FileRules> {
  const { source: loadedFrom = '.spectral.js', ...written } = ruleset as Definition
  const source = asSource(loadedFrom)
  const { overrides: given, ...definition } = written
  // Spectral checks their shape, before they are taken apart.
  const check = (): Core.Ruleset => new (core().Ruleset)({ ...withStandIns(definition, new Set()), overrides: given }, { source })
  const overrides: readonly Override[] = given === undefined ? [] : check().overrides!
  const matches = matcher(source)
  const shared = new Map<string, FileRules>()
  const rulesOf = (file: string): FileRules => {
    // As in Spectral, what is said of the root as a whole holds for all that it refers to.
    const narrow = (pattern: string): string[] => {
      const [glob, pointer] = splitUri(pattern)
      return matches(glob, file) || (pointer === '' && matches(glob, files[0]!)) ? [MATCHED + pointer] : []
    }
    const narrowed = overrides.map((override) => ({ ...override, files: override.files.flatMap(narrow) }))
    const key = JSON.stringify(narrowed.map((override) => override.files))
    const matched = narrowed.filter((override) => override.files.length > 0)
    if (!shared.has(key)) shared.set(key, fileRules(definition, matched, source))
    return shared.get(key)!
  }
  return new Map(files.map((file) => [file, rulesOf(file)]))
}

/** Spectral does not export its globs, but gives another ruleset for a file that an override matches. */
function matcher(source: string): (glob: string, file: string) => boolean {
  const probes = new Map<string, Core.Ruleset>()
  return (glob, file) => {
    if (!probes.has(glob)) probes.set(glob, new (core().Ruleset)({ overrides: [{ files: [glob], rules: {} }] }, { source }))
    return probes.get(glob)!.fromSource(asSource(file)) !== probes.get(glob)
  }
}

function fileRules(definition: Definition, overrides: readonly Override[], rulesetSource: string): FileRules {
  const source = posix.join(posix.dirname(rulesetSource), MATCHED)
  const named = new Set(overrides.filter(({ files }) => files.includes(MATCHED)).flatMap(namesIn))
  const base = withStandIns(definition, named, overrides.flatMap(namesIn))
  const whole = overrides.length > 0 ? { ...base, overrides } : base
  const copy = (): Core.Ruleset =>
    new (core().Ruleset)(whole, { severity: 'recommended', source: rulesetSource }).fromSource(source)
  return { rules: copy().rules, source, names: (code) => named.has(code), copy }
}

function namesIn({ rules }: Pick<Definition, 'rules'>): string[] {
  return Object.keys(rules ?? {})
}

/**
 * Our rules run outside Spectral, which refuses a name that it does not know. So each ruleset that names one, at any depth,
 * extends a stand-in for it. `named` takes all the names.
 */
function withStandIns(definition: Definition, named: Set<string>, more: readonly string[] = [], around: object[] = []): object {
  const extend = (parent: unknown): unknown[] => {
    if (Array.isArray(parent)) return extend(parent[0]).map((one) => [one, parent[1] as unknown])
    if (typeof parent !== 'object' || parent === null) return [parent]
    return around.includes(parent) ? [] : [withStandIns(parent, named, [], [...around, definition])]
  }
  for (const name of namesIn(definition)) named.add(name)
  const ours = [...namesIn(definition), ...more].filter((name) => isRuleCode(name) || name === INVALID_REF)
  const standIns = { rules: Object.fromEntries(ours.map((name) => [name, standIn(name)])) }
  return { ...definition, extends: [standIns, ...[definition.extends ?? []].flat().flatMap(extend)] }
}

function standIn(name: string): object {
  const severity = isRuleCode(name) && RULES[name].severity !== 'error' ? 'warn' : 'error'
  // oxlint-disable-next-line unicorn/no-thenable -- Spectral's key, and not a function
  return { severity, given: '$', then: { function: () => undefined } }
}
