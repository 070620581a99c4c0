import type { Type } from '../ast/type.ts'
import type { TopLevels } from './top-levels.ts'
import type { Choice, Top } from './top.ts'

const DEEPEST_CONDITION = 3

function hasShape({ kind, vars, values, nested }: Top): boolean {
  return kind !== 'any' || (vars ?? values ?? nested.items) !== undefined
}

/**
 * The choice that makes a type a union. Members such as `{required: [a]}` are conditions on what stands beside them, and no
 * types of their own.
 */
export function mainChoice(top: Top, tops: TopLevels): Choice | undefined {
  if (top.choices.length === 0) return undefined
  const isType = (member: Type, depth: number): boolean => {
    const own = tops.behind(member)
    const isUnion = (choice: Choice): boolean =>
      depth >= DEEPEST_CONDITION || choice.members.some((one) => isType(one, depth + 1))
    return hasShape(own) || own.choices.some(isUnion)
  }
  const first = top.choices.find(({ members }) => members.some((member) => isType(member, 0)))
  return first ?? (hasShape(top) ? undefined : top.choices[0])
}
