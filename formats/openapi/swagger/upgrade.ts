import { isExtension } from '../../../lib/ast/keywords.ts'
import { filterMap, mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { sourceOf, withSource } from '../../../lib/diagnostics/trace.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { fields, isList, isMap, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { legalizeKeys, legalNames } from '../../../lib/naming/names.ts'
import { renameSchemes } from '../target/security.ts'
import { mediaTypesOf, PATH_SECTIONS, type Upgrade } from './context.ts'
import { keepTags } from './discriminators.ts'
import { upgradePathItem, upgradeResponse } from './operation.ts'
import { upgradeBody, upgradeValue } from './parameter.ts'
import { followUpgrade } from './references.ts'
import { upgradeSchema } from './schema.ts'
import { upgradeScheme } from './security.ts'
import { takeServers } from './servers.ts'

export function isSwagger(document: JsonMap): boolean {
  return document.has('swagger') && !document.has('openapi')
}

const SECTIONS = ['definitions', 'parameters', 'responses', 'securityDefinitions']
const REPLACED = ['swagger', 'host', 'basePath', 'consumes', 'produces']

/** Swagger 2.0 as OpenAPI 3.0. The findings have paths into the document as given. */
export function upgradeSwagger(original: JsonMap): { document: JsonMap; findings: Finding[] } {
  const source = cloneJson(original) as Fields
  const findings: Finding[] = [{ diagnostic: problem('upgraded'), path: ['swagger'] }]
  const schemeNames = legalNames([...(mapAt(original, 'securityDefinitions')?.keys() ?? [])])
  const cx: Upgrade = {
    original,
    consumes: mediaTypesOf(source, 'consumes'),
    produces: mediaTypesOf(source, 'produces'),
    schemeName: (name) => schemeNames.get(name) ?? name,
    findings,
  }
  const relink = followUpgrade(source, cx)
  for (const section of PATH_SECTIONS) {
    for (const [path, item] of mapAt(source, section) ?? [])
      if (isMap(item) && !isExtension(path)) upgradePathItem(item as Fields, [section, path], cx)
  }
  const document = fields({ openapi: '3.0.3', info: source.get('info'), servers: takeServers(source, [], cx) })
  const components = upgradeComponents(source, cx)
  for (const [key, value] of source)
    if (!REPLACED.includes(key) && !(SECTIONS.includes(key) && isMap(value))) document.set(key, value)
  if (components.size > 0) document.set('components', new Map([...(mapAt(source, 'components') ?? []), ...components]))
  renameSchemes(document, cx.schemeName)
  relink(document)
  keepTags(document, original)
  // A schema stands under each of its media types; later passes expect a tree.
  return { document: asTree(document, original) as JsonMap, findings: withoutRepeats(findings) }
}

/** A copy, in which an object that the upgrade has made counts as the one around it, so that later warnings have a line. */
function asTree(value: Json, around: JsonMap): Json {
  if (isList(value)) return value.map((item) => asTree(item, around))
  if (!isMap(value)) return value
  const source = sourceOf(value) ?? around
  const copy: Fields = new Map()
  for (const [key, child] of value) copy.set(key, asTree(child, source))
  return withSource(copy, source)
}

/** What a path item says is upgraded once for each of its operations. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [`${pointerTo(finding.path)} ${finding.diagnostic.message}`, finding])).values()]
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
    schemas: section('definitions', (node, name) => upgradeSchema(node, ['definitions', name], cx)),
    parameters: section(
      'parameters',
      (node, name) => upgradeValue(node, ['parameters', name], cx),
      (node) => located.get(node) !== 'body' && located.get(node) !== 'formData',
    ),
    requestBodies: section(
      'parameters',
      (node, name) => upgradeBody(node, cx.consumes, ['parameters', name], cx),
      (node) => located.get(node) === 'body',
    ),
    responses: section('responses', (node, name) => upgradeResponse(node, cx.produces, ['responses', name], cx)),
    securitySchemes: section('securityDefinitions', upgradeScheme),
  })
}
