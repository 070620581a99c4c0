// What the runtime must do to a value between the program and the wire. Most values need nothing, and have no codec.
import { mapValues } from '../../lib/collections/collections.ts'
import type { MappedClass } from '../model-names.ts'
import type { Role } from '../plan/plan.ts'
import {
  ownFields,
  type Dictionary,
  type Model,
  type Named,
  type Shape,
  type Struct,
  type Union,
  type Variant,
} from '../plan/shape.ts'
import { behind, leadingTo, valuePartsOf } from '../plan/walk.ts'
import type { Naming } from './names.ts'
import { listCode, objectCode, recordCode, stringLiteral, valueCode } from './text.ts'

const SAME = "'same'"

const JSON_TYPES: Partial<Record<Shape['kind'], string>> = {
  object: 'object',
  map: 'object',
  list: 'array',
  tuple: 'array',
  int: 'integer',
  dec: 'number',
  str: 'string',
  bool: 'boolean',
}

export class Codecs {
  private readonly naming: Naming
  private readonly role: Role
  private readonly needed: ReadonlySet<string>
  /** The models that have a second one for requests. */
  private readonly twinned: ReadonlySet<string | undefined>

  constructor(naming: Naming, role: Role) {
    const models = [...naming.models.values()]
    const starts = models.filter((model) => naming.classOf(model) ?? hasOwnNeed(model.shape)).map(({ name }) => name)
    this.naming = naming
    this.role = role
    this.needed = leadingTo(
      starts,
      mapValues(naming.models, ({ shape }) => shape),
    )
    this.twinned = new Set(models.map(({ inputOf }) => inputOf))
  }

  /** What follows `export const Name` in codecs.ts, for a model that has a codec. */
  model(model: Model): string | undefined {
    if ((!this.needed.has(model.name) && model.params.length === 0) || this.naming.isWrittenInline(model)) return undefined
    const [own, mapped] = [this.code(model.shape, '') ?? SAME, this.naming.classOf(model)]
    const code = mapped
      ? objectCode([
          ['mapped', this.checked(mapped, model)],
          ['dto', own],
        ])
      : own
    const lazy = `() => ${code.startsWith('{') ? `(${code})` : code}`
    if (model.params.length === 0) return `: Codec = ${lazy}`
    const params = model.params.map((param) => `${usesParam(model.shape, param) ? '' : '_'}${this.naming.param(param)}: Codec`)
    return ` = (${params.join(', ')}): Codec => ${lazy}`
  }

  /** `prefix` stands before the name of a model's codec. */
  code(shape: Shape, prefix: string): string | undefined {
    switch (shape.kind) {
      case 'int':
        return this.naming.isInt64(shape) ? "'int64'" : "'int'"
      case 'dec':
        return "'dec'"
      case 'list': {
        const item = this.code(shape.item, prefix)
        return item && objectCode([['list', item]])
      }
      case 'tuple': {
        const [items, rest] = [shape.items.map((item) => this.code(item, prefix)), shape.rest && this.code(shape.rest, prefix)]
        return (
          (rest ?? items.find(Boolean)) &&
          objectCode([
            ['tuple', listCode(items.map((item) => item ?? SAME))],
            ['rest', rest],
          ])
        )
      }
      case 'map':
      case 'object':
        return this.object(shape, prefix)
      case 'union':
        return this.union(shape, prefix)
      case 'named':
        return this.named(shape, prefix)
      default:
        return shape.kind === 'param' ? this.naming.param(shape.name) : undefined
    }
  }

  /** Makes a class that lacks `of` or `to`, or has them with other types, fail to compile. */
  private checked({ local }: MappedClass, { name, inputOf }: Model): string {
    const dto = `m.${this.naming.type(name)}`
    const isReceived = (inputOf === undefined) === (this.role === 'client')
    const isBoth = inputOf === undefined && !this.twinned.has(name)
    const [of, to] = [isBoth || isReceived ? dto : 'never', isBoth || !isReceived ? dto : 'unknown']
    return `${local} satisfies { of: (dto: ${of}) => ${local} & { to: () => ${to} } }`
  }

