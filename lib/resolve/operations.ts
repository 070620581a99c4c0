import type { Api, Operation, Params, PathItem, Paths, Reference } from '../ast/api.ts'
import { withoutKeywords } from '../ast/keywords.ts'
import { changeMap } from '../ast/rewrite-type.ts'
import { reasonPhrase } from '../ast/status.ts'
import { addNew } from '../collections/collections.ts'
import { decodeSegment } from '../json/pointer.ts'
import { paramKey } from '../traits/expand.ts'
import { componentAt, follow } from './follow.ts'
import type { Security } from './security.ts'

/** Gives each operation all that holds for it: its path's params and servers, the API's security, and its callbacks in full. */
export function completeOperations(api: Api, security: Security): Api {
  const completion = new Completion(api, security)
  const { paths, webhooks, components } = api
  return {
    ...api,
    paths: paths && { ...paths, items: changeMap(paths.items, (item: PathItem) => completion.pathItem(item, true)) },
    webhooks: changeMap(webhooks, (item: PathItem) => completion.pathItem(item, false)),
    components: components && { ...components, callbacks: changeMap(components.callbacks, completion.callback) },
  }
}

const DEEPEST_CALLBACK = 16

class Completion {
  private readonly api: Api
  private readonly security: Security
  private readonly callbacks = new Map<Paths, Paths>()
  private readonly open = new Set<Paths>()

  constructor(api: Api, security: Security) {
    this.api = api
    this.security = security
  }

  /** The API's servers and security are those of its own paths. A webhook or a callback is served by somebody else. */
  pathItem(written: PathItem, isOwn: boolean): PathItem {
    const item = this.withTargets(written)
    const operations = item.operations.map((operation) => this.operation(operation, item, isOwn ? this.api : undefined))
    return { ...item, params: undefined, keywords: withoutKeywords(item.keywords, 'servers'), operations }
  }

  /** A callback inside itself stays as it is written. */
  readonly callback = (written: Paths | Reference): Paths | Reference => {
    const paths = written.kind === 'reference' ? follow(written, undefined, this.api) : written
    if (paths.kind !== 'paths' || this.open.size >= DEEPEST_CALLBACK || !addNew(this.open, paths)) return written
    if (!this.callbacks.has(paths))
      this.callbacks.set(paths, { ...paths, items: changeMap(paths.items, (item: PathItem) => this.pathItem(item, false)) })
    this.open.delete(paths)
    return this.callbacks.get(paths)!
  }

  private operation(operation: Operation, item: PathItem, api: Api | undefined): Operation {
    const servers = [operation, item, api].map((node) => node?.keywords.servers).find((list) => list?.length)
    const security = operation.keywords.security ?? api?.keywords.security
    const responses = changeMap(operation.responses, (response, status) =>
      response.kind === 'response' && response.keywords.description === undefined
        ? { ...response, keywords: { ...response.keywords, description: reasonPhrase(status) } }
        : response,
    )
    return {
      ...operation,
      params: this.withShared(item.params, operation.params),
      responses,
      callbacks: changeMap(operation.callbacks, this.callback),
      security: this.security.requirementsOf(security ?? [], operation.keywords.security ? operation : this.api),
      keywords: { ...operation.keywords, ...(servers && { servers }), ...(security && { security }) },
    }
  }

  /** A path item with all those that it continues. */
  private withTargets(written: PathItem): PathItem {
    const seen = new Set([written])
    let item = written
    for (let other = this.targetOf(item); other && addNew(seen, other); other = this.targetOf(item)) {
      const { operations } = item
      item = {
        ...item,
        target: other.target,
        params: this.withShared(other.params, item.params),
        operations: [...other.operations.filter(({ method }) => !operations.some((own) => own.method === method)), ...operations],
        keywords: { ...other.keywords, ...item.keywords },
      }
    }
    return item
  }

  private targetOf({ target }: PathItem): PathItem | undefined {
    const [, section, name] = /^#\/(paths|webhooks)\/([^/]*)$/.exec(target?.uri ?? '') ?? []
    const items = section === 'paths' ? this.api.paths?.items : this.api.webhooks
    const found = section ? items?.get(decodeSegment(name!)) : componentAt(target?.uri, this.api)
    return found?.kind === 'pathItem' ? found : undefined
  }

  private withShared(shared: Params | undefined, own: Params | undefined): Params | undefined {
    if (!shared) return own
    // HTTP ignores the case of a header's name.
    const keyOf = (param: Params[number]): string => paramKey(param, this.api).replace(/^header\..*/, (key) => key.toLowerCase())
    const replaced = new Set(own?.map(keyOf))
    return [...shared.filter((param) => !replaced.has(keyOf(param))), ...(own ?? [])]
  }
}
