import type { Api, Section } from '../ast/api.ts'
import type { Target } from '../ast/type.ts'
import { sectionOf } from '../check/check-model.ts'
import { mapValues } from '../collections/collections.ts'
import { resolveFile } from './file-path.ts'

/** A model with the way to the others of its set, to look up what a target names. */
export interface Scope {
  readonly api: Api
  /** Undefined for a file that is not at hand. */
  readonly other: (src: string) => Scope | undefined
}

export function scopeOf(api: Api): Scope {
  return { api, other: () => undefined }
}

/** The scope of each model. `homeOf` gives the model that holds the file at a path. */
export function scopesOf(models: ReadonlyMap<string, Api>, homeOf = (path: string): string => path): Map<string, Scope> {
  const scopes: Map<string, Scope> = mapValues(models, (api, path) => ({
    api,
    other: (src) => scopes.get(homeOf(resolveFile(path, src))),
  }))
  return scopes
}

type NodeOf<S extends Exclude<Section, 'ops'>> = NonNullable<Api[S]> extends ReadonlyMap<string, infer T> ? T : never

/** What a target names, with the scope that it stands in. */
export function lookUp<S extends Exclude<Section, 'ops'>>(
  target: Target,
  section: S,
  from: Scope,
): { node: NodeOf<S>; scope: Scope } | undefined {
  const scope = target.src === undefined ? from : from.other(target.src)
  const node = scope && target.name !== undefined ? sectionOf(scope.api, section)?.get(target.name) : undefined
  return node && { node: node as NodeOf<S>, scope: scope! }
}
