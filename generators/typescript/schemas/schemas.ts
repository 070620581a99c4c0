// Prints shapes as zod schemas that accept what a validator of JSON Schema accepts.
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Job } from '../../language.ts'
import { rulesOf, type Rules, type Spelling } from '../../plan/rules.ts'
import type { Conditions, Dictionary, Field, Model, Named, Shape, Struct, Tuple, Union } from '../../plan/shape.ts'
import { ownFields } from '../../plan/shape.ts'
import type { Naming } from '../names.ts'
import { indent, listCode, objectCode, stringLiteral, valueCode, WIDTH } from '../text.ts'
import { patternCode } from './patterns.ts'
import { decimalCode, enumCode, integerCode, isPlainDefault, methods, stringCode } from './scalars.ts'

const BAD_PATTERN = 'it is no regular expression of JavaScript'
const SPELLING: Spelling = { value: valueCode, pattern: patternCode, badPattern: BAD_PATTERN }
const UNKNOWN = 'z.unknown()'
const NEVER = 'z.never()'
const CONSTANTS = { any: UNKNOWN, never: NEVER, null: 'z.null()', bool: 'z.boolean()', bytes: 'z.instanceof(Blob)' }

export class Schemas {
  private readonly naming: Naming
  private readonly warn: Job['warn']
  private readonly warned = new Map<object, Set<string>>()
  /** The type parameters that the model being printed has used. */
  private readonly used = new Set<string>()
  /** The models that are being written where they are used. */
  private readonly inlined = new Set<Model>()
  /** The models with a field such as `constructor`, which zod's own objects take to be present. */
  private readonly withBuiltInName = new Set<string | undefined>()

  constructor(naming: Naming, warn: Job['warn']) {
    this.naming = naming
    this.warn = warn
    for (const { name, shape } of naming.models.values()) if (this.hasBuiltInName(shape)) this.withBuiltInName.add(name)
  }

  /** The schema of a shape. `prefix` stands before the name of each model. */
  code(shape: Shape, prefix: string): string {
    const rules = rulesOf(shape, SPELLING, (keyword, value, cause) => this.skip(shape, keyword, value, cause))
    let code = this.kindCode(shape, rules, prefix)
    if (shape.untyped && (shape.kind === 'object' || shape.kind === 'map')) code = `check.ifObject(${code})`
    if (shape.untyped && (shape.kind === 'list' || shape.kind === 'tuple')) code = `check.ifArray(${code})`
    const all = objectCode(shape.conditions ? [...rules, ...this.conditions(shape.conditions, prefix)] : rules)
    if (all !== '{}') code = `check.where(${code}, ${all})`
    if (!shape.nullable || code === UNKNOWN || code === CONSTANTS.null || code.endsWith('.nullable()')) return code
    return code === NEVER ? CONSTANTS.null : `${code}.nullable()`
  }

  /** The value of a model's constant in schemas.ts. For a generic, that is a function of schemas. */
  model(model: Model): string {
    this.used.clear()
    const body = this.code(model.shape, '')
    const params = model.params.map((param) => this.naming.param(param))
    const types = params.length > 0 ? `<${params.join(', ')}>` : ''
    const name = this.naming.type(model.name)
    const start = `export const ${name} = `.length
    const mapped = this.naming.classOf(model)
    const plain = callWithArrow(`check.model<m.${name}${types}>`, '', body, params.length > 0 ? 2 : start)
    const code = mapped ? `check.mapped(${mapped.local}, ${plain})` : plain
    if (params.length === 0) return code
    const args = params.map((param) => `${this.used.has(param) ? '' : '_'}${param}: z.ZodType<${param}>`)
    return callWithArrow('check.generic', args.join(', '), code, start, types)
  }

