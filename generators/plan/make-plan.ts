import { dialectOf, type Api } from '../../lib/ast/api.ts'
import type { Type } from '../../lib/ast/type.ts'
import { filterMap, groupBy } from '../../lib/collections/collections.ts'
import { isString } from '../../lib/json/json.ts'
import type { Planning } from './content.ts'
import { breakCycles } from './cycles.ts'
import { Directions } from './directions.ts'
import { withFiles } from './files.ts'
import { Folding } from './generics.ts'
import { planGroups } from './groups.ts'
import { Hoisting } from './hoist.ts'
import { Lowering, type Purpose, type Warn } from './lower.ts'
import { planServers } from './operation.ts'
import { flattened, withInheritedFields } from './parents.ts'
import type { Content, Group, Plan, Value } from './plan.ts'
import type { Generics } from './probes.ts'
import type { Model, Shape } from './shape.ts'
import { target, withFixedTags } from './tags.ts'
import { changeValues, sharedNames } from './values.ts'

/** Decides what to generate. `api` was resolved with the probes of its `generics`. */
export function makePlan(api: Api, generics: Generics, purpose: Purpose, warn: Warn): Plan {
  const lowering = new Lowering(api, purpose, warn)
  const lowered = lowering.lowerDefs()
  const shapes = new Map(lowered)
  const whole = (shape: Shape): Shape => flattened(shape, (name) => lowered.get(name)!)
  const cx: Planning = {
    shapeOf: lowering.shape,
    defaultOf: lowering.defaultOf,
    behind: (shape) => whole(behindDefs(shape, shapes)),
    target: (type) => target(type, lowering.defs),
    warn,
  }
  const drafts = withForms(planGroups(api, purpose.role, cx), shapes, lowering, dialectOf(api.version) !== '3.0', cx)
  // A form that got its files no longer has the fields that its children inherited.
  const forms = filterMap(shapes, (shape, name) => shape !== lowered.get(name))
  for (const [name, shape] of shapes)
    if (shape.kind === 'object' && shape.parent && forms.has(shape.parent.model)) shapes.set(name, whole(shape))

  const folding = new Folding(shapes, lowering, generics)
  const hoisting = new Hoisting(folding.entries())
  const shared = sharedNames(api)
  const named = changeValues(drafts, ({ shape, type }, direction, place) => {
    const own = type && shared.get(type)
    return hoisting.inPlace(folding.fold(shape), own ?? place(), direction, own !== undefined)
  })
  breakCycles(hoisting.models, warn)

  const directions = new Directions(hoisting)
  const used: Shape[] = []
  const groups = changeValues(named, ({ shape }, direction) => used[used.push(directions.view(shape, direction)) - 1]!)
  const info = (key: string): string | undefined => [api.keywords.info?.get(key)].find(isString)
  return {
    title: info('title') ?? 'API',
    version: info('version') ?? '',
    doc: { text: info('description') },
    models: withTagsNoted(withInheritedFields(directions.models(used))),
    groups,
    servers: planServers(api.keywords.servers),
    schemes: api.securitySchemes ?? new Map(),
    api,
  }
}

function behindDefs(shape: Shape, shapes: ReadonlyMap<string, Shape>): Shape {
  const chain = new Set([shape])
  for (const one of chain) if (one.kind === 'named') chain.add(shapes.get(one.model)!)
  return [...chain].at(-1)!
}

/** Gives each multipart form its files. A def that is used as nothing else gets them itself, and so keeps its name. */
function withForms(
  groups: readonly Group[],
  shapes: Map<string, Shape>,
  { uses }: Lowering,
  untypedIsFile: boolean,
  cx: Planning,
): Group[] {
  const isForm = (value: Value | Content): value is Content => 'encoding' in value && value.encoding === 'multipart'
  const [forms, elsewhere] = [[] as Content[], new Set<Type | undefined>()]
  // Several media types may have the very same reference.
  changeValues(groups, (value) => (isForm(value) ? forms.push(value) : elsewhere.add(value.type), value.shape))
  for (const [name, own] of groupBy(forms, ({ shape }) => (shape.kind === 'named' ? shape.model : undefined))) {
    const types = new Set<Type | undefined>(own.map(({ type }) => type))
    const isOnlyForm = name !== undefined && uses.get(name)!.every((use) => types.has(use) && !elsewhere.has(use))
    for (const form of isOnlyForm ? own : []) shapes.set(name!, withFiles(form, untypedIsFile, cx) ?? shapes.get(name!)!)
  }
  return forms.length === 0
    ? [...groups]
    : changeValues(groups, (value) => (isForm(value) && withFiles(value, untypedIsFile, cx)) || value.shape)
}

function withTagsNoted(models: Map<string, Model>): Map<string, Model> {
  for (const model of models.values())
    if (model.shape.kind === 'union' && model.shape.tag !== undefined)
      models.set(model.name, { ...model, shape: withFixedTags(model.shape, models) })
  return models
}
