// What a model declares for references to name, other than the names of its nodes.
import type { Api } from '../ast/api.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { visitDeep } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { isString } from '../json/json.ts'
import { splitUri } from '../json/pointer.ts'
import { baseName, resolveFile } from './file-path.ts'

/** The types with an `$id`, an anchor or a `$dynamicRef`. */
export function declaringTypes(api: Api): Type[] {
  const found: Type[] = []
  const note = (type: Type): void => {
    const { $id, $anchor, $dynamicAnchor, $dynamicRef } = type.keywords
    if (($id ?? $anchor ?? $dynamicAnchor ?? $dynamicRef) !== undefined) found.push(type)
  }
  rewriteApi(api, {
    type(type) {
      visitDeep(type, note)
      return type
    },
  })
  return found
}

/** The last step of each URI that `$id` or `$self` declares. A relative reference to one ends the same way, from any base. */
export function declaredNames(api: Api): string[] {
  const uris = [api.keywords.$self, api.extra?.get('$id'), ...declaringTypes(api).map(({ keywords }) => keywords.$id)]
  return uris.filter(isString).map((uri) => baseName(resolveFile('', splitUri(uri)[0])))
}
