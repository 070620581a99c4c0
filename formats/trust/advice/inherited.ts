// What a trait or a shared param does to an operation that its writer may not expect.
import type { Api, Exchange, Param, Params } from '../../../lib/ast/api.ts'
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Fault } from '../../../lib/diagnostics/finding.ts'
import { sourceOf, StandIn } from '../../../lib/diagnostics/trace.ts'
import { lookUp, type Scope } from '../../../lib/model-set/scope.ts'
import { inheritedBy } from '../../../lib/traits/inherited.ts'
import type { Read } from '../read/document.ts'

const loosely = (name: string | undefined): string | undefined => name?.toLowerCase().replace(/[-_{}:]/g, '')

/** The param that the reader adds for a variable of a path stands for no value of the file. */
function isImplied(param: Params[number]): param is Param {
  const source = sourceOf(param)
  return source instanceof StandIn && source.key === 'params' && param.kind === 'parameter' && param.location === 'path'
}

/** `api` is the complete model of `reads`, which are a file and the parts that it lists. */
export function doubtInherited(api: Api, reads: ReadonlyMap<string, Read>, scope: Scope): Fault[] {
  const all = [...reads.values()]
  // The parts that `-l tag` writes name each other with `src`, and mean the 204.
  const silent = all.length === 1 ? all[0]!.silent : []
  const kept = silent.filter(({ operation, shared }) => {
    const mixers = [{ traits: shared }, { traits: operation.traits }]
    return operation.responses && (shared ?? operation.traits) && inheritedBy(mixers, scope).statuses.size > 0
  })
  return [
    ...kept.map(({ operation }) => ({ diagnostic: problem('implied-response'), node: operation })),
    ...(all.some(({ isShort }) => isShort) ? doubtImpliedParams(api, scope) : []),
  ]
}

/** Finds a required query param that was meant for a variable of the path, which has got a plain `str` in its place. */
function doubtImpliedParams({ paths }: Api, scope: Scope): Fault[] {
  const faults = new Map<Param, Fault>()
  for (const [path, item] of paths?.items ?? []) {
    for (const operation of path.includes('{') ? item.operations : []) {
      const implied = operation.params?.filter(isImplied) ?? []
      for (const param of implied.length > 0 ? paramsOf([item, operation], scope) : []) {
        const twin =
          param.location === 'query' && param.required && implied.find(({ name }) => loosely(name) === loosely(param.name))
        const isOwn = operation.params!.includes(param) || item.params?.includes(param)
        // Beside its path, only `query id` gives a query param the very name of a variable.
        if (!twin || (isOwn && twin.name === param.name)) continue
        const isLong = sourceOf(param)?.has('name')
        const remedy = isLong
          ? `Write "name: ${twin.name}" and "loc: path".`
          : `Write its key as ${quote(isOwn ? twin.name! : `path ${twin.name}`)}.`
        faults.set(param, { diagnostic: problem('param-in-query', param.name!, remedy), node: param })
      }
    }
  }
  return [...faults.values()]
}

function paramsOf(nodes: readonly Exchange[], scope: Scope): Param[] {
  const all = new Map(nodes.map((node) => [node, scope]))
  const params: Param[] = []
  for (const [node, from] of all) {
    for (const written of node.params ?? []) {
      const param = written.kind === 'reference' ? lookUp(written.target, 'params', from)?.node : written
      if (param?.kind === 'parameter') params.push(param)
    }
    for (const target of node.traits ?? []) {
      const trait = lookUp(target, 'traits', from)
      if (trait) all.set(trait.node, trait.scope)
    }
  }
  return params
}
