// Shapes as Python's types. Each is both an annotation and an expression that pydantic takes.
import { isList, isMap, isNumeric, type Json } from '../../lib/json/json.ts'
import type { Dictionary, Model, Named, Shape, Struct, Tuple } from '../plan/shape.ts'
import { substitute } from '../plan/walk.ts'
import type { Imports } from './imports.ts'
import type { Naming } from './names.ts'
import { bracketed, unionCode, valueCode, wellFormed } from './text.ts'

const BUILT_IN: Partial<Record<Shape['kind'], string>> = { bool: 'bool', int: 'int', dec: 'float', str: 'str' }
const SINGLE: ReadonlySet<Shape['kind']> = new Set(['bool', 'int', 'dec', 'str', 'bytes', 'list', 'map', 'object'])
const DATES: ReadonlyMap<unknown, string> = new Map([
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'datetime'],
])
/** How many aliases and containers an argument's type looks into. Below that it takes any object. */
const DEEPEST = 3

/** A `Literal` holds only well-formed strings, integers and booleans. */
export function isLiteral(value: Json): boolean {
  if (typeof value === 'string') return value === wellFormed(value)
  return isNumeric(value) ? /^-?\d+$/.test(valueCode(value)) : typeof value === 'boolean'
}

/** Whether a string is something else in Python. */
export function isParsed({ kind, checks }: Shape): boolean {
  return (
    kind === 'str' && checks !== undefined && (DATES.has(checks.format) || checks.format === 'uuid' || checks.format === 'byte')
  )
}

/** The type of the keys that an object does not name, as one shape. A newer server may add keys where there were none. */
export function restOf({ rest, patterns }: Struct | Dictionary): Shape {
  if (rest.kind === 'never' && !patterns?.size) return { kind: 'any' }
  return patterns?.size ? { kind: 'union', variants: [...patterns.values(), rest].map((shape) => ({ shape })) } : rest
}

export class Types {
  private readonly naming: Naming
  private readonly imports: Imports
  private readonly refer: (name: string) => string

  /** `refer` gives the code for a name of `models/`. A file outside that folder has it as `m`. */
  constructor(naming: Naming, imports: Imports, refer?: (name: string) => string) {
    this.naming = naming
    this.imports = imports
    this.refer = refer ?? ((name) => `${imports.own('', 'models', 'm')}.${name}`)
  }

  code(shape: Shape): string {
    return unionCode(this.members(shape))
  }

  /** The alternatives of a type, each once. `None` is last. */
  members(shape: Shape, orNone = false): string[] {
    if (!this.isSingle(shape)) return this.print(this.alternatives(shape, orNone), (one) => this.own(one))
    const own = this.own(shape)
    return orNone || shape.nullable ? [own[0]!, 'None'] : own
  }

  /** The alternatives for what a caller passes, which may also be plain JSON values. `None` is last. */
  argument(shape: Shape, depth = 0): string[] {
    const alternatives = this.alternatives(shape)
    if (alternatives.some(({ kind }) => kind === 'any')) return [this.imports.builtin('object')]
    return this.print(alternatives, (one) => this.passed(one, depth))
  }

  /** Whether null is a value of the shape itself, and not only of a type parameter. */
  admitsNull(shape: Shape): boolean {
    if (shape.nullable || shape.kind === 'null' || shape.kind === 'any') return true
    if (shape.kind !== 'union' && shape.kind !== 'named') return false
    const [pending, seen] = [[shape] as Shape[], new Set<string>()]
    for (const one of pending) {
      if (one.nullable || one.kind === 'null' || one.kind === 'any') return true
      if (one.kind === 'union' && one.tag === undefined) pending.push(...one.variants.map((variant) => variant.shape))
      if (one.kind !== 'named' || (!one.args && seen.size === seen.add(one.model).size) || pending.length > 1000) continue
      const { kind } = this.naming.models.get(one.model)!.shape
      if (kind !== 'object' && kind !== 'enum') pending.push(this.inside(one))
    }
    return false
  }

