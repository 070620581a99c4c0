import type { Description } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import type { Change } from '../../formats/text/edit/editor.ts'
import { toPlain } from '../../formats/text/plain.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { OpenApiDocument } from '../open-api-document.ts'
import { enforceStrict, type OpenApiResult, type WriteOptions } from '../options.ts'
import { writeAsOpenApi } from '../pipeline/pipeline.ts'
import { loadExisting, updateDiagnostics, updateText } from './document.ts'

/** An OpenAPI document after an update. */
export interface UpdateResult extends OpenApiResult {
  /** Without any, `text` is the text that was given. */
  readonly changes: readonly Change[]
}

/** Edits the text of an OpenAPI document so that it says what a description does. */
export function updateOpenApi(description: Description, text: unknown, options: WriteOptions): UpdateResult {
  if (typeof text !== 'string')
    fail(problem('cannot-update', 'the option "update" is not text', 'Give its text, as from readFileSync(path, "utf8").'))
  const existing = loadExisting(new Input(text, '<update>'), options)
  const source = existing.sources.get(existing.root)!
  const output = writeAsOpenApi(description, { ...options, bundle: true })
  const { value } = [...output.documents.values()][0]!
  const edited = updateText(text, source, value)
  const diagnostics = [...updateDiagnostics(output.diagnostics, source, value, options), ...edited.diagnostics]
  enforceStrict(diagnostics, options)
  let document: OpenApiDocument | undefined
  return {
    text: edited.text,
    get document() {
      return (document ??= toPlain(value) as OpenApiDocument)
    },
    diagnostics,
    changes: edited.changes,
  }
}
