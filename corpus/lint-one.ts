// Lints one document with apifold and with Spectral as it comes, and sorts the findings by who has them.
import { readFileSync } from 'node:fs'
import { Resolver } from '@stoplight/json-ref-resolver'
import core from '@stoplight/spectral-core'
import rulesets from '@stoplight/spectral-rulesets'
import { lint } from 'apifold'
import { pointerTo } from '../lib/json/pointer.ts'
import type { CorpusDocument } from './documents.ts'

export interface Seen {
  code: string
  pointer: string
  message: string
}

export interface LintComparison {
  name: string
  /** The rule of each place that both have. */
  both: string[]
  ours: Seen[]
  theirs: Seen[]
  /** What Spectral threw. */
  crash?: string
}

const TWINS = new Map([
  ['dangling-reference', 'invalid-ref'],
  ['duplicate-operation-id', 'operation-operationId-unique'],
  ['path-variable-undeclared', 'path-params'],
  ['ref-siblings', 'no-$ref-siblings'],
  ['nullable-ignored', 'no-$ref-siblings'],
])

const objectOf = (pointer: string): string => pointer.slice(0, pointer.lastIndexOf('/'))

async function bySpectral(text: string): Promise<Seen[]> {
  // This resolver has no way to a file or a host.
  const spectral = new core.Spectral({ resolver: new Resolver({ dereferenceRemote: false }) })
  spectral.setRuleset({ extends: [rulesets.oas as never] })
  const parsed = { data: JSON.parse(text), diagnostics: [], ast: {}, lineMap: [] }
  const results = await spectral.run({ parsed, source: '/api', getLocationForJsonPath: () => undefined } as never)
  return results.map(({ code, path, message }) => ({ code: String(code), pointer: pointerTo(path), message }))
}

/** The place of a finding on an example is the example, since either tool stops at the first fault that it meets there. */
function placeOf({ code, pointer }: Seen): string {
  const example = /^.*?(?<!\/properties)\/(?:examples\/[^/]+|example|(?<!\/responses\/)default)(?=\/|$)/
  return `${code} ${(code.endsWith('-example') && example.exec(pointer)?.[0]) || pointer}`
}

async function compare({ name, path }: CorpusDocument): Promise<LintComparison> {
  const text = readFileSync(path, 'utf8')
  const byPlace = (findings: readonly Seen[]): Map<string, Seen> => new Map(findings.map((one) => [placeOf(one), one]))
  const known = (code: string): boolean => Object.hasOwn(rulesets.oas.rules, code) || code === 'rule-crashed'
  const { diagnostics } = await lint(text)
  // Where one of our own rules says the same of an object, it shows in the place of Spectral's.
  const twins = new Set(
    diagnostics.flatMap(({ code, pointer = '' }) => (TWINS.has(code) ? [TWINS.get(code) + objectOf(pointer)] : [])),
  )
  const ours = byPlace(
    diagnostics.filter(({ code }) => known(code)).map(({ code, pointer = '', message }) => ({ code, pointer, message })),
  )
  try {
    const theirs = byPlace(await bySpectral(text))
    for (const [place, one] of theirs) if (twins.has(one.code + objectOf(one.pointer))) ours.set(place, one)
    const only = (one: Map<string, Seen>, other: Map<string, Seen>): Seen[] =>
      [...one].filter(([place]) => !other.has(place)).map(([, finding]) => finding)
    const both = [...ours].filter(([place]) => theirs.has(place)).map(([, { code }]) => code)
    return { name, both, ours: only(ours, theirs), theirs: only(theirs, ours) }
  } catch (error) {
    return { name, both: [], ours: [], theirs: [], crash: String(error) }
  }
}

process.on('message', (document: CorpusDocument) => void compare(document).then((result) => process.send!(result)))
