import type { Api } from './ast/api.ts'
import { hasIgnoredConstraints, isBare } from './ast/queries.ts'
import { rewriteApi } from './ast/rewrite-api.ts'
import { changeMap, changeParts, update } from './ast/rewrite-type.ts'
import type { Spelling } from './ast/spelling.ts'
import type { Type } from './ast/type.ts'
import { problem } from './diagnostics/catalogue.ts'
import type { Diagnostic } from './diagnostics/diagnostic.ts'
import { isList, isMap } from './json.ts'

/** Drops all `spelling`, from one model or several, and says what that was. */
export class Tidier {
  private readonly dropped = new Map<string, number>()
  private awakened = 0

  tidy(api: Api): Api {
    const tidied = rewriteApi(this.drop(api), { type: this.tidyType, part: this.drop })
    return update(tidied, { defs: changeMap(tidied.defs, this.drop) })
  }

  diagnostics(): Diagnostic[] {
    const counts = [...this.dropped].toSorted((a, b) => b[1] - a[1])
    return [problem('tidied', counts), ...(this.awakened > 0 ? [problem('siblings-apply', this.awakened)] : [])]
  }

  private readonly drop = <T extends { readonly spelling?: Spelling }>(node: T): T => {
    for (const key in node.spelling) this.dropped.set(key, (this.dropped.get(key) ?? 0) + 1)
    return node.spelling ? { ...node, spelling: undefined } : node
  }

  private readonly tidyType = (type: Type): Type => {
    if (hasIgnoredConstraints(type)) this.awakened++
    return changeParts(this.drop(type), (part) => (isLiteralKeyword(part, type) ? part : this.tidyType(part)))
  }
}

/** `additionalProperties: true` stands in Trust as it does in OpenAPI, with no note to drop. */
function isLiteralKeyword(part: Type, { nested }: Type): boolean {
  if (!part.spelling?.boolean || !isBare(part)) return false
  return Object.values(nested ?? {}).some((value) =>
    isList(value) || isMap(value) ? [...value.values()].includes(part) : value === part,
  )
}
