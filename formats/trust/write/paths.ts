import type { PathItem, Paths, Reference } from '../../../lib/ast/api.ts'
import { isExtension, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { saysMore } from '../../../lib/ast/queries.ts'
import { put, type Fields, type Json } from '../../../lib/json/json.ts'
import { Block } from '../../text/print-yaml.ts'
import { withoutOperationDefaults } from '../notation.ts'
import { variablesOf } from '../short/names.ts'
import { writeReference } from './content.ts'
import { blockOf, putEnding, putTarget, spellingOf, type WriteContext } from './context.ts'
import { putMix, writeOperation } from './ops.ts'
import { writeParams } from './params.ts'

type Items = ReadonlyMap<string, PathItem>

/** `areRoutes` says that the keys are the API's paths, whose variables are params. */
export function writePaths(paths: Paths, cx: WriteContext, areRoutes = false): Fields {
  const out = writePathItems(paths.items, cx, areRoutes)!
  for (const [key, value] of Object.entries(paths.keywords)) out.set(key, value)
  // A path may itself be called `extra`. It is then a list, and this key gets a dot before it.
  let key = 'extra'
  while (out.has(key)) key = `.${key}`
  put(out, key, paths.extra)
  return out
}

export function writePathItems(items: Items | undefined, cx: WriteContext, areRoutes = false): Block | undefined {
  if (!items) return undefined
  const isKeyed = cx.isShort && fitsKeys(items)
  const out = new Block()
  items.forEach((item, path) => {
    const variables = cx.isShort && areRoutes ? variablesOf(path) : []
    // What `ALL` says of a path may stand in another part.
    const shared = (areRoutes && cx.scope.api.paths?.items.get(path)) || item
    const nodes = item.operations.map((operation): [string, Fields] => [
      operation.method,
      writeOperation(operation, { shared, variables, isKeyed, writeCallbacks }, cx),
    ])
    if (saysMore(item) || (isKeyed && nodes.length === 0)) nodes.unshift(['ALL', writeShared(item, variables, isKeyed, cx)])
    if (isKeyed) for (const [method, node] of nodes) out.set(`${method} ${path}`, node)
    else
      out.set(
        path,
        nodes.map(([, node]) => node),
      )
  })
  return out
}

/** A key that starts with the method `x-get` would be an extension. */
function fitsKeys(items: Items): boolean {
  for (const { operations } of items.values()) if (operations.some(({ method }) => isExtension(method))) return false
  return true
}

function writeShared(item: PathItem, variables: readonly string[], isKeyed: boolean, cx: WriteContext): Fields {
  const out: Fields = item.params?.length && !isKeyed ? new Block() : new Map()
  if (!isKeyed) out.set('type', 'ALL')
  if (item.target) putTarget(out, item.target, 'ops')
  putMix(out, item.traits, cx)
  put(out, 'params', writeParams(item.params, { variables }, cx))
  return putEnding(out, item, VOCABULARY.pathItem, spellingOf(item, cx))
}

export function writeCallbacks(
  callbacks: ReadonlyMap<string, Paths | Reference> | undefined,
  cx: WriteContext,
): Json | undefined {
  const inside = callbacks && withoutOperationDefaults(cx)
  return blockOf(callbacks, (callback) =>
    callback.kind === 'paths' ? writePaths(callback, inside!) : writeReference(callback, undefined, cx),
  )
}
