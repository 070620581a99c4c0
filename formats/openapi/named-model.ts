// A pointer, an anchor or an `$id` means a place in the OpenAPI of a model, so that is where such a place gets a name.
import { dialectOf, type Api } from '../../lib/ast/api.ts'
import { withoutKeywords } from '../../lib/ast/keywords.ts'
import { refTo } from '../../lib/ast/queries.ts'
import { rewriteApi, type Part } from '../../lib/ast/rewrite-api.ts'
import { changeDeep, visitDeep } from '../../lib/ast/rewrite-type.ts'
import type { GenericOrigin, Target, Type } from '../../lib/ast/type.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import { mapAt, textOf, valueAt } from '../../lib/json/json.ts'
import { BOUND, nameTargets } from './name-targets.ts'
import { readRoot } from './read/document.ts'
import { Hints } from './read/hints.ts'
import { writeDocument } from './write/document.ts'

/** It carries the origin of a type through its OpenAPI, and never reaches a user. */
const ORIGIN = 'x-trust-origin'

/** An expanded model that refers only to names, as far as its references lead anywhere in it. */
export function withNamedTargets(api: Api, findings: Finding[]): Api {
  if (!needsNames(api)) return api
  const origins: GenericOrigin[] = []
  const mark = (type: Type): Type =>
    type.origin ? { ...type, keywords: { ...type.keywords, [ORIGIN]: origins.push(type.origin) - 1 } } : type
  const written = writeDocument(changeTypes(api, mark), { trace: true }).document
  const document = nameTargets(written, { findings, marksBound: true })
  const unmark = (type: Type): Type => {
    const [index, bound] = [type.keywords[ORIGIN], type.keywords[BOUND]]
    if (index === undefined && bound === undefined) return type
    const args = mapValues(mapAt(bound, 'args') ?? new Map<string, never>(), (name) => refTo(textOf(name)))
    const origin = index === undefined ? { generic: textOf(valueAt(bound, ['generic'])), args } : origins[Number(index)]
    return { ...type, origin, keywords: withoutKeywords(type.keywords, ORIGIN, BOUND) }
  }
  return changeTypes(readRoot(document, new Hints(document, new Set()), { trace: true }), unmark)
}

function changeTypes(api: Api, change: (type: Type) => Type): Api {
  return rewriteApi(api, { type: (type) => changeDeep(type, change) })
}

function needsNames(api: Api): boolean {
  // From 3.2, a security requirement may be a URI.
  let found = dialectOf(api.version) === '3.2' && api.components?.keywords.securitySchemes !== undefined
  const check = (target: Target | undefined): void => {
    found ||= target !== undefined && (target.name === undefined || target.src !== undefined)
  }
  const look = (type: Type): void => {
    const { keywords } = type
    found ||= (keywords.$id ?? keywords.$dynamicRef ?? keywords.discriminator) !== undefined
    check(type.kind === 'ref' ? type.target : type.kind === 'obj' ? type.ext?.target : undefined)
  }
  const lookAtPart = (part: Part): Part => {
    if (part.kind === 'reference' || part.kind === 'pathItem') check(part.target)
    if ('traits' in part) part.traits?.forEach(check)
    return part
  }
  rewriteApi(api, { type: (type) => (found || visitDeep(type, look), type), part: lookAtPart })
  return found
}
