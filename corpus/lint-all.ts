// Compares the findings of `lint` with Spectral's own, by rule and place, on documents taken at even steps.
import { statSync, writeFileSync } from 'node:fs'
import type { CorpusDocument } from './documents.ts'
import type { LintComparison } from './lint-one.ts'
import { inWorkers } from './workers.ts'

const SAMPLE = Number(process.env.LINT_APIS ?? 150)
/** Spectral takes minutes over many a larger one. A few documents that were asked for by name are taken at any size. */
const MOST_BYTES = 400_000

export async function runLints(documents: readonly CorpusDocument[]): Promise<boolean> {
  const fitting = documents.filter(
    ({ path, represents }) => documents.length <= SAMPLE || (represents && statSync(path).size <= MOST_BYTES),
  )
  const size = Math.min(SAMPLE, fitting.length)
  const sample = Array.from({ length: size }, (_, index) => fitting[Math.floor((index * fitting.length) / size)])
  const results: LintComparison[] = []
  await inWorkers(new URL('lint-one.ts', import.meta.url), sample, (result: LintComparison) => void results.push(result))
  const rows = new Map<string, { both: number; ours: number; theirs: number }>()
  const rowOf = (code: string) => rows.get(code) ?? rows.set(code, { both: 0, ours: 0, theirs: 0 }).get(code)!
  for (const result of results) {
    if (result.crash) console.log(`${result.name}: Spectral gives up with ${result.crash}`)
    for (const code of result.both) rowOf(code).both++
    for (const side of ['ours', 'theirs'] as const) for (const { code } of result[side]) rowOf(code)[side]++
  }
  const line = (label: string, ...cells: unknown[]): void =>
    console.log(label.padEnd(40) + cells.map((cell) => String(cell).padStart(15)).join(''))
  line('rule', 'both', 'only apifold', 'only Spectral')
  for (const [code, row] of [...rows].toSorted(([a], [b]) => a.localeCompare(b))) line(code, row.both, row.ours, row.theirs)
  line('all', ...(['both', 'ours', 'theirs'] as const).map((key) => [...rows.values()].reduce((sum, row) => sum + row[key], 0)))
  const differing = results.filter(({ ours, theirs, crash }) => crash || ours.length + theirs.length > 0)
  console.log(`alike      ${results.length - differing.length} of ${results.length} APIs`)
  const { LINT_DIFFERENCES: file } = process.env
  if (file)
    writeFileSync(
      file,
      JSON.stringify(
        differing.map((one) => ({ ...one, both: undefined })),
        null,
        1,
      ),
    )
  return results.length > 0 && !rows.has('rule-crashed')
}
