import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import { localName, refTo } from '../../../lib/ast/queries.ts'
import { coverage, respell } from '../../../lib/ast/spelling.ts'
import type { Adt, Def, RefType } from '../../../lib/ast/type.ts'
import { append } from '../../../lib/collections/collections.ts'
import { fingerprint } from '../../../lib/json/equal.ts'
import { isMap, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { Rest, type ReadContext } from './context.ts'
import type { RawSchema } from './raw-schema.ts'
import { mayBeObject } from './object.ts'
import { isPlainRef, readRef } from './ref.ts'
import { alternativesOf, takeAlternatives, type Alternatives } from './union.ts'

type Variants = Map<string, RefType>

/** https://spec.openapis.org/oas/v3.1.1#discriminator-object */
export function foldAdt(raw: RawSchema, discriminator: JsonMap, cx: ReadContext): Adt | undefined {
  const name = discriminator.get('propertyName')
  const mapping = discriminator.has('mapping') ? discriminator.get('mapping') : new Map<string, Json>()
  const rest = new Rest(VOCABULARY.adt)
  for (const [key, value] of discriminator) if (key !== 'propertyName' && key !== 'mapping') rest.add(key, value)
  const mapped = isMap(mapping) ? readMapping(mapping, cx) : undefined
  if (!isString(name) || !mapped || rest.extra) return undefined

  const alternatives = alternativesOf(raw, cx, true)
  const variants = alternatives ? inOrderOf(alternatives.members, mapped) : new Map(mapped)
  if (!variants || !(alternatives ? isChoiceOfObjects(raw, alternatives) : isParent(raw))) return undefined

  if (alternatives) takeChoice(raw, alternatives, variants)
  if (alternatives?.nullIndex !== undefined && cx.dialect === '3.0') raw.spell('null', alternatives.keyword)
  const unlisted = [...mapped.keys()].filter((tag) => !variants.has(tag))
  for (const tag of unlisted) variants.set(tag, mapped.get(tag)!)
  raw.discriminator = undefined
  const named = [...variants].filter(([tag, variant]) => localName(variant) === tag).map(([tag]) => tag)
  const bare = [...mapped].filter(([tag, variant]) => (mapping as JsonMap).get(tag) === localName(variant)).map(([tag]) => tag)
  raw.spell(
    'implicitTags',
    coverage(
      named.filter((tag) => !mapped.has(tag)),
      named.length,
    ),
  )
  raw.spell('bareTags', coverage(bare, mapped.size))
  if (discriminator.has('mapping') && mapped.size === 0) raw.spell('mapping', 'empty')
  return {
    var: name,
    choice: alternatives?.keyword ?? 'open',
    variants,
    unlisted: unlisted.length > 0 ? unlisted : undefined,
    keywords: rest.keywords,
  }
}

/** With a list in `type`, null must stand in both that and the members. */
function isChoiceOfObjects(raw: RawSchema, { nullIndex }: Alternatives): boolean {
  return mayBeObject(raw) || (nullIndex !== undefined && raw.types!.join() === 'object')
}

function isParent({ types, properties, allOf }: RawSchema): boolean {
  if (types) return types.join() === 'object'
  return properties !== undefined || (allOf?.some((member) => isPlainRef(member) || member.kind === 'param') ?? false)
}

function takeChoice(raw: RawSchema, alternatives: Alternatives, variants: Variants): void {
  const { members, nullIndex = 0 } = alternatives
  takeAlternatives(raw, alternatives)
  if (raw.listed) raw.spell('null', 'list')
  if (nullIndex > 0 && nullIndex < members.length)
    raw.spell('nullAt', [[...variants].find(([, type]) => type === members[nullIndex - 1])![0]])
}

function readMapping(mapping: JsonMap, cx: ReadContext): Variants | undefined {
  const variants: Variants = new Map()
  for (const [tag, value] of mapping) {
    const variant = isString(value)
      ? readMappingValue(value, cx)
      : cx.within && isMap(value) && cx.hints?.on(value)
        ? cx.readSchema(value, cx)
        : undefined
    if (!isPlainRef(variant)) return undefined
    variants.set(tag, variant)
  }
  return variants
}

function readMappingValue(value: string, cx: ReadContext): RefType {
  return !value.includes('#') && cx.exists('defs', value) ? refTo(value) : readRef(value, cx)
}

/** The tags in the order of the alternatives. One that no tag leads to has its own name as its tag. */
function inOrderOf(members: NonNullable<RawSchema['oneOf']>, mapped: Variants): Variants | undefined {
  const tagsOf = new Map<string, string[]>()
  for (const [tag, variant] of mapped) append(tagsOf, fingerprint(variant), tag)
  const variants: Variants = new Map()
  const seen = new Set<string>()
  for (const member of members) {
    const identity = fingerprint(member)
    if (!isPlainRef(member) || seen.has(identity)) return undefined
    seen.add(identity)
    const name = member.args ? undefined : localName(member)
    const tags = tagsOf.get(identity) ?? (name === undefined || mapped.has(name) || variants.has(name) ? undefined : [name])
    if (!tags) return undefined
    for (const tag of tags) variants.set(tag, member)
  }
  return members.length > 0 ? variants : undefined
}

/**
 * A parent with no mapping has its children as variants, each under its own name. With a mapping, a child that it leaves out
 * stays a def that mixes the parent: that is also what such a def in a Trust file is written as, and it must come back.
 */
export function addImplicitVariants(defs: Map<string, Def>): void {
  const children = new Map<string, string[]>()
  for (const [name, { type, params }] of defs) {
    if (type.kind === 'obj' && !params) for (const member of type.mix ?? []) append(children, localName(member) ?? name, name)
  }
  for (const [name, names] of children) {
    const def = defs.get(name)
    const type = def?.type
    const own = names.filter((child) => child !== name)
    if (
      type?.kind !== 'obj' ||
      type.adt?.choice !== 'open' ||
      type.adt.variants.size > 0 ||
      def!.params ||
      type.ext ||
      own.length === 0
    )
      continue
    const adt = { ...type.adt, variants: new Map(own.map((child) => [child, refTo(child)])) }
    defs.set(name, { type: { ...type, adt, spelling: respell(type.spelling, 'implicitTags', 'all') } })
  }
}
