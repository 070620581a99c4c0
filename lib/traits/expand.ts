import type { Api, Exchange, Operation, Param, PathItem, Reference, Responses, Trait } from '../ast/api.ts'
import { rewriteApi, type Part } from '../ast/rewrite-api.ts'
import { filterMap } from '../collections/collections.ts'
import type { Budget } from '../generics/budget.ts'
import { connectedGroups } from '../collections/graph.ts'
import { additionsOf, withAdditions, withoutAdditions } from './additions.ts'

export type Mixer = Operation | PathItem

export function isMixer(part: Part): part is Mixer {
  return (part.kind === 'operation' || part.kind === 'pathItem') && part.traits !== undefined
}

/** What OpenAPI tells params apart by: location and name, looked up through a reference. */
export function paramKey(param: Param | Reference, api: Api): string {
  const named = param.kind === 'reference' && param.target.src === undefined ? api.params?.get(param.target.name ?? '') : param
  if (named?.kind === 'parameter') return `${named.location}.${named.name}`
  const { target } = param as Reference
  return target.uri ?? `${target.src ?? ''}#${target.name}`
}

export function traitNames(exchange: Exchange): string[] {
  return exchange.traits?.flatMap((target) => (target.src === undefined ? (target.name ?? []) : [])) ?? []
}

/** Knows what each trait adds, with the traits that it mixes in turn. */
export class Traits {
  private readonly api: Api
  private readonly budget: Budget
  private readonly flat = new Map<string, Trait>()

  constructor(api: Api, budget: Budget) {
    this.api = api
    this.budget = budget
    const traits = api.traits ?? new Map<string, Trait>()
    for (const name of connectedGroups(traits.keys(), (key) => traitNames(traits.get(key) ?? {})).flat()) {
      if (traits.has(name)) this.flat.set(name, this.expand(traits.get(name)!))
    }
  }

  get(name: string): Trait | undefined {
    return this.flat.get(name)
  }

  /** Adds what the traits say. Their params come first, unless spelled otherwise; their responses come last. */
  expand<T extends Exchange>(own: T): T {
    if (!own.traits) return own
    const taken = new Set(own.params?.map((param) => paramKey(param, this.api)))
    const before: (Param | Reference)[] = []
    const after: (Param | Reference)[] = []
    const responses = new Map(own.responses)
    for (const name of traitNames(own)) {
      const trait = this.flat.get(name)
      const last = trait?.spelling?.traitParams === 'last'
      this.budget.spend((trait?.params?.length ?? 0) + (trait?.responses?.size ?? 0))
      const added = trait?.params?.filter((param) => !taken.has(paramKey(param, this.api))) ?? []
      for (const param of added) {
        taken.add(paramKey(param, this.api))
        ;(last ? after : before).push(param)
      }
      for (const [status, response] of trait?.responses ?? []) if (!responses.has(status)) responses.set(status, response)
    }
    const params = before.length + after.length > 0 ? [...before, ...(own.params ?? []), ...after] : own.params
    return withAdditions({ ...own, params, responses: inStatusOrder(responses, own) }, own, this.mixed(own))
  }

  mixed(mixer: Exchange): Trait[] {
    return traitNames(mixer).flatMap((name) => this.flat.get(name) ?? [])
  }

  /** The keys of all that the traits of `mixer` offer. */
  offered(mixer: Exchange): Set<string> {
    return new Set(this.mixed(mixer).flatMap((trait) => this.keysOf(trait)))
  }

  keysOf(node: Exchange): string[] {
    return this.entriesOf(node).map(([key]) => key)
  }

  /** The params, responses, security and headers of a node, each under the key by which another would replace it. */
  entriesOf(node: Exchange): (readonly [string, unknown])[] {
    const params = node.params?.map((param) => [paramKey(param, this.api), param] as const) ?? []
    return [...params, ...(node.responses ?? []), ...additionsOf(node)]
  }

  /** The reverse of `expand`, given the keys that the operation says itself although a trait offers them. */
  subtract<T extends Exchange>(operation: T, overrides: readonly string[]): T {
    const inherited = this.offered(operation)
    for (const key of overrides) inherited.delete(key)
    const params = operation.params?.filter((param) => !inherited.has(paramKey(param, this.api)))
    const responses = operation.responses && filterMap(operation.responses, (_, status) => !inherited.has(status))
    const own = params?.length === 0 && operation.params?.length ? undefined : params
    return withoutAdditions({ ...operation, params: own, responses: responses?.size ? responses : undefined }, inherited)
  }
}

function inStatusOrder(responses: Responses, own: Exchange): Responses | undefined {
  if (responses.size === (own.responses?.size ?? 0)) return own.responses
  return new Map([...responses].toSorted(([a], [b]) => (a < b ? -1 : 1)))
}

/** Writes each trait's params and responses into the operations that mix it. `mark` sees each before and after. */
export function expandTraits(api: Api, traits: Traits, mark?: (expanded: Mixer, own: Mixer) => Mixer): Api {
  if (!api.traits) return api
  return rewriteApi(
    { ...api, traits: undefined },
    {
      part(part) {
        if (!isMixer(part)) return part
        const expanded = handDown({ ...traits.expand(part), traits: undefined }, traits.mixed(part))
        return mark ? mark(expanded, part) : expanded
      },
    },
  )
}

/** A path item has only params. All else that its traits bring goes to each operation that lacks it. */
function handDown(mixer: Mixer & Exchange, mixed: readonly Trait[]): Mixer {
  if (mixer.kind === 'operation') return mixer
  const { responses = new Map(), ...item } = mixer
  const answer = (own: Operation): Operation =>
    withAdditions({ ...own, responses: inStatusOrder(new Map([...responses, ...(own.responses ?? [])]), own) }, own, mixed)
  return mixed.some((trait) => trait.responses ?? additionsOf(trait)[0])
    ? { ...item, operations: item.operations.map(answer) }
    : item
}
