import { dialectOf, type Api, type Dialect } from '../ast/api.ts'
import { choicesOf, refusesNull, statesObject, takesOnlyObjects, type Guarantee } from '../ast/guarantees.ts'
import { annotationsOf, choiceOf, constraintsOf, hasIgnoredConstraints, isBare, simple } from '../ast/queries.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { changeMap, changeParts, update } from '../ast/rewrite-type.ts'
import type { Spelling } from '../ast/spelling.ts'
import type { Type } from '../ast/type.ts'
import { usualNull } from '../ast/usual-spelling.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { isList, isMap } from '../json/json.ts'

/** Drops all `spelling`, from one model or several, and says what that was. */
export class Tidier {
  private readonly dropped = new Map<string, number>()
  /** Each place where the plain form means something else. */
  readonly faults: Fault[] = []

  tidy(api: Api): Api {
    const [isObject, isNotNull] = [takesOnlyObjects(api.defs), refusesNull(api.defs)]
    const dialect = dialectOf(api.version) ?? '3.1'
    const tidyType = (type: Type): Type => {
      if (hasIgnoredConstraints(type)) this.faults.push({ diagnostic: problem('siblings-apply'), node: type })
      const parts = changeParts(this.drop(type), (part) => (isLiteralKeyword(part, type) ? part : tidyType(part)))
      return keepNull(type, keepObjectType(type, parts, isObject), isNotNull, dialect)
    }
    const tidied = rewriteApi(this.drop(api), { type: tidyType, part: this.drop })
    return update(tidied, { defs: changeMap(tidied.defs, this.drop) })
  }

  summary(): Diagnostic {
    const counts = [...this.dropped].toSorted((a, b) => b[1] - a[1])
    return problem('tidied', counts)
  }

  private readonly drop = <T extends { readonly spelling?: Spelling }>(node: T): T => {
    for (const key in node.spelling) this.dropped.set(key, (this.dropped.get(key) ?? 0) + 1)
    return node.spelling ? { ...node, spelling: undefined } : node
  }
}

/** Where `type: object` stands is mere spelling only if the `mix` or the variants already demand an object. */
function keepObjectType(spelled: Type, plain: Type, isObject: Guarantee): Type {
  if (spelled.kind !== 'obj' || plain.kind !== 'obj' || statesObject(spelled) === statesObject(plain)) return plain
  if (isObject({ ...spelled, untyped: true, nullable: undefined })) return plain
  return statesObject(spelled) ? { ...plain, vars: plain.vars ?? new Map() } : { ...plain, untyped: true }
}

/** Whether null joins by `oneOf` or by `anyOf` matters where another member accepts it too. In 3.0, `nullable` would not do. */
function keepNull(spelled: Type, plain: Type, isNotNull: Guarantee, dialect: Dialect): Type {
  const form = spelled.spelling?.null
  if (!spelled.nullable || (form !== 'oneOf' && form !== 'anyOf') || form === usualNull(plain, dialect)) return plain
  const others = (choiceOf(spelled) && choicesOf(spelled)) || [{ ...spelled, nullable: undefined }]
  if (dialect !== '3.0' && others.every(isNotNull)) return plain
  const member = { ...plain, nullable: undefined, keywords: constraintsOf(plain) }
  return { kind: 'union', members: [member, simple('null')], any: form === 'anyOf' || undefined, keywords: annotationsOf(plain) }
}

/** `additionalProperties: true` stands in Trust as it does in OpenAPI, with no note to drop. */
function isLiteralKeyword(part: Type, { nested }: Type): boolean {
  if (!part.spelling?.boolean || !isBare(part)) return false
  return Object.values(nested ?? {}).some((value) =>
    isList(value) || isMap(value) ? [...value.values()].includes(part) : value === part,
  )
}
