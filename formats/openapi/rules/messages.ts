// Rules on requests and responses. They add to `found`; `path` is the walker's own.
import type { Dialect } from '../../../lib/ast/api.ts'
import { isMediaType } from '../../../lib/ast/media-types.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isString, listAt, mapAt, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { walk } from '../walk.ts'
import { violation } from './catalogue.ts'

/** 101 is how a WebSocket begins, and `default` covers every status that is not listed. */
const MAY_BE_SUCCESS = /^([23](\d\d|XX)|101|default|\$ref)$/i

export function checkSuccess(operation: JsonMap, path: Path, dialect: Dialect, found: Finding[]): void {
  const responses = mapAt(operation, 'responses')
  // In 3.0 the structure demands `responses`, and an API need not say what it expects back from a webhook or a callback.
  const isExcused = dialect === '3.0' || path[0] !== 'paths' || path.includes('callbacks') || operation.has('$ref')
  if (responses ? [...responses.keys()].some((status) => MAY_BE_SUCCESS.test(status)) : isExcused) return
  const diagnostic = violation('success-response-missing', 'This operation has no success response.')
  found.push({ diagnostic, path: responses ? [...path, 'responses'] : [...path] })
}

export function checkMediaTypes(content: JsonMap, path: Path, found: Finding[]): void {
  for (const key of content.keys()) if (key !== '$ref' && !isMediaType(key)) found.push(noMediaType(key, [...path, key]))
}

/** Swagger 2.0 lists its media types apart from the bodies that have them. */
export function swaggerMediaTypes(document: JsonMap): Finding[] {
  const found: Finding[] = []
  walk(document, 'document', (node, kind, path) => {
    for (const key of kind === 'document' || kind === 'operation' ? ['consumes', 'produces'] : [])
      for (const [index, text] of listAt(node, key).entries())
        if (isString(text) && !isMediaType(text)) found.push(noMediaType(text, [...path, key, index]))
    return kind !== 'operation'
  })
  return found
}

function noMediaType(text: string, path: Path): Finding {
  return { diagnostic: violation('invalid-media-type', `${quote(text)} is no media type.`), path }
}
