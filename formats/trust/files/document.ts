import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { textOf } from '../../../lib/json/json.ts'
import { isPlainlyOpenApi, otherKind, refuse } from '../../kinds.ts'
import type { Document, Source } from '../../text/source.ts'
import { formatOf } from '../notation.ts'

/** Throws `ApifoldError` if a file is plainly no Trust file. */
export function asTrust(source: Source): Document {
  const { value } = source
  const other = otherKind(value)
  if (other !== undefined) refuse(source, problem('wrong-kind', other, 'a Trust file', 'Give a file with "defs" or "ops".'))
  const document = source as Document
  if (isPlainlyOpenApi(document.value))
    refuse(source, problem('wrong-kind', 'OpenAPI', 'a Trust file', 'Convert it with "from-open-api".'))
  if (formatOf(document.value) > 2) refuse(source, problem('later-format', textOf(document.value.get('trust'))), 'trust')
  // Comments belong in a Trust file, which stays the source.
  return { ...document, diagnostics: source.diagnostics.filter(({ code }) => code !== 'comments-dropped') }
}
