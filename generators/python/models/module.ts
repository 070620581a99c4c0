// Prints one module of `models/`.
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { isString } from '../../../lib/json/json.ts'
import { ownFields, type Doc, type Model, type Shape, type Struct, type Union } from '../../plan/shape.ts'
import { Imports } from '../imports.ts'
import type { Printer } from '../printer.ts'
import {
  bracketed,
  callCode,
  dictCode,
  docstring,
  indent,
  listCode,
  stringLiteral,
  unionCode,
  valueCode,
  wellFormed,
} from '../text.ts'
import { generic, restOf, Types } from '../types.ts'
import type { AliasContext, FieldContext, ModelContext, ModuleContext } from './contexts.ts'
import { fieldContext, type Scope } from './fields.ts'
import type { Export, Modules } from './modules.ts'

/** The names of the fields that a class does not inherit. */
export type NamesOf = (one: Export) => readonly string[]

export class ModulePrinter {
  private readonly printer: Printer
  private readonly modules: Modules
  private readonly module: string
  private readonly scope: Scope
  private readonly imports = new Imports(1)
  private readonly late = new Imports(1)
  private readonly defined = new Set<string>()
  /** The names that the code of the current model has, and that do not exist when it runs. */
  private readonly missing = new Set<string>()

  constructor(printer: Printer, modules: Modules, module: string) {
    const { naming } = printer
    this.printer = printer
    this.modules = modules
    this.module = module
    this.scope = { naming, imports: this.imports, types: new Types(naming, this.imports, (name) => this.refer(name)) }
  }

  print(namesOf: NamesOf): string {
    const { imports, printer } = this
    const own = this.modules.ordered(this.module)
    const models = own.map((one) => {
      this.missing.clear()
      const code =
        one.shape.kind === 'object'
          ? printer.render('model', this.model(one, one.shape, namesOf(one)))
          : printer.render('alias', this.alias(one))
      this.defined.add(one.name)
      return code.trimEnd()
    })
    const variables = variablesOf(
      own.map(({ model }) => model),
      this.scope,
    )
    const lateImports = indent(this.late.code(1))
    if (lateImports !== '') imports.from('typing', 'TYPE_CHECKING')
    if (own.some(({ shape }) => shape.kind === 'object')) imports.from('__future__', 'annotations')
    const startsWithClass = variables.length === 0 && own[0]!.shape.kind === 'object'
    return printer.render('module', {
      imports: imports.code(),
      lateImports,
      variables,
      models,
      startsWithClass,
    } satisfies ModuleContext)
  }

  private refer(name: string): string {
    const { module } = this.modules.exports.get(name)!
    if (module !== this.module && this.modules.isEager(this.module, module)) return this.imports.from(`.${module}`, name)
    if (!this.defined.has(name)) this.missing.add(name)
    return module === this.module ? name : this.late.from(`.${module}`, name)
  }

  private model({ name, model }: Export, shape: Struct, names: readonly string[]): ModelContext {
    const { imports, scope } = this
    const base = shape.parent ? scope.types.code(shape.parent) : imports.own('_runtime.models', 'Model')
    const params = model.params.map((param) => scope.naming.param(param))
    const doc = indent(docOf(model))
    const omitted = shape.omitted
      ? indent(bracketed(`${imports.builtin('frozenset')}({`, shape.omitted.map(stringLiteral), '})'))
      : ''
    for (const field of ownFields(shape).filter((one, index) => one.name !== names[index] && one.name !== wellFormed(one.name))) {
      const instead = 'it has half of a surrogate pair, and U+FFFD is taken for that'
      this.printer.warnAt(
        problem('not-usable', "field's name in Python", field.name, instead),
        field.shape.source ?? shape.source,
      )
    }
    const fields: FieldContext[] = []
    const extra = imports.within(names, () => {
      let isApart = doc !== '' || omitted !== ''
      ownFields(shape).forEach((field, index) => {
        const context = fieldContext(field, names[index]!, isApart, scope)
        fields.push(context)
        isApart = context.doc !== ''
      })
      return this.extra(shape)
    })
    return {
      name,
      bases: params.length > 0 ? `${base}, ${imports.from('typing', 'Generic')}[${params.join(', ')}]` : base,
      decorator: model.doc.deprecated
        ? `@${imports.from('typing_extensions', 'deprecated')}("${name} is deprecated.", category=None)`
        : '',
      doc,
      omitted,
      fields,
      extra,
      isEmpty: doc === '' && omitted === '' && fields.length === 0 && !extra,
    }
  }

