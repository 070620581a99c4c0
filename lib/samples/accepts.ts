// A validator of JSON Schema over the types of a resolved model.
import type { Api } from '../ast/api.ts'
import type { Type } from '../ast/type.ts'
import { isList, isMap, isNumeric, isString, type Json, type JsonMap, type Numeric } from '../json/json.ts'
import { hasKind, sameValue } from '../resolve/values.ts'
import { isHidden, keyOf, neededNames, targetOf, typeOfItem, typesOfProperty, varOf, type Direction } from './parts.ts'
import { acceptsNumber, acceptsString } from './scalars.ts'
import { both, countWithin, every, not, type Verdict } from './verdict.ts'

const MAX_NESTING = 400
const MAX_STEPS = 2_000_000

/**
 * Whether a type of a resolved model accepts a value, formats included. With a `direction`, a var that does not travel that
 * way is not required. There is no verdict where it rests on a reference out of the model, on a pattern that is malformed or
 * too costly, or on a point on which validators disagree.
 */
export function accepts(resolved: Api, type: Type, value: Json, direction?: Direction): Verdict {
  return new Validator(resolved, direction).accepts(type, value)
}

/** The properties or positions of a value that some keyword has looked at, which `unevaluated…` leaves alone. */
interface Evaluated {
  readonly keys: Set<string | number>
  isUnsure: boolean
}

/** Remembers its verdicts on lists and objects, which must not change while it is in use. */
export class Validator {
  private readonly api: Api
  private readonly direction: Direction | undefined
  private readonly known = new Map<Json, Map<Type, Verdict>>()
  private nesting = 0
  private steps = 0

  constructor(api: Api, direction?: Direction) {
    this.api = api
    this.direction = direction
  }

  accepts(type: Type, value: Json): Verdict {
    if (!isMap(value) && !isList(value)) return this.judge(type, value, undefined)
    const verdicts = this.known.get(value) ?? this.known.set(value, new Map()).get(value)!
    if (!verdicts.has(type)) verdicts.set(type, this.judge(type, value, undefined))
    return verdicts.get(type)
  }

  private judge(type: Type, value: Json, outer: Evaluated | undefined): Verdict {
    if (value === null && type.nullable) return true
    if (this.nesting > MAX_NESTING || ++this.steps > MAX_STEPS) return undefined
    const { nested } = type
    const leftover = isMap(value) ? nested?.unevaluatedProperties : isList(value) ? nested?.unevaluatedItems : undefined
    const seen = outer || leftover ? { keys: new Set<string | number>(), isUnsure: false } : undefined
    this.nesting++
    let verdict = this.kind(type, value, seen)
    if (verdict !== false) verdict = both(verdict, this.keywords(type, value, seen))
    if (verdict !== false && nested) verdict = both(verdict, this.conditions(type, value, seen))
    if (verdict !== false && leftover) verdict = both(verdict, this.unevaluated(leftover, value as JsonMap, seen!))
    this.nesting--
    if (outer && verdict !== false) {
      for (const key of seen!.keys) outer.keys.add(key)
      outer.isUnsure ||= seen!.isUnsure || verdict === undefined
    }
    return verdict
  }

  /** Judges another type about the same value. */
  private also(type: Type, value: Json, seen: Evaluated | undefined): Verdict {
    return seen ? this.judge(type, value, seen) : this.accepts(type, value)
  }

  private choice(members: readonly Type[], most: number, value: Json, seen: Evaluated | undefined): Verdict {
    const verdicts: Verdict[] = []
    for (const member of members) {
      verdicts.push(this.also(member, value, seen))
      if (verdicts.at(-1) && most > 1 && !seen) return true
    }
    return countWithin(verdicts, 1, most)
  }

  private kind(type: Type, value: Json, seen: Evaluated | undefined): Verdict {
    switch (type.kind) {
      case 'ref': {
        const target = targetOf(this.api, type)
        return target && this.also(target, value, seen)
      }
      case 'union':
        return this.choice(type.members, type.any ? Infinity : 1, value, seen)
      case 'enum':
        return type.values.some((listed) => sameValue(listed, value))
      case 'const':
        return sameValue(type.value, value)
      case 'seq':
      case 'obj':
        return type.untyped === true || hasKind(type.kind, value)
      case 'map':
        return isMap(value)
      case 'str':
        return isString(value)
      case 'null':
        return value === null
      case 'never':
        return false
      case 'param':
        return undefined
      default:
        return hasKind(type.kind, value)
    }
  }