  private kindCode(shape: Shape, rules: Rules, prefix: string): string {
    switch (shape.kind) {
      case 'str':
        return stringCode(rules)
      case 'int':
        return integerCode(shape, rules, this.naming.isInt64(shape))
      case 'dec':
        return decimalCode(rules)
      case 'enum':
        return enumCode(shape.values)
      case 'list':
        return `z.array(${this.code(shape.item, prefix)})${methods(rules, { minItems: 'min', maxItems: 'max' })}`
      case 'tuple':
        return this.tuple(shape, prefix)
      case 'map':
      case 'object':
        return this.object(shape, prefix)
      case 'union':
        return this.union(shape, prefix)
      case 'named':
        return this.named(shape, prefix)
      case 'param':
        this.used.add(this.naming.param(shape.name))
        return this.naming.param(shape.name)
      default:
        return CONSTANTS[shape.kind]
    }
  }

  private list(shapes: readonly Shape[], prefix: string): string {
    return listCode(shapes.map((shape) => this.code(shape, prefix)))
  }

  private named({ model: name, args = [] }: Named, prefix: string): string {
    const model = this.naming.models.get(name)!
    if (this.naming.isWrittenInline(model)) {
      if (this.inlined.has(model)) {
        this.skip(model.shape, '$ref', name, 'it leads back to a union that has no name')
        return UNKNOWN
      }
      this.inlined.add(model)
      const code = this.code(model.shape, prefix)
      this.inlined.delete(model)
      return code
    }
    const code = prefix + this.naming.type(name)
    return args.length === 0 ? code : `${code}(${args.map((arg) => this.code(arg, prefix)).join(', ')})`
  }

  private tuple({ items, required, rest }: Tuple, prefix: string): string {
    const options = objectCode([
      ['required', String(required)],
      ['rest', rest && this.code(rest, prefix)],
    ])
    return `check.tuple(${this.list(items, prefix)}, ${options})`
  }

  private object(shape: Struct | Dictionary, prefix: string): string {
    const { parent, omitted = [] } = shape as Partial<Struct>
    const fields = shape.kind === 'object' ? ownFields(shape) : []
    const members = objectCode(
      fields.map((field) => [field.name, this.field(field, prefix)]),
      parent && `check.fieldsOf(${this.named(parent, prefix)})`,
    )
    const patterns = this.patterns(shape, prefix)
    // The keys of a pattern that cannot be used would be taken for the rest.
    const rest = patterns.length < (shape.patterns?.size ?? 0) ? UNKNOWN : this.code(shape.rest, prefix)
    const key = shape.key && this.code(shape.key, prefix)
    const keys = [
      ['patterns', patterns.length > 0 ? listCode(patterns) : undefined],
      ['key', key === UNKNOWN || key === 'z.string()' ? undefined : key],
      ['omit', omitted.length > 0 ? valueCode(omitted) : undefined],
    ] as const
    if (keys.every(([, code]) => code === undefined) && !this.hasBuiltInName(shape)) {
      if (rest === NEVER) return `z.strictObject(${members})`
      if (fields.length === 0 && !parent) return `check.record(${rest})`
      if (rest === UNKNOWN) return `z.looseObject(${members})`
    }
    const options = objectCode([['rest', rest === UNKNOWN ? undefined : rest === NEVER ? 'false' : rest], ...keys])
    return options === '{}' ? `check.object(${members})` : `check.object(${members}, ${options})`
  }

  private hasBuiltInName(shape: Shape): boolean {
    if (shape.kind !== 'object') return false
    return this.withBuiltInName.has(shape.parent?.model) || ownFields(shape).some(({ name }) => name in Object.prototype)
  }

  private patterns(shape: Struct | Dictionary, prefix: string): string[] {
    return [...(shape.patterns ?? [])].flatMap(([pattern, value]) => {
      const code = patternCode(pattern)
      if (code === undefined) this.skip(shape, 'patternProperties', pattern, BAD_PATTERN)
      return code === undefined ? [] : [listCode([code, this.code(value, prefix)])]
    })
  }