  /** Whether a shape is one alternative beside `None`, as most are. */
  private isSingle(shape: Shape): boolean {
    if (shape.kind !== 'named') return SINGLE.has(shape.kind)
    const model = this.naming.models.get(shape.model)!
    return model.shape.kind !== 'null' && !this.naming.isWrittenInline(model)
  }

  /** Takes apart unions, those that are written inline too. What has no value is left out. */
  private alternatives(shape: Shape, orNone = false): Shape[] {
    const own = this.ownAlternatives(shape)
    return orNone || shape.nullable ? [...own, { kind: 'null' }] : own
  }

  private ownAlternatives(shape: Shape): Shape[] {
    if (shape.kind === 'never') return []
    if (shape.kind === 'union') return shape.variants.flatMap((variant) => this.alternatives(variant.shape))
    if (shape.kind === 'enum') return shape.values.every(isLiteral) ? [shape] : shape.values.map(shapeOfValue)
    if (shape.kind !== 'named') return [shape]
    const model = this.naming.models.get(shape.model)!
    if (this.naming.isWrittenInline(model)) return this.alternatives(model.shape)
    // `None | None` is an error, and that is what an alias of `None` would lead to.
    return model.shape.kind === 'null' && !this.naming.classOf(model) ? [model.shape] : [shape]
  }

  /** Linters want one `Literal` in a union, and no member that another includes. */
  private print(shapes: readonly Shape[], print: (shape: Shape) => string[]): string[] {
    if (shapes.length === 1 && shapes[0]!.kind !== 'enum') return [...new Set(print(shapes[0]!))]
    const has = (wanted: Shape['kind']): boolean => shapes.some(({ kind }) => kind === wanted)
    if (has('any')) return print({ kind: 'any' })
    const others: string[] = []
    const all: Json[] = []
    for (const shape of shapes) {
      if (shape.kind === 'enum') for (const value of shape.values) all.push(value)
      else if (shape.kind !== 'null') for (const code of print(shape)) others.push(code)
    }
    const names = (name: string): boolean => others.length > 0 && (others.includes(name) || others.includes(`builtins.${name}`))
    const [str, int, float, bool] = [names('str'), names('int'), names('float'), names('bool')]
    const values = all.filter((value) => !(typeof value === 'string' ? str : typeof value === 'boolean' ? bool : int || float))
    const literal =
      values.length > 0 ? [bracketed(`${this.imports.from('typing', 'Literal')}[`, [...new Set(values.map(valueCode))], ']')] : []
    const members = new Set([...literal, ...others.filter((one) => !(float && /^(builtins\.)?int$/.test(one)))])
    if (has('null')) members.add('None')
    return members.size > 0 ? [...members] : [this.runtime('Never')]
  }

  private own(shape: Shape): string[] {
    const { imports } = this
    if (isParsed(shape)) return [this.parsed(shape)]
    const builtIn = BUILT_IN[shape.kind]
    if (builtIn !== undefined) return [imports.builtin(builtIn)]
    switch (shape.kind) {
      case 'null':
        return ['None']
      case 'bytes':
        return [this.runtime(this.naming.role === 'server' ? 'File' : 'Upload')]
      case 'list':
        return [generic(imports.builtin('list'), [this.members(shape.item)])]
      case 'tuple':
        return this.tuples(shape)
      case 'map':
      case 'object':
        return [generic(imports.builtin('dict'), [[imports.builtin('str')], this.members(restOf(shape))])]
      case 'named':
        return [this.named(shape, this.naming.models.get(shape.model)!)]
      case 'param':
        return [this.naming.param(shape.name)]
      default:
        return [imports.from('pydantic', 'JsonValue')]
    }
  }

  private parsed({ checks }: Shape): string {
    const date = DATES.get(checks?.format)
    if (date !== undefined) return `${this.imports.module('datetime', 'dt')}.${date}`
    return checks?.format === 'uuid' ? this.imports.from('uuid', 'UUID') : this.runtime('Base64')
  }

