// Trust Spec's own importer writes a reference to a place inside a schema as `path: defs.Pet/properties/kind`.
import type { Api } from '../../../lib/ast/api.ts'
import { changeTargets } from '../../../lib/ast/rewrite-targets.ts'
import { NESTED, type Target } from '../../../lib/ast/type.ts'
import { decodeSegment } from '../../../lib/json/pointer.ts'
import { lookUp, type Scope } from '../../../lib/model-set/scope.ts'

/** Makes a `$ref` of each such path. A def that has the whole text as its name comes first. */
export function withPointers(api: Api, scope: Scope): Api {
  return changeTargets(api, (target, section) => (section === 'defs' && asPointer(target, scope)) || target)
}

function asPointer(target: Target, scope: Scope): Target | undefined {
  const { name, src } = target
  const [def = '', keyword = ''] = name?.split('/') ?? []
  if (!Object.hasOwn(NESTED, keyword) || lookUp(target, 'defs', scope)) return undefined
  return lookUp({ name: decodeSegment(def), src }, 'defs', scope) && { uri: `${src ?? ''}#/components/schemas/${name}` }
}
