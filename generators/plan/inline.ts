// The models that need no name in a language that can write an enum or a union where it is used.
import { filterMap } from '../../lib/collections/collections.ts'
import { cycles } from '../../lib/collections/graph.ts'
import type { Plan } from './plan.ts'
import type { Model } from './shape.ts'
import { namesIn } from './walk.ts'

const MOST_INLINE = 12

/** The small enums, and unions with no tag, that are no defs and do not hold themselves. */
export function inlineModels(models: Plan['models']): Set<string> {
  const unions = filterMap(models, ({ def, shape }) => def === undefined && shape.kind === 'union')
  const inside = (name: string): string[] => [...namesIn(unions.get(name)!.shape)].filter((other) => unions.has(other))
  const recursive = new Set(cycles(unions.keys(), inside).flat())
  return new Set([...models.values()].flatMap((model) => (isSmall(model) && !recursive.has(model.name) ? model.name : [])))
}

function isSmall({ def, params, shape }: Model): boolean {
  if (def !== undefined || params.length > 0) return false
  if (shape.kind === 'enum') return shape.values.length <= MOST_INLINE
  return shape.kind === 'union' && shape.tag === undefined && !shape.conditions && shape.variants.length <= MOST_INLINE
}
