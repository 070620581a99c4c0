import type { Api, Operation, Params, PathItem, Reference, Section } from '../ast/api.ts'
import { withoutKeywords } from '../ast/keywords.ts'
import { rewriteApi, type Part } from '../ast/rewrite-api.ts'
import { changeMap } from '../ast/rewrite-type.ts'
import { sectionOf } from '../check/check-model.ts'
import { decodeSegment } from '../json/pointer.ts'
import { reasonPhrase } from '../ast/status.ts'
import { paramKey } from '../traits/expand.ts'

const MOST_HOPS = 32

/** Gives each operation all that holds for it: what its references name, its path's params and servers, the API's security. */
export function resolveOperations(api: Api): Api {
  const step = (part: Part, section: Section | undefined): Part => {
    const own = part.kind === 'reference' ? follow(part, section, api) : part
    return own.spelling ? { ...own, spelling: undefined } : own
  }
  // Each pass reaches the references inside what the one before put in place: a response, its headers, their media types.
  const followed = [1, 2, 3].reduce((model) => rewriteApi(model, { part: step }), api)
  const complete = (isOwn: boolean) => (item: PathItem) => applyPath(withTarget(item, followed), followed, isOwn)
  const completeCallbacks = (part: Part): Part => {
    if (part.kind !== 'operation' || !part.callbacks) return part
    return {
      ...part,
      callbacks: changeMap(part.callbacks, (one) =>
        one.kind === 'paths' ? { ...one, items: changeMap(one.items, complete(false)) } : one,
      ),
    }
  }
  const { paths, webhooks, ...rest } = rewriteApi(followed, { part: completeCallbacks })
  return {
    ...rest,
    spelling: undefined,
    paths: paths && { ...paths, items: changeMap(paths.items, complete(true)) },
    webhooks: changeMap(webhooks, complete(false)),
  }
}

/** Components without a section of their own are named by a pointer. */
function componentAt(uri: string | undefined, api: Api): Part | undefined {
  const [, kind, name] = /^#\/components\/(callbacks|pathItems|mediaTypes)\/([^/]*)$/.exec(uri ?? '') ?? []
  return kind ? api.components?.[kind as 'callbacks' | 'pathItems' | 'mediaTypes']?.get(decodeSegment(name!)) : undefined
}

function follow(reference: Reference, section: Section | undefined, api: Api): Part {
  let node: Part | undefined = reference
  for (let hops = 0; node?.kind === 'reference' && hops < MOST_HOPS; hops++) {
    const { name, src, uri }: Reference['target'] = node.target
    node =
      section && name !== undefined && src === undefined
        ? (sectionOf(api, section)?.get(name) as Part | undefined)
        : componentAt(uri, api)
  }
  if (!node || node.kind === 'reference') return reference
  const { description } = reference.keywords
  // A callback may refer to itself, so it stays a reference.
  if (node.kind === 'paths') return reference
  return description === undefined ? node : ({ ...node, keywords: { ...node.keywords, description } } as Part)
}

function withTarget(item: PathItem, api: Api): PathItem {
  const uri = item.target?.uri
  const other = uri?.startsWith('#/paths/')
    ? api.paths?.items.get(decodeSegment(uri.slice('#/paths/'.length)))
    : componentAt(uri, api)
  if (other?.kind !== 'pathItem') return item
  const inherited = other.operations.filter(({ method }) => !item.operations.some((own) => own.method === method))
  const keywords = { ...other.keywords, ...item.keywords }
  return {
    ...item,
    target: undefined,
    params: item.params ?? other.params,
    operations: [...inherited, ...item.operations],
    keywords,
  }
}

/** The API's servers and security are those of its own paths. A webhook or a callback is served by somebody else. */
function applyPath(item: PathItem, api: Api, isOwn: boolean): PathItem {
  const complete = (operation: Operation): Operation => {
    const servers = [operation, item, ...(isOwn ? [api] : [])].map((node) => node.keywords.servers).find((list) => list?.length)
    const security = operation.keywords.security ?? (isOwn ? api.keywords.security : undefined)
    const responses = changeMap(operation.responses, (response, status) =>
      response.kind === 'response' && response.keywords.description === undefined
        ? { ...response, keywords: { ...response.keywords, description: reasonPhrase(status) } }
        : response,
    )
    const keywords = { ...operation.keywords, ...(servers && { servers }), ...(security && { security }) }
    return { ...operation, params: withShared(item.params, operation.params, api), responses, keywords }
  }
  return {
    ...item,
    params: undefined,
    keywords: withoutKeywords(item.keywords, 'servers'),
    operations: item.operations.map(complete),
  }
}

function withShared(shared: Params | undefined, own: Params | undefined, api: Api): Params | undefined {
  // HTTP ignores the case of a header's name.
  const keyOf = (param: Params[number]): string => paramKey(param, api).replace(/^header\..*/, (key) => key.toLowerCase())
  const replaced = new Set(own?.map(keyOf))
  return shared ? [...shared.filter((param) => !replaced.has(keyOf(param))), ...(own ?? [])] : own
}
