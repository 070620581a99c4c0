import { dialectOf, type Api, type Dialect } from '../ast/api.ts'
import { choicesOf, refusesNull, statesObject, takesOnlyObjects, type Guarantee } from '../ast/guarantees.ts'
import { choiceOf, hasIgnoredConstraints, isBare } from '../ast/queries.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { changeMap, changeParts, update } from '../ast/rewrite-type.ts'
import type { Spelling } from '../ast/spelling.ts'
import type { Type } from '../ast/type.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { isList, isMap } from '../json/json.ts'
import { ignoredAnnotationsOf, siblingBegins } from './ignored-siblings.ts'
import { asUnionWithNull, mayJudgeNull, nullForm, wrapsType } from './null-form.ts'
import { withPartnersInMembers } from './type-list.ts'

interface Context {
  readonly dialect: Dialect
  readonly isObject: Guarantee
  readonly isNotNull: Guarantee
}

/** Drops all `spelling`, from one model or several, and says what that was. */
export class Tidier {
  /** Each place where the plain form means something else. */
  readonly faults: Fault[] = []
  private readonly dropped = new Map<string, number>()

  tidy(api: Api): Api {
    const cx: Context = {
      dialect: dialectOf(api.version) ?? '3.1',
      isObject: takesOnlyObjects(api.defs),
      isNotNull: refusesNull(api.defs),
    }
    const tidyParts = (type: Type): Type => changeParts(type, (part) => (isLiteralKeyword(part, type) ? part : tidyType(part)))
    const tidyType = (type: Type): Type => {
      this.warnOfSiblings(type)
      if (needsSpelling(type, cx)) return tidyParts(type)
      const plain = tidyParts(this.drop(withPartnersInMembers(type)))
      return keepNull(type, keepObjectType(type, plain, cx), cx)
    }
    const tidied = rewriteApi(this.drop(api), { type: tidyType, part: this.drop })
    return update(tidied, { defs: changeMap(tidied.defs, this.drop) })
  }

  summary(): Diagnostic {
    const counts = [...this.dropped].toSorted((a, b) => b[1] - a[1])
    return problem('tidied', counts)
  }

  private warnOfSiblings(node: Type): void {
    if (hasIgnoredConstraints(node)) this.faults.push({ diagnostic: problem('siblings-apply'), node })
    const keys = ignoredAnnotationsOf(node)
    if (node.nullable && node.spelling?.ref === 'siblings') keys.push('nullable')
    for (const key of keys) this.faults.push({ diagnostic: siblingBegins(key), node, path: [key] })
  }

  private readonly drop = <T extends { readonly spelling?: Spelling }>(node: T): T => {
    for (const key in node.spelling) this.dropped.set(key, (this.dropped.get(key) ?? 0) + 1)
    return node.spelling ? { ...node, spelling: undefined } : node
  }
}

/** The few objects whose notes decide what they accept, in a way that no plain form has. */
function needsSpelling(type: Type, { dialect, isObject, isNotNull }: Context): boolean {
  if (type.kind !== 'obj' || !type.spelling) return false
  // In a member of the `allOf`, `additionalProperties` and `patternProperties` would not see each other.
  if (type.spelling.own === 'beside' && type.nested?.patternProperties && type.nested.additionalProperties) return true
  if (!type.nullable) return false
  const form = nullForm(type, dialect)
  // `nullable` counts only beside the outer `type`, which the plain form moves.
  if (form === 'nullable')
    return Boolean(type.mix) && statesObject(type, dialect) && !isObject({ ...type, untyped: true, nullable: undefined })
  const isMember = choiceOf(type) !== undefined && !wrapsType(form, type) && type.spelling.null !== undefined
  return isMember && (mayJudgeNull(type) || !choicesOf(type)!.every(isNotNull))
}

/** Where `type: object` stands is mere spelling only if the `mix` or the variants already demand an object. */
function keepObjectType(spelled: Type, plain: Type, { dialect, isObject }: Context): Type {
  const wasStated = statesObject(spelled, dialect)
  if (spelled.kind !== 'obj' || plain.kind !== 'obj' || wasStated === statesObject(plain, dialect)) return plain
  if (isObject({ ...spelled, untyped: true, nullable: undefined })) return plain
  return wasStated ? { ...plain, vars: plain.vars ?? new Map() } : { ...plain, untyped: true }
}

/** How null joins matters where something else in the schema judges it too. In 3.0, `nullable` would not do for a member. */
function keepNull(spelled: Type, plain: Type, { dialect, isNotNull }: Context): Type {
  if (!spelled.nullable) return plain
  const [form, usual] = [nullForm(spelled, dialect), nullForm(plain, dialect)]
  if (form !== 'oneOf' && form !== 'anyOf') return plain
  if (form === usual && wrapsType(form, spelled) === wrapsType(usual, plain)) return plain
  const others = (choiceOf(spelled) && choicesOf(spelled)) || [{ ...spelled, nullable: undefined }]
  const isSame = dialect !== '3.0' && others.every(isNotNull) && (wrapsType(usual, plain) || !mayJudgeNull(spelled))
  return isSame ? plain : asUnionWithNull(plain, form)
}

/** `additionalProperties: true` stands in Trust as it does in OpenAPI, with no note to drop. */
function isLiteralKeyword(part: Type, { nested }: Type): boolean {
  if (!part.spelling?.boolean || !isBare(part)) return false
  return Object.values(nested ?? {}).some((value) =>
    isList(value) || isMap(value) ? [...value.values()].includes(part) : value === part,
  )
}
