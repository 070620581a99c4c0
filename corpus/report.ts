import type { Measurement, Ratio } from './measure.ts'

const LEAST_VARS = 0.99

const sum = (results: Measurement[], pick: (result: Measurement) => number | undefined): number =>
  results.reduce((total, result) => total + (pick(result) ?? 0), 0)
const figure = (amount: number): string => amount.toLocaleString('en-US')
const percent = (share: number): string => `${(share * 100).toFixed(2)}%`

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

function isClean({ failures, differences, shortDifferences, census }: Measurement): boolean {
  return failures.length === 0 && differences.length === 0 && shortDifferences?.length === 0 && census?.misplaced.length === 0
}

function shareOfVars(results: Measurement[]): number {
  return sum(results, (result) => result.census?.vars) / (sum(results, (result) => result.properties) || 1)
}

export function isSound(results: Measurement[]): boolean {
  return results.length > 0 && results.every(isClean) && shareOfVars(results) >= LEAST_VARS
}

export function printProblems({ name, failures, differences, shortDifferences = [], census }: Measurement): void {
  for (const failure of failures) console.log(`${name}: ${failure}`)
  for (const { pointer, before, after } of differences) console.log(`${name} ${pointer}: was ${before}, came back ${after}`)
  for (const { pointer, before, after } of shortDifferences)
    console.log(`${name} ${pointer}: was ${before}, came back from the short form as ${after}`)
  for (const key of new Set(census?.misplaced)) console.log(`${name}: ${key} is sound OpenAPI, but stands under extra`)
}

function showRatios(ratios: Ratio[]): string {
  const middle = (key: keyof Ratio): string => median(ratios.map((ratio) => ratio[key])).toFixed(3)
  return `${middle('lines')} of the lines and ${middle('bytes')} of the bytes of block YAML (median of ${ratios.length} providers)`
}

export function printSummary(results: Measurement[]): void {
  const total = (pick: (result: Measurement) => number | undefined): string => figure(sum(results, pick))
  const identical = results.filter((result) => result.census && result.differences.length === 0)
  const ratios = results.flatMap((result) => result.ratios ?? [])
  const rules = [...new Set(results.flatMap((result) => Object.keys(result.findings ?? {})))].toSorted()
  const forms = [...new Set(results.flatMap((result) => Object.keys(result.meaning?.warned ?? {})))].toSorted()
  const rows = [
    ['identical', `${figure(identical.length)} of ${figure(results.length)} documents`],
    ['identical', `${figure(results.filter((result) => result.shortDifferences?.length === 0).length)} with --short`],
    ['vars', `${percent(shareOfVars(results))} of ${total((result) => result.properties)} properties`],
    [
      'extra',
      `${total((result) => result.census?.undefinedKeys)} undefined keys, ${total((result) => result.census?.malformed)} malformed values, ` +
        `${total((result) => result.census?.misplaced.length)} others`,
    ],
    [
      'generics',
      `${total((result) => result.found?.generics)} with ${total((result) => result.found?.applications)} applications`,
    ],
    ['traits', total((result) => result.found?.traits)],
    [
      'spelling',
      `on ${percent(sum(results, (result) => result.found?.spelled) / sum(results, (result) => result.found?.nodes))} of the nodes`,
    ],
    ['3.0 to 3.1', `${figure(results.filter((result) => result.upgraded).length)} valid documents written as 3.1`],
    [
      'meaning',
      `${total((result) => result.meaning?.values)} values in ${results.filter((result) => result.meaning).length} documents, ` +
        `${total((result) => result.meaning?.accepted)} of them valid`,
    ],
    ...forms.map((form) => [
      'meaning',
      `${form}: ${total((result) => result.meaning?.warned[form])} verdicts change, with a warning`,
    ]),
    [
      'failures',
      `${total((result) => result.failures.length)} (in resolve, against the editor schema, invalid as 3.1, or a change of meaning)`,
    ],
    ...rules.map((rule) => [
      'lint',
      `${rule}: ${total((result) => result.findings?.[rule])} in ${results.filter((result) => result.findings?.[rule]).length} documents`,
    ]),
    ['size', showRatios(ratios.map(({ long }) => long))],
    ['size', `with --short, ${showRatios(ratios.map(({ short }) => short))}`],
  ]
  for (const [label, value] of rows) console.log(`${label!.padEnd(10)} ${value}`)
}
