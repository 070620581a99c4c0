// From the types of the resolved model to shapes. Here objects, unions and enums still stand where the description has them.
import { hasApplicators } from '../../lib/ast/queries.ts'
import type { Api } from '../../lib/ast/api.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import type { Def, RefType, Type, Var } from '../../lib/ast/type.ts'
import { append, mapValues } from '../../lib/collections/collections.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { textOf, type Json } from '../../lib/json/json.ts'
import { accepts } from '../../lib/samples/accepts.ts'
import { docOf } from './docs.ts'
import { addsNoVar, isOwnMember, narrowedDef } from './narrowing.ts'
import { extensionsIn, type Extension } from './parents.ts'
import type { Role } from './plan.ts'
import { paramOfMarker } from './probes.ts'
import {
  ANY,
  CHECKS,
  NEVER,
  type Checks,
  type Conditions,
  type Dictionary,
  type Field,
  type Shape,
  type Struct,
} from './shape.ts'
import { baseKey, lowerUnion, narrowTags, ownCases } from './tags.ts'
import { isSame } from './walk.ts'

export type Warn = (diagnostic: Diagnostic, source: Position | undefined) => void

export interface Purpose {
  readonly role: Role
  /** The defs for which the user has a class. */
  readonly mapped: ReadonlySet<string>
}

export class Lowering {
  readonly defs: ReadonlyMap<string, Def>
  /** The references to each def. */
  readonly uses = new Map<string, RefType[]>()
  private readonly warn: Warn
  private readonly api: Api
  /** What only narrows or completes a request matters to a server alone. */
  private readonly isServer: boolean
  private readonly mapped: ReadonlySet<string>
  private readonly known = new Map<Type, Shape>()
  private readonly comparing = new Set<Type>()

  constructor(api: Api, { role, mapped }: Purpose, warn: Warn) {
    this.mapped = mapped
    this.api = api
    this.defs = api.defs ?? new Map()
    this.warn = warn
    this.isServer = role === 'server'
  }

  /** The default of a type, unless the type itself refuses that. */
  readonly defaultOf = (type: Type | undefined): Json | undefined => {
    const value = type?.keywords.default
    if (value === undefined || accepts(this.api, type!, value) !== false) return value
    // Many tools write `default: null` where they mean none.
    // A parameter has no type yet, and each instance judges the default by its own.
    const isParam = type!.kind === 'ref' && paramOfMarker(type!.target.name ?? '') !== undefined
    if (this.isServer && value !== null && !isParam)
      this.warn(problem('left-out', 'default', textOf(value), 'its own schema refuses it'), type!.source)
    return undefined
  }

  /** The shape of each def. A parent with variants is their union, and has its own fields under a second key. */
  lowerDefs(): Map<string, Shape> {
    const shapes = new Map<string, Shape>()
    const extensions = extensionsIn(this.defs, this.mapped)
    for (const [name, def] of this.defs) {
      const extension = extensions.get(name)
      const shape = extension ? this.extending(def.type, extension) : this.shape(def.type)
      const hasVariants = ownCases(def.type) !== undefined
      shapes.set(name, hasVariants ? shape : narrowTags(shape, name, this.defs))
      if (hasVariants) shapes.set(baseKey(name), narrowTags(this.plain(def.type, false), name, this.defs))
    }
    return shapes
  }

  /** The same type gives the very same shape, by which a child finds the models of the fields that it inherits. */
  readonly shape = (type: Type): Shape => {
    let shape = this.known.get(type)
    if (!shape) this.known.set(type, (shape = this.lower(type, false)))
    return shape
  }

  private readonly condition = (type: Type): Shape => this.lower(type, true)

  private extending(type: Type, { parent, added }: Extension): Shape {
    const own = this.plain({ ...type, kind: 'obj', vars: added }, false) as Struct | Dictionary
    return { ...own, kind: 'object', fields: own.kind === 'object' ? own.fields : [], parent: { kind: 'named', model: parent } }
  }

  private lower(type: Type, isCondition: boolean): Shape {
    if (type.kind === 'ref') return this.reference(type, isCondition)
    const parent = this.mapped.size > 0 && !isCondition ? narrowedDef(type, this.defs) : undefined
    if (parent !== undefined && this.mapped.has(parent)) return this.narrowed(parent, type)
    if (type.kind !== 'union' && !(ownCases(type) && !isCondition)) return this.plain(type, isCondition)
    const union = lowerUnion(type, this.defs, isCondition ? this.condition : this.shape)
    // The variants of a parent have inherited its conditions.
    return { ...union, ...this.common(type), ...(type.kind === 'obj' && { checks: undefined, conditions: undefined }) }
  }

