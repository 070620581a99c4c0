import { withoutKeywords } from '../ast/keywords.ts'
import { addNew, isEmpty } from '../collections/collections.ts'
import type { Json } from '../json/json.ts'
import { crossedBounds, mergeKeywords } from './keywords.ts'
import { mergeNested } from './merge-nested.ts'
import type { Merging } from './merging.ts'
import { emptyTop, isAboutValues, takesNull, type Choice, type Top } from './top.ts'
import { hasKind, isWithin, keepValues, sameValue } from './values.ts'

/** The top level that accepts what both accept. */
export function mergeTops(first: Top, later: Top, cx: Merging): Top {
  const kind = commonKind(first.kind, later.kind)
  const fits = (other: Top) => (value: Json) =>
    hasKind(kind, value) && (other.values?.some((listed) => sameValue(value, listed)) ?? true)
  const [a, b] = [keepValues(first, fits(later)), keepValues(later, fits(first))]
  // The later names stay in step with the later values.
  const isLater = b.values && (!a.values || Object.keys(b.keywords).some(isAboutValues))
  const keywords = mergeKeywords(a.keywords, b.keywords)
  const inside = mergeNested(a, b, keywords.merged, cx)
  const decided = a.decided && b.decided ? [...a.decided, ...b.decided] : (a.decided ?? b.decided)
  const merged: Top = {
    ...inside,
    kind,
    nullable: (takesNull(a) && takesNull(b) && (a.nullable || b.nullable)) || undefined,
    values: isLater ? b.values : a.values,
    isConst: a.isConst ?? b.isConst,
    isMap: a.isMap ?? b.isMap,
    choices: openChoices([...a.choices, ...b.choices], decided),
    discriminator: b.discriminator ?? a.discriminator,
    apart: [...new Set([...a.apart, ...b.apart, ...inside.apart])],
    decided,
    extra: a.extra && b.extra ? new Map([...a.extra, ...b.extra]) : (a.extra ?? b.extra),
    from: [first, later],
  }
  const whole = isEmpty(keywords.apart)
    ? merged
    : { ...merged, apart: [...merged.apart, { kind: 'any', keywords: keywords.apart } as const] }
  return kind === 'never' || merged.values?.length === 0 ? withoutValues(first, later, whole, cx) : checked(whole, cx)
}

function commonKind(a: Top['kind'], b: Top['kind']): Top['kind'] {
  if (a === 'any' || b === 'any' || a === b) return a === 'any' ? b : a
  return [a, b].every((kind) => kind === 'int' || kind === 'dec') ? 'int' : 'never'
}

/** A choice counts once, however many parents bring it, and not at all where it has been made. */
function openChoices(choices: readonly Choice[], decided: Top['decided']): readonly Choice[] {
  const seen = new Set(decided?.map(({ members }) => members))
  return choices.filter(({ members }) => addNew(seen, members))
}

const describe = (top: Top): string => (top.values ? 'a list of values' : `"${top.isMap ? 'map' : top.kind}"`)

/** Nothing is left but, perhaps, null. */
function withoutValues(a: Top, b: Top, merged: Top, cx: Merging): Top {
  const rest = { ...merged, values: undefined, nullable: undefined }
  if (takesNull(a) && takesNull(b)) return { ...rest, kind: 'null' }
  const cause =
    a.values || b.values
      ? `none of the listed values fits ${a.values && b.values ? 'both lists' : describe(a.values ? b : a)}`
      : `one is ${describe(a)} and the other ${describe(b)}`
  const isLike = (side: Top) => (top: Top) => (side.values ? top.values !== undefined : top.kind === side.kind)
  if (![a, b].some((side) => side.kind === 'never' || side.values?.length === 0)) cx.clash(cause, [isLike(a), isLike(b)])
  return never(rest)
}

function never({ from, keywords }: Top): Top {
  return { ...emptyTop(from), kind: 'never', keywords }
}

/** Settles what only shows once both sides are in: required names, listed values against bounds, bounds against each other. */
function checked(top: Top, cx: Merging): Top {
  const crossed = crossedBounds(top)
  if (crossed) {
    const has = (key: string) => (part: Top) => key in part.keywords
    cx.clash(`"${crossed[0]}" is above "${crossed[1]}"`, [has(crossed[0]), has(crossed[1])])
    return never(top)
  }
  const within = keepValues(top, (value) => isWithin(top.keywords, value))
  if (within.values?.length !== 0) return withRequiredVars(within)
  cx.clash('none of the listed values is within the bounds', [(part) => part.values !== undefined, (part) => !part.values])
  return never(top)
}

/** Says of each var that `required` names that it is not optional. */
export function withRequiredVars(top: Top): Top {
  const { required } = top.keywords
  if (!required?.some((name) => top.vars?.has(name))) return top
  const vars = new Map(top.vars)
  for (const name of required) if (vars.has(name)) vars.set(name, { type: vars.get(name)!.type, optional: false })
  const others = required.filter((name) => !vars.has(name))
  return {
    ...top,
    vars,
    keywords: others.length > 0 ? { ...top.keywords, required: others } : withoutKeywords(top.keywords, 'required'),
  }
}
