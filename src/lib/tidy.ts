import type { Api } from './ast/api.ts'
import { constraintsOf, isBare } from './ast/queries.ts'
import { rewriteApi } from './ast/rewrite-api.ts'
import { changeMap, changeParts, update } from './ast/rewrite-type.ts'
import type { Spelling } from './ast/spelling.ts'
import type { Type } from './ast/type.ts'
import { isEmpty } from './collections.ts'
import { problem } from './diagnostics/catalogue.ts'
import type { Diagnostic } from './diagnostics/diagnostic.ts'
import { isList, isMap } from './json.ts'

/** Drops all `spelling`, and says what that was. */
export function tidy(api: Api): { api: Api; diagnostics: Diagnostic[] } {
  const dropped = new Map<string, number>()
  let awakened = 0
  const drop = <T extends { readonly spelling?: Spelling }>(node: T): T => {
    for (const key in node.spelling) dropped.set(key, (dropped.get(key) ?? 0) + 1)
    return node.spelling ? { ...node, spelling: undefined } : node
  }
  const tidyType = (type: Type): Type => {
    if (hasIgnoredConstraints(type)) awakened++
    return changeParts(drop(type), (part) => (isLiteralKeyword(part, type) ? part : tidyType(part)))
  }
  const tidied = rewriteApi(drop(api), { type: tidyType, part: drop })
  const counts = [...dropped].toSorted((a, b) => b[1] - a[1])
  const diagnostics = [problem('tidied', counts), ...(awakened > 0 ? [problem('siblings-apply', awakened)] : [])]
  return { api: update(tidied, { defs: changeMap(tidied.defs, drop) }), diagnostics }
}

/** `additionalProperties: true` stands in Trust as it does in OpenAPI, with no note to drop. */
function isLiteralKeyword(part: Type, { nested }: Type): boolean {
  if (!part.spelling?.boolean || !isBare(part)) return false
  return Object.values(nested ?? {}).some((value) => (isList(value) || isMap(value) ? [...value.values()].includes(part as never) : value === part))
}

/** Only 3.0 spells `siblings`, and there a validator skips what stands beside `$ref`. */
function hasIgnoredConstraints(type: Type): boolean {
  return type.kind === 'ref' && type.spelling?.ref === 'siblings' && (type.nested !== undefined || !isEmpty(constraintsOf(type)))
}
