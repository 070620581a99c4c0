// The package `models/`: a small module for each def, and an `__init__` that loads them on first use.
import { ownFields } from '../../plan/shape.ts'
import { Imports, inExportOrder } from '../imports.ts'
import type { File, Printer } from '../printer.ts'
import { indent } from '../text.ts'
import type { MappedContext, ModelsContext } from './contexts.ts'
import { FieldNames } from './fields.ts'
import { ModulePrinter, type NamesOf } from './module.ts'
import { Modules, type Export } from './modules.ts'

export function modelFiles(printer: Printer): File[] {
  const modules = new Modules(printer.naming)
  const namesOf = fieldNames(printer, modules)
  const files = [...modules.byModule].map(([module, [first]]): File => [
    `${printer.folder}/models/${module}.py`,
    first!.isStandIn
      ? printer.render('mapped', mappedContext(first!, printer, modules))
      : new ModulePrinter(printer, modules, module).print(namesOf),
  ])
  return [[`${printer.folder}/models/__init__.py`, printer.render('models', modelsContext(modules))], ...files]
}

function fieldNames({ naming }: Printer, modules: Modules): NamesOf {
  const names = new FieldNames(naming)
  const known = new Map<Export, { own: readonly string[]; all: readonly string[] }>()
  const of = (one: Export): { own: readonly string[]; all: readonly string[] } => {
    if (!known.has(one) && one.shape.kind === 'object') {
      const { parent } = one.shape
      const inherited = parent ? of(modules.exports.get(naming.type(parent.model))!).all : []
      const own = names.of(ownFields(one.shape), inherited)
      known.set(one, { own, all: parent ? [...inherited, ...own] : own })
    }
    return known.get(one)!
  }
  return (one) => of(one).own
}

function modelsContext({ exports, byModule }: Modules): ModelsContext {
  const imports = new Imports(1)
  for (const [module, own] of byModule) {
    const from = `.${module}`
    for (const { name } of own) imports.from(from, name)
  }
  const models = inExportOrder([...exports.keys()]).map((name) => ({ name, module: exports.get(name)!.module }))
  return { imports: indent(imports.code(1)), models }
}

/** A def with two models is made from the one that arrives. What is sent may be either, and loses what does not belong. */
function mappedContext({ name, model }: Export, { naming, role }: Printer, { exports }: Modules): MappedContext {
  const [imports, late] = [new Imports(1), new Imports(1)]
  const { module, exported } = naming.classOf(model)!
  const dto = naming.type(model.name)
  const home = exports.get(dto)!.module
  const twins = [...naming.models.values()].filter(({ def }) => def === model.def)
  const isReceived = twins.length === 1 || (model.inputOf === undefined) === (role === 'client')
  const isSent = twins.length === 1 || !isReceived
  const sent = isSent ? twins.map((twin) => imports.from(`.${home}`, naming.type(twin.name))) : []
  imports.from('typing', 'TYPE_CHECKING')
  imports.from(`.${home}`, dto)
  imports.own('_runtime.models', 'mapped')
  late.from(module, exported, name)
  return {
    imports: imports.code(),
    lateImports: indent(late.code(1)),
    name,
    module,
    exported,
    dto,
    received: isReceived ? dto : '',
    sent: sent.join(' | '),
  }
}
