import type { Comments } from '../formats/text/comments/comments.ts'
import { toPlain } from '../formats/text/plain.ts'
import { printDocument, type TextFormat } from '../formats/text/print.ts'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import type { JsonMap } from '../lib/json/json.ts'
import type { OpenApiDocument } from './open-api-document.ts'
import type { OpenApiResult } from './options.ts'

export function openApiResult(
  value: JsonMap,
  format: TextFormat | undefined,
  diagnostics: readonly Diagnostic[],
  comments?: Comments,
): OpenApiResult {
  let document: OpenApiDocument | undefined
  return {
    text: String(printDocument(value, format, comments)),
    // Built on first use: most callers want only the text.
    get document() {
      return (document ??= toPlain(value) as OpenApiDocument)
    },
    diagnostics,
  }
}
