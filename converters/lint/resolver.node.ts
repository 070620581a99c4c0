// What the rules of `spectral:oas` need of a resolver. Spectral's own takes time that grows with the square of the schemas
// that refer to each other, and none of these rules follows a reference to a schema.
import type * as Core from '@stoplight/spectral-core'
import { References } from '../../formats/openapi/references/references.ts'
import { linksIn } from '../../formats/openapi/walk.ts'
import { isExtension } from '../../lib/ast/keywords.ts'
import type { JsonMap, Path } from '../../lib/json/json.ts'
import { decodePercent, pointerTo, startsWithPath } from '../../lib/json/pointer.ts'

type Resolver = NonNullable<Core.IConstructorOpts['resolver']>
type Plain = Record<string, unknown>

const MOST_HOPS = 32

export function resolverOf(resolved: unknown, graph: object | null = null): Resolver {
  return { uriCache: {}, resolve: () => Promise.resolve({ result: resolved, errors: [], graph }) } as unknown as Resolver
}

export interface Resolution {
  readonly resolver: Resolver
  /** Where what stands at a path of the resolved document is written. */
  readonly written: (path: Path) => Path
}

/**
 * Follows `$ref` only where OpenAPI has a reference: not in an example. One that leads nowhere, or back to where it stands,
 * stays as it is. `data` is the plain value of `document`, and is not changed.
 */
export function resolveAllButSchemas(document: JsonMap, data: unknown, source: string): Resolution {
  const references = References.within(document)
  const at = (path: Path): unknown => path.reduce((node, step) => (node as Plain)[step], data)
  const used = new Set<string>()
  const targets = new Map<unknown, Path>()
  /** The objects that are such a reference, or have one inside. */
  const changing = new Set<unknown>()
  for (const { path, uri, key, kind } of linksIn(document, { kind: 'anyDocument' })) {
    const found = key === '$ref' ? references.find(uri, { file: '', path }) : undefined
    if (!found || startsWithPath(path.map(String), found.path.map(String))) continue
    used.add(`${source}#${pointerTo(found.path)}`)
    if (kind === 'schema') continue
    const holder = path.reduce((node, step) => (changing.add(node), (node as Plain)[step]), data)
    changing.add(holder)
    targets.set(holder, found.path)
  }
  for (const uri of referencesInExtensions(data)) used.add(source + decodePercent(uri))
  const copies = new Map<unknown, unknown>()
  const resolve = (node: unknown): unknown => {
    if (!changing.has(node)) return node
    // While it is being resolved, an object stands for itself, which ends a cycle.
    if (!copies.has(node)) copies.set(node, node).set(node, copyOf(node as Plain))
    return copies.get(node)
  }
  const copyOf = (node: Plain): unknown => {
    if (targets.has(node)) return resolve(at(targets.get(node)!))
    return Array.isArray(node)
      ? node.map(resolve)
      : Object.fromEntries(Object.entries(node).map(([key, one]) => [key, resolve(one)]))
  }
  const written = (steps: Path): Path => {
    let [node, path] = [data, [] as Path]
    const follow = (): void => {
      for (let hops = 0; hops < MOST_HOPS && targets.has(node); hops++) node = at((path = targets.get(node)!))
    }
    for (const [index, step] of steps.entries()) {
      follow()
      if (typeof node !== 'object' || node === null || !Object.hasOwn(node, step)) return [...path, ...steps.slice(index)]
      node = (node as Plain)[step]
      path = [...path, step]
    }
    follow()
    return path
  }
  // With no `refMap`, Spectral would not know where a finding is written. Each is given the path from `written` instead.
  const graph = { overallOrder: () => [...used], getNodeData: () => ({ refMap: {} }) }
  return { resolver: resolverOf(resolve(data), graph), written }
}

/** A component that only an extension such as `x-webhooks` refers to is in use all the same. */
function referencesInExtensions(node: unknown, isInside = false, found: string[] = []): string[] {
  if (typeof node !== 'object' || node === null) return found
  const { $ref: uri } = node as Plain
  if (isInside && typeof uri === 'string') found.push(uri)
  for (const key in node) referencesInExtensions((node as Plain)[key], isInside || isExtension(key), found)
  return found
}
