import type { Comments } from '../../../formats/text/comments/comments.ts'
import type { TrustSet } from '../../../formats/trust/files/load.ts'
import { completeModel } from '../../../formats/trust/read/complete.ts'
import type { Api } from '../../../lib/ast/api.ts'
import { carry } from './carry.ts'
import { linksByPairs, pairModels, type Pair } from './links.ts'
import { placesOf } from './places.ts'
import { withinTrust } from './routes.ts'

/** Takes the comments of one file of a set to that file as it was written again. Both give the same model. */
export function commentsInRewrite(comments: Comments, path: string, before: TrustSet, after: TrustSet): Comments | undefined {
  const pairs: Pair[] = []
  pairModels(modelAt(before, path), modelAt(after, path), pairs)
  const files = new Map([[path, { value: before.sources.get(path)!.value, comments }]])
  const roots = placesOf(new Map([[path, after.sources.get(path)!.value]]))
  return carry(files, roots, { links: linksByPairs(pairs, roots), routes: withinTrust }, true).get(path)!.comments
}

function modelAt(set: TrustSet, path: string): Api {
  const { read, scope } = set.fileAt(path)
  return completeModel(read.api, [read], scope)
}
