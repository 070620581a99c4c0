import { localName, refTo } from '../ast/queries.ts'
import type { Case, Cases, Type } from '../ast/type.ts'
import { addNew, groupBy } from '../collections/collections.ts'
import { fingerprint } from '../json/equal.ts'
import { isString, textOf, type Json } from '../json/json.ts'
import { asReference } from './as-reference.ts'
import { mainChoice } from './choices.ts'
import { fixedValues, inferredCases, spelledValue } from './inferred-cases.ts'
import type { TopLevels } from './top-levels.ts'
import type { Discriminator, Top } from './top.ts'

const DEEPEST_NESTING = 8

/** Builds the table from tag to variant. The types in it are those of the source. */
export class Tables {
  private readonly tops: TopLevels
  private readonly named = new Map<string, Cases | undefined>()

  constructor(tops: TopLevels) {
    this.tops = tops
  }

  /** The discriminator that a top level's table comes from. */
  discriminatorOf(top: Top | undefined): Discriminator | undefined {
    if (!top) return undefined
    const choice = mainChoice(top, this.tops)
    return (choice ?? top.choices.find((one) => one.discriminator))?.discriminator ?? top.discriminator
  }

  /** With the tags that OpenAPI gives the variants. `name` is that of the def, if the top level is that of one. */
  of(top: Top, name: string | undefined, depth = 0): Cases | undefined {
    if (name !== undefined && this.named.has(name)) return this.named.get(name)
    if (depth > DEEPEST_NESTING) return undefined
    const cases = this.build(top, name, depth)
    if (name !== undefined) this.named.set(name, cases)
    return cases
  }

  /**
   * With the tags that values have. A key of a mapping is text also where the property is a number, and a variant that fixes
   * the property to other values never has its name there.
   */
  onTheWire(cases: Cases): Cases {
    const lists = cases.variants.map(({ type }) => fixedValues(type, cases.var, this.tops) ?? [])
    // All the variants may inherit one list of all the tags, so each list is gone through once.
    const byText = new Map([...new Set(lists)].map((values) => [values, groupBy(values, textOf)]))
    const claims = countClaims([...lists, cases.variants.map(({ tag }) => tag)])
    // A list that others have too comes from their parent, and does not tell them apart.
    const isOwn = (values: readonly Json[]): boolean =>
      values.length === 1 || (values.length > 1 && lists.length > 1 && values.every((value) => claims.get(textOf(value)) === 1))
    const fixed = cases.variants.flatMap(({ tag, type }, index): Case[] => {
      const values = lists[index]!
      const listed = isString(tag) ? byText.get(values)!.get(tag)?.[0] : undefined
      const spelled = isString(tag) && values.length === 0 ? spelledValue(tag, type, cases.var, this.tops) : undefined
      const tags = listed === undefined && tag === localName(type) && isOwn(values) ? values : [listed ?? spelled ?? tag]
      return tags.map((one) => ({ tag: one, type }))
    })
    return distinct(fixed).length === fixed.length ? { ...cases, variants: fixed } : cases
  }

  private build(top: Top, name: string | undefined, depth: number): Cases | undefined {
    const discriminator = this.discriminatorOf(top)
    const choice = mainChoice(top, this.tops)
    const members = choice?.members.filter((member) => this.tops.behind(member).kind !== 'null')
    if (!discriminator && choice) return inferredCases({ ...choice, members: members! }, top, this.tops)
    if (!discriminator) return name === undefined ? undefined : this.inherited(name, depth)
    const variants = members
      ? this.ofChoice(discriminator, members.map(this.unwrapped), depth)
      : this.ofParent(discriminator, name)
    const tagged = distinct(variants.flatMap((one) => this.withOwnTag(one, discriminator.var)))
    return { var: discriminator.var, variants: tagged, fallback: discriminator.fallback }
  }

  /** 3.0 can describe a reference only inside an `allOf`. Such a member is still the variant that it names. */
  private readonly unwrapped = (member: Type): Type =>
    member.kind === 'ref' ? member : (asReference(member, this.tops) ?? member)

  /** Where a variant's name would be its tag, an extension from Swagger's days may give it another. */
  private withOwnTag({ tag, type }: Case, property: string): Case[] {
    if (tag !== localName(type)) return [{ tag, type }]
    if (!this.tops.isNamed(tag)) return (fixedValues(type, property, this.tops) ?? []).map((value) => ({ tag: value, type }))
    return [{ tag: this.statedTag(tag) ?? tag, type }]
  }

