import type { Api, PathItem } from '../ast/api.ts'
import { saysMore } from '../ast/queries.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { isRelative, referenceTo, resolveFile } from './file-path.ts'
import { splitUri } from '../json/pointer.ts'
import { NAMED_SECTIONS } from './split.ts'
import { changeTargets } from '../ast/rewrite-targets.ts'

/** The reverse of `splitByTag`: one model from a root and the parts that it lists. Their names share one space. */
export function joinParts(root: string, models: ReadonlyMap<string, Api>): { api: Api; faults: Fault[] } {
  const faults: Fault[] = []
  const [whole, ...parts] = [root, ...[...models.keys()].filter((file) => file !== root)].map((file) =>
    localize(file, root, models),
  )
  const joined: Record<string, unknown> = { ...whole }
  const all = [whole!, ...parts]
  const gather = <T extends object>(
    maps: readonly (ReadonlyMap<string, T> | undefined)[],
    clash: (a: T, b: T, name: string) => T,
  ): Map<string, T> | undefined => {
    if (maps.every((map) => map === undefined)) return undefined
    const result = new Map<string, T>()
    for (const map of maps)
      for (const [name, node] of map ?? []) result.set(name, result.has(name) ? clash(result.get(name)!, node, name) : node)
    return result
  }
  for (const section of [...NAMED_SECTIONS, 'webhooks'] as const) {
    joined[section] = gather<object>(
      all.map((api) => api[section]),
      (first, second, name) => {
        faults.push({
          diagnostic: problem('duplicate-name', `${section} of these parts`, name),
          node: section === 'defs' ? (second as { type: object }).type : second,
        })
        return first
      },
    )
  }
  const items = gather(
    all.map((api) => api.paths?.items),
    (first, second, path) => joinItems(first, second, path, faults),
  )
  joined.paths = items && { kind: 'paths', keywords: {}, ...whole!.paths, items }
  for (const part of parts) {
    const stray = part.components ? 'components' : part.extra ? 'extra' : Object.keys(part.keywords)[0]
    if (stray !== undefined) faults.push({ diagnostic: problem('only-in-root', stray), node: part, path: [stray] })
  }
  return { api: joined as unknown as Api, faults }
}

/** Drops `src` where it names one of the parts, and makes any other relative to the root. */
function localize(file: string, root: string, models: ReadonlyMap<string, Api>): Api {
  return changeTargets(models.get(file)!, (target) => {
    const [written, fragment] = target.uri === undefined ? [target.src ?? '', ''] : splitUri(target.uri)
    if (written === '' || !isRelative(written)) return target
    const home = resolveFile(file, written)
    if (target.uri === undefined && models.has(home)) return { ...target, src: undefined }
    if (resolveFile(root, written) === home) return target
    return target.uri === undefined ? { ...target, src: referenceTo(root, home) } : { uri: referenceTo(root, home) + fragment }
  })
}

function joinItems(first: PathItem, second: PathItem, path: string, faults: Fault[]): PathItem {
  const clash = (node: object, method: string): number =>
    faults.push({ diagnostic: problem('duplicate-name', `operations of ${path}`, method), node, path: ['type'] })
  if (saysMore(first) && saysMore(second)) clash(second, 'ALL')
  for (const operation of second.operations)
    if (first.operations.some(({ method }) => method === operation.method)) clash(operation, operation.method)
  return { ...(saysMore(second) ? second : first), operations: [...first.operations, ...second.operations] }
}
