// Types that narrow the search for an example.
import type { Api } from '../../ast/api.ts'
import { changeParts } from '../../ast/rewrite-type.ts'
import type { Type } from '../../ast/type.ts'
import { isString, type Json } from '../../json/json.ts'
import { namesOf } from '../../samples/parts.ts'
import { take } from '../../samples/search.ts'
import { ANY, behind, type Form } from './forms.ts'

/** A type that only has these keywords, as a hint. */
export function having(keywords: Type['keywords'], kind: 'any' | 'str' | 'int' | 'dec' | 'obj' | 'seq' = 'any'): Type {
  return { kind, keywords }
}

/** A hint for an object that has this property, or with `never` one that lacks it. */
export function withProperty(name: string, type: Type): Type {
  return { kind: 'obj', keywords: {}, vars: new Map([[name, { type, optional: type.kind === 'never' }]]) }
}

export function among(values: readonly Json[]): Type {
  return { kind: 'enum', keywords: {}, values }
}

/** A list that has two items, of which the second is then made a copy of the first. */
export const REPEATING = having({ minItems: 2 }, 'seq')

/** A hint for a list or an object that has this value. */
export function holding(key: string | number, inner: Type): Type {
  if (isString(key)) return withProperty(key, inner)
  const prefixItems = [...Array.from({ length: key }, () => ANY), inner]
  return { kind: 'seq', keywords: { minItems: key + 1 }, nested: { prefixItems } }
}

/** Values of each JSON type. Nearly any type refuses one of them. */
export const ODD = among(['sample', 1, true, 1.5, [], new Map(), null, '', -1, ['sample', 1], new Map([['other', 1]])])

/** Values that match all of these. */
export function allOf(...members: Type[]): Type {
  return { kind: 'any', keywords: {}, nested: { allOf: members } }
}

/** A type of `api` as a hint for the other side, where its references would lead elsewhere. Those beyond `hops` say nothing. */
export function detached(type: Type, api: Api, hops = 1): Type {
  if (type.kind !== 'ref') return changeParts(type, (part) => detached(part, api, hops))
  return hops > 0 ? detached(behind(type, api), api, hops - 1) : ANY
}

const ODD_TEXTS = ['', 'a', 'A', '0', '-', ' ', 'a b', 'aA0', 'a_b', 'a.b', 'a-b', 'a/b', 'é', '!']

export function stringHints({ keywords }: Type): Type[] {
  const longest = Math.min(Number(keywords.maxLength ?? 300), 300)
  return [having({}, 'str'), among(ODD_TEXTS), having({ minLength: longest }, 'str')]
}

const MOST_NAMES = 12

export function withEachProperty(object: Type): Type[] {
  return [...take(namesOf(object), MOST_NAMES)].map((name) => withProperty(name, ANY))
}

/** The smallest values of a form, and then those that have more. */
export function variedForms({ type, kind }: Form): Type[] {
  const fuller = kind === 'seq' ? [having({ minItems: 1 }, kind), holding(0, ODD), having({ minItems: 3 }, kind)] : []
  const more =
    kind === 'obj' ? [...withEachProperty(type), withProperty('other', ODD)] : kind === 'str' ? stringHints(type) : fuller
  return [ANY, ...more].map((one) => allOf(having({}, kind), type, one))
}