  /** One for each length that it may have. */
  private tuples({ items, required, rest }: Tuple): string[] {
    const tuple = this.imports.builtin('tuple')
    const own = items.map((item) => this.members(item))
    const more = rest && generic(tuple, [this.members(rest), ['...']])
    const last = more && items.length > 0 ? [[`${this.imports.from('typing_extensions', 'Unpack')}[${more}]`]] : []
    const shorter = own.slice(required).map((_, index) => generic(tuple, own.slice(0, required + index)))
    return [...shorter, more && items.length === 0 ? more : generic(tuple, [...own, ...last])]
  }

  private named({ args }: Named, model: Model): string {
    const name = this.refer(this.naming.standIn(model) ?? this.naming.type(model.name))
    return args
      ? generic(
          name,
          args.map((arg) => this.members(arg)),
        )
      : name
  }

  private inside({ model, args }: Named): Shape {
    const { shape, params } = this.naming.models.get(model)!
    return args && shape.kind !== 'object' ? substitute(shape, params, args) : shape
  }

  private passed(shape: Shape, depth: number): string[] {
    if (shape.kind === 'list' || shape.kind === 'map') return this.plain(shape, depth)
    if (shape.kind !== 'named') return [...this.own(shape), ...this.plain(shape, depth)]
    // What an answer gave may be sent back, and its read-only fields are then left out.
    const model = this.naming.models.get(shape.model)!
    const twin = shape.args || this.naming.classOf(model) ? undefined : this.naming.models.get(model.inputOf ?? '')
    return [...this.own(shape), ...(twin ? [this.named(shape, twin)] : []), ...this.plain(shape, depth)]
  }

  /** What a shape takes beside its own type. */
  private plain(shape: Shape, depth: number): string[] {
    const { imports } = this
    const part = (one: Shape): string[] => (depth < DEEPEST ? this.argument(one, depth + 1) : [imports.builtin('object')])
    switch (shape.kind) {
      case 'object':
        return [this.runtime('JsonObject')]
      case 'list':
        return [generic(imports.from('collections.abc', 'Sequence'), [part(shape.item)])]
      case 'tuple':
        return [generic(imports.from('collections.abc', 'Sequence'), [[imports.builtin('object')]])]
      case 'map': {
        const rest = restOf(shape)
        if (rest.kind === 'any') return [this.runtime('JsonObject')]
        return [generic(imports.from('collections.abc', 'Mapping'), [[imports.builtin('str')], part(rest)])]
      }
      case 'named':
        return this.behind(shape, depth)
      default:
        return isParsed(shape) ? [imports.builtin('str')] : []
    }
  }

  private behind(start: Named, depth: number): string[] {
    const [pending, seen, found] = [[start] as Shape[], new Set<string>(), [] as string[]]
    for (const shape of pending) {
      if (shape.kind !== 'named') found.push(...this.plain(shape, depth + 1))
      else if (seen.size < seen.add(shape.model).size) pending.push(...this.ownAlternatives(this.inside(shape)))
    }
    return found
  }

  private runtime(name: string): string {
    return this.imports.own('_runtime.models', name)
  }
}

/** `name[A | B, C]`. Inside the brackets a long union needs no parentheses of its own. */
export function generic(name: string, args: readonly (readonly string[])[]): string {
  if (args.length === 0) return `${name}[()]`
  if (args.length > 1) return bracketed(`${name}[`, args.map(unionCode), ']')
  const code = unionCode(args[0]!)
  return code.startsWith('(') ? `${name}[${code.slice(1, -1)}]` : `${name}[${code}]`
}

function shapeOfValue(value: Json): Shape {
  if (isLiteral(value)) return { kind: 'enum', values: [value] }
  if (typeof value === 'string') return { kind: 'str' }
  if (isList(value)) return { kind: 'list', item: { kind: 'any' } }
  return isMap(value) ? { kind: 'map', rest: { kind: 'any' } } : { kind: value === null ? 'null' : 'dec' }
}
