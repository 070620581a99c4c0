import { cycles } from '../../lib/collections/graph.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Warn } from './lower.ts'
import { ANY, type Model, type Shape } from './shape.ts'

/** The models that a shape may simply be, as opposed to those that it holds. */
function alternatives(shape: Shape): string[] {
  return shape.kind === 'named'
    ? [shape.model]
    : shape.kind === 'union'
      ? shape.variants.flatMap((variant) => alternatives(variant.shape))
      : []
}

/** A union that is among its own variants has no end in any language. Each union of such a circle gets the others' variants. */
export function breakCycles(models: Map<string, Model>, warn: Warn): void {
  const next = (name: string): string[] => alternatives(models.get(name)!.shape)
  for (const group of cycles(models.keys(), next)) {
    const members = group.map((name) => models.get(name)!)
    const isOutside = ({ shape }: { readonly shape: Shape }): boolean => shape.kind !== 'named' || !group.includes(shape.model)
    const outside = members.flatMap(({ shape, params }) =>
      shape.kind === 'union' && params.length === 0 ? shape.variants.filter(isOutside) : [],
    )
    const variants = [
      ...new Map(outside.map(({ shape }) => [shape.kind === 'named' && !shape.args ? shape.model : shape, { shape }])).values(),
    ]
    for (const model of members) {
      warn(problem('circular-union', model.def ?? model.name), model.shape.source)
      models.set(model.name, { ...model, shape: variants.length > 0 ? { kind: 'union', variants } : ANY })
    }
  }
}