  /** Unknown keys are kept even where the description has none, so only a type of their own is written. */
  private extra(shape: Struct): ModelContext['extra'] {
    const rest = restOf(shape)
    if (rest.kind === 'any') return undefined
    const parts = rest.kind === 'union' ? rest.variants.map((variant) => variant.shape) : [rest]
    if (parts.some(({ kind }) => kind === 'any') || parts.every(({ kind }) => kind === 'never')) return undefined
    return { type: indent(this.scope.types.code({ kind: 'map', rest })), property: this.imports.builtin('property') }
  }

  private alias({ name, model, shape }: Export): AliasContext {
    const { imports, scope } = this
    const members = scope.types.members(shape)
    const isQuoted = this.missing.size > 0
    const type = isQuoted ? this.quoted(members) : members
    const isTagged = shape.kind === 'union' && shape.tag !== undefined
    const value = isTagged
      ? generic(imports.from('typing', 'Annotated'), [type, [this.tagged(shape, isQuoted)]])
      : unionCode(type)
    const doc = docOf(model)
    if (!isQuoted && model.params.length === 0) return { name, annotation: imports.from('typing', 'TypeAlias'), value, doc }
    const params = model.params.length > 0 ? tupleCode(model.params.map((param) => scope.naming.param(param))) : undefined
    const call = callCode(imports.from('typing_extensions', 'TypeAliasType'), [`"${name}"`, value], [['type_params', params]])
    return { name, annotation: '', value: call, doc }
  }

  /** A string cannot stand beside a `|`, so a union is one string or has a `Union` around its members. */
  private quoted(members: readonly string[]): string[] {
    const whole = unionCode(members)
    if (!/["\n]/.test(whole)) return [`"${whole}"`]
    const each = members.map((member) => this.ifThere(member))
    return each.length === 1 ? each : [bracketed(`${this.imports.from('typing', 'Union')}[`, each, ']')]
  }

  /** A type as it is, or quoted if it has a name that is missing. */
  private ifThere(type: string): string {
    return type.split(/\P{XID_Continue}+/u).some((word) => this.missing.has(word)) ? quote(type) : type
  }

  private tagged({ tag, variants }: Union, isLate: boolean): string {
    const code = (shape: Shape): string => this.ifThere(this.scope.types.code(shape))
    const pairs = variants.flatMap(({ shape, tags = [] }) => tags.map((value) => [value, code(shape)] as const))
    const byText = new Map(pairs.toReversed().flatMap(([value, type]) => (isString(value) ? [[value, type] as const] : [])))
    const cases = pairs.every(([value]) => isString(value))
      ? dictCode([...byText].toReversed())
      : listCode(pairs.map(([value, type]) => tupleCode([valueCode(value), type])))
    const other = variants.find(({ tags }) => !tags?.length)
    return callCode(
      this.imports.own('_runtime.models', 'Tagged'),
      [stringLiteral(wellFormed(tag!)), cases],
      [
        ['other', other && code(other.shape)],
        ['module', isLate ? '__name__' : undefined],
      ],
    )
  }
}

function variablesOf(models: readonly Model[], { naming, imports }: Scope): string[] {
  const names = new Set(models.flatMap(({ params }) => params.map((param) => naming.param(param))))
  return [...names].map((name) => `${name} = ${imports.from('typing', 'TypeVar')}("${name}")`)
}

function docOf({ doc, inputOf }: { readonly doc: Doc; readonly inputOf?: string }): string {
  return inputOf === undefined ? docstring(doc) : docstring(doc, 'This is how it is in a request, with no read-only fields.')
}

function tupleCode(items: readonly string[]): string {
  return items.length === 1 ? `(${items[0]},)` : bracketed('(', items, ')')
}

/** Type checkers read no escapes in a quoted type, so it gets quotes that it does not have itself. */
function quote(type: string): string {
  if (type.includes('\\') || type.includes("'''")) return stringLiteral(type)
  const line = type.replace(/,?\n *(?=[\])])|(?<=[[(])\n */g, '').replace(/\n */g, ' ')
  return !line.includes('"') ? `"${line}"` : line.includes("'") ? `'''${line}'''` : `'${line}'`
}
