import { localName, refTo } from '../ast/queries.ts'
import type { Case, Cases, Type } from '../ast/type.ts'
import { addNew } from '../collections/collections.ts'
import { fingerprint } from '../json/equal.ts'
import { isString, mapAt, type Json } from '../json/json.ts'
import { decodeSegment } from '../json/pointer.ts'
import type { TopLevels } from './top-levels.ts'
import { valuesOf } from './values.ts'

/** What the discriminator of a top level says, be it an `adt` or still the keyword. */
export interface Discriminator {
  readonly var: string
  /** The tags that are written, or that an `adt` takes from names. */
  readonly mapping: ReadonlyMap<string, Type>
  readonly fallback?: Type
}

export function discriminatorOf(top: Type): Discriminator | undefined {
  if (top.kind === 'obj' && top.adt) {
    const { defaultMapping } = top.adt.keywords
    return {
      var: top.adt.var,
      mapping: top.adt.variants,
      fallback: defaultMapping === undefined ? undefined : refAt(defaultMapping),
    }
  }
  const { discriminator } = top.keywords
  const [name, fallback] = [discriminator?.get('propertyName'), discriminator?.get('defaultMapping')]
  if (!isString(name)) return undefined
  const entries = [...(mapAt(discriminator, 'mapping') ?? [])].flatMap(([tag, place]) =>
    isString(place) ? [[tag, refAt(place)] as const] : [],
  )
  return { var: name, mapping: new Map(entries), fallback: isString(fallback) ? refAt(fallback) : undefined }
}