  private reference(type: RefType, isCondition: boolean): Shape {
    const { nullable, source, base, target } = type
    const def = target.src === undefined ? this.defs.get(target.name ?? '') : undefined
    if (!def) {
      this.warn(problem('type-unknown', target.uri ?? `${target.src ?? ''}#${target.name}`), source)
      return ANY
    }
    const param = paramOfMarker(target.name!)
    if (param !== undefined) return { kind: 'param', name: param, nullable }
    if (base && !isOwnMember(type, this.defs) && !this.addsNothing(base, def)) {
      if (this.mapped.has(target.name!) && !isCondition && addsNoVar(base, def.type)) return this.narrowed(target.name!, base)
      return { ...(isCondition ? this.condition : this.shape)(base), title: target.name }
    }
    append(this.uses, target.name!, type)
    return { kind: 'named', model: target.name!, nullable, conditions: this.conditionsOf(type), source }
  }

  /** A type that only narrows a mapped def keeps the user's class, and is a condition on it. */
  private narrowed(def: string, type: Type): Shape {
    const { nullable, keywords, source } = type
    return { kind: 'named', model: def, nullable, conditions: { allOf: [this.condition(type)] }, doc: docOf(keywords), source }
  }

  /** What stands beside a union is merged into its members, and often they said it already. */
  private addsNothing(base: Type, { type }: Def): boolean {
    if (this.comparing.has(type)) return false
    this.comparing.add(type)
    const same = isSame({ ...this.shape(base), nullable: undefined }, { ...this.shape(type), nullable: undefined })
    this.comparing.delete(type)
    return same
  }

  private common(type: Type): Pick<Shape, 'nullable' | 'checks' | 'conditions' | 'title' | 'doc' | 'source'> {
    const { nullable, keywords, source } = type
    return {
      nullable,
      checks: checksOf(type),
      conditions: this.conditionsOf(type),
      title: keywords.title,
      doc: docOf(keywords),
      source,
    }
  }

  private plain(type: Type, isCondition: boolean): Shape {
    const common = this.common(type)
    const { kind } = type
    // Most types are these, and a spread takes several times as long.
    if (kind === 'str' || kind === 'int' || kind === 'bool' || kind === 'dec') {
      const { nullable, checks, conditions, title, doc, source } = common
      return { nullable, checks, conditions, title, doc, source, kind }
    }
    if (type.kind === 'enum' || type.kind === 'const')
      return {
        ...common,
        ...valuesOf(type.kind === 'enum' ? type.values : [type.value]),
        conditions: this.withParts(type, common.conditions),
      }
    const part = isCondition ? this.condition : this.shape
    const untyped = type.kind === 'any' || ((type.kind === 'obj' || type.kind === 'seq') && type.untyped)
    const [object, array] = [this.objectOf(type, part), arrayOf(type, part)]
    const structure = (type.kind === 'seq' && array) || object || array
    if (!structure) return { ...common, kind: type.kind as 'any' }
    if (!untyped) return { ...common, ...structure }
    if (isCondition && object && array) return { ...common, kind: 'any', conditions: withAll(common.conditions, [object, array]) }
    if (!isCondition && this.isServer)
      this.warn(problem('type-assumed', structure === object ? 'an object' : 'a list'), type.source)
    return { ...common, ...structure, untyped: isCondition || undefined }
  }

  /** What an enum says of properties and items can only be a condition. */
  private withParts(type: Type, conditions: Conditions | undefined): Conditions | undefined {
    if (!type.nested) return conditions
    const open: Type = { ...type, kind: 'any' }
    const parts = [this.objectOf(open, this.condition), arrayOf(open, this.condition)].filter((part) => part !== undefined)
    return parts.length > 0 ? withAll(conditions, parts) : conditions
  }

