import type { Api } from '../ast/api.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { changeParts } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { mapValues } from '../collections/collections.ts'
import type { Expansion } from '../generics/expand.ts'

/** The expanded model, with its `origin` on each type that was made from a generic. */
export function withOrigins({ api, origins, expandType }: Expansion): Api {
  if (origins.size === 0 || !expandType) return api
  const step = (type: Type): Type => {
    const { generic = '', args, isExtended } = origins.get(type) ?? {}
    const changed = changeParts(type, step)
    return args
      ? { ...changed, origin: { generic, args: mapValues(args, (arg) => step(expandType(arg))), extended: isExtended } }
      : changed
  }
  return rewriteApi(api, { type: step })
}