  private statedTag(name: string): Json | undefined {
    const keywords = this.tops.defs.get(name)?.type.keywords
    return keywords?.['x-discriminator-value'] ?? keywords?.['x-ms-discriminator-value']
  }

  private ofChoice({ var: property, mapping }: Discriminator, members: readonly Type[], depth: number): Case[] {
    const isUnion = (type: Type): boolean => mainChoice(this.tops.behind(type), this.tops) !== undefined
    const inner = (member: Type): readonly Case[] | undefined => {
      const own = this.tops.ofDef(localName(member))
      const cases = this.of(own ?? this.tops.of(member), own && localName(member), depth + 1)
      return cases?.var === property ? cases.variants : undefined
    }
    const mapped = new Set([...mapping.values()].map(placeOf))
    // A union inside the union, on the same property, stands for its own variants; its name is no tag.
    const stated = [...mapping].flatMap(
      ([tag, type]) => (tag === localName(type) && isUnion(type) && inner(type)) || [{ tag, type }],
    )
    const implied = members.flatMap((member): readonly Case[] => {
      const name = localName(member)
      if (mapped.has(placeOf(member))) return []
      if (isUnion(member)) return inner(member) ?? (name === undefined ? [] : [{ tag: name, type: member }])
      if (name !== undefined) return [{ tag: name, type: member }]
      return (fixedValues(member, property, this.tops) ?? []).map((tag) => ({ tag, type: member }))
    })
    const below = members.flatMap((member) => inner(member) ?? [])
    return [...stated, ...implied, ...below.filter(({ type }) => !mapped.has(placeOf(type)))]
  }

  /** Each descendant is a variant: by the mapping, by that of a descendant on the same property, or else by its name. */
  private ofParent({ var: property, mapping }: Discriminator, name: string | undefined): Case[] {
    const descendants = name === undefined ? [] : [...this.tops.inheritance.descendants(name)]
    const mappings = descendants.flatMap((child) => {
      const own = this.discriminatorOf(this.tops.ofDef(child))
      return own?.var === property ? [...own.mapping] : []
    })
    const stated = [...mapping, ...mappings].map(([tag, type]) => ({ tag, type }))
    const mapped = new Set(stated.map(({ type }) => localName(type)))
    const byName = (names: readonly string[]): Case[] =>
      names.filter((one) => !mapped.has(one)).map((one) => ({ tag: one, type: refTo(one) }))
    return [...byName(name !== undefined && this.isOwnVariant(name, property) ? [name] : []), ...stated, ...byName(descendants)]
  }

  /** A parent is a variant too where it says so, as each from Swagger does: by an extension, or by the values of the property. */
  private isOwnVariant(name: string, property: string): boolean {
    return this.statedTag(name) !== undefined || (fixedValues(refTo(name), property, this.tops)?.includes(name) ?? false)
  }

  /** A variant with variants of its own has the part of its ancestor's table that is about it and them. */
  private inherited(name: string, depth: number): Cases | undefined {
    const { inheritance } = this.tops
    if (!this.tops.hasDiscriminators || !inheritance.hasChildren(name)) return undefined
    const ancestor = [...inheritance.ancestors(name)].find((other) => this.discriminatorOf(this.tops.ofDef(other)))
    const cases = ancestor === undefined ? undefined : this.of(this.tops.ofDef(ancestor)!, ancestor, depth + 1)
    const family = cases && inheritance.descendants(name).add(name)
    const variants = cases?.variants.filter(({ type }) => family!.has(localName(type) ?? ''))
    return variants?.length ? { var: cases!.var, variants, implied: true } : undefined
  }
}

function placeOf(type: Type): unknown {
  return type.kind === 'ref' ? fingerprint(type.target) : type
}

function distinct(cases: readonly Case[]): Case[] {
  const seen = new Set<string>()
  return cases.filter(({ tag }) => addNew(seen, fingerprint(tag)))
}

/** How often each value stands in some lists, by its text. */
function countClaims(lists: readonly (readonly Json[])[]): Map<string, number> {
  const claims = new Map<string, number>()
  for (const [values, { length }] of groupBy(lists, (list) => list))
    for (const text of values.map(textOf)) claims.set(text, (claims.get(text) ?? 0) + length)
  return claims
}