  private objectOf(type: Type, part: (type: Type) => Shape): Shape | undefined {
    const { properties, additionalProperties, patternProperties, propertyNames, unevaluatedProperties } = type.nested ?? {}
    const isUntyped = type.kind === 'any' || (type.kind === 'seq' && type.untyped)
    const says = properties ?? additionalProperties ?? patternProperties ?? propertyNames
    if (type.kind !== 'obj' && type.kind !== 'map' && !(isUntyped && says)) return undefined
    const rest =
      type.kind === 'map' ? type.value : (additionalProperties ?? (hasApplicators(type) ? undefined : unevaluatedProperties))
    const key = (type.kind === 'map' && type.key) || propertyNames
    const keyed = {
      rest: rest ? part(rest) : ANY,
      isOpen: rest !== undefined && rest.kind !== 'never',
      patterns: patternProperties && mapValues(patternProperties, (value) => part(value)),
      key: key && this.condition(key),
    }
    const vars =
      (type.kind === 'obj' && type.vars) || (properties && mapValues(properties, (one): Var => ({ type: one, optional: true })))
    return vars?.size
      ? { kind: 'object', fields: [...vars].map(([name, one]) => fieldOf(name, one, part, this.defaultOf)), ...keyed }
      : { kind: 'map', ...keyed }
  }

  private conditionsOf(type: Type): Conditions | undefined {
    const { nested, keywords, source } = type
    if (keywords.$dynamicRef !== undefined) this.warn(problem('keyword-unchecked', '$dynamicRef'), source)
    if (!nested) return undefined
    const isUnevaluated = ['union', 'any', 'enum', 'const', 'ref'].includes(type.kind) || hasApplicators(type)
    for (const key of ['unevaluatedProperties', 'unevaluatedItems'] as const)
      if (nested[key] && isUnevaluated && !isSame({ ...this.condition(nested[key]), nullable: undefined }, ANY))
        this.warn(problem('keyword-unchecked', key), source)
    const one = (part: Type | undefined): Shape | undefined => part && this.condition(part)
    const conditions: Conditions = {
      allOf: nested.allOf?.map(this.condition),
      anyOf: nested.anyOf?.map(this.condition),
      oneOf: nested.oneOf?.map(this.condition),
      not: one(nested.not),
      if: nested.if && { test: this.condition(nested.if), passed: one(nested.then), failed: one(nested.else) },
      contains: one(nested.contains),
      dependentSchemas: nested.dependentSchemas && mapValues(nested.dependentSchemas, this.condition),
    }
    return Object.values(conditions).some(Boolean) ? conditions : undefined
  }
}

function withAll(conditions: Conditions | undefined, shapes: readonly Shape[]): Conditions {
  return { ...conditions, allOf: [...(conditions?.allOf ?? []), ...shapes.map((shape) => ({ ...shape, untyped: true }))] }
}

function arrayOf(type: Type, part: (type: Type) => Shape): Shape | undefined {
  const isUntyped = type.kind === 'any' || (type.kind === 'obj' && type.untyped)
  if (type.kind !== 'seq' && !(isUntyped && (type.tuple ?? type.nested?.items))) return undefined
  const stated = (type.kind === 'seq' && type.item) || type.nested?.items
  const item = stated ?? (hasApplicators(type) ? undefined : type.nested?.unevaluatedItems)
  if (!type.tuple) return { kind: 'list', item: item ? part(item) : ANY }
  const { items, required, rest } = type.tuple
  const more = rest && part(item ?? rest)
  return { kind: 'tuple', items: items.map((one) => part(one)), required, rest: more?.kind === 'never' ? undefined : more }
}

function fieldOf(name: string, { type, optional }: Var, part: (type: Type) => Shape, defaultOf: Lowering['defaultOf']): Field {
  const { readOnly, writeOnly } = type.keywords
  // A field that claims both would be in no message at all.
  const isBoth = readOnly && writeOnly
  return {
    name,
    shape: part(type),
    optional,
    default: optional ? defaultOf(type) : undefined,
    readOnly: !isBoth && readOnly,
    writeOnly: !isBoth && writeOnly,
    doc: docOf(type.keywords),
  }
}

function valuesOf(all: readonly Json[]): Shape {
  const values = all.filter((value) => value !== null)
  if (values.length === 0) return all.length > 0 ? { kind: 'null' } : NEVER
  return { kind: 'enum', values }
}

const IS_CHECK = new Set<string>(CHECKS)

function checksOf({ keywords }: Type): Checks | undefined {
  let checks: Record<string, unknown> | undefined
  for (const key in keywords)
    if (IS_CHECK.has(key) && keywords[key as 'enum'] !== undefined) (checks ??= {})[key] = keywords[key as 'enum']
  // This is how 3.1 says what 3.0 says with the format.
  if (keywords.contentMediaType !== undefined && keywords.contentEncoding === undefined) checks = { format: 'binary', ...checks }
  return checks
}
