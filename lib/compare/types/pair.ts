// Two types that stand in the same place, and what differs between them.
import type { Api } from '../../ast/api.ts'
import type { Type } from '../../ast/type.ts'
import type { Json } from '../../json/json.ts'
import type { Validator } from '../../samples/accepts.ts'
import type { Direction } from '../../samples/parts.ts'
import type { Level } from '../change.ts'
import type { Placed } from '../log.ts'
import type { Both, Side } from '../sides.ts'
import type { Kind } from './forms.ts'
import type { Likeness } from './likeness.ts'

/** How values travel. As `text`, in a param or a form, a number cannot be told from its digits. */
export type Medium = 'json' | 'text' | 'xml'

/** That one side accepts values which the other does not. */
export interface Claim {
  /** What that means if this side is the sender. It is `safe` where no sender that keeps to its description has such values. */
  readonly level: Level
  /** It holds with no example. Any other claim that has none is only risky. */
  readonly isCertain?: boolean
  /** The other side accepts the values all the same, and only may not treat them as this one does. */
  readonly isAccepted?: boolean
  /** It takes a key that this side's object does not name. */
  readonly isUnsent?: boolean
  /** Each narrows this side's type to values that may show the claim. */
  readonly hints?: () => Iterable<Type>
  /** Disproves the claim. It is asked only once no pair is being opened, since it may look at other pairs. */
  readonly isVoid?: (standard?: Standard) => boolean
}

/**
 * What it takes for one side to be within the other: `literal` that a validator accepts each of its values, `sent` the same for
 * those with only named keys, and `harmless` that no client can mind.
 */
export type Standard = 'literal' | 'sent' | 'harmless'

export interface Difference {
  readonly kind: string
  readonly message: string
  readonly detail?: string
  /** By the side that accepts more. */
  readonly claims: Partial<Both<Claim>>
  /** It is none if all its claims are void. */
  readonly isSuspicion?: boolean
  readonly isCodeOnly?: boolean
  /** The property that it is about. */
  readonly property?: string
  /** Where it is, if that is not at the pair's types. */
  readonly at?: Both<Placed | undefined>
  readonly node?: Placed
}

/** The way from a value to a part of it. */
export type Step =
  | { readonly to: 'property'; readonly name: string }
  | { readonly to: 'item'; readonly index: number; readonly isRest: boolean }
  /** The value of a key that is no property, and matches the pattern if there is one. */
  | { readonly to: 'value'; readonly pattern?: string }
  /** The same value as one of its forms. `rivals` are the other forms of its kind, on each side. */
  | { readonly to: 'form'; readonly label: string; readonly rivals: Both<readonly Type[]> }
  /** The same value as the variant that a discriminator selects, which a validator does not look at. */
  | { readonly to: 'variant'; readonly tag: Json }

export interface Edge {
  readonly step: Step
  readonly pair: Pair
}

export interface Pair {
  readonly types: Both<Type>
  readonly medium: Medium
  /** Only values of this kind count, and the types are no references or unions. */
  readonly kind?: Kind
  /** Set when the pair is opened. */
  parts?: Parts
}

export interface Parts {
  readonly differences: Difference[]
  readonly edges: Edge[]
}

/** What comparing needs to know, for values that travel in one direction. */
export interface Scope {
  readonly apis: Both<Api>
  readonly direction: Direction
  readonly validators: Both<Validator>
  readonly likeness: Both<Likeness>
  /** Undefined where the two are plainly the same. */
  pairOf(types: Both<Type>, medium: Medium, kind?: Kind): Pair | undefined
  open(pair: Pair): Parts
  /** Whether the other side is known to accept all that `side` does. */
  isWithin(pair: Pair | undefined, side: Side, standard: Standard): boolean
}

/** A pair that is being opened. */
export interface Opening extends Parts {
  readonly types: Both<Type>
  readonly medium: Medium
  readonly scope: Scope
}

export function link({ scope, medium, edges }: Opening, step: Step, types: Both<Type>, kind?: Kind): Pair | undefined {
  const pair = scope.pairOf(types, medium, kind)
  if (pair) edges.push({ step, pair })
  return pair
}
