// What `diff` gives: the changes as plain data, and the verdict on them.
import type { Description } from '../formats/format.ts'
import { toPlain } from '../formats/text/plain.ts'
import type { Api } from '../lib/ast/api.ts'
import type { Position } from '../lib/ast/resolved.ts'
import { isWorse, type Change, type Example, type Level } from '../lib/compare/change.ts'
import { bothOf, SIDES, type Both, type Side } from '../lib/compare/sides.ts'
import { jsonOf } from '../lib/compare/words.ts'
import { ApifoldError, placeOf, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../lib/diagnostics/finding.ts'
import { failOnLostFile } from './diff-gaps.ts'
import { about, type IgnoredId } from './diff-ignore.ts'
import type { FailOn } from './options.ts'
import { isAboutComments } from './pipeline/comments/travel.ts'
import { changesBetween } from './pipeline/compare.ts'
import { diagnosticsOf } from './pipeline/pipeline.ts'

/** A value that one side accepts and the other refuses. */
export interface DiffExample extends Omit<Example, 'value'> {
  /** As `JSON.parse` would give it, so a long number is rounded. */
  readonly value: unknown
  /** The value as JSON, with every digit. */
  readonly text: string
}

/** One difference between two descriptions. */
export interface DiffChange extends Omit<Change, 'example'> {
  readonly example?: DiffExample
}

/** What `diff` has found. `JSON.stringify` can print all of it. */
export interface DiffResult {
  /** No change is as bad as `failOn`. */
  readonly ok: boolean
  /** How many of `changes` have each level. */
  readonly counts: Readonly<Record<Level, number>>
  /** The worst first. */
  readonly changes: readonly DiffChange[]
  /** The changes that `ignore` lists. They are not among `changes`. */
  readonly ignored: readonly DiffChange[]
  /** What `ignore` lists in vain. */
  readonly unmatched: readonly IgnoredId[]
  readonly diagnostics: readonly Diagnostic[]
}

/** Tries both sides, so that one run shows the mistakes of both. */
export function loadBoth<T>(loadSide: (side: Side) => T): Both<T> {
  const mistakes: (readonly Diagnostic[])[] = []
  const loaded = bothOf((side) => {
    try {
      return loadSide(side)
    } catch (error) {
      if (!(error instanceof ApifoldError)) throw error
      return void mistakes.push(error.diagnostics)
    }
  })
  if (mistakes.length > 0) throw new ApifoldError(distinct(mistakes.flat()))
  return loaded as Both<T>
}

export function diffLoaded(inputs: Both<Description | Api>, ids: readonly IgnoredId[], failOn: FailOn = 'breaking'): DiffResult {
  failOnLostFile(bothOf((side) => ('kind' in inputs[side] ? [] : inputs[side].diagnostics)))
  const findings = bothOf((): Finding[] => [])
  const all = changesBetween(inputs, findings).map(plainChange)
  const [listed, found] = [ids, all].map((items) => new Set(items.map(({ id }) => id)))
  const changes = all.filter(({ id }) => !listed!.has(id))
  const unmatched = ids.filter(({ id }) => !found!.has(id))
  const total = (level: Level): number => changes.filter((change) => change.level === level).length
  return {
    ok: failOn === 'never' || changes.every(({ level }) => isWorse(failOn, level)),
    counts: { breaking: total('breaking'), risky: total('risky'), safe: total('safe') },
    changes,
    ignored: all.filter(({ id }) => listed!.has(id)),
    unmatched,
    diagnostics: distinct([
      ...SIDES.flatMap((side) => warningsOf(inputs[side], findings[side])),
      ...unmatched.map((entry) => about(entry, 'stale-ignore')),
    ]),
  }
}

/** The two sides may share files. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((one) => [`${placeOf(one)} ${one.pointer} ${one.message}`, defined(one)])).values()]
}

function warningsOf(input: Description | Api, findings: readonly Finding[]): Diagnostic[] {
  const all = 'kind' in input ? findings.map(({ diagnostic }) => diagnostic) : diagnosticsOf(input, findings)
  return all.filter((diagnostic) => !isAboutComments(diagnostic))
}

function plainChange({ example, ...change }: Change): DiffChange {
  const plain = example && withPlainPlaces({ ...example, value: toPlain(example.value), text: jsonOf(example.value) })
  return withPlainPlaces({ ...change, example: plain })
}

function withPlainPlaces<T extends Partial<Both<Position>>>(one: T): T {
  return defined({ ...one, ...bothOf((side) => one[side] && defined(one[side])) })
}

function defined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T
}
