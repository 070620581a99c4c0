import type { Api, Param, Response } from '../ast/api.ts'
import { visitDeep } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { Names, withLetters } from '../naming/names.ts'
import { pathOfFragment } from '../json/pointer.ts'
import { reasonPhrase } from '../ast/status.ts'
import { capitalize, pascalCase, wordsOf } from '../naming/words.ts'
import type { Item } from './item.ts'

const ENDS_IN_DIGIT = /\d$/
const LONGEST_NAME = 36
/** Of more params than this, the first two say little. */
const MOST_LISTED = 7
const FILLERS = new Set(
  'a an the of to for in on is are be was or and if this that with by as it its not no you your will can has have when from at which returned returns'.split(
    ' ',
  ),
)

/** Names traits from their content, so that other operations rename nothing. The first to ask gets the plainest name. */
export class TraitNames {
  private readonly api: Api
  private readonly names: Names
  /** For each plain name, the words of the traits that wanted it. Those cannot tell a later one from them. */
  private readonly shared = new Map<string, Set<string>>()

  constructor(api: Api) {
    this.api = api
    this.names = new Names(api.traits?.keys())
  }

  /** `tag` is the tag that all of the trait's operations have, if there is one. */
  take(items: readonly Item[], tag: string | undefined): string {
    const isParams = items[0]!.status === undefined
    const base = isParams ? paramsName(items, this.api) : responsesName(items)
    const parts = items.map((item) => (isParams ? paramName(item, this.api) : responseName(item)))
    const words = [...new Set(items.flatMap(telltales))]
    const shared = this.shared.get(base) ?? new Set()
    const tells = (word: string): boolean => !shared.has(word) && !base.toLowerCase().includes(word.toLowerCase())
    const subject = pascalCase(tag ?? '')
    const candidates = [
      base,
      ...parts.filter(tells).map((part) => `${base}With${part}`),
      ...(subject && tells(subject) ? [subject + base] : []),
      ...words.filter(tells).map((word) => word + base),
      ...parts.filter((part) => !base.includes(part)).map((part) => `${base}With${part}`),
      ...words.filter((word) => !base.includes(word)).map((word) => word + base),
    ].filter((candidate) => !ENDS_IN_DIGIT.test(candidate))
    const name = this.names.take(withLetters(candidates, items.map((item) => item.key).join()))
    this.shared.set(base, new Set([...shared, ...parts, ...words]))
    return name
  }
}

function paramOf({ node }: Item, api: Api): Param | undefined {
  const param = node.kind === 'reference' ? (api.params?.get(node.target.name ?? '') ?? paramAt(node.target.uri, api)) : node
  return param?.kind === 'parameter' ? param : undefined
}

/** Bundlers leave pointers to the first place where a param stood. */
function paramAt(uri: string | undefined, api: Api): Item['node'] | undefined {
  const [, route = '', ...rest] = pathOfFragment(uri ?? '') ?? []
  const item = api.paths?.items.get(route)
  const owner = rest.length === 2 ? item : item?.operations.find(({ method }) => method.toLowerCase() === rest[0])
  return rest.at(-2) === 'parameters' ? owner?.params?.[Number(rest.at(-1))] : undefined
}

function paramName(item: Item, api: Api): string {
  const name = paramOf(item, api)?.name ?? (item.node.kind === 'reference' ? item.node.target.name : undefined)
  return pascalCase(name?.replace(/^x-/i, '') ?? '') || 'Param'
}

function paramsName(items: readonly Item[], api: Api): string {
  const names = items.map((item) => paramName(item, api))
  const locations = new Set(items.map((item) => paramOf(item, api)?.location))
  const noun = locations.size === 1 && locations.has('header') ? 'Headers' : 'Params'
  const joined = names.join('')
  if (names.length === 1 || (names.length <= 3 && joined.length <= LONGEST_NAME))
    return ENDS_IN_DIGIT.test(joined) ? joined + noun : joined
  const [first] = wordsOf(names[0]!)
  if (first && names.every((name) => wordsOf(name)[0] === first)) return first + noun
  if (names.length > MOST_LISTED) return `Common${noun}`
  return (names[0]!.length + names[1]!.length <= LONGEST_NAME - noun.length ? names[0]! + names[1]! : names[0]!) + noun
}

function responseName({ status, node, key }: Item): string {
  if (status === 'default') return /error|problem/i.test(key) ? 'DefaultError' : 'DefaultResponse'
  const phrase = reasonPhrase(status)
  if (phrase !== reasonPhrase(undefined)) return pascalCase(phrase)
  return (
    pascalCase(node.keywords.description?.split(/[\s.]/, 1)[0] ?? '')
      .replace(/\d+$/, '')
      .slice(0, LONGEST_NAME) || phrase
  )
}

function responsesName(items: readonly Item[]): string {
  const statuses = items.map((item) => item.status!)
  const all = (pattern: RegExp): boolean => statuses.every((status) => pattern.test(status))
  if (items.length === 1) return responseName(items[0]!)
  if (all(/^40[137]$/)) return 'AuthErrors'
  if (all(/^5/)) return 'ServerErrors'
  const joined = items.map(responseName).join('Or')
  if (items.length === 2 && joined.length <= LONGEST_NAME + 10) return joined
  if (all(/^4/)) return 'ClientErrors'
  return all(/^([45]|default)/) ? 'CommonErrors' : 'CommonResponses'
}

/** Words that may tell an item from one of the same name: where it stands, whether it is required, its type, its prose. */
function telltales({ node }: Item): string[] {
  if (node.kind === 'reference') return [pascalCase(node.target.name ?? '')]
  const names: string[] = []
  const collect = (type: Type): void => {
    if (type.kind === 'ref') names.push(pascalCase(type.target.name?.split('.').at(-1) ?? ''))
  }
  for (const type of typesOf(node)) visitDeep(type, collect)
  const prose = (node.keywords.description?.slice(0, 200).match(/[A-Za-z]{4,}/g) ?? []).filter(
    (word) => !FILLERS.has(word.toLowerCase()),
  )
  const facts =
    node.kind === 'parameter'
      ? [node.location ?? '', node.required ? 'required' : 'optional', pascalCase(node.type?.keywords.format ?? '')]
      : []
  return [...facts, ...names, ...prose].filter(Boolean).map(capitalize)
}

function typesOf(node: Param | Response): Type[] {
  const types = [...(node.content?.values() ?? [])].map((media) => (media.kind === 'media' ? media.type : undefined))
  return [node.kind === 'parameter' ? node.type : undefined, ...types].filter((type) => type !== undefined)
}
