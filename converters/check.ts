import type { Description } from '../formats/format.ts'
import { Input } from '../formats/input.ts'
import { asVersion3 } from '../formats/openapi/files/one-document.ts'
import { isSwagger } from '../formats/openapi/swagger/upgrade.ts'
import type { Output } from '../formats/text/output.ts'
import { printJson } from '../formats/text/print-json.ts'
import { printDocument } from '../formats/text/print.ts'
import { locateAll } from '../formats/text/source.ts'
import { mapValues } from '../lib/collections/collections.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { isError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { traceBack, type Finding } from '../lib/diagnostics/finding.ts'
import { mismatches } from '../lib/json/equal.ts'
import { isList, isMap, kindOf, type Json, type JsonMap } from '../lib/json/json.ts'
import { withOptionWarnings, type InputOptions } from './options.ts'
import { ANY_FORMAT } from './pipeline/formats.ts'
import { load, loadTexts, writeAsOpenApi, writeAsTrust } from './pipeline/pipeline.ts'
import { sizeOf, type Size } from './size.ts'

/** What a round trip showed. */
export interface CheckResult {
  /** Whether the input came back with nothing lost or changed. */
  readonly ok: boolean
  /** What the input was. */
  readonly kind: 'openapi' | 'trust'
  readonly sizes: { readonly openApi: Size; readonly trust: Size }
  /** Each difference is an error with the code `difference`, at its place in the input. */
  readonly diagnostics: readonly Diagnostic[]
}

/** Converts OpenAPI or Trust to the other and back, in memory, and compares. Throws `ApifoldError` if it cannot be converted. */
export function check(input: string | object, options: InputOptions = {}): CheckResult {
  return withOptionWarnings(checkDescription(load(new Input(input, options.file), ANY_FORMAT)), options, ['file'])
}

export function checkDescription(description: Description): CheckResult {
  const found = description.asOneDocument ? checkOpenApi(description, description.asOneDocument) : checkTrust(description)
  return { ok: !found.diagnostics.some(isError), ...found }
}

type Checked = Omit<CheckResult, 'ok'>

function checkOpenApi(description: Description, asOneDocument: () => JsonMap): Checked {
  const { root, sources } = description
  const trust = writeAsTrust(description, {})
  const isUpgraded = [...sources.values()].some(({ value }) => isSwagger(value))
  const documents = isUpgraded
    ? new Map([[root, asVersion3(asOneDocument()).document]])
    : mapValues(sources, ({ value }) => value)
  return {
    kind: 'openapi',
    sizes: { openApi: sizeOfSources(description), trust: sizeOf(trust.texts.values()) },
    diagnostics: [...trust.diagnostics, ...compare(documents, trust.texts, description)],
  }
}

/** The OpenAPI with its hints says all that a Trust file means, so that is what must stay the same. */
function checkTrust(description: Description): Checked {
  const { documents, diagnostics } = writeAsOpenApi(description, { trace: true })
  const texts = mapValues(documents, ({ value, format }) => printDocument(value, format))
  const trust = writeAsTrust(loadTexts(texts, 'openapi'), { noInfer: true })
  const before = mapValues(documents, ({ value }) => value)
  return {
    kind: 'trust',
    sizes: { openApi: sizeOf(texts.values()), trust: sizeOfSources(description) },
    diagnostics: [...diagnostics, ...compare(before, trust.texts, description)],
  }
}

/** Where the OpenAPI of some Trust texts differs from `before`, at the lines of the description. */
function compare(
  before: ReadonlyMap<string, JsonMap>,
  trust: ReadonlyMap<string, Output>,
  { sources }: Description,
): Diagnostic[] {
  const after = writeAsOpenApi(loadTexts(trust, 'trust'), {}).documents
  const findings = [...before].flatMap(([path, value]) =>
    differences(value, (before.size === 1 ? [...after.values()][0] : after.get(path))?.value),
  )
  return locateAll([...sources.values()], findings)
}

function sizeOfSources({ sources }: Description): Size {
  return sizeOf([...sources.values()].map(({ text, value }) => text ?? printDocument(value)))
}

function differences(before: JsonMap, after: JsonMap | undefined): Finding[] {
  return mismatches(before, after ?? null).map(({ path, before: was, after: is }) => {
    const finding = traceBack({ diagnostic: problem('difference', show(was), show(is)), path }, before)
    return finding.within ? finding : { ...finding, within: before }
  })
}

function show(value: Json | undefined): string {
  if (value === undefined) return 'absent'
  return isMap(value) || isList(value) || typeof value === 'number'
    ? kindOf(value)
    : String(printJson(value)).trimEnd().slice(0, 80)
}
