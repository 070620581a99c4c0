import { dialectOf, type Api, type Dialect } from '../../../lib/ast/api.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import { withPlainReferences, type PlainOptions } from '../references/for-version.ts'
import { asTraced, nameMovedTargets } from '../references/name-moved.ts'
import { retargetDocument } from './document.ts'
import { retargetModel } from './model.ts'

/**
 * Makes the references of a set such that they lead to the same things in another version. 3.0 and later versions give some
 * schemas different shapes, such as a nullable one.
 */
export function keepPointers(
  models: ReadonlyMap<string, Api>,
  to: Dialect | undefined,
  options: PlainOptions = {},
): ReadonlyMap<string, Api> {
  if (to === undefined) return models
  const plain = withPlainReferences(models, to, options)
  const crosses = (api: Api): boolean => (dialectOf(api.version) === '3.0') !== (to === '3.0')
  return [...plain.values()].some(crosses)
    ? nameMovedTargets(plain, (api) => (crosses(api) ? shapeIn(to, api) : undefined))
    : plain
}

function shapeIn(to: Dialect, api: Api): (isForeign: boolean) => JsonMap {
  const reshaped = asTraced(retargetModel(api, to))
  let finished: JsonMap | undefined
  // The pass over the document mends the pointers of its own file, and cannot see those of others.
  return (isForeign) =>
    isForeign ? (finished ??= retargetDocument(reshaped, dialectOf(api.version) ?? '3.1', to).document) : reshaped
}
