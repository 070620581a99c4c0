import { isList, isMap, listAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import type { Follow } from './step.ts'

/** Undefined where it cannot be told. */
type Verdict = boolean | undefined

export type NullJudge = (schema: Json | undefined) => Verdict

const DEEPEST = 100

/** Judges null by the letter, in a written schema of any version. */
export function nullJudge(follow: Follow): NullJudge {
  const known = new Map<JsonMap, Verdict>()
  let depth = 0
  const judge = (schema: Json | undefined): Verdict => {
    if (!isMap(schema)) return typeof schema === 'boolean' ? schema : undefined
    if (!known.has(schema) && depth < DEEPEST) {
      // A circle finds this answer, and ends there.
      known.set(schema, undefined)
      depth++
      known.set(schema, all([...schema].map(([key, value]) => judgeKeyword(schema, key, value))))
      depth--
    }
    return known.get(schema)
  }
  const judgeKeyword = (schema: JsonMap, key: string, value: Json): Verdict => {
    switch (key) {
      case 'type':
        return schema.get('nullable') === true || (isList(value) ? value : [value]).includes('null')
      case 'enum':
        return listAt(value).includes(null)
      case 'const':
        return value === null
      case '$ref':
        return judge(follow(schema))
      case 'allOf':
        return all(listAt(value).map(judge))
      case 'anyOf':
        return not(all(listAt(value).map(judge).map(not)))
      case 'oneOf':
        return one(listAt(value).map(judge))
      case 'not':
        return not(judge(value))
      default:
        return key === 'if' || key === '$dynamicRef' ? undefined : true
    }
  }
  return judge
}

function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict
}

function all(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(false)) return false
  return verdicts.includes(undefined) ? undefined : true
}

function one(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(undefined) ? undefined : verdicts.filter(Boolean).length === 1
}
