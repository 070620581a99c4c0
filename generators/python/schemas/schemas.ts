// Prints shapes as the plain data that runtime/checks/schema.py describes.
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { rulesOf, type Spelling } from '../../plan/rules.ts'
import { ownFields, type Conditions, type Dictionary, type Shape, type Struct, type Union } from '../../plan/shape.ts'
import type { File, Printer } from '../printer.ts'
import { dictCode, listCode, stringLiteral, valueCode } from '../text.ts'
import { pythonPattern } from './patterns.ts'

/** The context of the template `schemas`. Users' templates rely on it, so it only grows. */
export interface SchemasContext {
  /** A dict of the schemas by the names of their models. */
  readonly schemas: string
}

type Entry = readonly [keyword: string, code: string | undefined]

const BAD_PATTERN = 'it is no regular expression of JavaScript, or Python has none that means the same'
const SPELLING: Spelling = {
  value: valueCode,
  pattern: (pattern) => (pythonPattern(pattern) === undefined ? undefined : stringLiteral(pattern)),
  badPattern: BAD_PATTERN,
}
const TYPES: Partial<Record<Shape['kind'], string>> = {
  null: 'null',
  bool: 'boolean',
  int: 'integer',
  dec: 'number',
  str: 'string',
  bytes: 'file',
  list: 'array',
  tuple: 'array',
  map: 'object',
  object: 'object',
}

const printers = new WeakMap<Printer, Schemas>()

function schemasOf(printer: Printer): Schemas {
  if (!printers.has(printer)) printers.set(printer, new Schemas(printer))
  return printers.get(printer)!
}

/** The schema of a shape. It is `True` if anything fits. Being plain data, it needs no imports. */
export function schemaCode(shape: Shape, printer: Printer): string {
  return schemasOf(printer).code(shape)
}

/** The schemas of the models that the role receives: a server in requests, and a client in responses. */
export function schemasFile(printer: Printer): File {
  const { plan, role } = printer
  const schemas = schemasOf(printer)
  for (const { params, body, responses } of plan.groups.flatMap(({ operations }) => operations)) {
    const values = role === 'server' ? [...params, ...(body?.contents ?? [])] : responses.flatMap(({ contents }) => contents)
    for (const { shape } of values) schemas.code(shape)
  }
  const context: SchemasContext = { schemas: schemas.models() }
  return [`${printer.folder}/_schemas.py`, printer.render('schemas', context)]
}

class Schemas {
  private readonly printer: Printer
  /** The models that the code so far refers to. */
  private readonly used = new Set<string>()
  private readonly warned = new Map<object, Set<string>>()
  /** The type parameters of the model that is being printed. */
  private params: readonly string[] = []

  constructor(printer: Printer) {
    this.printer = printer
  }

  models(): string {
    const { models } = this.printer.plan
    const codes = new Map<string, string>()
    for (const name of this.used) {
      const { shape, params } = models.get(name)!
      this.params = params
      codes.set(name, this.code(shape))
    }
    return dictCode([...models.keys()].map((name) => [this.printer.naming.type(name), codes.get(name)]))
  }

  code(shape: Shape): string {
    if (shape.kind === 'never') return shape.nullable ? '{"type": "null"}' : 'False'
    const type = shape.untyped ? undefined : TYPES[shape.kind]
    const entries = new Map<string, string>()
    const again: string[] = []
    const rules = rulesOf(shape, SPELLING, (keyword, value, cause) => this.skip(shape, keyword, value, cause))
    const regex = rules.has('pattern') ? pythonPattern(shape.checks!.pattern!) : undefined
    if (regex !== undefined && regex !== shape.checks!.pattern) rules.set('regex', stringLiteral(regex))
    const { allOf = [], ...conditions } = shape.conditions ?? {}
    const own: Entry[] = [['type', type && stringLiteral(type)], ...this.ofKind(shape)]
    for (const [keyword, code] of [...own, ...rules, ...this.conditions(conditions)]) {
      if (code === undefined) continue
      // A keyword can be both what the shape is and a rule on it.
      if (entries.has(keyword)) again.push(dictCode([[keyword, code]]))
      else entries.set(keyword, code)
    }
    const all = [...again, ...allOf.map((part) => this.code(part))]
    if (all.length > 0) entries.set('allOf', listCode(all))
    if (entries.size === 0) return 'True'
    if (shape.nullable) entries.set('nullable', 'True')
    return dictCode(entries)
  }

