// Puts in place of each reference that is no type what it names.
import type { Api, Reference, Section } from '../ast/api.ts'
import { pickKeywords, type AnyKeywords } from '../ast/keywords.ts'
import { rewriteApi, type Part } from '../ast/rewrite-api.ts'
import { changeMap } from '../ast/rewrite-type.ts'
import { sectionOf } from '../check/check-model.ts'
import { isMap, isString, type Json, type JsonMap } from '../json/json.ts'
import { decodeSegment } from '../json/pointer.ts'

/** A callback may refer to itself, so those are left for the caller. */
export function followReferences(api: Api): Api {
  let isUnfinished = true
  const step = (part: Part, section: Section | undefined): Part => {
    const found = part.kind === 'reference' ? follow(part, section, api) : part
    isUnfinished ||= found !== part && !((found.kind === 'parameter' || found.kind === 'header') && !found.content)
    return withExamplesAndLinks(found.kind === 'paths' ? part : found, api)
  }
  // Each pass reaches the references inside what the one before put in place: a response, its headers, their media types.
  let model = api
  for (let passes = 0; passes < 3 && isUnfinished; passes++) {
    isUnfinished = false
    model = rewriteApi(model, { part: step })
  }
  return model
}

/** The section and the name of a pointer to a component. */
export function componentNamed(uri: Json | undefined): [section: string, name: string] | undefined {
  const [, section, name] = (isString(uri) && /^#\/components\/([^/]+)\/([^/]*)$/.exec(uri)) || []
  return section === undefined ? undefined : [section, decodeSegment(name!)]
}

/** Components without a section of their own are named by a pointer. */
export function componentAt(uri: string | undefined, api: Api): Part | undefined {
  const [section, name = ''] = componentNamed(uri) ?? []
  return section === 'callbacks' || section === 'pathItems' || section === 'mediaTypes'
    ? api.components?.[section]?.get(name)
    : undefined
}

/** What stands at the end of a chain of references, with the prose of the nearest that has any; or else the reference itself. */
export function follow(reference: Reference, section: Section | undefined, api: Api): Part {
  const first = targetOf(reference, section, api)
  if (first && first.kind !== 'reference' && reference.keywords.description === undefined) return first
  const chain = new Set([reference])
  for (const link of chain) {
    const node = targetOf(link, section, api)
    if (node?.kind === 'reference') chain.add(node)
    else if (node) {
      const description = [...chain].find(({ keywords }) => keywords.description !== undefined)?.keywords.description
      return description === undefined || node.kind === 'paths'
        ? node
        : ({ ...node, keywords: { ...node.keywords, description } } as Part)
    }
  }
  return reference
}

function targetOf({ target }: Reference, section: Section | undefined, api: Api): Part | undefined {
  const isLocal = section && target.name !== undefined && target.src === undefined
  return isLocal ? (sectionOf(api, section)?.get(target.name) as Part | undefined) : componentAt(target.uri, api)
}

/** The same for a component that the AST carries as JSON. */
export function followCarried(value: Json, section: 'examples' | 'links' | 'securitySchemes', api: Api): Json {
  if (!isMap(value) || !value.has('$ref')) return value
  const chain = new Set<Json>([value])
  for (const link of chain) {
    if (!isMap(link) || !link.has('$ref')) return link
    const [found, name = ''] = componentNamed(link.get('$ref')) ?? []
    const next = found === section ? api.components?.keywords[section]?.get(name) : undefined
    if (next !== undefined) chain.add(next)
  }
  return value
}

function withExamplesAndLinks(part: Part, api: Api): Part {
  const keywords: AnyKeywords = part.keywords
  if (!keywords.examples && !keywords.links) return part
  const followed = (section: 'examples' | 'links'): JsonMap | undefined =>
    changeMap(keywords[section] as JsonMap | undefined, (value: Json) => followCarried(value, section, api))
  const [examples, links] = [followed('examples'), followed('links')]
  if (examples === keywords.examples && links === keywords.links) return part
  return { ...part, keywords: pickKeywords({ ...keywords, examples, links }, () => true) }
}
