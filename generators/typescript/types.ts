// Shapes as TypeScript's types. They have the names that are on the wire.
import { isString } from '../../lib/json/json.ts'
import { isStream, type Content } from '../plan/plan.ts'
import type { Dictionary, Field, Named, Shape, Struct, Tuple, Union, Variant } from '../plan/shape.ts'
import { behind } from '../plan/walk.ts'
import type { Naming } from './names.ts'
import { indent, INHERITED, memberName, unionCode, valueCode } from './text.ts'

const SCALARS = {
  any: 'unknown',
  never: 'never',
  null: 'null',
  bool: 'boolean',
  int: 'number',
  dec: 'number',
  str: 'string',
  bytes: 'Blob',
}

export class Types {
  private readonly naming: Naming
  /** What stands before the name of a model. */
  private readonly prefix: string

  constructor(naming: Naming, prefix: string) {
    this.naming = naming
    this.prefix = prefix
  }

  code(shape: Shape): string {
    return unionCode(this.members(shape))
  }

  /** The alternatives of a type, each once. */
  members(shape: Shape): string[] {
    const own = this.ownMembers(shape)
    const all = shape.nullable ? [...own, 'null'] : own
    return all.length === 1 ? all : all.includes('unknown') ? ['unknown'] : [...new Set(all)]
  }

  ofContent(content: Content): string[] {
    return isStream(content) ? [`AsyncIterable<${this.code(content.shape)}>`] : this.members(content.shape)
  }

  ofField({ name, shape, optional }: Pick<Field, 'name' | 'shape' | 'optional'>): string {
    return unionCode([...this.members(shape), ...(optional && INHERITED.has(name) ? [`Object['${name}']`] : [])])
  }

  /** The type of an object's other keys, if it says that it has any. TypeScript asks that the fields fit it too. */
  ofRest(object: Struct): string | undefined {
    const { rest, patterns, isOpen } = object
    if (!patterns?.size && (rest.kind === 'never' || (rest.kind === 'any' && !isOpen))) return undefined
    if (rest.kind === 'any') return 'unknown'
    const { fields } = object
    if (fields.some(({ name }) => INHERITED.has(name))) return 'unknown'
    const own = [rest, ...(patterns?.values() ?? []), ...fields.map(({ shape }) => shape)].filter(({ kind }) => kind !== 'never')
    const all = new Set([
      ...own.flatMap((shape) => this.members(shape)),
      ...(fields.some(({ optional }) => optional) ? ['undefined'] : []),
    ])
    return all.has('unknown') ? 'unknown' : unionCode([...all])
  }

  private ownMembers(shape: Shape): string[] {
    switch (shape.kind) {
      case 'enum':
        return shape.values.map(valueCode)
      case 'list':
        return [`${this.grouped(shape.item)}[]`]
      case 'tuple':
        return [this.tuple(shape)]
      case 'map':
        return [this.dictionary(shape)]
      case 'union':
        return shape.variants.length > 0 ? shape.variants.flatMap((variant) => this.variant(variant, shape)) : ['never']
      case 'named':
        return this.named(shape)
      case 'param':
        return [this.naming.param(shape.name)]
      case 'object':
        return ['object']
      default:
        return [this.naming.isInt64(shape) ? 'bigint' : SCALARS[shape.kind]]
    }
  }

  /** With parentheses where it is a union or an intersection. */
  private grouped(shape: Shape): string {
    const members = this.members(shape)
    const code = unionCode(members)
    return members.length === 1 && !code.startsWith('-') ? code : code.startsWith('\n') ? `(${code}\n)` : `(${code})`
  }

  private named(shape: Named): string[] {
    const model = this.naming.models.get(shape.model)!
    if (this.naming.isWrittenInline(model)) return this.members(model.shape)
    const name = this.prefix + (this.naming.classOf(model)?.local ?? this.naming.type(model.name))
    return [shape.args ? `${name}<${shape.args.map((arg) => this.code(arg)).join(', ')}>` : name]
  }

  private variant({ shape, tags, fixesTag }: Variant, { tag }: Union): string[] {
    const isMapped = shape.kind === 'named' && this.naming.classOf(this.naming.models.get(shape.model)!)
    if (tag === undefined || fixesTag || !tags?.length || isMapped) return this.members(shape)
    return [`(${this.grouped(shape)} & { ${memberName(tag)}: ${tags.map(valueCode).join(' | ')} })`]
  }

  private tuple({ items, required, rest }: Tuple): string {
    const own = items.map((item, index) => (index < required ? this.code(item) : `${this.grouped(item)}?`))
    return `[${[...own, ...(rest ? [`...${this.grouped(rest)}[]`] : [])].join(', ')}]`
  }

  private dictionary({ rest, patterns, key }: Dictionary): string {
    const values = [rest, ...(patterns?.values() ?? [])].filter(({ kind }) => kind !== 'never')
    const value = this.code({ kind: 'union', variants: values.map((shape) => ({ shape })) })
    const keys = key && behind(key, this.naming.models)
    if (keys?.kind === 'enum' && keys.values.every(isString))
      return `{ [key in ${keys.values.map(valueCode).join(' | ')}]?: ${value} }`
    // An alias may hold itself in an index signature, and not in a `Record`.
    if (/^[a-z]+$/.test(value) && Object.values(SCALARS).includes(value)) return `Record<string, ${value}>`
    return value.includes('\n') ? `{\n  [key: string]:${indent(spaced(value))}\n}` : `{ [key: string]: ${value} }`
  }
}

/** A type as it follows a colon or an equals sign. One of several lines starts on the next. */
export function spaced(type: string): string {
  return type.startsWith('\n') ? type : ` ${type}`
}
