// The three files that have something for each model.
import { isList, isMap } from '../../lib/json/json.ts'
import { ownFields, type Field, type Model } from '../plan/shape.ts'
import type { FieldContext, ModelContext, ModelsContext } from './contexts.ts'
import { usesOf, type Printer } from './printer.ts'
import { docComment, indent, memberName, stringLiteral, valueCode } from './text.ts'
import { spaced, Types } from './types.ts'

export function printModels(printer: Printer): [path: string, text: string][] {
  const { naming, codecs, schemas, render } = printer
  const models = [...naming.models.values()].filter((model) => !naming.isWrittenInline(model))
  const types = new Types(naming, '')
  const mapped = new Map(models.flatMap((model) => naming.classOf(model) ?? []).map((one) => [one.local, one]))
  const classes = [...mapped.values()].map(({ local, exported, module }) => ({
    name: local,
    binding: local === exported ? local : `${exported} as ${local}`,
    from: stringLiteral(module),
  }))
  const file = (stem: string, print: (model: Model) => string | undefined, isCode: boolean): [string, string] => {
    const own = models.flatMap((model) => {
      const code = print(model)
      return code === undefined ? [] : { name: naming.type(model.name), code }
    })
    const context: ModelsContext = {
      classes,
      models: own,
      uses: usesOf(isCode && (stem === 'schemas' || classes.length > 0) ? own.map(({ code }) => code) : []),
    }
    return [`${stem}.ts`, render(stem, context)]
  }
  return [
    file('models', (model) => render('model', modelContext(model, types, printer)).trimEnd(), false),
    file('codecs', (model) => codecs.model(model), true),
    file('schemas', (model) => ` = ${schemas.model(model)}`, true),
  ]
}

function modelContext({ name, params, shape, doc, inputOf }: Model, types: Types, { naming }: Printer): ModelContext {
  const head = {
    name: naming.type(name),
    params: params.length > 0 ? `<${params.map((param) => naming.param(param)).join(', ')}>` : '',
    doc: inputOf === undefined ? docComment(doc) : docComment(doc, 'This is how it is in a request, with no read-only fields.'),
  }
  if (shape.kind !== 'object') return { ...head, fields: undefined, rest: undefined, type: spaced(types.code(shape)) }
  const rest = types.ofRest(shape)
  // A template takes an empty list for none, so an index signature needs fields beside it.
  const parent = rest && shape.added?.length === 0 ? undefined : shape.parent && types.code(shape.parent)
  const fields = parent ? ownFields(shape) : shape.fields
  return {
    ...head,
    parent,
    fields: fields.length > 0 || rest ? fields.map((field) => fieldContext(field, types)) : undefined,
    rest: rest && indent(spaced(rest)),
    type: spaced(parent ?? 'Record<string, unknown>'),
  }
}

export function fieldContext(field: Field, types: Types): FieldContext {
  const { name, optional, doc, default: fallback } = field
  const isShown = fallback !== undefined && !isMap(fallback) && !(isList(fallback) && fallback.length > 3)
  const comment = isShown
    ? docComment(
        doc,
        `@default ${valueCode(fallback)
          .replace(/\s*\n\s*/g, ' ')
          .replaceAll('@', '\\@')}`,
      )
    : docComment(doc)
  return { name: memberName(name), doc: comment && `${indent(comment)}  `, optional, type: indent(spaced(types.ofField(field))) }
}
