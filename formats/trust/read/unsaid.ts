// What a file leaves unsaid may depend on traits, params and generics in other files. It is settled once all are read.
import type { Api, Operation, Param, PathItem, Paths, Reference } from '../../../lib/ast/api.ts'
import { rewriteApi } from '../../../lib/ast/rewrite-api.ts'
import { changeDeep, changeList, changeMap, update } from '../../../lib/ast/rewrite-type.ts'
import type { RefType, Target, Type } from '../../../lib/ast/type.ts'
import { equal } from '../../../lib/json/equal.ts'
import type { Json } from '../../../lib/json/json.ts'
import { lookUp, type Scope } from '../../../lib/model-set/scope.ts'
import { inheritedBy, isForOperations } from '../../../lib/traits/inherited.ts'
import { IMPLIED_RESPONSES, isAnswer } from '../notation.ts'
import { POSITION } from '../short/parse-type.ts'

/** What an operation gets unless it inherits the like. */
export interface Unsaid {
  readonly pathParams?: readonly Param[]
  /** The response 204. */
  readonly success?: boolean
  readonly security?: readonly Json[]
}

/** A symbol survives the copies that joining files makes. */
const UNSAID = Symbol('unsaid')

type Open = Operation & { [UNSAID]?: Unsaid }

export function leaveUnsaid(operation: Operation, unsaid: Unsaid): void {
  ;(operation as Open)[UNSAID] = unsaid
}

/** `api` is the model of `scope`, or one of the parts that were joined into that. */
export function withUnsaid(api: Api, scope: Scope): Api {
  const complete = (item: PathItem, shared: PathItem): PathItem =>
    update(item, {
      operations: changeList(item.operations, (operation: Operation) => completeOperation(operation, shared, scope)),
    })
  // What `ALL` says of a path may stand in another part.
  const items =
    api.paths && changeMap(api.paths.items, (item: PathItem, path) => complete(item, scope.api.paths?.items.get(path) ?? item))
  const own = update(api, { paths: api.paths && update(api.paths, { items }) })
  return changePathItems(own, (item) => complete(item, item))
}

/** Goes only where a path item can stand, which is far less than all of a model. */
function changePathItems(api: Api, change: (item: PathItem) => PathItem): Api {
  const inPaths = (paths: Paths): Paths => update(paths, { items: changeMap(paths.items, inItem) })
  const inCallbacks = (callbacks: Operation['callbacks']): Operation['callbacks'] =>
    changeMap(callbacks, (callback: Paths | Reference) => (callback.kind === 'paths' ? inPaths(callback) : callback))
  const inOperation = (one: Operation): Operation =>
    one.callbacks ? update(one, { callbacks: inCallbacks(one.callbacks) }) : one
  const inItem = (item: PathItem): PathItem => change(update(item, { operations: changeList(item.operations, inOperation) }))
  const { paths, webhooks, components } = api
  return update(api, {
    paths: paths && inPaths(paths),
    webhooks: changeMap(webhooks, inItem),
    components:
      components &&
      update(components, { callbacks: inCallbacks(components.callbacks), pathItems: changeMap(components.pathItems, inItem) }),
  })
}

function completeOperation(open: Open, item: PathItem, scope: Scope): Operation {
  const { [UNSAID]: unsaid, ...operation } = open
  if (!unsaid) return open
  const inherited = inheritedBy([item, operation], scope)
  const isKnown = !inherited.hasUnseen && !inherited.hasPointer && !item.target
  const added = (isKnown && unsaid.pathParams?.filter(({ name }) => !inherited.pathParams.has(name!))) || []
  const lacksAnswer = unsaid.success && ![...inherited.statuses].some(isAnswer)
  return {
    ...operation,
    params: added.length > 0 ? [...added, ...(operation.params ?? [])] : operation.params,
    responses: lacksAnswer ? new Map([...IMPLIED_RESPONSES, ...(operation.responses ?? [])]) : operation.responses,
    keywords:
      unsaid.security && !inherited.hasSecurity ? { ...operation.keywords, security: unsaid.security } : operation.keywords,
  }
}

/** A path item has only params, so a trait of `ALL` that has more goes to each of its operations. */
export function withTraitsHandedDown(api: Api, scope: Scope): Api {
  return changePathItems(api, (item) => {
    const handed = item.traits?.filter((target) => isForOperations(inheritedBy([{ traits: [target] }], scope))) ?? []
    if (handed.length === 0) return item
    const mix = (own: readonly Target[] = []): Target[] => [
      ...handed.filter((target) => !own.some((other) => equal(other, target))),
      ...own,
    ]
    const kept = item.traits!.filter((target) => !handed.includes(target))
    return {
      ...item,
      traits: kept.length > 0 ? kept : undefined,
      operations: item.operations.map((one) => ({ ...one, traits: mix(one.traits) })),
    }
  })
}

/** Gives arguments by position the names of their generic's parameters. One too many is called by its number. */
export function withNamedArgs(api: Api, scope: Scope): Api {
  const name = (ref: RefType): RefType => {
    if (!ref.args?.has(`${POSITION}0`)) return ref
    const params = lookUp(ref.target, 'defs', scope)?.node.params ?? []
    return { ...ref, args: new Map([...ref.args.values()].map((arg, index) => [params[index] ?? `#${index + 1}`, arg])) }
  }
  const step = (type: Type): Type =>
    type.kind === 'ref' ? name(type) : type.kind === 'obj' && type.ext ? update(type, { ext: name(type.ext) }) : type
  return rewriteApi(api, { type: (type) => changeDeep(type, step) })
}