  private field({ shape, optional, default: fallback }: Field, prefix: string): string {
    const code = this.code(shape, prefix)
    if (!optional) return code === UNKNOWN ? 'check.present()' : code
    if (fallback === undefined) return `${code}.optional()`
    const isBare = shape.kind === 'named' && !shape.checks && !shape.conditions
    const model = isBare ? this.naming.models.get(shape.model)! : undefined
    const written = model && this.naming.isWrittenInline(model) ? model.shape : shape
    const isPlain = !this.naming.isInt64(written) && isPlainDefault(written, fallback)
    return isPlain ? `${code}.default(${valueCode(fallback)})` : `check.withDefault(${code}, ${valueCode(fallback)})`
  }

  private union({ variants, tag, isExclusive }: Union, prefix: string): string {
    if (tag === undefined) {
      const shapes = variants.map(({ shape }) => shape)
      if (isExclusive) return `check.oneOf(${this.list(shapes, prefix)})`
      const ordered = shapes.toSorted((a, b) => this.demands(b) - this.demands(a))
      return `check.anyOf(${this.list(ordered, prefix)})`
    }
    const cases = variants.flatMap(({ shape, tags }) =>
      tags?.length ? [listCode([valueCode(tags), this.code(shape, prefix)])] : [],
    )
    const others = variants.filter(({ tags }) => !tags?.length).map(({ shape }) => shape)
    const other = others.length > 1 ? `check.anyOf(${this.list(others, prefix)})` : others[0] && this.code(others[0], prefix)
    return `check.tagged(${stringLiteral(tag)}, ${listCode(cases)}${other ? `, ${other}` : ''})`
  }

  /** Of the variants that a value fits, the one that asks most gives its defaults and classes. */
  private demands(variant: Shape): number {
    const shape = variant.kind === 'named' ? this.naming.models.get(variant.model)!.shape : variant
    if (shape.kind === 'object') return shape.fields.filter(({ optional }) => !optional).length
    // Past 2^53 a `dec` rounds an integer, and an `int` that is no bigint refuses it.
    return this.naming.isInt64(shape) ? 0 : -1 - ['dec', 'any', 'int'].indexOf(shape.kind)
  }

  private conditions(conditions: Conditions, prefix: string): [string, string | undefined][] {
    const { allOf, anyOf, oneOf, not, if: branch, contains, dependentSchemas } = conditions
    const one = (shape: Shape | undefined): string | undefined => shape && this.code(shape, prefix)
    const byName = (shapes: Iterable<readonly [string, Shape | undefined]>): string =>
      objectCode(Array.from(shapes, ([name, shape]) => [name, one(shape)]))
    return [
      ['contains', one(contains)],
      ['dependentSchemas', dependentSchemas && byName(dependentSchemas)],
      ['allOf', allOf && this.list(allOf, prefix)],
      ['anyOf', anyOf && this.list(anyOf, prefix)],
      ['oneOf', oneOf && this.list(oneOf, prefix)],
      ['not', one(not)],
      ['if', branch && byName(Object.entries(branch))],
    ]
  }

  /** Warns once, however often the shape is printed. */
  private skip(shape: Shape, keyword: string, value: string, cause: string): void {
    const node = shape.source ?? shape
    const known = this.warned.get(node) ?? new Set()
    if (known.has(keyword + value)) return
    this.warned.set(node, known.add(keyword + value))
    this.warn({ diagnostic: problem('not-checked', keyword, value, cause), node })
  }
}

/** A call whose one argument is an arrow function. `column` is where it starts. */
function callWithArrow(callee: string, params: string, body: string, column: number, types = ''): string {
  const head = `${callee}(${types}(${params}) =>`
  const end = body.indexOf('\n')
  return column + head.length + (end < 0 ? body.length : end) + 2 <= WIDTH ? `${head} ${body})` : `${head}\n  ${indent(body)},\n)`
}
