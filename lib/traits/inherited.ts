import type { Exchange, Param, Params, Reference, Trait } from '../ast/api.ts'
import type { Target } from '../ast/type.ts'
import { lookUp, type Scope } from '../model-set/scope.ts'

/** What some params and traits give an operation, as far as their references can be followed. */
export interface Inherited {
  readonly pathParams: Set<string>
  readonly statuses: Set<string>
  hasSecurity: boolean
  hasHeaders: boolean
  /** A name leads to a file that is not at hand, or to nothing. */
  hasUnseen: boolean
  /** A param is a pointer, which only the OpenAPI can follow. */
  hasPointer: boolean
}

/** Looks through the params of some nodes, and through all of the traits that they mix. */
export function inheritedBy(nodes: readonly (Exchange | undefined)[], scope: Scope): Inherited {
  const found: Inherited = {
    pathParams: new Set(),
    statuses: new Set(),
    hasSecurity: false,
    hasHeaders: false,
    hasUnseen: false,
    hasPointer: false,
  }
  const traits = new Map<Trait, Scope>()
  const add = (params: Params | undefined, targets: readonly Target[] | undefined, from: Scope): void => {
    for (const param of params ?? []) addParam(param, from, found)
    for (const target of targets ?? []) {
      const trait = lookUp(target, 'traits', from)
      if (trait) traits.set(trait.node, trait.scope)
      else found.hasUnseen = true
    }
  }
  for (const node of nodes) add(node?.params, node?.traits, scope)
  for (const [trait, from] of traits) {
    add(trait.params, trait.traits, from)
    for (const status of trait.responses?.keys() ?? []) found.statuses.add(status)
    found.hasSecurity ||= trait.keywords.security !== undefined
    found.hasHeaders ||= trait.headers !== undefined
  }
  return found
}

function addParam(written: Param | Reference, scope: Scope, found: Inherited): void {
  const chain = new Map([[written, scope]])
  for (const [param, from] of chain) {
    if (param.kind === 'parameter') {
      if (param.location === 'path' && param.name !== undefined) found.pathParams.add(param.name)
      continue
    }
    const next = lookUp(param.target, 'params', from)
    if (next) chain.set(next.node, next.scope)
    else found[param.target.uri === undefined ? 'hasUnseen' : 'hasPointer'] = true
  }
}

/** Whether the traits have something that a path item has no place for. */
export function isForOperations({ statuses, hasSecurity, hasHeaders }: Inherited): boolean {
  return statuses.size > 0 || hasSecurity || hasHeaders
}