  private keywords(type: Type, value: Json, seen: Evaluated | undefined): Verdict {
    const { enum: listed, const: only, $dynamicRef } = type.keywords
    if (listed && !listed.some((one) => sameValue(one, value))) return false
    if (only !== undefined && !sameValue(only, value)) return false
    if ($dynamicRef !== undefined) return undefined
    if (isString(value)) return acceptsString(type, value)
    if (isNumeric(value)) return acceptsNumber(type, value)
    if (isList(value)) return this.list(type, value, seen)
    return isMap(value) ? this.object(type, value, seen) : true
  }

  private list(type: Type, items: readonly Json[], seen: Evaluated | undefined): Verdict {
    const { minItems, maxItems, uniqueItems, minContains = 1, maxContains = Infinity } = type.keywords
    if (!isBetween(items.length, minItems, maxItems)) return false
    if (uniqueItems && items.some((item, index) => items.findIndex((other) => sameValue(item, other)) < index)) return false
    const verdict = every(items.entries(), ([index, item]) => {
      const member = typeOfItem(type, index)
      if (member) seen?.keys.add(index)
      return !member || this.accepts(member, item)
    })
    const contains = type.nested?.contains
    if (!contains) return verdict
    // Validators disagree on which items `contains` has evaluated.
    if (seen) seen.isUnsure = true
    const found = items.map((item) => this.accepts(contains, item))
    return both(verdict, countWithin(found, Number(minContains), Number(maxContains)))
  }

  private object(type: Type, object: JsonMap, seen: Evaluated | undefined): Verdict {
    if (!isBetween(object.size, type.keywords.minProperties, type.keywords.maxProperties)) return false
    for (const name of neededNames(type, object)) {
      const member = varOf(type, name)
      if (!object.has(name) && !(member && isHidden(member, this.direction))) return false
    }
    if (!type.nested && type.kind !== 'obj' && type.kind !== 'map') return true
    const key = keyOf(type)
    return every(object, ([name, value]) => {
      const members = typesOfProperty(type, name)
      if (members?.length !== 0) seen?.keys.add(name)
      return both(!key || this.accepts(key, name), members && every(members, (member) => this.accepts(member, value)))
    })
  }

  private conditions(type: Type, value: Json, seen: Evaluated | undefined): Verdict {
    const { allOf = [], oneOf, anyOf, not: refused, dependentSchemas = [] } = type.nested!
    const dependent = [...dependentSchemas].filter(([name]) => isMap(value) && value.has(name)).map(([, member]) => member)
    return [
      every([...allOf, ...dependent], (member) => this.also(member, value, seen)),
      !oneOf || this.choice(oneOf, 1, value, seen),
      !anyOf || this.choice(anyOf, Infinity, value, seen),
      !refused || not(this.accepts(refused, value)),
      this.branch(type, value, seen),
    ].reduce(both)
  }

  private branch({ nested }: Type, value: Json, seen: Evaluated | undefined): Verdict {
    if (!nested?.if) return true
    const holds = this.also(nested.if, value, seen)
    const taken = holds ? nested.then : nested.else
    return holds === undefined ? undefined : !taken || this.also(taken, value, seen)
  }

  private unevaluated(type: Type, value: JsonMap | readonly Json[], seen: Evaluated): Verdict {
    return every<[string | number, Json]>(value.entries(), ([key, member]) => {
      if (seen.keys.has(key) && !seen.isUnsure) return true
      seen.keys.add(key)
      return this.accepts(type, member) || (seen.isUnsure ? undefined : this.accepts(type, member))
    })
  }
}

function isBetween(count: number, min: Numeric = 0, max: Numeric = Infinity): boolean {
  return count >= Number(min) && count <= Number(max)
}
