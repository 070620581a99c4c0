import { dialectOf, type Api, type Dialect, type Trait } from '../../../lib/ast/api.ts'
import { paramsIn } from '../../../lib/ast/rewrite-type.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { filterMap, mapValues } from '../../../lib/collections/collections.ts'
import type { Fault } from '../../../lib/diagnostics/finding.ts'
import { equal, fingerprint } from '../../../lib/json/equal.ts'
import { Budget, OverBudget } from '../../../lib/generics/budget.ts'
import { expandGenerics, type Expansion, type Origin } from '../../../lib/generics/expand.ts'
import { fields, numberFrom, put, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { expandTraits, traitNames, Traits, type Mixer } from '../../../lib/traits/expand.ts'
import { HINT } from '../json-types.ts'
import { writeContent, writeHeaders, writeParameter, writeRequestBody, writeResponse } from './content.ts'
import { finish, putKeywords, type WriteContext } from './context.ts'
import { writeTraitsHint } from './hint.ts'
import { writeCallbacks, writeParameters, writePathItems, writePaths, writeResponses } from './paths.ts'
import { writeSchema } from './schema.ts'

export interface WriteOptions {
  /** Leaves out the `x-trust` hints. */
  readonly plain?: boolean
  readonly trace?: boolean
}

export interface Written {
  readonly document: JsonMap
  /** Where there are any, the document is not to be used. */
  readonly faults: readonly Fault[]
}

/** Writes a sound model as OpenAPI of its own version, with generics and traits expanded. */
export function writeDocument(api: Api, { plain = false, trace }: WriteOptions = {}): Written {
  const { api: expanded, origins, faults } = expand(api, !plain)
  if (faults.length > 0) return { document: new Map(), faults }
  const hinted = new Map<Type, Origin>()
  if (!plain) for (const [type, origin] of origins) if (wantsHints(api.defs?.get(origin.generic))) hinted.set(type, origin)
  const cx: WriteContext = { dialect: dialectOf(api.version) ?? '3.1', hints: !plain, origins: hinted, trace, writeSchema }
  const document = writeRoot(expanded, cx)
  if (!plain && !document.has(HINT)) put(document, HINT, writeDefinitionsHint(api, cx))
  return { document, faults }
}

function wantsHints(node: Pick<Trait, 'spelling'> | undefined): boolean {
  return node?.spelling?.hints !== 'none'
}

/** Expands traits and generics. Instances get the names that they have in OpenAPI, whatever way the source spelled them. */
export function expand(api: Api, hints: boolean): Expansion {
  const cx: WriteContext = { dialect: dialectOf(api.version) ?? '3.1', hints: false, origins: new Map(), writeSchema }
  const budget = new Budget()
  try {
    const traits = new Traits(api, budget)
    const mark = (expanded: Mixer, own: Mixer): Mixer => {
      const names = traitNames(own).filter((name) => wantsHints(api.traits?.get(name)))
      if (names.length === 0) return expanded
      const offered = traits.offered(own)
      const hint = writeTraitsHint(
        names,
        traits.keysOf(own).filter((key) => offered.has(key)),
      )
      return { ...expanded, keywords: { [HINT]: hint, ...expanded.keywords } }
    }
    return expandGenerics(expandTraits(api, traits, hints ? mark : undefined), budget, (type) =>
      fingerprint(writeSchema(type, cx), true),
    )
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error
    return { api, origins: new Map(), faults: [{ diagnostic: error.diagnostic, node: api, path: ['traits'] }] }
  }
}

/** https://spec.openapis.org/oas/v3.2.0#openapi-object */
function writeRoot(api: Api, cx: WriteContext): Fields {
  const out: Fields = new Map()
  const { spelling } = api
  const isNumber = spelling?.openapi === 'number' && /^\d\.\d+$/.test(api.version)
  if (spelling?.openapi !== 'omitted') out.set('openapi', isNumber ? numberFrom(api.version) : api.version)
  putKeywords(out, api.keywords)
  const components = writeComponents(api, cx)
  const needsPaths =
    spelling?.paths !== 'omitted' && requiresPaths(cx.dialect, components !== undefined || api.webhooks !== undefined)
  put(out, 'paths', api.paths ? writePaths(api.paths, cx) : needsPaths ? new Map() : undefined)
  put(out, 'webhooks', writePathItems(api.webhooks, cx))
  put(out, 'components', components)
  return finish(out, api, cx)
}

/** Whether a document without `paths` would be invalid. */
export function requiresPaths(dialect: Dialect, hasOtherContent: boolean): boolean {
  return dialect === '3.0' || !hasOtherContent
}

/** https://spec.openapis.org/oas/v3.2.0#components-object */
function writeComponents(api: Api, cx: WriteContext): Fields | undefined {
  const { components } = api
  const out = fields({
    schemas: api.defs && mapValues(api.defs, (def) => writeSchema(def.type, cx)),
    parameters: api.params && mapValues(api.params, (param) => writeParameter(param, cx)),
    requestBodies: api.bodies && mapValues(api.bodies, (body) => writeRequestBody(body, cx)),
    responses: api.responses && mapValues(api.responses, (response) => writeResponse(response, undefined, cx)),
    headers: writeHeaders(api.headers, cx),
    callbacks: writeCallbacks(components?.callbacks, cx),
    pathItems: writePathItems(components?.pathItems, cx),
    mediaTypes: writeContent(components?.mediaTypes, cx),
  })
  if (!components) return out.size > 0 ? out : undefined
  putKeywords(out, components.keywords)
  return finish(out, components, cx)
}

/** Each generic and trait once, for the hints elsewhere to name. */
function writeDefinitionsHint(api: Api, cx: WriteContext): Json | undefined {
  const generics = filterMap(api.defs ?? new Map<string, never>(), (def) => def.params !== undefined && wantsHints(def))
  const traits = filterMap(api.traits ?? new Map<string, never>(), wantsHints)
  const reordered = filterMap(generics, ({ type, params }) => !equal(params, paramsIn(type)))
  const hint = fields({
    generics: generics.size > 0 ? mapValues(generics, (def) => writeSchema(def.type, cx)) : undefined,
    // The order of a generic's parameters is that of their first use, unless it is said here.
    params: reordered.size > 0 ? mapValues(reordered, ({ params }) => params!) : undefined,
    traits: traits.size > 0 ? mapValues(traits, (trait) => writeTrait(trait, cx)) : undefined,
  })
  return hint.size > 0 ? hint : undefined
}

function writeTrait(trait: Trait, cx: WriteContext): Fields {
  const out = fields({
    parameters: writeParameters(trait.params, cx),
    responses: writeResponses(trait.responses, cx),
    headers: writeHeaders(trait.headers, cx),
  })
  putKeywords(out, trait.keywords)
  if (trait.traits ?? trait.spelling) out.set(HINT, writeTraitsHint(traitNames(trait), [], trait.spelling))
  return finish(out, trait, cx)
}