  private ofKind(shape: Shape): Entry[] {
    switch (shape.kind) {
      case 'enum':
        return [['enum', valueCode(shape.values)]]
      case 'list':
        return [['items', this.unlessAny(shape.item)]]
      case 'tuple':
        return [
          ['prefixItems', this.list(shape.items)],
          ['items', shape.rest && this.unlessAny(shape.rest)],
          ['minItems', shape.required > 0 ? String(shape.required) : undefined],
          ['maxItems', shape.rest ? undefined : String(shape.items.length)],
        ]
      case 'map':
      case 'object':
        return this.object(shape)
      case 'union':
        return this.union(shape)
      case 'named':
        return [
          ['$ref', this.name(shape.model)],
          ['args', shape.args && this.list(shape.args)],
        ]
      case 'param':
        return [['param', String(this.params.indexOf(shape.name))]]
      default:
        return []
    }
  }

  private object(shape: Struct | Dictionary): Entry[] {
    const { parent, omitted = [] } = shape as Partial<Struct>
    const fields = shape.kind === 'object' ? ownFields(shape) : []
    const required = fields.filter(({ optional }) => !optional).map(({ name }) => name)
    const patterns = new Map<string, string[]>()
    let isRestKnown = true
    for (const [pattern, value] of shape.patterns ?? []) {
      const regex = pythonPattern(pattern)
      if (regex !== undefined) patterns.set(regex, [...(patterns.get(regex) ?? []), this.code(value)])
      else this.skip(shape, 'patternProperties', pattern, BAD_PATTERN)
      // The keys of a pattern that cannot be used would be taken for the rest.
      isRestKnown &&= regex !== undefined
    }
    const both = (codes: readonly string[]): string => (codes.length > 1 ? dictCode([['allOf', listCode(codes)]]) : codes[0]!)
    const key = shape.key && this.unlessAny(shape.key)
    return [
      ['extends', parent && this.name(parent.model)],
      ['properties', fields.length > 0 ? dictCode(fields.map((field) => [field.name, this.code(field.shape)])) : undefined],
      ['required', required.length > 0 ? valueCode(required) : undefined],
      [
        'patternProperties',
        patterns.size > 0 ? dictCode([...patterns].map(([regex, codes]) => [regex, both(codes)])) : undefined,
      ],
      ['additionalProperties', isRestKnown ? this.unlessAny(shape.rest) : undefined],
      ['propertyNames', key === '{"type": "string"}' ? undefined : key],
      ['omit', omitted.length > 0 ? valueCode(omitted) : undefined],
    ]
  }

  private union({ variants, tag, isExclusive }: Union): Entry[] {
    if (tag === undefined) return [[isExclusive ? 'oneOf' : 'anyOf', this.list(variants.map(({ shape }) => shape))]]
    const cases = variants.flatMap(({ shape, tags }) => (tags?.length ? [`(${valueCode(tags)}, ${this.code(shape)})`] : []))
    const others = variants.filter(({ tags }) => !tags?.length).map(({ shape }) => shape)
    return [
      ['tag', stringLiteral(tag)],
      ['cases', listCode(cases)],
      ['otherwise', others.length > 0 ? this.list(others) : undefined],
    ]
  }

  private conditions({ anyOf, oneOf, not, if: branch, contains, dependentSchemas }: Conditions): Entry[] {
    const one = (shape: Shape | undefined): string | undefined => shape && this.code(shape)
    return [
      ['contains', one(contains)],
      ['dependentSchemas', dependentSchemas && dictCode([...dependentSchemas].map(([name, shape]) => [name, one(shape)]))],
      ['anyOf', anyOf && this.list(anyOf)],
      ['oneOf', oneOf && this.list(oneOf)],
      ['not', one(not)],
      ['if', one(branch?.test)],
      ['then', one(branch?.passed)],
      ['else', one(branch?.failed)],
    ]
  }

  private name(model: string): string {
    this.used.add(model)
    return stringLiteral(this.printer.naming.type(model))
  }

  private list(shapes: readonly Shape[]): string {
    return listCode(shapes.map((shape) => this.code(shape)))
  }

  private unlessAny(shape: Shape): string | undefined {
    const code = this.code(shape)
    return code === 'True' ? undefined : code
  }

  /** Warns once, however often the shape is printed. */
  private skip(shape: Shape, keyword: string, value: string, cause: string): void {
    const node = shape.source ?? shape
    const known = this.warned.get(node) ?? new Set()
    if (known.has(keyword + value)) return
    this.warned.set(node, known.add(keyword + value))
    this.printer.warn({ diagnostic: problem('not-checked', keyword, value, cause), node })
  }
}
