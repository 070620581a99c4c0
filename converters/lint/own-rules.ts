import { checkRules } from '../../formats/openapi/rules/check.ts'
import { swaggerMediaTypes } from '../../formats/openapi/rules/messages.ts'
import { isSwagger, upgradeSwagger } from '../../formats/openapi/swagger/upgrade.ts'
import { pathsTo, traceBack, type Container, type Finding } from '../../lib/diagnostics/finding.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { originalOf } from '../../lib/diagnostics/trace.ts'

/** The findings of our rules, each with its path in `document`. Swagger 2.0 is judged as what it is upgraded to. */
export function ownFindings(document: JsonMap): Finding[] {
  if (!isSwagger(document)) return checkRules(document)
  const upgraded = upgradeSwagger(document).document
  // `nullable` there was `x-nullable`, which has no rules of its own.
  const traced = checkRules(upgraded)
    .filter(({ diagnostic }) => !diagnostic.code.startsWith('nullable-') && diagnostic.code !== 'invalid-media-type')
    .map((finding) => traceBack({ ...finding, related: undefined }, upgraded))
  const wanted = new Set<Container>(traced.flatMap(({ within }) => (within ? [within] : [])))
  const paths = pathsTo(document, wanted, originalOf)
  const placed = traced.map(({ within, path, ...finding }) => ({
    ...finding,
    path: [...((within && paths.get(within)) ?? []), ...path],
  }))
  return [...placed, ...swaggerMediaTypes(document)]
}