function refAt(place: string): Type {
  const segment = /^#\/components\/schemas\/([^/]*)$/.exec(place)?.[1]
  if (segment !== undefined) return refTo(decodeSegment(segment))
  return /[#/]/.test(place) ? { kind: 'ref', target: { uri: place }, keywords: {} } : refTo(place)
}

export function choiceIn(top: Type): readonly Type[] | undefined {
  return top.nested?.oneOf ?? top.nested?.anyOf
}

const DEEPEST_NESTING = 8

/** Builds the table from tag to variant. The types in it are those of the source. */
export class Tables {
  private readonly tops: TopLevels
  private readonly named = new Map<string, Cases | undefined>()

  constructor(tops: TopLevels) {
    this.tops = tops
  }

  of(top: Type, name: string | undefined, depth = 0): Cases | undefined {
    if (name !== undefined && this.named.has(name)) return this.named.get(name)
    if (depth > DEEPEST_NESTING) return undefined
    const cases = this.build(top, name, depth)
    if (name !== undefined) this.named.set(name, cases)
    return cases
  }

  private build(top: Type, name: string | undefined, depth: number): Cases | undefined {
    const discriminator = discriminatorOf(top)
    const members = choiceIn(top)?.filter((member) => this.tops.of(member).kind !== 'null')
    if (!discriminator) return members ? this.inferred(members) : name === undefined ? undefined : this.inherited(name, depth)
    const variants = members ? this.ofChoice(discriminator, members, depth) : this.ofParent(discriminator, name)
    return {
      var: discriminator.var,
      variants: variants.flatMap((one) => this.withOwnTag(one, discriminator.var)),
      fallback: discriminator.fallback,
    }
  }

  /** Where a variant's name would be its tag, an extension from Swagger's days may give it another. */
  private withOwnTag({ tag, type }: Case, property: string): Case[] {
    if (tag !== localName(type)) return [{ tag, type }]
    if (!this.tops.isNamed(tag)) return (this.fixedValues(type, property) ?? []).map((value) => ({ tag: value, type }))
    const keywords = this.tops.defs.get(tag)?.type.keywords
    return [{ tag: keywords?.['x-discriminator-value'] ?? keywords?.['x-ms-discriminator-value'] ?? tag, type }]
  }

  private ofChoice({ var: property, mapping }: Discriminator, members: readonly Type[], depth: number): Case[] {
    const inner = (member: Type): readonly Case[] | undefined => {
      const cases = this.of(this.tops.of(member), localName(member), depth + 1)
      return cases?.var === property ? cases.variants : undefined
    }
    const mapped = new Set([...mapping.values()].map(placeOf))
    const stated = [...mapping].flatMap(([tag, type]): readonly Case[] => {
      // A union inside the union, on the same property, stands for its own variants; its name is no tag.
      const own = tag === localName(type) && choiceIn(this.tops.of(type)) ? inner(type) : undefined
      return own ?? [{ tag, type }]
    })
    const implied = members.flatMap((member): readonly Case[] => {
      const name = localName(member)
      if (mapped.has(placeOf(member))) return []
      if (choiceIn(this.tops.of(member))) return inner(member) ?? (name === undefined ? [] : [{ tag: name, type: member }])
      return name === undefined
        ? (this.fixedValues(member, property) ?? []).map((tag) => ({ tag, type: member }))
        : [{ tag: name, type: member }]
    })
    const below = members.flatMap((member) => inner(member) ?? [])
    return distinct([...stated, ...implied, ...below.filter(({ type }) => !mapped.has(placeOf(type)))])
  }

  /** Each descendant is a variant: by the mapping, by that of a descendant on the same property, or else by its name. */
  private ofParent({ var: property, mapping }: Discriminator, name: string | undefined): Case[] {
    const descendants = name === undefined ? [] : [...this.tops.inheritance.descendants(name)]
    const mappings = descendants.flatMap((child) => {
      const own = discriminatorOf(this.tops.ofDef(child) ?? refTo(child))
      return own?.var === property ? [...own.mapping] : []
    })
    const stated = [...mapping, ...mappings].map(([tag, type]) => ({ tag, type }))
    const mapped = new Set(stated.map(({ type }) => localName(type)))
    return distinct([
      ...stated,
      ...descendants.filter((child) => !mapped.has(child)).map((child) => ({ tag: child, type: refTo(child) })),
    ])
  }

  /** A variant with variants of its own has the part of its ancestor's table that is about it and them. */
  private inherited(name: string, depth: number): Cases | undefined {
    const { inheritance } = this.tops
    if (!this.tops.hasDiscriminators || !inheritance.hasChildren(name)) return undefined
    const ancestor = [...inheritance.ancestors(name)].find((other) => discriminatorOf(this.tops.ofDef(other) ?? refTo(other)))
    const cases = ancestor === undefined ? undefined : this.of(this.tops.ofDef(ancestor)!, ancestor, depth + 1)
    const family = cases && inheritance.descendants(name).add(name)
    const variants = cases?.variants.filter(({ type }) => family!.has(localName(type) ?? ''))
    return variants?.length ? { var: cases!.var, variants } : undefined
  }

  /** With no discriminator: the first property that each member fixes to a value of its own. */
  private inferred(members: readonly Type[]): Cases | undefined {
    const first = members.length > 1 ? this.tops.of(members[0]!) : undefined
    for (const property of (first?.kind === 'obj' && first.vars?.keys()) || []) {
      const variants: Case[] = []
      const isFixed = members.every((type) => {
        const values = this.fixedValues(type, property)
        return values?.length === 1 && variants.push({ tag: values[0]!, type })
      })
      if (isFixed && distinct(variants).length === members.length) return { var: property, variants }
    }
    return undefined
  }

  fixedValues(type: Type, property: string): readonly Json[] | undefined {
    const top = this.tops.of(type)
    const member = top.kind === 'obj' ? top.vars?.get(property) : undefined
    return member && valuesOf(this.tops.quietly(() => this.tops.of(member.type)))
  }
}

function placeOf(type: Type): unknown {
  return type.kind === 'ref' ? fingerprint(type.target) : type
}

function distinct(cases: readonly Case[]): Case[] {
  const seen = new Set<string>()
  return cases.filter(({ tag }) => addNew(seen, fingerprint(tag)))
}
