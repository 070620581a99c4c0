// What holds for the update of any document, be it a text or the root of a set.
import type { Files } from '../../formats/files.ts'
import type { Description } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import { looksLikeTrust, refuse } from '../../formats/kinds.ts'
import { isSwagger } from '../../formats/openapi/swagger/upgrade.ts'
import { editText, type EditedText } from '../../formats/text/edit/edit-text.ts'
import { isJsonText, locateAll, type Source } from '../../formats/text/source.ts'
import { dialectOf } from '../../lib/ast/api.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { failOnError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { isMap, textOf, valueAt, type Json, type JsonMap } from '../../lib/json/json.ts'
import type { WriteOptions } from '../options.ts'
import { load } from '../pipeline/pipeline.ts'

const WRITE_ANEW = 'Leave out --update to write a new document.'

/** Loads the document to update. Throws `ApifoldError` unless it is OpenAPI 3 in the format that is asked for. */
export function loadExisting(input: Input, { format }: WriteOptions, root?: string, files?: Files): Description {
  const source = input.parsed(LIMITS.nesting)
  if (looksLikeTrust(source.value))
    refuse(source, problem('cannot-update', 'it is a Trust file', 'Name the Trust file first, and the OpenAPI after --update.'))
  if (isMap(source.value) && isSwagger(source.value))
    refuse(source, problem('cannot-update', 'it is Swagger 2.0, and apifold writes only OpenAPI 3', WRITE_ANEW), 'swagger')
  const has = isJsonText(source.text!) ? 'json' : 'yaml'
  if (format !== undefined && format !== has) {
    const cause = `it is ${has.toUpperCase()}, and an update cannot make it ${format.toUpperCase()}`
    refuse(source, problem('cannot-update', cause, 'Leave out --format, or leave out --update to write a new document.'))
  }
  const existing = load(input, { only: 'openapi' }, root, files)
  failOnError(existing.diagnostics)
  return existing
}

/** What the conversion has to say. Its input's comments are not missed, since those of the document are the ones that count. */
export function updateDiagnostics(
  conversion: readonly Diagnostic[],
  existing: Source,
  wanted: JsonMap,
  { target }: WriteOptions,
): Diagnostic[] {
  const dialect = (document: Json): string | undefined => dialectOf(textOf(valueAt(document, ['openapi'])))
  const [had, gets] = [dialect(existing.value), dialect(wanted)]
  const isUnasked = target === undefined && had !== undefined && gets !== undefined && had !== gets
  const findings = isUnasked ? [{ diagnostic: problem('version-changes', had, gets), path: ['openapi'], onValue: true }] : []
  return [...conversion.filter(({ code }) => code !== 'comments-dropped'), ...locateAll([existing], findings)]
}

/** `original` is the text that `source` was parsed from, with its byte-order mark. */
export function updateText(original: string, source: Source, wanted: Json): EditedText {
  const edited = editText(source, wanted)
  return original.startsWith('\uFEFF') ? { ...edited, text: `\uFEFF${edited.text}` } : edited
}
