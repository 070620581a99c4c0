import { isExtension } from '../../../lib/ast/keywords.ts'
import { filterMap, mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { fields, isMap, isString, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { legalizeKeys, legalNames } from '../../../lib/naming/names.ts'
import { pathOfFragment } from '../../../lib/json/pointer.ts'
import { mapTag } from '../reference-uri.ts'
import { followMoves } from '../relink.ts'
import { take } from '../target/step.ts'
import { linksIn, walk } from '../walk.ts'
import { mediaTypesOf, refill, type Upgrade } from './context.ts'
import { serversOf, upgradePathItem, upgradeResponse } from './operation.ts'
import { upgradeBody, upgradeValue } from './parameter.ts'
import { upgradeSchema } from './schema.ts'

export function isSwagger(document: JsonMap): boolean {
  return document.has('swagger') && !document.has('openapi')
}

const SECTIONS = ['definitions', 'parameters', 'responses', 'securityDefinitions']
const REPLACED = ['swagger', 'host', 'basePath', 'schemes', 'consumes', 'produces']

/** Swagger 2.0 as OpenAPI 3.0. The findings have paths into the document as given. */
export function upgradeSwagger(original: JsonMap): { document: JsonMap; findings: Finding[] } {
  const source = cloneJson(original) as Fields
  const findings: Finding[] = [{ diagnostic: problem('upgraded'), path: ['swagger'] }]
  const cx: Upgrade = {
    original,
    consumes: mediaTypesOf(source, 'consumes'),
    produces: mediaTypesOf(source, 'produces'),
    findings,
  }
  const before = indexOfPlaces(source)
  for (const [path, item] of mapAt(source, 'paths') ?? [])
    if (isMap(item) && !isExtension(path)) upgradePathItem(item as Fields, ['paths', path], cx)
  const document = fields({ openapi: '3.0.3', info: source.get('info'), servers: serversOf(original, source.get('schemes')) })
  const components = upgradeComponents(source, cx)
  for (const [key, value] of source)
    if (!REPLACED.includes(key) && !(SECTIONS.includes(key) && isMap(value))) document.set(key, value)
  if (components.size > 0) document.set('components', new Map([...(mapAt(source, 'components') ?? []), ...components]))
  renameRequirements(document, mapAt(original, 'securityDefinitions'))
  followMoves(new Map(), linksIn(document), before)(document)
  mapRenamedVariants(document, original)
  // A schema stands under each of its media types; later passes expect a tree.
  return { document: cloneJson(document), findings }
}

/** The object that each local reference of the Swagger document leads to. */
function indexOfPlaces(source: JsonMap): Map<string, JsonMap> {
  const places = new Map<string, JsonMap>()
  for (const { uri } of linksIn(source, { kind: 'anyDocument' })) {
    const path = uri.startsWith('#') ? pathOfFragment(uri) : ['definitions', uri]
    const target = path && valueAt(source, path)
    if (isMap(target)) places.set(uri, target)
  }
  return places
}

function upgradeComponents(source: JsonMap, cx: Upgrade): Fields {
  const section = (
    key: string,
    upgrade: (node: Fields, name: string) => Json,
    keep?: (node: Json) => boolean,
  ): Json | undefined => {
    const entries = filterMap(mapAt(source, key) ?? new Map<string, Json>(), keep ?? (() => true))
    const upgraded = mapValues(entries, (node, name) => (isMap(node) ? upgrade(node as Fields, name) : node))
    return upgraded.size > 0 ? legalizeKeys(upgraded) : undefined
  }
  const locations = mapValues(mapAt(cx.original, 'parameters') ?? new Map<string, Json>(), (param) => valueAt(param, ['in']))
  const located = new Map([...(mapAt(source, 'parameters') ?? [])].map(([name, param]) => [param, locations.get(name)]))
  return fields({
    schemas: section('definitions', upgradeSchema),
    parameters: section(
      'parameters',
      (node, name) => upgradeValue(node, ['parameters', name], cx),
      (node) => located.get(node) !== 'body' && located.get(node) !== 'formData',
    ),
    requestBodies: section(
      'parameters',
      (node) => upgradeBody(node, cx.consumes),
      (node) => located.get(node) === 'body',
    ),
    responses: section('responses', (node, name) => upgradeResponse(node, cx.produces, ['responses', name], cx)),
    securitySchemes: section('securityDefinitions', upgradeScheme),
  })
}

const FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
])

function upgradeScheme(node: Fields): Json {
  if (node.get('type') === 'basic') return node.set('type', 'http').set('scheme', 'basic')
  const flow = node.get('flow')
  if (node.get('type') !== 'oauth2' || !isString(flow)) return node
  const urls = { authorizationUrl: take(node, 'authorizationUrl'), tokenUrl: take(node, 'tokenUrl') }
  node.delete('flow')
  return node.set('flows', new Map([[FLOWS.get(flow) ?? flow, fields({ ...urls, scopes: take(node, 'scopes') ?? new Map() })]]))
}

function renameRequirements(document: Fields, schemes: JsonMap | undefined): void {
  const names = legalNames([...(schemes?.keys() ?? [])])
  walk(document, 'document', (node, kind) => {
    if (kind !== 'document' && kind !== 'operation') return kind !== 'components'
    for (const requirement of listAt(node, 'security').filter(isMap)) {
      refill(
        requirement as Fields,
        [...requirement].map(([name, scopes]) => [names.get(name) ?? name, scopes]),
      )
    }
    return true
  })
}

/** In Swagger a variant's tag is its name, or its `x-discriminator-value`. Where that is not its name now, a mapping must say it. */
function mapRenamedVariants(document: JsonMap, original: JsonMap): void {
  const schemas = mapAt(document, 'components', 'schemas')
  for (const [oldName, name] of legalNames([...(mapAt(original, 'definitions')?.keys() ?? [])])) {
    const stated = valueAt(schemas, [name, 'x-discriminator-value']) ?? valueAt(schemas, [name, 'x-ms-discriminator-value'])
    const tag = isString(stated) ? stated : oldName
    if (tag === name) continue
    const ancestors = new Set([schemas!.get(name)])
    for (const ancestor of ancestors) {
      const discriminator = ancestor === schemas!.get(name) ? undefined : (mapAt(ancestor, 'discriminator') as Fields | undefined)
      if (discriminator) mapTag(discriminator, tag, name)
      for (const member of listAt(ancestor, 'allOf')) {
        const uri = valueAt(member, ['$ref'])
        if (isString(uri)) ancestors.add(valueAt(document, pathOfFragment(uri) ?? ['']))
      }
    }
  }
}