  private named({ model: name, args }: Named, prefix: string): string | undefined {
    const model = this.naming.models.get(name)!
    if (this.naming.isWrittenInline(model)) return this.needed.has(name) ? this.code(model.shape, prefix) : undefined
    const given = args?.map((arg) => this.code(arg, prefix))
    if (!this.needed.has(name) && !given?.some(Boolean)) return undefined
    return prefix + this.naming.type(name) + (given ? `(${given.map((arg) => arg ?? SAME).join(', ')})` : '')
  }

  private object(shape: Struct | Dictionary, prefix: string): string | undefined {
    const omitted = shape.kind === 'object' ? shape.omitted : undefined
    const rest = shape.patterns?.size ? this.code(restOf(shape), prefix) : this.code(shape.rest, prefix)
    // With `rest` a codec must name every field, which that of the parent does not.
    const fields = shape.kind === 'map' ? [] : rest === undefined ? ownFields(shape) : shape.fields
    const parent = shape.kind === 'object' && shape.parent && rest === undefined ? this.named(shape.parent, prefix) : undefined
    const own = fields.map(({ name, shape: one }) => [name, this.code(one, prefix) ?? (rest && SAME)] as const)
    if (rest === undefined && !omitted && !parent && own.every(([, code]) => code === undefined)) return undefined
    return objectCode([
      ['extends', parent],
      ['fields', recordCode(own)],
      ['rest', rest],
      ['omit', omitted && listCode(omitted.map(stringLiteral))],
    ])
  }

  private union({ variants, tag }: Union, prefix: string): string | undefined {
    const all = variants.map((variant) => ({ ...variant, code: this.code(variant.shape, prefix) }))
    const own = all.filter(({ code }) => code !== undefined)
    if (own.length === 0) return undefined
    if (tag !== undefined) {
      const other = own.find(({ tags }) => !tags?.length)?.code
      const cases = (other ? all : own).flatMap(({ tags, code = SAME }) =>
        tags?.length ? [listCode([valueCode(tags), code])] : [],
      )
      return objectCode([
        ['tag', stringLiteral(tag)],
        ['cases', listCode(cases)],
        ['other', other],
      ])
    }
    // A variant with nothing to do matters only where another could take its values.
    const types = new Set(own.map(({ shape }) => this.typeOf(shape)))
    const rivals = all.filter(({ shape, code }) => code !== undefined || types.has(undefined) || types.has(this.typeOf(shape)))
    return objectCode([['anyOf', listCode(rivals.map((variant) => this.branch(variant, variant.code ?? SAME)))]])
  }

  private typeOf(shape: Shape): string | undefined {
    const own = behind(shape, this.naming.models)
    if (own.kind === 'enum') return own.values.every((value) => typeof value === 'string') ? 'string' : undefined
    return own.kind === 'union' && own.tag !== undefined ? 'object' : JSON_TYPES[own.kind]
  }

  private branch({ shape }: Variant, code: string): string {
    const own = behind(shape, this.naming.models)
    const fields = own.kind === 'object' ? own.fields : []
    const required = fields.filter(({ optional }) => !optional).map(({ name }) => stringLiteral(name))
    const fixes = fields.flatMap(({ name, shape: one }) => {
      const values = behind(one, this.naming.models)
      return values.kind === 'enum' && values.values.length === 1 && !one.nullable
        ? [[name, valueCode(values.values)] as const]
        : []
    })
    const type = this.typeOf(shape)
    return objectCode([
      ['is', type && stringLiteral(type)],
      ['has', required.length > 0 ? listCode(required) : undefined],
      ['fixes', fixes.length > 0 ? objectCode(fixes) : undefined],
      ['codec', code],
    ])
  }
}

/** A codec does not match patterns, so it tells the values of other keys apart as it does variants. */
function restOf({ rest, patterns }: Struct | Dictionary): Shape {
  const shapes = [...(patterns?.values() ?? []), rest].filter(({ kind }) => kind !== 'never' && kind !== 'any')
  return shapes.length === 1 ? shapes[0]! : { kind: 'union', variants: shapes.map((shape) => ({ shape })) }
}

function hasOwnNeed(shape: Shape): boolean {
  return (
    shape.kind === 'int' ||
    shape.kind === 'dec' ||
    (shape.kind === 'object' && shape.omitted !== undefined) ||
    valuePartsOf(shape).some(hasOwnNeed)
  )
}

function usesParam(shape: Shape, name: string): boolean {
  return (shape.kind === 'param' && shape.name === name) || valuePartsOf(shape).some((part) => usesParam(part, name))
}
