// Whether resolve, --tidy and --target keep what the schemas of a real document accept.
import { fromOpenApi, readOpenApi, resolve, toOpenApi, writeAst, writeOpenApi, type Diagnostic } from 'apifold'
import { Baseline, type Change } from './judge/changes.ts'
import { schemasOf, type Plain } from './judge/judge.ts'
import { asGeneratorsRead } from './judge/lenient.ts'
import { documentOfResolved, isDeparture } from './judge/resolved.ts'

const SAMPLES_PER_SCHEMA = 8

export interface Meaning {
  /** Sample values that Ajv has judged against the source, and those among them that it accepts. */
  values: number
  accepted: number
  /** For each form of the document, the verdicts that changed with a warning. */
  warned: Record<string, number>
  failures: string[]
}

interface Form {
  document: Plain
  warnings: readonly Diagnostic[]
}

export function judgeMeaning(source: Plain): Meaning {
  const baseline = new Baseline(schemasOf(source), SAMPLES_PER_SCHEMA)
  const { verdicts } = baseline
  const meaning: Meaning = {
    values: verdicts.length,
    accepted: verdicts.filter(({ accepted }) => accepted).length,
    warned: {},
    failures: [],
  }
  for (const [name, { document, warnings }] of formsOf(source)) {
    const changes = baseline.changesIn(
      schemasOf(document),
      warnings.map(({ pointer }) => pointer),
    )
    const fault = changes.find((change) => !change.isWarned)
    meaning.warned[name] = changes.filter(({ isWarned }) => isWarned).length
    if (fault) meaning.failures.push(`${name}, with no warning: ${show(fault)}`)
    const narrowed = name.startsWith('--target') && changes.some(({ wasAccepted }) => wasAccepted)
    const narrowing =
      narrowed && baseline.changesIn(schemasOf(asGeneratorsRead(document)), []).find(({ wasAccepted }) => wasAccepted)
    if (narrowing) meaning.failures.push(`${name} narrows: ${show(narrowing)}`)
  }
  return meaning
}

function* formsOf(source: Plain): Generator<[string, Form]> {
  const { api, diagnostics } = resolve(readOpenApi(source).api)
  const warnings = diagnostics.filter(isDeparture)
  yield ['resolve', { document: documentOfResolved(writeAst(api)), warnings }]
  yield ['resolve, written', { document: writeOpenApi(api).document as Plain, warnings }]
  const tidied = fromOpenApi(source, { tidy: true })
  yield ['--tidy', { document: toOpenApi(tidied.text).document as Plain, warnings: warningsIn(tidied) }]
  for (const target of ['3.0', '3.1', '3.2'] as const) {
    const result = String(source.openapi).startsWith(target) ? undefined : toOpenApi(source, { target })
    if (result) yield [`--target ${target}`, { document: result.document as Plain, warnings: warningsIn(result) }]
  }
}

function warningsIn({ diagnostics }: { diagnostics: readonly Diagnostic[] }): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'warning')
}

function show({ name, value, wasAccepted }: Change): string {
  return `${name} now ${wasAccepted ? 'refuses' : 'accepts'} ${JSON.stringify(value).slice(0, 300)}`
}
