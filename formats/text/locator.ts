import type { Api } from '../../lib/ast/api.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import { rewriteApi } from '../../lib/ast/rewrite-api.ts'
import { visitDeep } from '../../lib/ast/rewrite-type.ts'
import type { Container } from '../../lib/diagnostics/finding.ts'
import { originalOf, sourceOf } from '../../lib/diagnostics/trace.ts'
import { isMap } from '../../lib/json/json.ts'
import { positionsOf, type Source } from './source.ts'

/** Tells where each node of a traced model stands, and each of its security schemes. It parses the sources once more. */
export function locatorOf(api: Api, sources: readonly Source[]): (node: object) => Position | undefined {
  const wanted = new Set<Container>()
  const want = <T extends object>(node: T): T => {
    const mapping = mappingOf(node)
    if (mapping) wanted.add(mapping)
    return node
  }
  rewriteApi(want(api), { type: (type) => (visitDeep(type, want), type), part: want })
  for (const scheme of api.components?.keywords.securitySchemes?.values() ?? []) if (isMap(scheme)) want(scheme)
  const positions = positionsOf(sources, wanted)
  return (node) => positions.get(mappingOf(node)!)
}

function mappingOf(node: object): Container | undefined {
  const read = isMap(node) ? node : sourceOf(node)
  return read && originalOf(read)
}
