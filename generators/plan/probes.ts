// Resolving leaves only the instances of a generic. To see its body, each is first applied to markers that stand for its parameters.
import type { Api } from '../../lib/ast/api.ts'
import { NO_KEYWORDS } from '../../lib/ast/keywords.ts'
import { refTo } from '../../lib/ast/queries.ts'
import type { Def, Type, Var } from '../../lib/ast/type.ts'

const MARKER = '\0param '
const HOLDER = '\0probes'

export function paramOfMarker(def: string): string | undefined {
  return def.startsWith(MARKER) ? def.slice(MARKER.length) : undefined
}

export function isProbeHelper(def: string): boolean {
  return def === HOLDER || def.startsWith(MARKER)
}

/** The parameters of each generic, by its name. */
export type Generics = ReadonlyMap<string, readonly string[]>

export function genericsOf({ defs }: Api): Generics {
  return new Map([...(defs ?? [])].flatMap(([name, { params }]) => (params ? [[name, params] as const] : [])))
}

export function withProbes(api: Api, generics: Generics): Api {
  if (generics.size === 0) return api
  const object = (vars?: Map<string, Var>): Def => ({ type: { kind: 'obj', vars, keywords: NO_KEYWORDS } })
  const defs = new Map(api.defs)
  const probes = new Map<string, Var>()
  for (const [name, params] of generics) {
    for (const param of params) defs.set(MARKER + param, object())
    const args = new Map(params.map((param): [string, Type] => [param, refTo(MARKER + param)]))
    probes.set(name, { type: refTo(name, args), optional: true })
  }
  return { ...api, defs: defs.set(HOLDER, object(probes)) }
}
