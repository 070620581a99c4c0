import { dialectOf } from '../../../lib/ast/api.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { failOnError } from '../../../lib/diagnostics/diagnostic.ts'
import { textOf, type JsonMap } from '../../../lib/json/json.ts'
import { looksLikeOpenApi, looksLikeTrust, mixedNotation, otherKind, refuse } from '../../kinds.ts'
import type { Document, Source } from '../../text/source.ts'

/** Throws `ApifoldError` unless a file is the root of an OpenAPI description, in a version that apifold reads. */
export function asOpenApi(source: Source): Document {
  const { value } = source
  if (looksLikeTrust(value)) refuse(source, problem('wrong-kind', 'a Trust file', 'OpenAPI', 'Convert it with "to-open-api".'))
  const other = otherKind(value) ?? (looksLikeOpenApi(value as JsonMap) ? undefined : 'a mapping with no "openapi" key')
  if (other !== undefined)
    refuse(source, problem('wrong-kind', other, 'OpenAPI', 'Give the root file of an OpenAPI description.'))
  const document = source as Document
  const key = document.value.has('openapi') ? 'openapi' : 'swagger'
  const stated = document.value.get(key)
  const version = textOf(stated)
  const isKnown = stated === undefined || (key === 'openapi' ? dialectOf(version) : /^2(\.0)*$/.test(version))
  if (!isKnown) refuse(source, problem('unsupported-version', version), key)
  failOnError(source.diagnostics)
  return { ...document, diagnostics: [...source.diagnostics, ...mixedNotation(document)] }
}
