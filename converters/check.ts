import { isSwagger } from '../formats/openapi/swagger/upgrade.ts'
import { printJson } from '../formats/text/print-json.ts'
import { locateAll } from '../formats/text/source.ts'
import { mapValues } from '../lib/collections/collections.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { isError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { traceBack, type Finding } from '../lib/diagnostics/finding.ts'
import { mismatches } from '../lib/json/equal.ts'
import { isList, isMap, kindOf, type Json, type JsonMap } from '../lib/json/json.ts'
import { printOpenApi } from './document.ts'
import { nameOf, parseEither, parseOpenApi, parseTrust, type Input } from './input.ts'
import type { InputOptions } from './options.ts'
import { exportSet, type Exported } from './sets/export.ts'
import { inMemory, type Files } from './sets/files.ts'
import { importSet, type Imported } from './sets/import.ts'
import { loadOpenApi, sourcesOf, type OpenApiSet } from './sets/load-open-api.ts'
import { loadTrust, type TrustSet } from './sets/load-trust.ts'
import { asVersion3, bundled } from './sets/normalize.ts'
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
  const parsed = parseEither(input, options.file)
  return checkInput(parsed, nameOf(parsed.source))
}

export function checkInput({ kind, source }: Input, root: string, files?: Files): CheckResult {
  const found = kind === 'trust' ? checkTrust(loadTrust(source, root, files)) : checkOpenApi(loadOpenApi(source, root, files))
  return { ok: !found.diagnostics.some(isError), kind, ...found }
}

type Checked = Pick<CheckResult, 'sizes' | 'diagnostics'>

function checkOpenApi(set: OpenApiSet): Checked {
  const imported = importSet(set, {})
  const back = exportTexts(imported).documents
  const isUpgraded = sourcesOf(set).some(({ value }) => isSwagger(value))
  const before = isUpgraded
    ? new Map([[set.root, asVersion3(bundled(set)).document]])
    : mapValues(set.files, ({ source }) => source.value)
  const findings = [...before].flatMap(([path, value]) =>
    differences(value, (before.size === 1 ? [...back.values()][0] : back.get(path))?.value),
  )
  const openApi = sizeOf(sourcesOf(set).map(({ text, value }) => text ?? printOpenApi(value)))
  return {
    sizes: { openApi, trust: sizeOf(imported.texts.values()) },
    diagnostics: [...imported.diagnostics, ...locateAll(sourcesOf(set), findings)],
  }
}

/** The OpenAPI with its hints says all that a Trust file means, so that is what must stay the same. */
function checkTrust(set: TrustSet): Checked {
  const first = exportSet(set, { trace: true })
  const texts = mapValues(first.documents, ({ value, format }) => String(printOpenApi(value, format)))
  const [root, text] = [...texts][0]!
  const second = exportTexts(
    importSet(loadOpenApi(parseOpenApi(text, root), root, texts.size > 1 ? inMemory(texts) : undefined), { noInfer: true }),
  ).documents
  const findings = [...first.documents].flatMap(([path, { value }]) =>
    differences(value, (texts.size === 1 ? [...second.values()][0] : second.get(path))?.value),
  )
  const sources = [...set.sources.values()]
  const trust = sizeOf(sources.map(({ text: own, value }) => own ?? printOpenApi(value)))
  return {
    sizes: { openApi: sizeOf(texts.values()), trust },
    diagnostics: [...first.diagnostics, ...locateAll(sources, findings)],
  }
}

function exportTexts(imported: Imported): Exported {
  const texts = mapValues(imported.texts, String)
  const [root, text] = [...texts][0]!
  return exportSet(loadTrust(parseTrust(text, root), root, texts.size > 1 ? inMemory(texts) : undefined), {})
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
